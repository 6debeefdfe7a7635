# Brings -t along with a word that leaves only one table possible.

# Set ipt_offer_companion if TAB is about to insert such a word.
_comp_cmd_iptables__add_table_option()
{
    [[ $ipt_host_inserting && $ipt_host_tool == iptables ]] || return 0
    # A variable, or a command that is no alias of ours, may hold a -t.
    [[ ! $ipt_line_opaque${ipt_line_unexpanded[*]-} ]] || return 0
    [[ ${ipt_line_used[0]} != *" --table "* ]] || return 0
    local REPLY word=${ipt_offer_words[0]-} other
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    [[ $REPLY == *" by-table "* && $word != [-!]* ]] || return 0
    # After -I CHAIN or -P CHAIN, the number or the policy must come next.
    [[ $REPLY == *" role=chain "* && $ipt_line_command == [IDRPE] ]] && return
    # A next word that is no option may be one too, as in "-L CHAIN 1".
    [[ ${ipt_line_words[ipt_line_cursor + 1]--} == [-!]* ]] || return 0
    for other in "${ipt_offer_words[@]}"; do
        [[ $other == "$word" ]] || return 0
    done
    [[ $word && ! $ipt_offer_held ]] || return 0

    local table possible=""
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__may_be_in "$table" "$word" || continue
        [[ $table == "$_comp_cmd_iptables__default_table" ]] && return
        [[ $possible ]] && return
        possible=$table
    done
    ipt_offer_companion=${possible:+-t $possible}
}

# Test whether a table is possible once the slot has a word.
# @param $1 $2  The table and the word.
_comp_cmd_iptables__may_be_in()
{
    local REPLY type=match
    [[ ${ipt_line_fitting["table"]-$1} == *"$1"* ]] || return
    if [[ $ipt_line_chain ]]; then
        _comp_cmd_iptables__may_have_chain "$1" || return
    fi

    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    case $REPLY in
        *" role=chain "*) type=chains ;;
        *" role=target "*) type=target ;;
        *" role=goto "*) type="" ;;
    esac
    if [[ $type ]] && _comp_cmd_iptables__row "$type" "$2"; then
        _comp_cmd_iptables__holds "$REPLY" " table=$1 " " "
    elif [[ $type != match ]]; then
        ! _comp_cmd_iptables__lacks_chain "$1" "$2"
    fi
}
