# Adds what the machine knows of the line's chain to the facts.

# Find the table of a user-defined chain, and the hooks that reach it there.
_comp_cmd_iptables__enter_chain()
{
    if [[ $ipt_offer_other_table ]]; then
        _comp_cmd_iptables__has_user_chain || return 0
    elif _comp_cmd_iptables__has_user_chain; then
        _comp_cmd_iptables__locate_chain
        _comp_cmd_iptables__adopt_homes
    elif _comp_cmd_iptables__means_namesake; then
        _comp_cmd_iptables__assume_tables "$ipt_machine_homes"
        ipt_offer_facts=" chain=$ipt_offer_facts"
    else
        return 0
    fi
    # Where several tables may be meant, there is no such entry and no limit.
    ipt_offer_hooks=${ipt_machine_hooks[${ipt_offer_tables:-none}]-}
}

# Without -t, go on in the tables that the machine has found the chain in.
_comp_cmd_iptables__adopt_homes()
{
    [[ $ipt_machine_homes ]] || return 0
    _comp_cmd_iptables__chain_implies_table || return 0
    local REPLY
    _comp_cmd_iptables__intersect "$ipt_machine_homes" "$ipt_offer_tables"
    _comp_cmd_iptables__assume_tables "$REPLY"
}

# Go on as if the line were meant for these tables.
# @param $1  The tables, such as nat|raw.
_comp_cmd_iptables__assume_tables()
{
    ipt_offer_tables=$1 ipt_offer_facts=" table=$1$ipt_line_facts"
}

# Get the facts that the options or keywords in a section are held to.
# @param $1  The section.
# @var[out] REPLY
_comp_cmd_iptables__facts_for_options()
{
    if [[ $1 == "$ipt_host_tool" ]]; then
        REPLY=$ipt_line_core_facts$ipt_offer_facts
        return
    fi
    REPLY=$ipt_offer_facts
    local -a rows=()
    _comp_cmd_iptables__rows "$1"
    [[ ${rows[*]} == *" chain="* ]] || return 0
    _comp_cmd_iptables__enter_chain
    REPLY=" hooks=$ipt_offer_hooks$ipt_offer_facts"
}

# If nothing starts as typed, run a generator again for each other table that
# the line fits, because -t may still follow.
# @param $1  The generator's name.
# @var[in] cur
_comp_cmd_iptables__try_other_tables()
{
    [[ $ipt_offer_item && ! $ipt_line_table ]] || return 0
    _comp_cmd_iptables__has_exact_offer && return
    local table tried=$ipt_offer_tables
    local tables=${ipt_line_fitting["table"]-$_comp_cmd_iptables__all_tables}
    ipt_offer_other_table=set
    for table in ${tables//|/ }; do
        [[ $tried != *"$table"* ]] || continue
        _comp_cmd_iptables__may_have_chain "$table" || continue
        _comp_cmd_iptables__assume_tables "$table"
        "_comp_cmd_iptables__compgen_$1"
    done
}

# Test whether the line's chain may be in a table.
# @param $1  The table.
_comp_cmd_iptables__may_have_chain()
{
    if [[ $ipt_line_hook ]]; then
        _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$1" && return
        [[ $ipt_machine_homes == *"$1"* ]]
    elif [[ $ipt_machine_homes ]]; then
        _comp_cmd_iptables__read_chains "$1"
        [[ $ipt_machine_homes == *"$1"* ]] ||
            ! _comp_cmd_iptables__is_sure "$1" names
    fi
}

# Note that the candidates come from a reading, and keep the first doubt.
# @param $1  What was read: chains, rules or sets.
# @param $2 $3  Maybe a doubt about it, and the table.
_comp_cmd_iptables__rely_on()
{
    [[ $ipt_offer_doubt ]] && return
    ipt_offer_doubt=${ipt_machine_barrier:-${2-}}
    ipt_offer_subject=$1 ipt_offer_subject_table=${3-}
}
