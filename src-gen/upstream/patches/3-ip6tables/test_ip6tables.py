import pytest


class TestIp6tables:
    @pytest.mark.complete("ip6tables -", require_cmd=True)
    def test_options(self, completion):
        assert "--append" in completion

    @pytest.mark.complete("ip6tables -t raw -P ")
    def test_chains(self, completion):
        assert completion == ["OUTPUT", "PREROUTING"]
