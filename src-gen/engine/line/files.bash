# Reads what concerns a rule file: its name, and each of its lines.

# Find the files that the shell is to open for the command.
_comp_cmd_iptables__read_redirections()
{
    [[ ${COMP_LINE-} == *[\<\>]* ]] || return 0
    local cur cword redirected earlier word
    local -a words=() redirections=()
    _comp_cmd_iptables__split_line "$COMP_LINE" "${COMP_LINE:0:COMP_POINT}"
    for word in "${redirections[@]}"; do
        case $word in
            \<*) ipt_line_input=${word#\<} ipt_line_has_operand=set ;;
            \>[!\>\&\|]*) ipt_line_output=${word#\>} ;;
        esac
    done
}

# Test whether the word at the cursor names a file that is to be loaded.
_comp_cmd_iptables__is_at_rule_file()
{
    [[ $ipt_host_tool == @(restore|apply) && $ipt_line_slot_options ]] &&
        [[ ! $ipt_line_has_operand && -f $ipt_line_item ]]
}

# Read a line of a rule file.
# @param $@  Its words.
_comp_cmd_iptables__parse_file_line()
{
    ipt_line_in_file=set ipt_line_words=("$@")
    _comp_cmd_iptables__parse
}

# Get the path that a word stands for.
# @param $1  The word, without its quotes.
# @var[out] REPLY  The path.
# @return  False (1), with no path, if only the shell can tell.
_comp_cmd_iptables__path_of()
{
    REPLY=$1
    [[ $1 == \~/* ]] && REPLY=${HOME-}${1#\~}
    _comp_cmd_iptables__may_expand "$REPLY" && REPLY=""
    # A pattern, or what is left of <(COMMAND) and <<END.
    [[ $REPLY == *\[* || $REPLY == [\(\<]* ]] && REPLY=""
    [[ $REPLY ]]
}

# The same for a word as it was typed.
# @param $1  The word.
# @var[out] REPLY
_comp_cmd_iptables__path_after_redirection()
{
    local literal open
    local -a tokens=() within=()
    _comp_cmd_iptables__unquote "$1" || REPLY=""
    _comp_cmd_iptables__path_of "$REPLY"
}

# Let a file's changes stand for the command. They end with a record "end", so
# that there is always one.
# @param $1  The changes.
_comp_cmd_iptables__take_changes()
{
    ipt_line_changes=$1$'\nend\n'
}

# Drop the changes after a COMMIT.
# @param $1  Its line.
_comp_cmd_iptables__end_changes_at()
{
    # bash's patterns would take quadratic time.
    ipt_line_changes=$(printf %s "$ipt_line_changes" |
        command sed "/^commit.$1\$/q")
}
