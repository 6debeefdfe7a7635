# Splits the command line into words, with _comp_initialize or in its place.

# Split the line into words, and find the one at the cursor.
# @param $@  The completer's arguments.
# @var[out] cur prev words cword comp_args COMPREPLY
# @var[out] redirected  Set if the word is a redirection's target, and is still
#   to be completed.
# @var[out] earlier wrappers  In a paste of several commands, the text of those
#   before the cursor's, and the words of that one before the program's name.
# @return  False (1) if there is nothing more to do.
_comp_cmd_iptables__initialize()
{
    if _comp_cmd_iptables__is_osh; then
        _comp_cmd_iptables__take_osh_words
        return
    fi
    # _comp_initialize takes seconds for a long word, and misreads a newline.
    if [[ ${#COMP_LINE} -le 128 && $COMP_LINE != *$'\n'* ]] &&
        declare -F _comp_compgen_set >/dev/null; then
        _comp_initialize -n "${COMP_WORDBREAKS//[[:space:]\"\']/}" -- "$@"
        return
    fi

    local -a redirections=()
    COMPREPLY=() words=() cword=0 cur=""
    ((${#COMP_LINE} <= 65536)) || return
    _comp_cmd_iptables__isolate _comp_cmd_iptables__split_line \
        "$COMP_LINE" "${COMP_LINE:0:COMP_POINT}"
    _comp_cmd_iptables__notify_fzf_obc
    [[ $redirected ]] && return
    if [[ $earlier ]] && ! _comp_cmd_iptables__find_command "${1-}"; then
        # It is another program's line, so do as bash does for any.
        compopt -o bashdefault -o default 2>/dev/null
        return 1
    fi
    ((cword > 0))
}

# Split the command at the cursor at unquoted blanks, and set its redirections
# apart. COMP_WORDS will not do, because the sudo completion of 2.11 garbles it
# after the cursor.
# @param $1 $2  The line, and its part before the cursor.
# @var[out] cur words cword redirected earlier
# @var[out] redirections  Each as one word, such as <rules.
_comp_cmd_iptables__split_line()
{
    local index token open word="" end=0 point=${#2} target=""
    local -a tokens=() within=()
    _comp_cmd_iptables__fallback_split tokens "$1"
    ((${#tokens[@]} <= 2000)) || return 0

    _comp_cmd_iptables__scan "$1"
    # A last blank ends the last word, even within a quote.
    tokens+=(" ") within+=("")
    for index in "${!tokens[@]}"; do
        token=${tokens[index]}
        if [[ ${within[index]} || $token != [[:space:]\<\>] ]]; then
            word+=$token
        else
            _comp_cmd_iptables__end_word "$token"
            word=""
            # bash hands over all commands that only a newline separates.
            if [[ $token == $'\n' ]]; then
                [[ $point ]] || break
                ((${#words[@]})) && earlier=${1:0:end} words=()
                redirections=()
            fi
        fi
        end=$((end + ${#token}))
    done
}

# Add a finished word to `words`, unless it belongs to a redirection.
# @param $1  The blank, < or > after the word.
# @var[in] word end  The word, and where in the line it ends.
# @var[in,out] point  Where the cursor is, until its word has been found.
# @var[in,out] target  The < or >, if the next word is its target.
# @var[out] cur words cword redirected redirections
_comp_cmd_iptables__end_word()
{
    local text=$word
    # A backslash at a line's end only joins the next line to it.
    [[ $point && $point -le $end ]] || text=${text#\\$'\n'}
    # What belongs to the operator, as in >&2, 2> and &>.
    [[ $target && $text == [\&\|]* ]] && text=${text:1}
    [[ $1 == [\<\>] && ($text == \& || $text != *[!0-9]*) ]] && text=""

    if [[ $point ]] && ((point <= end)); then
        local typed=$((${#text} - (end - point)))
        cur=${text:0:typed>0?typed:0} cword=${#words[@]}
        redirected=$target point=""
    elif [[ ! $text ]]; then
        [[ $1 == [\<\>] ]] && target+=$1
        return
    fi
    if [[ $target ]]; then
        redirections+=("$target$word")
    else
        words+=("$text")
    fi
    target=""
    [[ $1 == [\<\>] ]] && target=$1
}
