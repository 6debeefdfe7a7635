# Remove the quoting from the current word. Unlike _comp_dequote_incomplete,
# this tells which quote is open, and expands no wildcard or variable.
# @var[in,out] cur
# @var[out] quote The quote or backslash that is still open, if any
_comp_cmd_iptables__unquote()
{
    local i char word=$cur
    cur="" quote=""
    for ((i = 0; i < ${#word}; i++)); do
        char=${word:i:1}
        case $quote$char in
            *\\?) cur+=$char quote=${quote%\\} ;;
            \' | \" | \\ | \"\\) quote+=$char ;;
            \'\' | \"\") quote="" ;;
            \$ | \"\$) cur+=" " ;; # an expansion must match no name
            *) cur+=$char ;;
        esac
    done
}

# Make each name in COMPREPLY the typed text followed by the name's quoted
# rest, and drop those that do not start with cur.
# @param $1 The typed text that readline replaces
# @var[in] cur quote
_comp_cmd_iptables__quote()
{
    local i rest
    for i in "${!COMPREPLY[@]}"; do
        rest=${COMPREPLY[i]#"$cur"}
        # An open quote does not protect every character.
        if [[ ${COMPREPLY[i]} != "$cur"* ||
            $quote:$rest == @(\':*\'*|\":*[\"\$\`\\!]*|\"\\:*) ]]; then
            unset -v 'COMPREPLY[i]'
            continue
        fi
        [[ $rest && $quote != [\'\"] ]] && printf -v rest %q "$rest"
        [[ $quote == \\ ]] && rest=${rest#\\}
        COMPREPLY[i]=$1$rest
    done
}
