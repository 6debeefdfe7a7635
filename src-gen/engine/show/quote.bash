# Quotes results so that bash reads them back unchanged.

# Quote the results for the quote that is open at the cursor, if any.
_comp_cmd_iptables__quote()
{
    local i rest word char q=$ipt_line_quote
    local special=$'] \\!"#$&\'()*;<>?[^`{|}~'
    [[ $q == \' ]] && special=\'
    [[ $q == \" ]] && special='\"$`!'
    printf -v rest %s "${ipt_show_results[@]}"
    # On a long text, a regular expression is faster than a pattern.
    ((${#rest} < 4096)) || [[ $rest =~ [^-A-Za-z0-9_@%+=:,./] ]] || return 0
    [[ $rest == *[!-A-Za-z0-9_@%+=:,./]* ]] || return 0

    for i in "${!ipt_show_results[@]}"; do
        [[ ${ipt_show_results[i]} == *[!-A-Za-z0-9_@%+=:,./]* ]] || continue
        rest=${ipt_show_results[i]} word=""
        # A lone "!" is the negation, and needs no quote.
        [[ $q$ipt_line_kept$rest == 0! ]] && continue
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
        ipt_show_results[i]=$word
    done
}
