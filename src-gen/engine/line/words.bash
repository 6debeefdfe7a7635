# Fills ipt_line_words from the command line.

# Identify the line's command, and read its words.
# @var[in] words cword cur earlier wrappers
_comp_cmd_iptables__read_line()
{
    local REPLY=${words[0]//[\\\'\"$'\n']/} placeholder
    local -a arguments=()
    if [[ $earlier ]]; then
        _comp_cmd_iptables__follow_commands "$earlier" "${wrappers[@]}"
    fi
    # Behind a wrapper, bash does not expand an alias called iptables.
    if [[ ${REPLY##*/} != ip*tables* ]] ||
        [[ ${BASH_ALIASES[$REPLY]-} && ${FUNCNAME[*]} != *_offset* ]]; then
        _comp_cmd_iptables__expand_alias "$REPLY" ||
            _comp_cmd_iptables__mark_opaque
    fi
    _comp_cmd_iptables__identify "$REPLY"
    ((${#arguments[@]})) && _comp_cmd_iptables__take_words "${arguments[@]}"
    _comp_cmd_iptables__read_words 1
    [[ $ipt_host_tool == iptables ]] || _comp_cmd_iptables__read_redirections
    for placeholder in "${ipt_host_placeholders[@]}"; do
        _comp_cmd_iptables__mark_placeholder "$placeholder"
    done
}

# Take the words that a wrapper will fill in for unexpanded ones.
# @param $1  The text that it replaces.
_comp_cmd_iptables__mark_placeholder()
{
    [[ ${ipt_line_words[*]} == *"$1"* ]] || return 0
    local index
    for index in "${!ipt_line_words[@]}"; do
        [[ $index != "$ipt_line_cursor" ]] || continue
        [[ ${ipt_line_words[index]} == *"$1"* ]] &&
            ipt_line_unexpanded[index]=set
    done
}

# Take the words that an xfunc's caller gives for the start of a line.
# @param $@  Maybe a command's name, then its options.
_comp_cmd_iptables__describe_line()
{
    [[ ${1-} == [!-!]* ]] || set -- iptables "$@"
    _comp_cmd_iptables__identify "$1"
    ipt_line_words=("${@:2}")
}

# See through an alias such as ipt='sudo iptables -w'.
# @param $1  The line's first word.
# @var[out] REPLY arguments  The command, and the alias's words after it.
# @return  False (1) if $1 is no such alias.
_comp_cmd_iptables__expand_alias()
{
    local index
    local -a parts=()
    [[ $1 ]] || return
    _comp_cmd_iptables__api _comp_split parts "${BASH_ALIASES[$1]-}"
    for index in "${!parts[@]}"; do
        [[ ${parts[index]##*/} == @(ip?(6)tables?(-*)|xtables-monitor) ]] ||
            continue
        REPLY=${parts[index]}
        _comp_cmd_iptables__read_alias_wrappers "${parts[@]:0:index}"
        arguments=("${parts[@]:index+1}")
        return 0
    done
    return 1
}

# Add the words before the cursor, at it and after it.
# @param $1  The index in `words` of the first word to read.
# @var[in] words cword cur
_comp_cmd_iptables__read_words()
{
    _comp_cmd_iptables__take_words "${words[@]:$1:cword-$1}"
    _comp_cmd_iptables__take_cursor_word "$cur"
    [[ ${words[cword]-} == "$cur"?* ]] && ipt_line_mid_word=set
    # Right in front of a word, the cursor starts another.
    if [[ $cur != *[![:space:]]* && ${words[cword]-} ]]; then
        _comp_cmd_iptables__take_words "${words[cword]}"
    fi
    _comp_cmd_iptables__take_words "${words[@]:cword+1}"
}

# Add words to the line, without their quotes.
# @param $@  Words as they were typed.
_comp_cmd_iptables__take_words()
{
    if [[ $* != *[\\\'\"\$\`]* ]]; then
        ipt_line_words+=("$@")
        return
    fi
    local word REPLY literal open
    local -a tokens=() within=()
    for word; do
        # A backslash that ends the line is no word.
        [[ $word == \\?($'\n') ]] && continue
        REPLY=$word
        if [[ $word == *[\\\'\"\$\`]* ]]; then
            _comp_cmd_iptables__unquote "$word" ||
                ipt_line_unexpanded[${#ipt_line_words[@]}]=set
        fi
        ipt_line_words+=("$REPLY")
    done
}

# Test whether the shell may expand braces, a pattern or a ~ in a word.
# @param $1  The word.
_comp_cmd_iptables__may_expand()
{
    [[ ($1 == *[*?\{]* || $1 == \~*) && ! $ipt_line_in_file ]]
}

# Make the slot a word of its own, whatever the line says.
# @param $1 $2  Its kind, and the word without quotes.
_comp_cmd_iptables__set_slot()
{
    ipt_line_slot_kind=$1 ipt_line_item=$2
}
