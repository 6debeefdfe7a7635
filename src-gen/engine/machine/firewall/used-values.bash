# Reads the values that the rules of all small tables use.

# @param $1  The row of a kind that has a pool.
# @param $2 $3  The typed start, and the lower end of its range if it has one.
# @param $4  Not empty if its case does not matter.
# @var[out] found notes  The values that start so, and where each is used.
_comp_cmd_iptables__read_used_values()
{
    found=() notes=()
    ((EUID == 0)) || _comp_cmd_iptables__uses_sudo || return 0

    local REPLY table small=""
    _comp_cmd_iptables__trait "$1" pool
    local -x IPT_POOL=$REPLY IPT_KIND=$1 IPT_ITEM=$2 IPT_FLOOR=$3
    local -x IPT_POOLED=$_comp_cmd_iptables__pooled_options
    local -x IPT_WITH_PORTS="" IPT_ANY_CASE=$4
    _comp_cmd_iptables__has_ports && IPT_WITH_PORTS=set
    _comp_cmd_iptables__read_all_at_once
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__is_large "$table" && continue
        _comp_cmd_iptables__read_table "$table"
        small+="|$table"
    done
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_used_values" "$small"

    local -a lines=()
    _comp_cmd_iptables__split_long lines $'\n'
    found=("${lines[@]%%$'\t'*}")
    [[ ! $ipt_host_listing ]] || notes=("${lines[@]#*$'\t'}")
}
