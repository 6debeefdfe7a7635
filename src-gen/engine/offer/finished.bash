# Deals with a word at the cursor that needs no completing.

# Test whether the word is whole: a candidate, or valid where there is none.
_comp_cmd_iptables__is_item_whole()
{
    local offers=${ipt_offer_words[0]-} item=$ipt_offer_item REPLY
    if ((${#ipt_offer_words[@]})); then
        # A TAB that inserts adds a space only after a lone candidate.
        [[ $ipt_host_listing ]] &&
            printf -v offers '%s\n' "${ipt_offer_words[@]}"
        [[ $ipt_offer_any_case ]] && offers=${offers,,} item=${item,,}
        # An item of a list is offered with its comma.
        [[ $'\n'$offers$'\n' == *$'\n'"$item"[,$'\n']* ]]
        return
    fi
    [[ ! $ipt_offer_refused$ipt_line_slot_options ]] || return
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind" || return
    [[ $REPLY != *" by-table "* ]] &&
        _comp_cmd_iptables__may_be_valid "$ipt_line_slot_kind" "$ipt_line_item"
}

# Have TAB add no space after a whole word if the line has a warning or an
# error. A TAB that changes the line would keep the next one from listing.
_comp_cmd_iptables__hold_for_finding()
{
    [[ $ipt_check_finding ]] && _comp_cmd_iptables__list_files_as_words
    [[ $ipt_check_finding && $ipt_check_section != effects ]] || return 0
    # What the rule has besides is still to be typed.
    [[ $ipt_check_finding != near-rule ]] || return 0
    ipt_offer_held=set
    [[ $ipt_host_listing ]] || _comp_cmd_iptables__add values "$ipt_offer_item"
}
