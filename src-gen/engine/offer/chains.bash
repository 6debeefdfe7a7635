# Generates tables and chains.

# Generate the tables that the line's chain and rule can be in.
_comp_cmd_iptables__compgen_tables()
{
    local REPLY tables=${ipt_line_fitting["table"]-} lacking=" "
    local -a rows=()
    if [[ ! $ipt_line_table ]] && _comp_cmd_iptables__has_user_chain &&
        _comp_cmd_iptables__find_chain "$ipt_line_chain"; then
        _comp_cmd_iptables__intersect "$tables" "$REPLY"
        tables=$REPLY
    fi
    local facts=" table=$tables$ipt_offer_facts"
    [[ $ipt_host_backend == legacy ]] && _comp_cmd_iptables__read_kernel
    _comp_cmd_iptables__select_rows tables "$facts" "$lacking"
    _comp_cmd_iptables__add_rows values tables
    _comp_cmd_iptables__explain_absent tables "$facts" kernel "$lacking"
}

_comp_cmd_iptables__compgen_chains()
{
    _comp_cmd_iptables__add_user_chains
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
    for name in "${rows[@]%% *}"; do
        _comp_cmd_iptables__describe_chain "$ipt_offer_tables" "$name"
        [[ $REPLY ]] || _comp_cmd_iptables__text_of chains "$name"
        _comp_cmd_iptables__add everyday "$name" "$REPLY"
    done
}

_comp_cmd_iptables__compgen_user_chains()
{
    _comp_cmd_iptables__add_user_chains
    _comp_cmd_iptables__explain_chains
}

# Add the user-defined chains of each table that the line may be meant for.
_comp_cmd_iptables__add_user_chains()
{
    local table REPLY
    for table in ${ipt_offer_tables//|/ }; do
        _comp_cmd_iptables__list_chains "$table"
        _comp_cmd_iptables__rely_on chains "$table"
        _comp_cmd_iptables__add_chains chains "$table"
    done
}

# Add chains. A listing gets their notes, and those that have rules first.
# @param $1 $2  The group and the table.
# @var[in,out] REPLY  The chains that match.
_comp_cmd_iptables__add_chains()
{
    local name group
    local -a found=() notes=()
    _comp_cmd_iptables__split_long found " "
    if [[ $ipt_host_listing && $1 == chains ]]; then
        for name in "${found[@]:0:_comp_cmd_iptables__most_notes}"; do
            _comp_cmd_iptables__describe_chain "$2" "$name"
            group=chains
            [[ $REPLY == [1-9]* ]] && group="busy-chains"
            _comp_cmd_iptables__add "$group" "$name" "$REPLY"
        done
        found=("${found[@]:_comp_cmd_iptables__most_notes}")
    fi
    _comp_cmd_iptables__add_matching "$1"
}

# Say what is sure of a chain: its policy, its size, and who jumps to it.
# @param $1 $2  The table and the chain.
# @var[out] REPLY
_comp_cmd_iptables__describe_chain()
{
    local policy count jumpers
    _comp_cmd_iptables__look_up_chain "$1" "$2"
    REPLY=${policy:+, policy $policy}
    if [[ $count ]] && _comp_cmd_iptables__is_sure "$1" rules; then
        REPLY+=", $count rule"
        ((count == 1)) || REPLY+=s
    fi
    if [[ $count && ! $policy ]] &&
        _comp_cmd_iptables__is_sure "$1" jumps; then
        REPLY+=", ${jumpers:+from }${jumpers:-nothing jumps here}"
    fi
    REPLY=${REPLY#, }
}

# Generate the chains that the line's chain can jump to.
_comp_cmd_iptables__compgen_jumps()
{
    _comp_cmd_iptables__enter_chain
    _comp_cmd_iptables__add_user_chains
    _comp_cmd_iptables__explain_chains jump
}

# Generate the chains that can be removed. Another may be flushed first.
_comp_cmd_iptables__compgen_unused_chains()
{
    local table REPLY
    _comp_cmd_iptables__add_user_chains
    [[ $ipt_offer_item ]] || return 0
    for table in ${ipt_offer_tables//|/ }; do
        _comp_cmd_iptables__list_chains "$table" in-use
        _comp_cmd_iptables__add_chains spare "$table"
    done
    if _comp_cmd_iptables__can_delete_builtin; then
        local -a rows=()
        _comp_cmd_iptables__select_rows chains "$ipt_offer_facts"
        _comp_cmd_iptables__add_rows spare chains
    else
        _comp_cmd_iptables__explain_chains
    fi
}
