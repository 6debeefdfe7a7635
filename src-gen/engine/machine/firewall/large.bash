# Remembers the tables that are too large to read at each TAB.

# About as many chains and rules as can be read in 100 ms.
_comp_cmd_iptables__most_lines=5000
# Nothing quick tells that a table has shrunk, so it then gets another try.
_comp_cmd_iptables__large_for_seconds=600

# @param $1  A table, or "some" if it is not known which.
_comp_cmd_iptables__remember_large()
{
    local key="$ipt_host_id $ipt_host_netns $1"
    _comp_cmd_iptables__mut_large[$key]=${SECONDS:-0}
}

# @param $1  A table.
_comp_cmd_iptables__is_large()
{
    local key="$ipt_host_id $ipt_host_netns $1"
    local since=${_comp_cmd_iptables__mut_large[$key]-}
    [[ $since ]] &&
        ((${SECONDS:-0} - since < _comp_cmd_iptables__large_for_seconds))
}
