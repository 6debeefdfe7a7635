# Turn _offers into what readline has to insert.
_comp_cmd_iptables__insert()
{
    ((${#_offers[@]})) || return 0
    local i
    # Offers that differ in case within the typed part would shorten it.
    if [[ $ipt_any_case && $ipt_item ]]; then
        for i in "${!_offers[@]}"; do
            [[ ${_offers[i]} == "${_offers:0:${#ipt_item}}"* ]] && continue
            for i in "${!_offers[@]}"; do
                _offers[i]=$ipt_item${_offers[i]:${#ipt_item}}
            done
            break
        done
    fi

    if ((ipt_kept > ${#ipt_lead})); then
        local kept=${ipt_item:0:ipt_kept-${#ipt_lead}}
        _offers=("${_offers[@]#${kept//?/?}}")
    elif ((ipt_kept < ${#ipt_lead})); then
        for i in "${!_offers[@]}"; do
            _offers[i]=${ipt_lead:ipt_kept}${_offers[i]}
        done
    fi
    [[ $ipt_verbatim ]] || _comp_cmd_iptables__quote
    [[ ! $ipt_nospace ]] || compopt -o nospace 2>/dev/null
}

# Quote _offers for the quote that is open at the cursor, if any.
_comp_cmd_iptables__quote()
{
    local i rest word char q=$ipt_quote
    local special=$'] \\!"#$&\'()*;<>?[^`{|}~'
    [[ $q == \' ]] && special=\'
    [[ $q == \" ]] && special='\"$`!'
    printf -v rest %s "${_offers[@]}"
    [[ $rest =~ [^-A-Za-z0-9_@%+=:,./] ]] || return 0

    for i in "${!_offers[@]}"; do
        rest=${_offers[i]} word=""
        # A lone "!" is the negation, and needs no quote.
        [[ $rest == *["$special"[:cntrl:]]* && $q$ipt_kept$rest != 0! ]] || continue
        while [[ $rest ]]; do
            char=${rest%%["$special"[:cntrl:]]*}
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
        _offers[i]=$word
    done
}
