# Reads the values that the rules of all small tables use.

# @param $1  The row of a kind that has a pool.
# @param $2 $3  The typed start, and the lower end of its range if it has one.
# @param $4  Not empty if its case does not matter.
# @var[out] found notes  The values that start so, and where each is used.
_comp_cmd_iptables__read_used_values()
{
    found=() notes=()
    ((EUID == 0)) || _comp_cmd_iptables__uses_sudo || return 0
    _comp_cmd_iptables__prepare_reading || return 0

    local REPLY table small="" report=""
    _comp_cmd_iptables__trait "$1" pool
    local -x IPT_POOL=$REPLY IPT_KIND=$1 IPT_ITEM=$2 IPT_FLOOR=$3
    local -x IPT_POOLED=$_comp_cmd_iptables__pooled_options
    local -x IPT_TABLES=$_comp_cmd_iptables__all_tables
    local -x IPT_WITH_PORTS="" IPT_ANY_CASE=$4
    _comp_cmd_iptables__has_ports && IPT_WITH_PORTS=set
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__is_large "$table" || small+="|$table"
    done
    _comp_cmd_iptables__report_used_values "${small#|}"

    local -a lines=()
    REPLY=$report
    _comp_cmd_iptables__split_long lines $'\n'
    if [[ $'\n'$report == *$'\n\t'* ]]; then
        _comp_cmd_iptables__take_large_tables
    fi
    found=("${lines[@]%%$'\t'*}")
    [[ ! $ipt_host_listing ]] || notes=("${lines[@]#*$'\t'}")
}

# Read the tables in the way that starts the fewest programs.
# @param $1  Those that are not known to be large.
# @var[out] report  What used-values.awk prints.
_comp_cmd_iptables__report_used_values()
{
    local REPLY table status=0 program=$_comp_cmd_iptables__awk_used_values
    local -x IPT_IF_BUSY=true
    if [[ $1 == "$_comp_cmd_iptables__all_tables" ]] &&
        ! _comp_cmd_iptables__is_large some &&
        _comp_cmd_iptables__may_run "$ipt_host_program-save"; then
        _comp_cmd_iptables__read_dump "$program" \
            _comp_cmd_iptables__print_firewall || status=$?
        report=$REPLY
        # It stops with 3 at a rule of nft's, and leaves later tables out.
        ((status == 3 || status == _comp_cmd_iptables__too_busy)) || return 0
    fi

    if [[ $ipt_machine_reads_all ]]; then
        ((status == _comp_cmd_iptables__too_busy)) &&
            _comp_cmd_iptables__note_large some
    elif ((status == _comp_cmd_iptables__too_busy)); then
        # Find out which is too large.
        report=""
        for table in ${1//|/ }; do
            _comp_cmd_iptables__read_dump "$program" \
                _comp_cmd_iptables__print_table "$table"
            (($? == _comp_cmd_iptables__too_busy)) && REPLY=$'\t'$table
            report+=$REPLY$'\n'
        done
    elif [[ $1 ]]; then
        IPT_IF_BUSY=""
        _comp_cmd_iptables__read_dump "$program" \
            _comp_cmd_iptables__print_tables "$1"
        report=$REPLY
    fi
}

# Remember the tables that the report calls too large, and drop those lines.
# @var[in,out] lines
_comp_cmd_iptables__take_large_tables()
{
    local index
    for index in "${!lines[@]}"; do
        [[ ${lines[index]} == $'\t'* ]] || continue
        _comp_cmd_iptables__note_large "${lines[index]:1}"
        unset -v 'lines[index]'
    done
}
