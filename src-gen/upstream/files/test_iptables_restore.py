import pytest


@pytest.mark.bashcomp(cmd="iptables-restore")
class TestIptablesRestore:
    @pytest.mark.complete("iptables-restore --nof")
    def test_options(self, completion):
        assert completion == "lush"

    @pytest.mark.complete("iptables-restore -n ", cwd="shared/default")
    def test_files(self, completion):
        assert "foo" in completion
