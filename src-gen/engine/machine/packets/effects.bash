# Answers what the typed command would do to the rules and to the packets.

# @param $1  The line's table.
# @var[out] REPLY  What effects.awk prints.
_comp_cmd_iptables__query_effects()
{
    local table
    local -a rows=()
    [[ $ipt_line_chain ]] && _comp_cmd_iptables__read_chain "$1"
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__read_table "$table"
    done
    REPLY=""
    [[ ${ipt_machine_texts[$1]-} ]] || return 0

    local -x IPT_COMMAND=$ipt_line_command IPT_TABLE=$1 IPT_RULE=$ipt_line_rule
    local -x IPT_CHAIN=$ipt_line_chain IPT_POSITION=$ipt_line_position
    local -x IPT_POLICY=$ipt_line_policy IPT_FAMILY=$ipt_host_family
    local -x IPT_FIELDS=$_comp_cmd_iptables__tested_fields
    local -x IPT_TARGETS=$_comp_cmd_iptables__target_verdicts
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options
    local -x IPT_ALL_JUMPS="" IPT_FORWARDING="" IPT_HOOKS=$ipt_line_chain
    _comp_cmd_iptables__is_sure "$1" jumps && IPT_ALL_JUMPS=set
    if [[ $1 == nat ]] && _comp_cmd_iptables__forwards_nothing; then
        IPT_FORWARDING=off
    fi
    if [[ $ipt_line_command == [AIR] ]] &&
        ! _comp_cmd_iptables__is_builtin "$ipt_line_chain" "$1"; then
        _comp_cmd_iptables__find_hooks "$1"
        IPT_HOOKS=$REPLY
    fi
    _comp_cmd_iptables__rows protocols
    printf -v REPLY '%s\n' "${rows[@]}"
    local -x IPT_PROTOCOLS=$REPLY
    _comp_cmd_iptables__read_sessions
    local -x IPT_SESSIONS=$REPLY
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_routes" \
        ip _comp_cmd_iptables__print_routes || REPLY=""
    local -x IPT_ROUTES=$REPLY
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_effects" \
        "$_comp_cmd_iptables__all_tables"
}

# Get what effects.awk says of the command.
# @param $1 $2  The line's table, and a key of effects.awk.
# @var[out] REPLY
_comp_cmd_iptables__foretell()
{
    # iptables may have left a match out of the rule that the answer rests on.
    if _comp_cmd_iptables__answer effects "$1" ground &&
        _comp_cmd_iptables__add_hidden_matches "$REPLY"; then
        _comp_cmd_iptables__forget_answers
    fi
    _comp_cmd_iptables__answer effects "$1" "$2"
}

# Print what routes.awk reads. Runs in a subshell.
_comp_cmd_iptables__print_routes()
{
    local family=-${ipt_host_family#ipv}
    [[ $family == -6 ]] && (_comp_cmd_iptables__exec_there ip -6 neigh show)
    _comp_cmd_iptables__exec_there ip "$family" route show table all
}

# Test whether forwarding is known to be off on every link.
_comp_cmd_iptables__forwards_nothing()
{
    local file setting
    local -a files=()
    [[ ! $ipt_host_place ]] || return
    _comp_cmd_iptables__api _comp_expand_glob files \
        '/proc/sys/net/$ipt_host_family/conf/*/forwarding' || return
    for file in "${files[@]}"; do
        read -r setting <"$file" || return
        [[ $setting == 0 ]] || return
    done
} 2>/dev/null
