# Generates the numbers and the words of the rules that exist.

# Generate the numbers of the chain's rules.
# @param $1  "end" to offer the place after the last rule too.
_comp_cmd_iptables__compgen_rule_numbers()
{
    # -D takes a rule's number or its options.
    [[ $ipt_line_command == D && ${ipt_line_fitting["command"]-} ]] && return
    local REPLY
    _comp_cmd_iptables__enter_rules || return 0

    local number last=$((REPLY + $#))
    local -a found=() notes=()
    for ((number = 1; number <= last && number <= 200000; number++)); do
        [[ $number == "$ipt_offer_item"* ]] && found+=("$number")
    done
    if [[ $ipt_host_listing ]] && ((${#found[@]} <= 1000)); then
        _comp_cmd_iptables__look_up_rules
    fi
    _comp_cmd_iptables__add_matching rules
    compopt -o nosort 2>/dev/null
}

# After -D or -C, generate what the rules that agree with the line have next.
# @var[in] cur
# @return  False (1) if none agrees, and ordinary completion applies.
_comp_cmd_iptables__compgen_existing()
{
    [[ $ipt_line_slot_in_rule && ! ${ipt_line_unexpanded[*]-} ]] || return
    local REPLY
    local -a found=() notes=()
    _comp_cmd_iptables__enter_rules || return
    _comp_cmd_iptables__count_agreeing_rules || return

    if [[ $ipt_line_slot_options ]]; then
        _comp_cmd_iptables__list_next option
        # With one rule left, TAB spells it out in the saved order.
        if [[ $REPLY == 1 && $ipt_host_inserting && ! $ipt_host_listing &&
            ! ${ipt_offer_item//-/} ]]; then
            found=("${found[@]:0:1}")
        fi
        if [[ $ipt_line_slot_kind ]]; then
            _comp_cmd_iptables__compgen_values "$ipt_line_slot_kind"
        fi
        _comp_cmd_iptables__compgen_options \
            " ${found[*]} ${!ipt_check_missing[*]} "
        # With no option left the rule is complete, so offer no ordinary ones.
        [[ ${ipt_offer_item//-/} ]] || return 0
    else
        _comp_cmd_iptables__list_next value
        _comp_cmd_iptables__add_matching values
        _comp_cmd_iptables__list_next later
        _comp_cmd_iptables__add_matching spare
    fi
    ((${#ipt_offer_words[@]}))
}

# Go on in the table that has the chain's rules.
# @var[out] REPLY  How many there are.
# @return  False (1) if they are not all known.
_comp_cmd_iptables__enter_rules()
{
    if ! _comp_cmd_iptables__count_rules; then
        _comp_cmd_iptables__rely_on rules
        return 1
    fi
    local count=$REPLY
    _comp_cmd_iptables__find_tables
    _comp_cmd_iptables__assume_tables "$REPLY"
    REPLY=$count
}
