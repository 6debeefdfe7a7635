# Takes an option's value into what the line says.

# Take in a value, and what it says of the table, the chain or the extensions.
# @param $1 $2  The value's kind, and the value.
_comp_cmd_iptables__take_value()
{
    if [[ $ipt_line_judged || $2 == \! ]]; then
        _comp_cmd_iptables__add_step value "$2" "$1"
    fi
    [[ $ipt_line_in_rule ]] && _comp_cmd_iptables__record_value "$1" "$2"
    if ((ipt_line_unit)); then
        _comp_cmd_iptables__use_value "$2"
        return
    fi

    local REPLY role
    _comp_cmd_iptables__row kinds "$1"
    [[ $REPLY == *" role="* ]] || return 0
    role=${REPLY#* role=} role=${role%% *}
    if ((ipt_line_index < ipt_line_cursor)) &&
        [[ $role == @(goto|target) ]]; then
        ipt_line_slot_passed=${#ipt_line_units[@]}
    fi
    if [[ ${ipt_line_unexpanded[ipt_line_index]-} ]] &&
        _comp_cmd_iptables__take_any "$role"; then
        return 0
    fi
    case $role in
        table)
            ipt_line_table=none
            _comp_cmd_iptables__is_table "$2" && ipt_line_table=$2
            ;;
        chain) ipt_line_chain=$2 ;;
        policy) ipt_line_policy=$2 ;;
        new-chain | goto) ipt_line_other_chain=$2 ;;
        rule)
            [[ $ipt_line_command == D ]] && ipt_line_command=Dn
            ipt_line_position=$2
            ;;
        # PACKETS,BYTES gives both counters.
        counter) [[ $2 == *,* ]] && ipt_line_pending="" ;;
        protocol) _comp_cmd_iptables__take_protocol "${2,,}" ;;
        match | target)
            [[ $role == target ]] && ipt_line_other_chain=$2
            _comp_cmd_iptables__take_extension "$role" "$2"
            ;;
    esac
}

# Take an unexpanded word, which may be any value.
# @param $1  Its role.
# @return  False (1) if it is to be taken like any other value.
_comp_cmd_iptables__take_any()
{
    local row REPLY
    local -a rows=()
    case $1 in
        table) ipt_line_table=$_comp_cmd_iptables__all_tables ;;
        # It may be a rule's number, or its options.
        rule)
            ipt_line_maybe_loaded="match target" ipt_line_position=none
            _comp_cmd_iptables__mark_opaque
            ;;
        match | target)
            [[ $ipt_line_maybe_loaded == *"$1"* ]] ||
                ipt_line_maybe_loaded+=" $1"
            ;;
        protocol)
            [[ $ipt_line_negated ]] && return 1
            _comp_cmd_iptables__rows protocols
            for row in "${rows[@]}"; do
                _comp_cmd_iptables__imply_match "$row" guessed
            done
            ;;
        *) return 1 ;;
    esac
    return 0
}

# Keep an extension's value, on which other options may depend.
# @param $1  The value.
_comp_cmd_iptables__use_value()
{
    if [[ ${ipt_line_unexpanded[ipt_line_index]-} ]]; then
        ipt_line_used[ipt_line_unit]+="$ipt_line_option=unexpanded "
        return
    fi
    # Conditions name only short keywords and numbers.
    [[ ${#1} -gt 100 || $1 == *[!a-z0-9,]* ]] && return
    local item
    for item in ${1//,/ }; do
        ipt_line_used[ipt_line_unit]+="$ipt_line_option=$item "
    done
}

# Take in the protocol, and the match that it loads: -p tcp loads tcp.
# @param $1  The value of -p, in lower case.
_comp_cmd_iptables__take_protocol()
{
    local REPLY name=$1 row
    ipt_line_protocol=other
    [[ $name == @(0x+([0-9a-f])|0+([0-7])) ]] && name=$((name))
    _comp_cmd_iptables__row protocols "$name" || return 0

    row=$REPLY
    _comp_cmd_iptables__trait "$row" is
    if [[ $ipt_line_negated ]]; then
        ipt_line_negated_protocol=$REPLY
        _comp_cmd_iptables__row match "$REPLY"
        _comp_cmd_iptables__takes_negated_protocol "$REPLY" || return 0
    else
        ipt_line_protocol=$REPLY
    fi
    _comp_cmd_iptables__imply_match "$row"
}

# Add the match that iptables loads for a protocol when one of its options
# comes.
# @param $1  A protocol's row.
# @param $2  As $3 of _comp_cmd_iptables__add_unit.
_comp_cmd_iptables__imply_match()
{
    local REPLY
    _comp_cmd_iptables__trait "$1" loads || return 0
    [[ " ${ipt_line_units[*]} " == *" match:$REPLY "* ]] && return
    if _comp_cmd_iptables__add_unit match "$REPLY" "${2-}"; then
        ipt_line_implied+=" $REPLY"
    fi
}
