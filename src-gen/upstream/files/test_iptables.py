import pytest

# @if values
from conftest import assert_bash_exec, assert_complete

# @end

class TestIptables:
    @pytest.mark.complete("iptables -", require_cmd=True)
    def test_1(self, completion):
        assert completion

    @pytest.mark.complete("iptables -t ")
    def test_tables(self, completion):
        assert completion == "filter mangle nat raw security".split()

    @pytest.mark.complete("iptables --tab=raw -vP ")
    def test_builtin_chains(self, completion):
        assert completion == ["OUTPUT", "PREROUTING"]

    @pytest.mark.complete("iptables -P FORWARD ")
    def test_policies(self, completion):
        assert completion == ["ACCEPT", "DROP"]

    @pytest.mark.complete("iptables -A INPUT -s 192.0.2.1 --")
    def test_options_that_can_be_added(self, completion):
        assert "--in-interface" in completion
        for option in "--append --numeric --out-interface --source".split():
            assert option not in completion

    @pytest.mark.complete("iptables -A INPUT -m conn", require_cmd=True)
    def test_matches(self, completion):
        assert "connlimit" in completion
        assert "conntrack" in completion

    @pytest.mark.complete("iptables -p tcp --tcp-", require_cmd=True)
    def test_implied_match(self, completion):
        assert completion == ["--tcp-flags", "--tcp-option"]

    @pytest.mark.complete("iptables -j LOG --log-u", require_cmd=True)
    def test_target_options(self, completion):
        assert completion == "id"

    @pytest.mark.complete(
        "iptables -m comment --comment -t -P F", require_cmd=True
    )
    def test_argument_like_an_option(self, completion):
        assert completion == "ORWARD"
    # @if values

    @pytest.mark.complete("iptables -i l", skipif="[[ ! -r /proc/net/dev ]]")
    def test_interfaces(self, completion):
        assert completion == "o" or "lo" in completion

    def test_list_file(self, bash, tmp_path):
        path = tmp_path / "addresses"
        path.write_bytes(b"# lab\r\n203.0.113.9 # printer\r\n2001:db8::9")
        name = "BASH_COMPLETION_CMD_IPTABLES_IPLIST_FILE"
        assert_bash_exec(bash, f"{name}='{path}'")
        try:
            assert assert_complete(bash, "iptables -s 203.0.11") == "3.9"
        finally:
            assert_bash_exec(bash, f"unset -v {name}")

    def test_xfunc(self, bash):
        output = assert_bash_exec(
            bash,
            "(_comp_compgen -v found -c PR -x iptables chains -t raw;"
            ' echo "${found[*]}")',
            want_output=True,
        )
        assert "PREROUTING" in output.split()
    # @end
    # @if tables

    @pytest.mark.complete("iptables -t nat -A POSTROUTING -j ")
    def test_targets_of_a_chain(self, completion):
        assert "MASQUERADE" in completion
        assert "DNAT" not in completion

    @pytest.mark.complete("iptables -m recent --set --")
    def test_exclusions(self, completion):
        assert "--name" in completion
        assert "--update" not in completion

    @pytest.mark.complete("iptables -m state --state NEW,EST")
    def test_keyword_list(self, completion):
        assert completion == "ABLISHED"
    # @end
