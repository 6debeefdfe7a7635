# Works out which table the line is meant for.

# Find the tables that the line may be meant for. Without -t, the chains that
# it names may exist in only one.
# @var[out] REPLY  The tables, such as nat|raw.
# @return  False (1) if that is a guess, as the default table was not read.
_comp_cmd_iptables__find_tables()
{
    local default=$_comp_cmd_iptables__default_table chain=$ipt_line_chain
    REPLY=$ipt_line_tables
    [[ ! $ipt_line_table && $chain == [!-]* ]] || return 0

    if _comp_cmd_iptables__is_builtin "$chain" "$default"; then
        [[ $REPLY != "$default" ]] || _comp_cmd_iptables__follow_jump
    elif [[ $ipt_line_hook ]]; then
        # A user-defined chain may be called PREROUTING too.
        _comp_cmd_iptables__has_chain "$default" "$chain" && REPLY=$default
    elif _comp_cmd_iptables__find_chain "$chain" "$ipt_line_tables" ||
        _comp_cmd_iptables__find_chain "$chain"; then
        [[ $REPLY == *"$default"* ]] && REPLY=$default && return
    else
        REPLY=$ipt_line_tables
    fi
    [[ $ipt_line_hook || $ipt_line_tables != "$default" ]] ||
        _comp_cmd_iptables__is_sure "$default" names
}

# Find the table of the chain that the rule jumps to, if the default lacks it.
# @var[in,out] REPLY  The default table, and afterwards the one that is meant.
_comp_cmd_iptables__follow_jump()
{
    local default=$REPLY table name=$ipt_line_other_chain
    [[ $name && $ipt_line_command != [EN] ]] || return 0
    local fitting=${ipt_line_fitting["table"]-$_comp_cmd_iptables__all_tables}
    if ! _comp_cmd_iptables__row target "$name" &&
        _comp_cmd_iptables__lacks_chain "$default" "$name"; then
        for table in ${fitting//|/ }; do
            _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$table" &&
                _comp_cmd_iptables__has_chain "$table" "$name" &&
                REPLY=$table && return
        done
    fi
    REPLY=$default
}

# Find the tables that have a user-defined chain.
# @param $1 $2  Its name, and the tables to look in, if not all.
# @var[out] REPLY  Such as nat|raw.
_comp_cmd_iptables__find_chain()
{
    local table tables=${2-$_comp_cmd_iptables__all_tables} holders=""
    for table in ${tables//|/ }; do
        _comp_cmd_iptables__has_chain "$table" "$1" && holders+="|$table"
    done
    REPLY=${holders#|}
    [[ $REPLY ]]
}

# Test whether a -t that is still to come could name a table.
# @param $1  The table.
_comp_cmd_iptables__may_have_chain()
{
    local REPLY
    _comp_cmd_iptables__find_tables
    if [[ $REPLY == *"$1"* ]]; then
        return 0
    elif [[ $ipt_line_hook ]]; then
        _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$1"
    elif _comp_cmd_iptables__has_user_chain &&
        _comp_cmd_iptables__has_chain "${REPLY%%|*}" "$ipt_line_chain"; then
        ! _comp_cmd_iptables__lacks_chain "$1" "$ipt_line_chain"
    fi
}
