# Reads the word at the cursor, and how much of it TAB may rewrite.

# Add the word at the cursor to the line, and measure it.
# @param $1  The word as it was typed, up to the cursor.
_comp_cmd_iptables__take_cursor_word()
{
    local REPLY literal open
    local -a tokens=() within=()
    ipt_line_cursor=${#ipt_line_words[@]}
    # Between blanks, _comp_initialize gives those before the cursor.
    [[ $1 == *[![:space:]]* ]] || set -- ""
    # Most words have no quote, no expansion, and nothing that readline splits.
    if [[ $1 != *[\\\'\"\$\`"${COMP_WORDBREAKS-}"]* ]]; then
        ipt_line_words+=("$1")
        ipt_line_typed=$1 ipt_line_literal=${#1} ipt_line_plain=${#1}
        return
    fi

    _comp_cmd_iptables__unquote "$1" ||
        ipt_line_unexpanded[ipt_line_cursor]=set
    ipt_line_words+=("$REPLY")
    ipt_line_typed=$1 ipt_line_open=$open ipt_line_literal=${#literal}
    _comp_cmd_iptables__measure_cursor_word
}

# Find where readline's word starts, and how much plain text ends ours.
# @var[in] tokens within
_comp_cmd_iptables__measure_cursor_word()
{
    local index token tail end=0 opening=0 breaks=${COMP_WORDBREAKS- }
    for index in "${!tokens[@]}"; do
        token=${tokens[index]} end=$((end + ${#token}))
        case ${within[index]}:$token in
            \':*) ((ipt_line_plain += ${#token})) ;;
            *:\\)
                # TAB leaves a lone backslash before names that differ next.
                ipt_line_typed=${ipt_line_typed:0:end-1}
                continue
                ;;
            *:[\'\"]) ipt_line_plain=0 opening=$end ;;
            *:[\\\$\`]*) ipt_line_plain=0 ;;
            *) ((ipt_line_plain += ${#token})) ;;
        esac

        [[ ${within[index]} == *[\'\"\$]* || $token == [\\\'\"]* ]] && continue
        [[ $token != \$\' && $token == *["$breaks"]* ]] || continue
        tail=${token##*["$breaks"]}
        ipt_line_kept=$((end - ${#tail}))
        # readline splits at an @ or a $, but replaces it too.
        [[ $token == *[@\$]"$tail" ]] && ((ipt_line_kept--))
    done
    [[ $ipt_line_open != [\'\"]* ]] || ipt_line_kept=$opening
    [[ ! $ipt_host_replaces_word ]] || ipt_line_kept=0
}

# Read a word that is no part of an iptables line, and make it the item.
# @param $1  The word as it was typed.
_comp_cmd_iptables__read_lone_word()
{
    _comp_cmd_iptables__take_cursor_word "$1"
    ipt_line_item=${ipt_line_words[ipt_line_cursor]}
}
