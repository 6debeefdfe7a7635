# The completer: the way that one TAB takes through the stages.

# Run a command with the variables of all stages. The build joins the stages'
# with_STAGE functions into this one: bash searches each calling function that
# has variables for every name, so seven nested ones would slow the whole TAB.
# @param $@  The command.
_comp_cmd_iptables__with_variables()
{
    # @variables@
    "$@"
}

# Generate the results of a command that runs in all stages.
# @param $@  The command.
# @var[out] COMPREPLY  Or the array that _comp_compgen was told to fill.
_comp_cmd_iptables__compgen_results()
{
    _comp_cmd_iptables__isolate \
        _comp_cmd_iptables__with_variables \
        _comp_cmd_iptables__reply_after "$@"
}

# Take one TAB on an iptables line through the stages.
# @var[in] words cword cur earlier wrappers
_comp_cmd_iptables__complete_line()
{
    _comp_cmd_iptables__detect_key       # host: what readline will do
    _comp_cmd_iptables__read_line        # line: the program and the words
    _comp_cmd_iptables__parse            # line: the facts and the slot
    _comp_cmd_iptables__judge_line       # check: what Enter would do
    _comp_cmd_iptables__fill_slot        # offer: the candidates
    _comp_cmd_iptables__add_table_option # offer: a -t that they need
    _comp_cmd_iptables__judge_last_word  # all again, if that word is whole
    _comp_cmd_iptables__show             # show: what to insert or to list
}

# A recalled or pasted line ends without a space. Judge it as if it had one:
# for a listing, and for the TAB that would add the space.
_comp_cmd_iptables__judge_last_word()
{
    if [[ $ipt_host_listing ]]; then
        _comp_cmd_iptables__ends_at_cursor || return 0
    else
        [[ $ipt_host_inserting ]] || return 0
        _comp_cmd_iptables__may_be_finished || return 0
        _comp_cmd_iptables__can_show_hints || return 0
    fi
    _comp_cmd_iptables__is_item_whole || return 0
    _comp_cmd_iptables__as_listing _comp_cmd_iptables__with_line \
        _comp_cmd_iptables__judge_finished "${ipt_line_words[@]}"
    _comp_cmd_iptables__hold_for_finding
}

# @param $@  The words of the line.
_comp_cmd_iptables__judge_finished()
{
    _comp_cmd_iptables__forget_findings
    _comp_cmd_iptables__parse_finished "$@"
    _comp_cmd_iptables__judge_line
}

# Complete the file after a < or a >.
# @var[in] cur
_comp_cmd_iptables__complete_redirection()
{
    _comp_cmd_iptables__read_lone_word "$cur"
    _comp_cmd_iptables__open_slot
    _comp_cmd_iptables__compgen_expansions || _comp_cmd_iptables__compgen_files
    _comp_cmd_iptables__show
}

# @param $@  The command, the word and the word before it, as bash gives them.
# @var[out] COMPREPLY
_comp_cmd_iptables()
{
    local last_argument=${_-} cur prev words cword comp_args redirected=""
    local job=_comp_cmd_iptables__complete_line earlier="" wrappers=()
    if _comp_cmd_iptables__initialize "$@"; then
        [[ $redirected ]] && job=_comp_cmd_iptables__complete_redirection
        _comp_cmd_iptables__compgen_results "$job" || :
    fi
    # The last command's last word is what the user then finds in $_.
    : "$last_argument"
} &&
    complete -F _comp_cmd_iptables @commands@
