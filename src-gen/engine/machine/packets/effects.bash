# Answers what the command would do to the rules and to the packets.

# @param $1  The line's table.
# @var[out] REPLY  What effects.awk prints.
_comp_cmd_iptables__query_effects()
{
    local table records command="" changes=$ipt_line_changes
    local -a rows=()
    local -x IPT_UNSURE="" IPT_HOOKS=$ipt_line_chain IPT_IS_TYPED=""
    [[ $ipt_line_chain ]] && _comp_cmd_iptables__read_chain "$1"
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__is_sure "$table" jumps || IPT_UNSURE+=" $table"
    done
    REPLY=""
    [[ ${ipt_machine_texts[$1]-} ]] || return 0

    if [[ ! $changes ]]; then
        IPT_IS_TYPED=set
        printf -v changes 'change\t%s\t%s\t%s\t%s\n%s' "$ipt_line_command" \
            "$1" "$ipt_line_chain" "$ipt_line_position$ipt_line_policy" \
            "$ipt_line_rule"
    fi
    if [[ $ipt_line_command == [ACIR] ]] &&
        ! _comp_cmd_iptables__is_builtin "$ipt_line_chain" "$1"; then
        _comp_cmd_iptables__find_hooks "$1"
        IPT_HOOKS=$REPLY
    fi
    _comp_cmd_iptables__read_other_tables
    local -x IPT_OTHER_COMMAND=${command##*/} IPT_FAMILY=$ipt_host_family
    records=$REPLY
    _comp_cmd_iptables__read_surroundings "$1"
    records+=$REPLY

    _comp_cmd_iptables__rows protocols
    printf -v REPLY '%s\n' "${rows[@]}"
    local -x IPT_PROTOCOLS=$REPLY IPT_SYSCTL="" IPT_RULE=""
    [[ $ipt_host_place ]] || IPT_SYSCTL=/proc/sys/net/$ipt_host_family
    local -x IPT_FIELDS=$_comp_cmd_iptables__tested_fields
    local -x IPT_TYPES=$_comp_cmd_iptables__field_types
    local -x IPT_VERDICTS=$_comp_cmd_iptables__verdicts_of
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_effects" \
        "$_comp_cmd_iptables__all_tables" "$records$changes"
}

# Get what effects.awk says of the command.
# @param $1 $2  The line's table, and a key of effects.awk.
# @var[out] REPLY
_comp_cmd_iptables__foretell()
{
    _comp_cmd_iptables__answer effects "$1" "$2"
}

# Read the sockets, the routes, and what only nft shows.
# @param $1  The line's table.
# @var[out] REPLY  The records of sessions.awk, routes.awk and nft-ruleset.awk.
_comp_cmd_iptables__read_surroundings()
{
    local status=0
    local -a call=()
    _comp_cmd_iptables__choose_nft_call "$1"
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_all_lines" network \
        _comp_cmd_iptables__print_surroundings "${call[@]}" || status=$?
    REPLY+=$'\n'
    if ((status == _comp_cmd_iptables__timed_out)); then
        REPLY=$'unknown slow\n'
    elif ((status)); then
        _comp_cmd_iptables__record_failure "$status"
        [[ ${ipt_machine_texts[$1]} != *$'\n-A '* ]] ||
            REPLY+=$'unknown no-nft\n'
    fi
}

# nft takes the longest, so the others run meanwhile. Runs in a subshell, whose
# status is nft's.
# @param $@  How to ask nft.
_comp_cmd_iptables__print_surroundings()
{
    _comp_cmd_iptables__print_nft_ruleset "$@" | {
        local sessions
        sessions=$(_comp_cmd_iptables__print_sockets) ||
            sessions="unknown no-session"
        printf '%s\n' "$sessions"
        _comp_cmd_iptables__print_routes "$sessions" |
            command awk "$_comp_cmd_iptables__awk_routes"
        command cat
    }
}

# Print what routes.awk reads. Runs in a subshell.
# @param $1  What sessions.awk prints.
_comp_cmd_iptables__print_routes()
{
    local line family=-${ipt_host_family#ipv}
    local -a lines=() session=()
    [[ $1 == *session\ * || $family == -6 ]] &&
        (_comp_cmd_iptables__exec_there ip -d -o link show)
    [[ $family == -6 ]] && (_comp_cmd_iptables__exec_there ip -6 neigh show)
    _comp_cmd_iptables__api _comp_split -l lines "$1"
    for line in "${lines[@]}"; do
        # Only the kernel knows the link of a link-local address.
        [[ $line == "session "* && $line != "session fe80:"* ]] || continue
        _comp_cmd_iptables__api _comp_split session "$line"
        printf 'client %s\n' "${session[1]}"
        set -- ip route get "${session[1]}" from "${session[3]}"
        # "ip rule" may ask for these too, unless ip is too old for them.
        (_comp_cmd_iptables__exec "$@" uid 0 ipproto tcp \
            sport "${session[4]}" dport "${session[2]}") ||
            (_comp_cmd_iptables__exec "$@")
    done
    printf 'routes\n'
    _comp_cmd_iptables__exec_there ip "$family" route show table all
}
