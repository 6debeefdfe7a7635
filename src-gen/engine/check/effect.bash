# Says what a whole command would do, if nothing is wrong with it.

# Test whether the command is clear enough to be carried out on the model.
_comp_cmd_iptables__can_follow()
{
    [[ $ipt_line_changes ]] && return
    [[ $ipt_line_command == @([ACIRDFP]|Dn) && $ipt_check_table ]] || return
    [[ ! $ipt_line_opaque$ipt_check_unsure${ipt_line_unexpanded[*]-} ]] ||
        return
    [[ ${ipt_line_position:-1} == [1-9]*([0-9]) ]] || return
    # The shell may turn braces and patterns into other words.
    [[ $ipt_line_chain$ipt_line_rule != *\{*[,.]*\}* ]] || return
    _comp_cmd_iptables__is_whole && ((${#ipt_check_missing[@]} == 0))
}

# Test whether the line could end here, and has a rule if it needs one.
_comp_cmd_iptables__is_whole()
{
    [[ ! $ipt_host_translates ]] || return
    [[ $ipt_line_command != [ACIRD] || $ipt_line_rule ]] || return
    _comp_cmd_iptables__is_between_options
}

# Test whether the cursor is where the line could end.
_comp_cmd_iptables__is_between_options()
{
    [[ $ipt_line_slot_options && ! $ipt_line_item$ipt_line_slot_negated ]]
}

# Keep what the command would do as the finding, unless there is a warning.
_comp_cmd_iptables__find_effect()
{
    [[ $ipt_line_command == @([AIRDFPNXEZ]|Dn) ]] || return 0
    _comp_cmd_iptables__is_whole || return 0
    _comp_cmd_iptables__lacks_option && return

    local REPLY place=$ipt_line_chain table=$ipt_check_table
    if [[ ! $place ]]; then
        place="-t $table"
    elif [[ $table != "$_comp_cmd_iptables__default_table" ]]; then
        place+=" in -t $table"
    fi
    if [[ ! $table || $ipt_line_opaque ]]; then
        _comp_cmd_iptables__state_effect changes ""
    elif [[ $ipt_line_command == [NXEZ] ]]; then
        _comp_cmd_iptables__find_harmless_effect "$place"
    else
        _comp_cmd_iptables__find_effect_on_rules "$place"
    fi
    [[ $ipt_line_command == [NXEZ] ]] || _comp_cmd_iptables__recall_traffic
}

# @param $@  As for _comp_cmd_iptables__fault, in the section "effects".
_comp_cmd_iptables__state_effect()
{
    [[ $ipt_check_finding ]] || _comp_cmd_iptables__keep_finding effects "$@"
}

# Get what following the command has shown. An earlier command that was pasted
# with it may change all that.
# @param $1  A key of effects.awk.
# @var[out] REPLY
_comp_cmd_iptables__recall_effect()
{
    REPLY=""
    [[ ! $ipt_host_earlier ]] && _comp_cmd_iptables__can_follow &&
        _comp_cmd_iptables__foretell "$ipt_check_table" "$1"
}

# For a command that changes no packet's way.
# @param $1  The chain or the table, in words.
_comp_cmd_iptables__find_harmless_effect()
{
    local name=$ipt_line_other_chain row=deletes-chain
    [[ $ipt_line_chain ]] || row=deletes-chains
    case $ipt_line_command in
        N) _comp_cmd_iptables__state_effect makes-chain "$name" ;;
        E) _comp_cmd_iptables__state_effect renames "$1" "" "$name" ;;
        Z) _comp_cmd_iptables__state_effect zeroes "$1" ;;
        X) _comp_cmd_iptables__state_effect "$row" "$1" ;;
    esac
}

# @param $1  The chain or the table, in words.
_comp_cmd_iptables__find_effect_on_rules()
{
    local REPLY row
    case $ipt_line_command in
        P)
            row=sets-policy
            _comp_cmd_iptables__recall_effect policy
            [[ $REPLY == "$ipt_line_policy" ]] && row=keeps-policy
            _comp_cmd_iptables__state_effect "$row" "$1" "$ipt_line_policy"
            return
            ;;
        F)
            _comp_cmd_iptables__find_effect_of_flush "$1"
            return
            ;;
        [AI]) row=adds ;;
        R) row=replaces ;;
        *) row=deletes ;;
    esac
    _comp_cmd_iptables__recall_effect position || row+=-one
    local position=$REPLY
    if [[ $row == adds* ]] && _comp_cmd_iptables__lists_addresses; then
        row=adds-some
    elif [[ $row == adds && ! $ipt_line_other_chain ]]; then
        row=adds-idle
    fi
    _comp_cmd_iptables__recall_effect rule
    _comp_cmd_iptables__state_effect "$row" "$1" "$position" "$REPLY"
}

# iptables makes a rule for each address of a list.
_comp_cmd_iptables__lists_addresses()
{
    local step
    for step in "${!ipt_line_steps[@]}"; do
        [[ ${ipt_line_step_details[step]} == networks &&
            ${ipt_line_step_texts[step]} == *,* ]] && return
    done
    return 1
}

# @param $1  The chain or the table, in words.
_comp_cmd_iptables__find_effect_of_flush()
{
    local REPLY size
    if ! _comp_cmd_iptables__recall_effect emptied; then
        _comp_cmd_iptables__state_effect empties-unread "$1"
        return
    fi
    size="${REPLY% *} rules"
    [[ $ipt_line_chain || $REPLY == 0* ]] || size+=" in ${REPLY#* } chains"
    size=${size/#1 rules/1 rule} size=${size/% 1 chains/ 1 chain}
    _comp_cmd_iptables__state_effect empties "$1" "" "$size"
}
