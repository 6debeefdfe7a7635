# Adds what the machine knows of the line's chain to the facts.

# Find the table of a user-defined chain, and the hooks that reach it there.
_comp_cmd_iptables__enter_chain()
{
    local REPLY
    if [[ ! $ipt_offer_other_table ]]; then
        _comp_cmd_iptables__find_tables
        _comp_cmd_iptables__assume_tables "$REPLY"
    fi
    [[ $ipt_line_chain == [!-]* ]] || return 0
    if [[ $ipt_line_hook ]]; then
        _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$ipt_offer_tables" &&
            return
        ipt_offer_facts=" chain=$ipt_offer_facts"
    fi
    # Where several tables may be meant, there is no limit.
    ipt_offer_hooks=""
    [[ $ipt_offer_tables == +([a-z]) ]] || return 0
    _comp_cmd_iptables__find_hooks "$ipt_offer_tables"
    ipt_offer_hooks=$REPLY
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

# Record that the candidates come from a reading, and keep the first doubt.
# @param $1  What was read: chains, rules or sets.
# @param $2  The table of the chains.
_comp_cmd_iptables__rely_on()
{
    [[ $ipt_offer_doubt ]] && return
    local REPLY
    if [[ $1 == rules ]]; then
        _comp_cmd_iptables__doubt_about_rules
    else
        _comp_cmd_iptables__doubt_about "${2-}"
    fi
    ipt_offer_doubt=$REPLY ipt_offer_subject=$1 ipt_offer_subject_table=${2-}
}
