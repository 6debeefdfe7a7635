# Splits the command line into words, as _comp_initialize does.

# @param $@  The completer's arguments.
# @var[out] cur prev words cword comp_args COMPREPLY
# @var[out] redirected  Set if the word is a redirection's target, and is still
#   to be completed.
# @return  False (1) if there is nothing more to do.
_comp_cmd_iptables__initialize()
{
    if declare -F _comp_compgen_set >/dev/null; then
        _comp_initialize -n "${COMP_WORDBREAKS//[[:space:]\"\']/}" -- "$@"
        return
    fi
    COMPREPLY=()
    local mark=$'\037'
    _comp_cmd_iptables__isolate _comp_cmd_iptables__split_line \
        "${COMP_LINE:0:COMP_POINT}$mark${COMP_LINE:COMP_POINT}" "$mark"
    [[ $redirected ]] || ((cword > 0))
}

# Split a line at unquoted blanks, and drop its redirections. COMP_WORDS will
# not do, because the sudo completion of 2.11 garbles it after the cursor.
# @param $1 $2  The line, and the mark that it has at the cursor.
# @var[out] cur words cword redirected
_comp_cmd_iptables__split_line()
{
    local rest="$1 " word="" part target="" depth=0
    local quoted='^(\\.|'\''[^'\'']*'\''|"([^\\"]|\\.)*"|`[^`]*`)'
    words=() cword=0 cur=""
    while [[ $rest ]]; do
        part=${rest%%[[:space:]\\\'\"\`\<\>\(\)]*}
        word+=$part rest=${rest:${#part}} part=${rest:0:1}
        case $depth$part in
            *[\\\'\"\`])
                # An open quote runs to the end of the line.
                [[ $rest =~ $quoted ]] && part=$BASH_REMATCH ||
                    part=${rest% }
                ;;
            *\() ((depth++)) ;;
            *\)) ((depth && depth--)) ;;
            0?)
                [[ $part == [\<\>] && $word == @(*([0-9])|\&) ]] && word=""
                if [[ $word == *"$2"* ]]; then
                    cur=${word%%"$2"*} cword=${#words[@]} redirected=$target
                fi
                [[ $word && ! $target ]] && words+=("${word/"$2"/}")
                [[ $word ]] && target=""
                [[ $part == [\<\>] ]] && target=set rest=${rest/#?[&|]/ }
                word="" rest=${rest:1}
                continue
                ;;
        esac
        word+=$part rest=${rest:${#part}}
        [[ $rest == " " ]] && depth=0
        [[ ! $rest && $word ]] && rest=" " depth=0 word=${word% }
    done
}
