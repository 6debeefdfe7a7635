# Judges a value: its form, its conditions, and what it names.

# @param $1  The step.
_comp_cmd_iptables__judge_value()
{
    local text=${ipt_line_step_texts[$1]} unit=${ipt_line_step_units[$1]}
    local REPLY kind role
    _comp_cmd_iptables__row kinds "${ipt_line_step_details[$1]}"
    kind=$REPLY
    _comp_cmd_iptables__trait "$kind" role
    role=$REPLY
    _comp_cmd_iptables__judge_joined "$1" "$kind"
    if _comp_cmd_iptables__is_unknown_value "$1"; then
        # It may load an extension, whose options then follow.
        [[ $role == @(match|target|protocol) ]] && ipt_check_unsure=set
        return
    fi
    _comp_cmd_iptables__is_judged_unit "$unit" || return 0
    if _comp_cmd_iptables__has_no_rule; then
        [[ $unit == 0 && $role != match ]] || return 0
    fi

    _comp_cmd_iptables__judge_form "$1" &&
        _comp_cmd_iptables__judge_by_role "$1" "$kind" "$role"
    # Where the quotes have become part of a wrong value, they are the cause.
    if [[ $ipt_check_finding ]] &&
        _comp_cmd_iptables__has_curly_quotes "$text"; then
        _comp_cmd_iptables__keep_finding faults curly-quotes "$text"
    fi
}

# @param $1 $2 $3  A well-formed value's step, its kind's row, and its role.
_comp_cmd_iptables__judge_by_role()
{
    local text=${ipt_line_step_texts[$1]}
    case $3 in
        table) _comp_cmd_iptables__judge_table "$text" ;;
        chain) _comp_cmd_iptables__judge_chain "$text" "${2%% *}" ;;
        new-chain) _comp_cmd_iptables__judge_new_chain "$text" ;;
        rule) _comp_cmd_iptables__judge_number "$text" ;;
        match) _comp_cmd_iptables__judge_match "$text" ;;
        target) _comp_cmd_iptables__judge_target "$text" ;;
        goto) _comp_cmd_iptables__judge_jump "$text" ;;
        *) _comp_cmd_iptables__judge_meaning "$1" "$2" ;;
    esac
}

# Test whether the shell has yet to expand a value.
# @param $1  The step.
_comp_cmd_iptables__is_unknown_value()
{
    [[ ${ipt_line_unexpanded[ipt_line_step_words[$1]]-} ]] ||
        _comp_cmd_iptables__may_expand "${ipt_line_step_texts[$1]}"
}

# Hold a value to the form of its kind.
# @param $1  The step.
# @return  False (1) if iptables is sure to refuse it.
_comp_cmd_iptables__judge_form()
{
    local text=${ipt_line_step_texts[$1]} kind=${ipt_line_step_details[$1]}
    local option=${ipt_line_step_options[$1]}
    _comp_cmd_iptables__is_unknown_value "$1" && return
    if [[ $text == \! ]] && _comp_cmd_iptables__judge_late_negation "$1"; then
        return 1
    fi
    _comp_cmd_iptables__may_be_valid "$kind" "$text" && return

    _comp_cmd_iptables__fault_value "$option" "$kind" "$text"
    return 1
}

# Object to a "!" between an option and its value, where old guides put it.
# @param $1  The step.
# @return  False (1) if the value may well be that text.
_comp_cmd_iptables__judge_late_negation()
{
    local REPLY option=${ipt_line_step_options[$1]} reason=negated values=""
    _comp_cmd_iptables__row kinds "${ipt_line_step_details[$1]}" || return
    [[ $REPLY == *" literal "* && $REPLY != *" source="* ]] && return 1

    local unit=${ipt_line_step_units[$1]}
    _comp_cmd_iptables__row "${ipt_line_units[unit]}" "$option"
    if [[ $REPLY == *" ! "* ]]; then
        _comp_cmd_iptables__fault late-negation "$option"
    else
        _comp_cmd_iptables__fault_for_reason "$option"
    fi
    return 0
}

# Hold a well-formed value to the rest of the line.
# @param $1 $2  The step, and its kind's row.
_comp_cmd_iptables__judge_meaning()
{
    local text=${ipt_line_step_texts[$1]} option=${ipt_line_step_options[$1]}
    local REPLY
    if [[ $2 == *" keywords "* ]]; then
        _comp_cmd_iptables__judge_keywords "$1" "$2"
    elif [[ $2 == *" source=sets "* ]]; then
        _comp_cmd_iptables__judge_set "$text"
    elif [[ $2 == *" source=owners:"* ]]; then
        _comp_cmd_iptables__judge_owner "${2%% *}" "$text"
    elif [[ $2 == *" pool=nat "* && $text == @(*\]:*|*([!:]):*([!:])) ]]; then
        _comp_cmd_iptables__row port-needs "${2%% *}"
        _comp_cmd_iptables__judge_row "the port in $text" "$REPLY" \
            "$ipt_check_facts" "${ipt_line_step_used[$1]}"
    elif [[ $2 == "networks "* && $text == *?,?* ]]; then
        _comp_cmd_iptables__judge_address_list "$option"
    elif [[ ${ipt_line_step_negations[$1]} ]] &&
        _comp_cmd_iptables__cannot_be_negated "$2" "$text"; then
        _comp_cmd_iptables__fault negated-all "$option $text"
    fi
}

# Hold a list after -s or -d to the command, and to a "!" before either.
# @param $1  The option.
_comp_cmd_iptables__judge_address_list()
{
    local step
    for step in "${!ipt_line_steps[@]}"; do
        [[ ${ipt_line_step_details[step]} == networks &&
            ${ipt_line_step_negations[step]} ]] || continue
        _comp_cmd_iptables__fault negated-list "${ipt_line_step_options[step]}"
    done
    [[ $ipt_line_command != R ]] || _comp_cmd_iptables__can replace-lists ||
        _comp_cmd_iptables__fault replaced-list "$1"
}

# Test for a value that fits every packet, where a "!" before it is refused.
# @param $1 $2  The kind's row, and the value.
_comp_cmd_iptables__cannot_be_negated()
{
    if [[ $1 == *" role=protocol "* ]]; then
        [[ ${2,,} == @(all|ip|hopopt|?(0x)+(0)) ]]
    else
        [[ $1 == "networks "* && $2 == */+([0x.:]) ]] &&
            [[ $ipt_host_backend == nft && ! $ipt_host_translates ]] &&
            _comp_cmd_iptables__can short-prefixes
    fi
}

# Hold each keyword in a value to its conditions.
# @param $1 $2  The step, and its kind's row.
_comp_cmd_iptables__judge_keywords()
{
    local text=${ipt_line_step_texts[$1]} section=keywords:${2%% *}
    local item facts used=${ipt_line_step_used[$1]} REPLY
    local -a items=()
    _comp_cmd_iptables__facts_for_unit "${ipt_line_step_units[$1]}"
    facts=$REPLY
    _comp_cmd_iptables__row "${ipt_line_units[ipt_line_step_units[$1]]}" \
        "${ipt_line_step_options[$1]}"
    [[ $REPLY == *" tolerates=exclusion "* ]] && used=" "
    _comp_cmd_iptables__api _comp_split -F , items "$text"
    for item in "${items[@]}"; do
        _comp_cmd_iptables__row "$section" "$item" || continue
        # tcp-reset is offered only after -p tcp, but iptables takes any order.
        _comp_cmd_iptables__judge_row "$item" "${REPLY/ after=--protocol / }" \
            "$facts" "$used"
        used+="$item "
    done
    if [[ $ipt_check_risky_hook == "$text "* ]]; then
        ipt_check_risky_hook=${ipt_line_step_options[$1]}:$ipt_check_risky_hook
    fi
}

# Test that a set exists, for this family.
# @param $1  Its name.
_comp_cmd_iptables__judge_set()
{
    local REPLY
    [[ ! $ipt_host_translates ]] || return 0
    _comp_cmd_iptables__read_set "$1" || return 0
    if [[ ! $REPLY ]]; then
        _comp_cmd_iptables__fault no-set "$1"
    elif [[ ${REPLY#* } != @(any|"$ipt_host_family") ]]; then
        _comp_cmd_iptables__fault set-family "$1" "${REPLY#* }"
    fi
}

# Test that a user or a group exists, unless it is given by its id.
# @param $1 $2  user or group, and the value.
_comp_cmd_iptables__judge_owner()
{
    local REPLY
    _comp_cmd_iptables__is_id_range "$2" && return
    _comp_cmd_iptables__look_up "${1/user/passwd}" "$2" || return 0
    [[ $REPLY ]] || _comp_cmd_iptables__fault no-owner "$2" "$1"
}
