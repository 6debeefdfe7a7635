# Listing chains needs root, so a fixture stands in for the command.
@pytest.mark.bashcomp(pre_cmds=("PATH=$PWD/iptables/bin:$PATH",))
class TestIptablesQuoting:
    @pytest.mark.complete("iptables -X od")
    def test_shell_syntax(self, completion):
        assert completion == r"d\$\(id\)\;"

    @pytest.mark.complete("iptables -X 'od")
    def test_open_quote(self, completion):
        assert completion == "d$(id);'"

    @pytest.mark.complete('iptables -X "od')
    def test_open_quote_that_would_expand(self, completion):
        assert not completion

    @pytest.mark.complete("iptables -A INPUT -j zone:")
    def test_colon(self, completion):
        assert completion == "lan"

    @pytest.mark.complete('iptables -j LOG --log-prefix "--so')
    def test_quoted_text_is_no_option(self, completion):
        assert not completion
