# Generates the numbers and the words of the rules that exist.

# Generate the numbers of the chain's rules.
# @param $1  "end" to offer the place after the last rule too.
_comp_cmd_iptables__compgen_rule_numbers()
{
    # -D takes a rule's number or its options.
    [[ $ipt_line_command == D && ${ipt_line_fitting["command"]-} ]] && return
    _comp_cmd_iptables__enter_rules || return 0

    local number last=$((ipt_machine_rule_count + $#))
    local -a found=() notes=()
    for ((number = 1; number <= last && number <= 200000; number++)); do
        [[ $number == "$ipt_offer_item"* ]] && found+=("$number")
    done
    if [[ $ipt_host_listing && ! $ipt_machine_ambiguous ]] &&
        ((${#found[@]} <= 1000)); then
        for number in "${found[@]}"; do
            notes+=("${ipt_machine_rule_texts[number]-(the end)}")
        done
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
    _comp_cmd_iptables__enter_rules || return
    ((ipt_machine_agreeing)) || return

    if [[ $ipt_line_slot_options ]]; then
        if [[ $ipt_line_slot_kind ]]; then
            _comp_cmd_iptables__compgen_values "$ipt_line_slot_kind"
        fi
        _comp_cmd_iptables__compgen_options \
            "$ipt_machine_next_options ${!ipt_check_missing[*]} "
        # With no option left the rule is complete, so offer no ordinary ones.
        [[ ${ipt_offer_item//-/} ]] || return 0
    else
        local -a found=("${ipt_machine_next_values[@]}") notes=()
        _comp_cmd_iptables__add_matching values
        _comp_cmd_iptables__add_words spare "${ipt_machine_later_values[@]}"
    fi
    ((${#ipt_offer_words[@]}))
}

# Read the chain's rules, and go on in the table that has them.
# @return  False (1) if they are not all known.
_comp_cmd_iptables__enter_rules()
{
    if ! _comp_cmd_iptables__read_rules; then
        _comp_cmd_iptables__rely_on rules "$ipt_machine_rules_doubt"
        return 1
    fi
    _comp_cmd_iptables__adopt_homes
}
