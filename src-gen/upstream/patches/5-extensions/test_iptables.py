@pytest.mark.bashcomp(
    skipif="((EUID == 0)) && ! setpriv --reuid=65534 true &>/dev/null"
)
class TestIptablesExtensions:
    @pytest.mark.complete("iptables -t nat -A POSTROUTING -j ")
    def test_targets(self, completion):
        assert "NETMAP" in completion
        assert "DNAT" not in completion

    @pytest.mark.complete("iptables -j A")
    def test_common_target_wins(self, completion):
        assert completion == "CCEPT"

    @pytest.mark.complete("iptables -A INPUT -m ", require_cmd=True)
    def test_matches(self, completion):
        assert "conntrack" in completion
        for name in "hl owner standard LOG".split():
            assert name not in completion

    @pytest.mark.complete("iptables -p tcp -m limit -", require_cmd=True)
    def test_options(self, completion):
        assert "--dport" in completion
        assert "--destination-port" not in completion
        assert "--limit-burst" in completion

    @pytest.mark.complete("iptables -j DNAT --pers", require_cmd=True)
    def test_option_in_brackets(self, completion):
        assert completion == "istent"

    @pytest.mark.complete("iptables -m recent --set --se", require_cmd=True)
    def test_used_option(self, completion):
        assert "--seconds" in completion
        assert "--set" not in completion

    @pytest.mark.complete("iptables -m recent --name --s", require_cmd=True)
    def test_no_option_as_argument(self, completion):
        assert not completion

    @pytest.mark.complete("iptables -m state --state=NEW,E", require_cmd=True)
    def test_keywords(self, completion):
        assert completion == "STABLISHED"

    @pytest.mark.complete(
        "iptables -p icmp -j REJECT --reject-with ", require_cmd=True
    )
    def test_types(self, completion):
        assert "icmp-port-unreachable" in completion
        for word in "echo-request port-unreach tcp-reset".split():
            assert word not in completion

    @pytest.mark.complete('iptables -p tcp --tcp-flags ALL "$FLAG",SY')
    def test_list_after_variable(self, completion):
        assert completion == "N"

    @pytest.mark.complete(
        "iptables -m multiport --dports 22,80:90,ftp-d",
        skipif="! compgen -s ftp-data >/dev/null",
    )
    def test_list_after_range(self, completion):
        assert completion == "ata"
