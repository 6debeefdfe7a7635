import pytest


class TestIp6tables:
    @pytest.mark.complete("ip6tables -A INPUT -", require_cmd=True)
    def test_options(self, completion):
        assert "--source" in completion
        assert "--fragment" not in completion

    @pytest.mark.complete("ip6tables -A INPUT -m ")
    def test_matches(self, completion):
        assert "hl" in completion
        assert "ttl" not in completion
