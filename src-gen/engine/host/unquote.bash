# Reads a word as the shell would, but expands nothing.

# Remove the quotes from a word. An expansion stays, but for the characters
# in it that would look like those of a list or a range.
# @param $1  The word, which may be unfinished.
# @var[out] REPLY  The text.
# @var[out] literal  The text after the last expansion's start or end.
# @var[out] tokens within open  As from _comp_cmd_iptables__scan.
# @return  False (1) if the shell has yet to expand the word.
_comp_cmd_iptables__unquote()
{
    local index token text escaped="" status=0
    _comp_cmd_iptables__scan "$1"
    REPLY="" literal=""
    for index in "${!tokens[@]}"; do
        token=${tokens[index]} text=${tokens[index]}
        case ${within[index]}:$token in
            \':*) ;;
            \$:*)
                escaped+=$token
                continue
                ;;
            :\$\' | :[\'\"])
                text=""
                # This may end a $'...', whose escapes are those of C.
                # shellcheck disable=SC2059
                if [[ $escaped ]]; then
                    printf -v text -- "${escaped//%/%%}" 2>/dev/null
                fi
                escaped=""
                ;;
            :\\$'\n' | \":\\$'\n') text="" ;;
            :\\* | \":\\[\\\"\$\`] | \":\\) text=${token:1} ;;
            *:\$* | *:\`)
                REPLY+=$token literal="" status=1
                continue
                ;;
            *:[\)\}])
                # After an expansion, this may be its end.
                if ((status)); then
                    REPLY+=$token literal=""
                    continue
                fi
                ;;
        esac
        literal+=$text
        [[ ${within[index]} == *[\)\}\`]* ]] && text=${text//[-,:]/_}
        REPLY+=$text
    done
    return "$status"
}
