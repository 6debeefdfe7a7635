@pytest.mark.bashcomp(pre_cmds=("PATH=$PWD/iptables/bin:$PATH",))
class TestIptablesTables:
    @pytest.mark.complete("iptables -t ")
    def test_tables(self, completion):
        assert completion == "filter mangle nat raw security".split()

    @pytest.mark.complete("iptables --table=raw --policy ")
    def test_builtin_chains(self, completion):
        assert completion == ["OUTPUT", "PREROUTING"]

    @pytest.mark.complete("iptables -nvL in-", trail=" -t nat")
    def test_user_chains(self, completion):
        assert completion.startswith("nat")

    @pytest.mark.complete("iptables -S --t")
    def test_option_in_place_of_chain(self, completion):
        assert completion == "able"

    @pytest.mark.complete("iptables -t raw -A OUTPUT --jump ")
    def test_targets(self, completion):
        assert "DROP" in completion
        assert "in-raw" in completion
        assert "REJECT" not in completion

    @pytest.mark.complete(
        "iptables -t unloaded -E ",
        env=dict(MOCK_VERSION="'v1.8.9 (legacy)'"),
    )
    def test_legacy_table_is_not_loaded(self, completion):
        assert not completion

    @pytest.mark.complete(
        "iptables -t nat -E ",
        env=dict(MOCK_VERSION="'v1.8.4 (nf_tables)'"),
    )
    def test_old_nft_is_read_with_save(self, completion):
        assert completion == "saved-nat"

    @pytest.mark.complete("iptables -s OUT", shopt=dict(nocasematch=True))
    def test_nocasematch(self, completion):
        assert not completion
