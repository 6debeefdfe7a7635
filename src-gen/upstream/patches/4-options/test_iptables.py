class TestIptablesOptions:
    @pytest.mark.complete("iptables -A INPUT -s 0/0 -", require_cmd=True)
    def test_rule_options(self, completion):
        assert "--in-interface" in completion
        for option in "--delete --numeric --out-interface --source".split():
            assert option not in completion

    @pytest.mark.complete("iptables -nL -", require_cmd=True)
    def test_listing_options(self, completion):
        assert "--line-numbers" in completion
        assert "--zero" in completion
        for option in "--jump --numeric --set-counters".split():
            assert option not in completion

    @pytest.mark.complete("iptables -m comment --comment --so")
    def test_no_option_as_argument(self, completion):
        assert not completion

    @pytest.mark.complete("iptables -vtraw --comment -tnat --policy ")
    def test_spellings_and_free_text(self, completion):
        assert completion == ["OUTPUT", "PREROUTING"]

    @pytest.mark.complete("iptables -P FORWARD ")
    def test_policies(self, completion):
        assert completion == ["ACCEPT", "DROP"]

    @pytest.mark.complete("iptables -t nat -P OUTPUT ")
    def test_nat_policy(self, completion):
        assert completion == "ACCEPT"

    @pytest.mark.complete(
        "iptables -p gr", skipif="! command grep -qs ^gre /etc/protocols"
    )
    def test_protocols(self, completion):
        assert completion == "e"
