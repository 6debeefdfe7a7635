# Finds what iptables would take, but is hardly what was meant.

# Keep the gravest warning.
_comp_cmd_iptables__find_suspect()
{
    [[ ! $ipt_line_opaque && ! $ipt_host_translates ]] || return 0
    [[ $ipt_line_command != C ]] || return 0
    _comp_cmd_iptables__can_follow && _comp_cmd_iptables__suspect_traffic
    [[ $ipt_line_command == [AIR] ]] || return 0
    if [[ $ipt_check_risky_hook ]]; then
        _comp_cmd_iptables__warn risky-hook "" "$ipt_check_risky_hook"
    fi
    _comp_cmd_iptables__suspect_values
}

# Keep the first warning.
# @param $@  As for _comp_cmd_iptables__fault, in the section "warnings".
_comp_cmd_iptables__warn()
{
    [[ $ipt_check_finding ]] || _comp_cmd_iptables__keep_finding warnings "$@"
}

# Warn of a link, a protocol or a text that will not do what it seems to.
_comp_cmd_iptables__suspect_values()
{
    local step text kind REPLY
    for step in "${!ipt_line_steps[@]}"; do
        [[ ${ipt_line_steps[step]} == value ]] || continue
        _comp_cmd_iptables__is_unknown_value "$step" && continue
        _comp_cmd_iptables__row kinds "${ipt_line_step_details[step]}" ||
            continue
        text=${ipt_line_step_texts[step]} kind=$REPLY
        if [[ $kind == *" pool=interface "* ]]; then
            _comp_cmd_iptables__suspect_link "$text"
        elif [[ $kind == *" role=protocol "* ]]; then
            [[ ${ipt_line_step_negations[step]} ]] ||
                _comp_cmd_iptables__suspect_protocol "$text"
        fi
        _comp_cmd_iptables__suspect_text "$step" "$kind"
    done
}

# @param $1  A link's name.
_comp_cmd_iptables__suspect_link()
{
    local -a found=()
    [[ $1 != *+ && $ipt_host_place != elsewhere ]] || return 0
    _comp_cmd_iptables__read_interfaces
    ((${#found[@]})) || return 0
    [[ " ${found[*]} " == *" $1 "* ]] || _comp_cmd_iptables__warn no-link "$1"
}

# @param $1  The value of -p.
_comp_cmd_iptables__suspect_protocol()
{
    local REPLY own=icmp
    [[ $ipt_host_family == ipv6 ]] && own=icmpv6
    _comp_cmd_iptables__row protocols "${1,,}"
    [[ $REPLY == *" foreign "* ]] || return 0
    _comp_cmd_iptables__warn foreign-protocol "$1" "$ipt_host_family" "$own"
}
