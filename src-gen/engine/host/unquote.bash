# Reads a word as the shell would, but expands nothing.

# Remove the quotes from a word.
# @param $1  The word, which may be unfinished.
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
