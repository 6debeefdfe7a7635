@pytest.mark.bashcomp(
    pre_cmds=(
        "PATH=$PWD/iptables/bin:$PATH",
        '_generate() { _comp_compgen -c "$2" -x iptables "$1" -t raw; }',
        "complete -F _generate tables chains",
    )
)
class TestIptablesXfuncs:
    @pytest.mark.complete("tables r")
    def test_tables(self, completion):
        assert completion == "aw"

    @pytest.mark.complete("chains ")
    def test_chains(self, completion):
        assert "PREROUTING" in completion
        assert "in-raw" in completion
        assert "INPUT" not in completion
