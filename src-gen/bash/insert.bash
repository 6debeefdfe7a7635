# Turn ipt_offers into what readline has to insert.
_comp_cmd_iptables__insert()
{
    ((${#ipt_offers[@]})) || return 0
    local i
    # Offers that differ in case within the typed part would shorten it.
    local n=${#ipt_item} start=${ipt_offers:0:${#ipt_item}} differ=""
    [[ $ipt_any_case && $ipt_item ]] && for i in "${!ipt_offers[@]}"; do
        [[ ${ipt_offers[i]} == "$start"* ]] || differ=set
    done
    [[ $differ ]] && for i in "${!ipt_offers[@]}"; do
        ipt_offers[i]=$ipt_item${ipt_offers[i]:n}
    done
    if ((ipt_kept > ${#ipt_lead})); then
        local kept=${ipt_item:0:ipt_kept-${#ipt_lead}}
        ipt_offers=("${ipt_offers[@]#${kept//?/?}}")
    elif ((ipt_kept < ${#ipt_lead})); then
        for i in "${!ipt_offers[@]}"; do
            ipt_offers[i]=${ipt_lead:ipt_kept}${ipt_offers[i]}
        done
    fi
    [[ $ipt_verbatim ]] || _comp_cmd_iptables__quote
    [[ ! $ipt_nospace ]] || compopt -o nospace 2>/dev/null
}

# Quote ipt_offers for the quote that is open at the cursor, if any.
_comp_cmd_iptables__quote()
{
    local i rest word char q=$ipt_quote
    local special=$'] \\!"#$&\'()*;<>?[^`{|}~'
    [[ $q == \' ]] && special=\'
    [[ $q == \" ]] && special='\"$`!'
    printf -v rest %s "${ipt_offers[@]}"
    # On a long text, a regular expression is faster than a pattern.
    ((${#rest} < 4096)) || [[ $rest =~ [^-A-Za-z0-9_@%+=:,./] ]] || return 0
    [[ $rest == *[!-A-Za-z0-9_@%+=:,./]* ]] || return 0

    for i in "${!ipt_offers[@]}"; do
        [[ ${ipt_offers[i]} == *[!-A-Za-z0-9_@%+=:,./]* ]] || continue
        rest=${ipt_offers[i]} word=""
        # A lone "!" is the negation, and needs no quote.
        [[ $q$ipt_kept$rest == 0! ]] && continue
        while [[ $rest ]]; do
            char=${rest%%[[:cntrl:]"$special"]*}
            word+=$char rest=${rest:${#char}} char=${rest:0:1} rest=${rest:1}
            case $q$char in
                "$q") continue ;;
                *[[:cntrl:]]) printf -v char "$q\$'\\\\%03o'$q" "'$char" ;;
                \'\' | \"!) char=$q\\$char$q ;;
                *) char=\\$char ;;
            esac
            word+=$char
        done
        # readline takes a quote at either end for the user's own.
        [[ $q && $word == "$q"* ]] && word=$q$word
        [[ $q && $word == *"$q" ]] && word+=$q
        ipt_offers[i]=$word
    done
}
