# Declare what one TAB knows, and run a command with it.
_comp_cmd_iptables__with_context()
{
    # Here, because an indexed array of that name would evaluate its keys.
    declare -gA _comp_cmd_iptables__mut_rows _comp_cmd_iptables__mut_probes
    declare -gA _comp_cmd_iptables__mut_lists
    # The words after the command's name, unquoted, and the cursor among them.
    local -a ipt_words=() ipt_unexpanded=()
    local ipt_cursor=-1 ipt_quote="" ipt_kept=0
    # What the line says. ipt_units names the tables of the core and of each
    # loaded extension, and ipt_used holds the options used of each. ipt_is
    # and ipt_fit hold alternatives such as nat|mangle, by condition.
    local ipt_program="" ipt_command="" ipt_table="" ipt_chain=""
    local -a ipt_units=(iptables) ipt_used=(" ")
    local -A ipt_is=([family]=ipv4) ipt_fit=()
    # The slot: ipt_item is to be completed, after ipt_lead. It is a value of
    # ipt_kind, or an option of the units in ipt_loaded and ipt_implied.
    local ipt_lead="" ipt_item="" ipt_negated="" ipt_loaded="" ipt_implied=""
    local ipt_kind="" ipt_option="" ipt_owner=0
    # What to offer if ipt_offers stays empty.
    local -a ipt_spares=()
    # The x of iptables 1.8.x.
    local ipt_release=""
    # How to match and insert the offers. Those in ipt_whole end a list.
    local ipt_any_case="" ipt_nospace="" ipt_verbatim="" ipt_whole=""
    local ipt_context="" ipt_stalled="" ipt_rule_only=""
    local ipt_debug=${BASH_COMPLETION_DEBUG-}
    # For following the rules that exist.
    local -a ipt_typed=() ipt_rules=()
    local ipt_recording="" ipt_asked="" ipt_rules_read=""
    local ipt_following="" REPLY
    _comp_cmd_iptables__setting DEBUG && ipt_debug=set
    local ipt_validating="" ipt_invalid=""
    _comp_cmd_iptables__setting VALIDATE_INPUT && ipt_validating=set
    local -A ipt_notes=()
    local -a ipt_captions=()
    local ipt_hinting=""
    "$@"
}

# Fill ipt_offers for the slot under the cursor.
_comp_cmd_iptables__offer_slot()
{
    _comp_cmd_iptables__parse
    _comp_cmd_iptables__settle
    [[ $ipt_debug ]] && _comp_cmd_iptables__debug_context
    [[ ${ipt_unexpanded[ipt_cursor]-} ]] &&
        _comp_cmd_iptables__offer_expansions && return
    [[ $ipt_invalid ]] && return
    [[ $ipt_command == [CD] ]] && _comp_cmd_iptables__follow_rules && return
    [[ $ipt_kind ]] && _comp_cmd_iptables__offer_values
    [[ $ipt_loaded ]] && _comp_cmd_iptables__offer_options
    [[ $ipt_units == iptables ]] || _comp_cmd_iptables__offer_operand
    _comp_cmd_iptables__use_spares
}

_comp_cmd_iptables__debug_context()
{
    local text=${ipt_kind:+$ipt_kind of $ipt_option}
    _comp_cmd_iptables__debug "program=$ipt_program units=${ipt_units[*]}"
    _comp_cmd_iptables__debug "$ipt_context"
    _comp_cmd_iptables__debug \
        "slot=${text:-option} negated=${ipt_negated:-no} word=$ipt_item"
}

# Offer the file that a program such as iptables-restore takes.
_comp_cmd_iptables__offer_operand()
{
    local REPLY
    [[ $ipt_loaded && ! $ipt_kind$ipt_lead && $ipt_item != -* &&
        $ipt_used != *" operand "* ]] &&
        _comp_cmd_iptables__row "$ipt_units" FILE || return 0
    ipt_offers=()
    _comp_cmd_iptables__source_files
}
