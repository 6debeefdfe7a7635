import pytest

from conftest import assert_complete

# Stand-ins for the commands, which need root to list chains
MOCK = dict(PATH="$PWD/iptables/bin:$PATH")


class TestIptables:
    @pytest.mark.complete("iptables -", require_cmd=True)
    def test_1(self, completion):
        assert completion

    @pytest.mark.complete("iptables -t ")
    def test_tables(self, completion):
        assert completion == "filter mangle nat raw security".split()

    @pytest.mark.parametrize("table", ["-t raw", "-vtraw", "--table=raw"])
    def test_builtin_chains(self, bash, table):
        completion = assert_complete(bash, f"iptables {table} -P ")
        assert completion == ["OUTPUT", "PREROUTING"]

    @pytest.mark.complete("iptables -nvL in-", trail=" -t nat", env=MOCK)
    def test_table_after_cursor(self, completion):
        assert completion.startswith("nat")

    @pytest.mark.complete("iptables --comment -traw -A in-", env=MOCK)
    def test_text_like_an_option(self, completion):
        assert completion == "filter"

    @pytest.mark.complete("iptables -X od", env=MOCK)
    def test_chain_is_quoted(self, completion):
        assert completion == r"d\$\(id\)\;"

    @pytest.mark.complete("iptables -A INPUT -j zone:", env=MOCK)
    def test_chain_with_colon(self, completion):
        assert completion == "lan"

    @pytest.mark.complete(
        "iptables -t unloaded -X ",
        env=dict(MOCK, MOCK_VERSION="'v1.8.9 (legacy)'"),
    )
    def test_legacy_table_is_not_loaded(self, completion):
        assert not completion

    @pytest.mark.complete(
        "iptables -t nat -X ",
        env=dict(MOCK, MOCK_VERSION="'v1.8.4 (nf_tables)'"),
    )
    def test_old_nft_is_read_with_save(self, completion):
        assert completion == "saved-nat"

    @pytest.mark.complete("iptables -P FORWARD ")
    def test_policies(self, completion):
        assert completion == ["ACCEPT", "DROP"]

    @pytest.mark.complete("iptables -t nat -A POSTROUTING -j ")
    def test_targets(self, completion):
        assert "MASQUERADE" in completion
        assert "DNAT" not in completion
        assert "REJECT" not in completion

    @pytest.mark.complete("iptables -A INPUT -m ")
    def test_matches(self, completion):
        assert "conntrack" in completion
        assert "owner" not in completion

    @pytest.mark.complete("iptables -A INPUT -s 0/0 -", require_cmd=True)
    def test_rule_options(self, completion):
        assert "--in-interface" in completion
        for option in "--delete --numeric --out-interface --source".split():
            assert option not in completion

    @pytest.mark.complete("iptables --list -", require_cmd=True)
    def test_listing_options(self, completion):
        assert "--line-numbers" in completion
        assert "--zero" in completion
        assert "--jump" not in completion


@pytest.mark.bashcomp(
    skipif="((EUID == 0)) && ! setpriv --reuid=65534 true &>/dev/null"
)
class TestIptablesExtensions:
    @pytest.mark.complete("iptables -p tcp -m limit -", require_cmd=True)
    def test_options(self, completion):
        assert "--dport" in completion
        assert "--limit-burst" in completion

    @pytest.mark.complete("iptables -j DNAT --pers", require_cmd=True)
    def test_option_in_brackets(self, completion):
        assert completion == "istent"

    @pytest.mark.complete("iptables -m recent --set --se", require_cmd=True)
    def test_used_option(self, completion):
        assert "--seconds" in completion
        assert "--set" not in completion

    @pytest.mark.complete("iptables -m state --state=NEW,EST")
    def test_keyword_list(self, completion):
        assert completion == "ABLISHED"

    @pytest.mark.complete("iptables -p tcp --tcp-flags ALL NO")
    def test_second_value(self, completion):
        assert completion == "NE"

    @pytest.mark.complete(
        "iptables -p icmp -j REJECT --reject-with ", require_cmd=True
    )
    def test_types_from_help(self, completion):
        assert "icmp-port-unreachable" in completion
        for word in "echo-request port-unreach tcp-reset".split():
            assert word not in completion


@pytest.mark.bashcomp(
    pre_cmds=(
        '_generate() { _comp_compgen -c "$2" -x iptables "$1" -t raw; }',
        "complete -F _generate tables chains",
    )
)
class TestIptablesXfuncs:
    @pytest.mark.complete("tables r")
    def test_tables(self, completion):
        assert completion == "aw"

    @pytest.mark.complete("chains ", env=MOCK)
    def test_chains(self, completion):
        assert "PREROUTING" in completion
        assert "in-raw" in completion
        assert "INPUT" not in completion
