# Picks the generators for the slot under the cursor.

# Start from what the line says.
_comp_cmd_iptables__open_slot()
{
    ipt_offer_item=$ipt_line_item ipt_offer_lead=$ipt_line_lead
    ipt_offer_facts=$ipt_line_facts ipt_offer_tables=$ipt_line_tables
}

# Generate the candidates for the cursor.
# @param $1  "rule" to leave out the options that are no part of a rule.
# @var[in] cur
_comp_cmd_iptables__fill_slot()
{
    ipt_offer_rule_only=${1-}
    _comp_cmd_iptables__open_slot
    [[ $ipt_host_debug ]] && _comp_cmd_iptables__debug_slot

    if [[ ${ipt_line_unexpanded[ipt_line_cursor]-} ]]; then
        _comp_cmd_iptables__compgen_expansions && return
    fi
    # Within a substitution the words are another command's.
    [[ $ipt_check_stops || $ipt_line_open == *[!\'\"]* ]] && return

    if [[ $ipt_line_command == [CD] ]]; then
        _comp_cmd_iptables__compgen_existing && return
    elif [[ $ipt_host_tool != iptables ]]; then
        _comp_cmd_iptables__compgen_operand && return
    fi
    _comp_cmd_iptables__compgen_lone_required && return
    _comp_cmd_iptables__compgen_slot
    _comp_cmd_iptables__has_exact_offer && return
    if _comp_cmd_iptables__slot_depends_on_table; then
        _comp_cmd_iptables__try_other_tables slot
    fi
    _comp_cmd_iptables__explain_other_backend
}

# Generate the values and the options that can stand at the cursor.
# @var[in] cur
_comp_cmd_iptables__compgen_slot()
{
    if [[ $ipt_line_slot_kind ]]; then
        _comp_cmd_iptables__compgen_values "$ipt_line_slot_kind"
    fi
    [[ $ipt_line_slot_options ]] && _comp_cmd_iptables__compgen_options
    if [[ ! $ipt_offer_item ]] && ! _comp_cmd_iptables__must_choose; then
        ipt_offer_held=set
    fi
}

# Test whether the line cannot do without one of the candidates.
_comp_cmd_iptables__must_choose()
{
    [[ ! $ipt_line_slot_options && ! $ipt_offer_doubt ]] || return
    local REPLY
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    [[ $REPLY == *" closed "* ]]
}

# Test whether another table would have other candidates.
_comp_cmd_iptables__slot_depends_on_table()
{
    [[ $ipt_line_slot_options && $ipt_line_slot_loaded ]] && return
    local REPLY
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    [[ $REPLY == *" by-table "* ]]
}

# Generate what a program such as iptables-restore takes besides options.
# @var[in] cur
# @return  False (1) if the slot is not for that.
_comp_cmd_iptables__compgen_operand()
{
    [[ $ipt_line_slot_options && ! $ipt_line_slot_kind ]] || return
    [[ $ipt_line_lead$ipt_line_item != -* && ! $ipt_line_has_operand ]] ||
        return
    local REPLY
    _comp_cmd_iptables__row programs "$ipt_host_tool"
    _comp_cmd_iptables__trait "$REPLY" operand || return
    _comp_cmd_iptables__compgen_rule_files ||
        _comp_cmd_iptables__compgen_values "$REPLY"
    [[ $ipt_offer_item ]] || ipt_offer_held=set
    return 0
}

_comp_cmd_iptables__debug_slot()
{
    local slot=option negated=${ipt_line_slot_negated:-no}
    if [[ $ipt_line_slot_kind ]]; then
        slot="$ipt_line_slot_kind of $ipt_line_slot_option"
    fi
    _comp_cmd_iptables__debug "program=$ipt_host_program $ipt_host_version"
    _comp_cmd_iptables__debug "units=${ipt_line_units[*]}$ipt_line_facts"
    _comp_cmd_iptables__debug "slot=$slot negated=$negated word=$ipt_line_item"
}
