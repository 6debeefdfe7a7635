# Generates tables and chains.

_comp_cmd_iptables__compgen_tables()
{
    local REPLY=${ipt_line_fitting["table"]-}
    local -a rows=()
    if _comp_cmd_iptables__chain_implies_table; then
        _comp_cmd_iptables__locate_chain any everywhere
        _comp_cmd_iptables__intersect "$REPLY" "$ipt_machine_homes"
    fi
    _comp_cmd_iptables__select_rows tables " table=$REPLY$ipt_offer_facts"
    _comp_cmd_iptables__add_rows values tables
}

_comp_cmd_iptables__compgen_chains()
{
    _comp_cmd_iptables__compgen_user_chains
    _comp_cmd_iptables__compgen_builtin_chains
}

_comp_cmd_iptables__compgen_builtin_chains()
{
    local facts=" chain=${ipt_line_fitting["chain"]-}$ipt_offer_facts"
    local -a rows=()
    _comp_cmd_iptables__select_rows chains "$facts"
    _comp_cmd_iptables__add_rows everyday chains
}

# @param $1  What the slot wants of a chain, as for read_chains.
_comp_cmd_iptables__compgen_user_chains()
{
    local table
    local -a found=() notes=()
    for table in ${ipt_offer_tables//|/ }; do
        _comp_cmd_iptables__read_chains "$table" "${1-any}"
        _comp_cmd_iptables__api _comp_split found \
            "${ipt_machine_chains[$table]-}"
        _comp_cmd_iptables__add_matching chains
    done
}

# Generate the chains that the line's chain can jump to.
_comp_cmd_iptables__compgen_jumps()
{
    _comp_cmd_iptables__enter_chain jump
    _comp_cmd_iptables__compgen_user_chains jump
}

# Generate the chains that can be removed. Another may be flushed first.
_comp_cmd_iptables__compgen_unused_chains()
{
    local table
    local -a found=() notes=()
    _comp_cmd_iptables__compgen_user_chains unused
    [[ $ipt_offer_item ]] || return 0
    for table in ${ipt_offer_tables//|/ }; do
        _comp_cmd_iptables__api _comp_split found \
            "${ipt_machine_used_chains[$table]-}"
        _comp_cmd_iptables__add_matching spare
    done
}
