# Generates tables and chains.

# Generate the tables that the line's chain and rule can be in.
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
    _comp_cmd_iptables__explain_rows tables " table=$REPLY$ipt_offer_facts"
}

_comp_cmd_iptables__compgen_chains()
{
    _comp_cmd_iptables__add_user_chains any
    _comp_cmd_iptables__compgen_builtin_chains
}

_comp_cmd_iptables__compgen_builtin_chains()
{
    local facts=" chain=${ipt_line_fitting["chain"]-}$ipt_offer_facts" REPLY
    local name
    local -a rows=()
    _comp_cmd_iptables__select_rows chains "$facts"
    _comp_cmd_iptables__explain_rows chains "$facts"
    if [[ ! $ipt_host_listing || $ipt_offer_tables != +([a-z]) ]]; then
        _comp_cmd_iptables__add_rows everyday chains
        return
    fi
    _comp_cmd_iptables__read_chains "$ipt_offer_tables" any
    for name in "${rows[@]%% *}"; do
        _comp_cmd_iptables__note chains "$name"
        _comp_cmd_iptables__add everyday "$name" \
            "${ipt_machine_chain_notes["$ipt_offer_tables $name"]-$REPLY}"
    done
}

_comp_cmd_iptables__compgen_user_chains()
{
    _comp_cmd_iptables__add_user_chains any
    _comp_cmd_iptables__explain_chains any
}

# Add the user-defined chains of each table that the line may be meant for.
# @param $1  What the slot wants of a chain, as for read_chains.
_comp_cmd_iptables__add_user_chains()
{
    local table REPLY
    ipt_offer_subject=chains
    for table in ${ipt_offer_tables//|/ }; do
        _comp_cmd_iptables__read_chains "$table" "$1"
        REPLY=${ipt_machine_chains[$table]-}
        _comp_cmd_iptables__add_chains chains "$table"
    done
}

# Add chains, for a listing with their notes.
# @param $1 $2  The group and the table.
# @var[in] REPLY  The chains that match.
_comp_cmd_iptables__add_chains()
{
    local name
    local -a found=() notes=()
    _comp_cmd_iptables__split_long found " "
    if [[ $ipt_host_listing ]]; then
        for name in "${found[@]:0:_comp_cmd_iptables__most_notes}"; do
            notes+=("${ipt_machine_chain_notes["$2 $name"]-}")
        done
    fi
    _comp_cmd_iptables__add_matching "$1"
}

# Generate the chains that the line's chain can jump to.
_comp_cmd_iptables__compgen_jumps()
{
    _comp_cmd_iptables__enter_chain jump
    _comp_cmd_iptables__add_user_chains jump
    _comp_cmd_iptables__explain_chains jump
}

# Generate the chains that can be removed. Another may be flushed first.
_comp_cmd_iptables__compgen_unused_chains()
{
    local table REPLY
    _comp_cmd_iptables__add_user_chains unused
    [[ $ipt_offer_item ]] || return 0
    for table in ${ipt_offer_tables//|/ }; do
        REPLY=${ipt_machine_used_chains[$table]-}
        _comp_cmd_iptables__add_chains spare "$table"
    done
    _comp_cmd_iptables__explain_chains unused
}
