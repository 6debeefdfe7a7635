import pytest


@pytest.mark.bashcomp(cmd="iptables-save")
class TestIptablesSave:
    @pytest.mark.complete("iptables-save -")
    def test_options(self, completion):
        assert "--counters" in completion
        assert "--append" not in completion

    @pytest.mark.complete("iptables-save -ct ma")
    def test_tables(self, completion):
        assert completion == "ngle"
