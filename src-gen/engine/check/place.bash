# Settles the table and the hooks that the line is judged in.

_comp_cmd_iptables__settle_place()
{
    local tables=$ipt_line_tables chain=""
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
    _comp_cmd_iptables__read_chains "$ipt_check_table"
    ipt_check_hooks=${ipt_machine_hooks[$ipt_check_table]-}
}

# Without -t, iptables takes the default table. Note if the line needs another.
# @var[in,out] tables  Those that its options allow, and afterwards its chains.
# @var[out] chain  A fact that hides the line's own, if its chain is no hook.
_comp_cmd_iptables__find_unnamed_table()
{
    local default=$_comp_cmd_iptables__default_table REPLY
    if _comp_cmd_iptables__means_namesake; then
        tables=$default chain=" chain="
    elif _comp_cmd_iptables__has_user_chain; then
        _comp_cmd_iptables__locate_chain
        if [[ $ipt_machine_homes ]]; then
            _comp_cmd_iptables__intersect "$ipt_machine_homes" "$tables"
            tables=$REPLY
        fi
        [[ $tables == *"$default"* ]] && tables=$default
        # The chain may be in the default table too, unseen.
        if [[ $ipt_line_tables == "$default" ]] &&
            ! _comp_cmd_iptables__is_sure "$default" names; then
            tables=""
        fi
    elif [[ $tables == "$default" && $ipt_line_hook ]]; then
        _comp_cmd_iptables__follow_target
    fi

    if [[ $tables && $tables != "$default" ]]; then
        ipt_check_missing["--table"]="it needs -t $tables"
    fi
    [[ $tables != +([a-z]) ]] || ipt_check_table=$tables
}

# Go to the table of the chain that the rule jumps to, if the default has none.
# @var[in,out] tables
_comp_cmd_iptables__follow_target()
{
    local table REPLY
    [[ $ipt_line_other_chain && $ipt_line_command != [EN] ]] || return 0
    _comp_cmd_iptables__row target "$ipt_line_other_chain" && return
    _comp_cmd_iptables__read_chains "$tables"
    _comp_cmd_iptables__lacks_other_chain "$tables" || return 0
    local fitting=${ipt_line_fitting["table"]-$_comp_cmd_iptables__all_tables}
    for table in ${fitting//|/ }; do
        _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$table" || continue
        _comp_cmd_iptables__read_chains "$table"
        if [[ ${ipt_machine_findings["$table other"]-} ]]; then
            tables=$table
            return
        fi
    done
}

# Test whether a table surely lacks the chain after -j, -g or -N.
# @param $1  The table.
_comp_cmd_iptables__lacks_other_chain()
{
    [[ ! ${ipt_machine_findings["$1 other"]-} ]] &&
        _comp_cmd_iptables__is_sure "$1" names
}
