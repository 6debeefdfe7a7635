# Finds what iptables would take, but is hardly what was meant.

# Keep the gravest warning.
_comp_cmd_iptables__find_suspect()
{
    [[ ! $ipt_line_opaque && ! $ipt_host_translates ]] || return 0
    case $ipt_line_command in
        F) _comp_cmd_iptables__suspect_flush ;;
        P) _comp_cmd_iptables__suspect_policy ;;
        [AIR])
            if [[ $ipt_check_risky_hook ]]; then
                _comp_cmd_iptables__warn risky-hook "" "$ipt_check_risky_hook"
            fi
            _comp_cmd_iptables__suspect_rule
            _comp_cmd_iptables__suspect_values
            ;;
    esac
}

# Keep the first warning.
# @param $@  As for _comp_cmd_iptables__fault, in the section "warnings".
_comp_cmd_iptables__warn()
{
    [[ $ipt_check_finding ]] || _comp_cmd_iptables__keep_finding warnings "$@"
}

# Warn if -F leaves a chain with nothing but its policy DROP.
_comp_cmd_iptables__suspect_flush()
{
    local table=$ipt_check_table name policy count jumpers
    # The chain may be the word that is being typed.
    [[ $table && ($ipt_line_chain || $ipt_line_slot_options) ]] || return 0
    for name in ${_comp_cmd_iptables__hooks//|/ }; do
        [[ ${ipt_line_chain:-$name} == "$name" ]] || continue
        _comp_cmd_iptables__look_up_chain "$table" "$name"
        if [[ $policy == DROP && $count != 0 ]]; then
            _comp_cmd_iptables__warn flushes "$name"
        fi
    done
}

# Warn if a policy DROP would meet every packet from or to this machine.
_comp_cmd_iptables__suspect_policy()
{
    local table=${ipt_check_table:-none}
    # A host that forwards nothing is common, and as it should be.
    [[ $ipt_line_hook && $ipt_line_hook != FORWARD ]] || return 0
    [[ " ${ipt_line_step_texts[*]} " == *" DROP "* ]] || return 0
    _comp_cmd_iptables__is_sure "$table" rules || return 0
    if _comp_cmd_iptables__accepts_nothing "$table"; then
        _comp_cmd_iptables__warn locks-out "$ipt_line_hook"
    fi
}

# Warn if the new rule would never be reached, or is there already.
_comp_cmd_iptables__suspect_rule()
{
    local count final same REPLY position=$ipt_line_position
    _comp_cmd_iptables__count_judged_rules || return 0
    _comp_cmd_iptables__find_like final
    final=$REPLY
    _comp_cmd_iptables__find_like same
    same=$REPLY
    [[ $ipt_line_command == A ]] && position=$((count + 1))
    [[ $position == +([0-9]) ]] || return 0

    if [[ $same && ! $ipt_line_item$ipt_check_unsure ]] &&
        [[ $ipt_line_command$position != "R$same" ]]; then
        _comp_cmd_iptables__warn duplicate "$same"
    elif [[ $final ]] && ((10#$position > ${final%% *})); then
        _comp_cmd_iptables__warn shadowed "${final%% *}" "" "${final#* }"
    fi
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
