# Turns the candidates into what readline has to insert.

_comp_cmd_iptables__prepare_insertion()
{
    ipt_show_results=("${ipt_offer_words[@]}")
    ((${#ipt_show_results[@]})) || return 0
    [[ $ipt_offer_any_case ]] && _comp_cmd_iptables__keep_typed_case

    local index lead=$ipt_offer_lead kept=$ipt_line_kept
    if ((kept > ${#lead})); then
        lead=${ipt_offer_item:0:kept-${#lead}}
        ipt_show_results=("${ipt_show_results[@]#${lead//?/?}}")
    elif ((kept < ${#lead})); then
        for index in "${!ipt_show_results[@]}"; do
            ipt_show_results[index]=${lead:kept}${ipt_show_results[index]}
        done
    fi
    [[ $ipt_offer_verbatim ]] || _comp_cmd_iptables__quote
    [[ ! $ipt_offer_no_space ]] || compopt -o nospace 2>/dev/null
}

# Results that differ in case within the typed part would shorten it.
_comp_cmd_iptables__keep_typed_case()
{
    local length=${#ipt_offer_item} result index differ=""
    for result in "${ipt_show_results[@]}"; do
        [[ $result == "${ipt_show_results:0:length}"* ]] || differ=set
    done
    [[ $differ ]] || return 0
    for index in "${!ipt_show_results[@]}"; do
        result=${ipt_show_results[index]}
        ipt_show_results[index]=$ipt_offer_item${result:length}
    done
}
