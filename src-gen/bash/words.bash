# Remove the quotes from a word, which may be unfinished, expanding nothing.
# @var[out] REPLY  The text.
# @var[out] quote  The quote that is still open.
# @var[out] kept  How much of the text readline leaves in place.
# @return  False (1) if the shell has yet to expand the word.
_comp_cmd_iptables__unquote()
{
    local rest=$1 part char tail outside=0 status=0
    REPLY="" quote="" kept=0
    while [[ $rest ]]; do
        part=${rest%%[\\\'\"\$\`]*}
        char=${rest:${#part}:1} rest=${rest:${#part}+1}
        if [[ ! $quote && $part == *["${COMP_WORDBREAKS- }"]* ]]; then
            tail=${part##*["${COMP_WORDBREAKS- }"]}
            kept=$((${#REPLY} + ${#part} - ${#tail}))
            # readline splits at an @, but replaces it too.
            [[ $part == *@"$tail" ]] && ((kept--))
        fi
        REPLY+=$part
        case $quote$char in
            \'\' | \"\") quote="" kept=$outside ;;
            \' | \")
                [[ $char ]] && outside=$kept quote=$char kept=${#REPLY}
                ;;
            \\ | \"\\)
                [[ $quote && $rest == [!\\\"\$\`]* ]] && REPLY+=\\
                REPLY+=${rest:0:1} rest=${rest:1}
                ;;
            \$ | \` | \"\$ | \"\`)
                if [[ $quote$char$rest =~ ^\$\'(([^\\\']|\\.)*)\' ]]; then
                    rest=${rest:${#BASH_REMATCH}-1}
                    # shellcheck disable=SC2059
                    printf -v part -- "${BASH_REMATCH[1]//%/%%}" 2>/dev/null
                    REPLY+=$part
                    continue
                fi
                REPLY+=$char status=1
                ;;
            *) REPLY+=$char ;;
        esac
    done
    return "$status"
}

# Add the line's words, from a given one on, to ipt_words.
# @var[in] words cword cur
_comp_cmd_iptables__read_words()
{
    local i=$1 REPLY quote kept
    # Most lines have nothing to unquote before the cursor.
    if [[ ${words[*]:i:cword-i} != *[\\\'\"\$\`]* ]]; then
        ipt_words+=("${words[@]:i:cword-i}") i=$cword
    fi
    for (( ; i <= cword || i < ${#words[@]}; i++)); do
        if ((i == cword)); then
            ipt_cursor=${#ipt_words[@]}
            # Between blanks, cur holds those before the cursor.
            [[ $cur == *[![:space:]]* ]] || cur=""
            _comp_cmd_iptables__unquote "$cur" ||
                ipt_unexpanded[ipt_cursor]=set
            ipt_words+=("$REPLY")
            ipt_quote=$quote ipt_kept=$kept
            # Right in front of a word, the cursor starts another.
            [[ ! $cur && ${words[i]-} ]] || continue
        fi
        REPLY=${words[i]}
        if [[ $REPLY == *[\\\'\"\$\`]* ]]; then
            _comp_cmd_iptables__unquote "$REPLY" ||
                ipt_unexpanded[${#ipt_words[@]}]=set
        fi
        ipt_words+=("$REPLY")
    done
}
