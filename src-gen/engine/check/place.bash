# Settles the table and the hooks that the line is judged in.

_comp_cmd_iptables__settle_place()
{
    local tables=$ipt_line_tables chain="" REPLY
    if [[ $ipt_host_translates ]]; then
        # No kernel will see the rule.
        ipt_check_facts=" table= chain=$ipt_line_facts"
        return
    elif [[ $ipt_line_table ]]; then
        [[ $tables == +([a-z]) ]] && ipt_check_table=$tables
    elif [[ $ipt_line_opaque || ${ipt_line_used[0]} == *" --table "* ]]; then
        tables=""
    else
        _comp_cmd_iptables__find_unnamed_table
    fi

    ipt_check_facts=" table=$tables$chain$ipt_line_facts"
    [[ $ipt_check_table && $ipt_line_chain == [!-]* ]] || return 0
    # A built-in chain is its own hook, and the facts have it.
    [[ ! $ipt_line_hook || $chain ]] || return 0
    _comp_cmd_iptables__find_hooks "$ipt_check_table"
    ipt_check_hooks=$REPLY
}

# Without -t, iptables takes the default table. Note if the line needs another.
# @var[out] tables  Those that the line is meant for, if that is known.
# @var[out] chain  A fact that hides the line's own, if its chain is no hook.
_comp_cmd_iptables__find_unnamed_table()
{
    local REPLY
    _comp_cmd_iptables__find_tables || REPLY=""
    tables=$REPLY
    if [[ $ipt_line_hook ]] &&
        ! _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$tables"; then
        chain=" chain="
    fi
    if [[ $tables && $tables != "$_comp_cmd_iptables__default_table" ]]; then
        ipt_check_missing["--table"]="it needs -t $tables"
    fi
    [[ $tables != +([a-z]) ]] || ipt_check_table=$tables
}
