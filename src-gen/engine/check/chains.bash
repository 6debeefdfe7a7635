# Holds the chains and the rules that the line names to the firewall.

# Test that the line's chain exists, and suits the command.
# @param $1 $2  Its name, and the kind of chain that is wanted.
_comp_cmd_iptables__judge_chain()
{
    local REPLY reason=builtin values="" table=$ipt_check_table
    [[ ! $ipt_host_translates ]] || return 0
    if _comp_cmd_iptables__has_chain "$table" "$1" &&
        ! _comp_cmd_iptables__is_builtin "$1" "$table"; then
        [[ $2 == builtin-chain ]] && _comp_cmd_iptables__fault user-policy "$1"
    elif _comp_cmd_iptables__row chains "$1"; then
        # A user-defined chain may have the name, in a table that was not read.
        if [[ ! $ipt_line_hook ]]; then
            _comp_cmd_iptables__lacks_chain "$table" "$1" || return 0
        fi
        _comp_cmd_iptables__judge_row "$1" "$REPLY" \
            " chain=$ipt_check_facts" " "
        # The nft back end renames a built-in chain too.
        if [[ $2 == user-chain && $ipt_host_backend == legacy ]]; then
            _comp_cmd_iptables__fault_for_reason "$1"
        fi
        if [[ $2 == unused-chain ]] &&
            ! _comp_cmd_iptables__can_delete_builtin; then
            _comp_cmd_iptables__fault_for_reason "$1"
        fi
    elif [[ $2 == builtin-chain ]]; then
        _comp_cmd_iptables__text_of kinds "$2"
        _comp_cmd_iptables__fault wrong "--policy $1" "" "$REPLY"
    elif _comp_cmd_iptables__lacks_chain "$table" "$1"; then
        _comp_cmd_iptables__judge_missing_chain "$1" no-chain
    fi
}

# Say where a chain is that the line's table lacks.
# @param $1 $2  Its name, and the fault if it is nowhere.
_comp_cmd_iptables__judge_missing_chain()
{
    local REPLY reason=other-backend values
    if _comp_cmd_iptables__find_chain "$1"; then
        _comp_cmd_iptables__fault other-table "$1" \
            "$ipt_check_table ${REPLY%%|*}"
    elif _comp_cmd_iptables__find_on_other_backend "$1"; then
        values=${REPLY#* }
        _comp_cmd_iptables__fault_for_reason "$1"
    elif [[ $2 == no-chain ]] && _comp_cmd_iptables__row chains "${1^^}"; then
        _comp_cmd_iptables__fault chain-case "$1" "" "${1^^}"
    else
        _comp_cmd_iptables__fault "$2" "$1" "$ipt_check_table"
    fi
}

# Test that the line's chain can jump to another.
# @param $1  The other's name.
_comp_cmd_iptables__judge_jump()
{
    local table=$ipt_check_table reason=builtin values="" REPLY
    if _comp_cmd_iptables__has_chain "$table" "$1"; then
        [[ $ipt_line_command == [AIR] ]] || return 0
        _comp_cmd_iptables__find_jump_refusal "$table" || return 0
        reason=jump-${REPLY%% *} values=${REPLY#* }
        if [[ $reason == jump-risky ]]; then
            ipt_check_risky_hook=$values
        else
            _comp_cmd_iptables__fault_for_reason "$1"
        fi
    elif ! _comp_cmd_iptables__lacks_chain "$table" "$1"; then
        return
    elif _comp_cmd_iptables__row chains "$1" ||
        _comp_cmd_iptables__row target "$1"; then
        _comp_cmd_iptables__fault_for_reason "$1"
    else
        _comp_cmd_iptables__judge_missing_chain "$1" no-target
    fi
}

# Test that a chain can get a name.
# @param $1  The name.
_comp_cmd_iptables__judge_new_chain()
{
    local REPLY missing added table=$ipt_check_table
    _comp_cmd_iptables__compare_installed target
    if [[ $1 == [-!]* || $1 == *[[:space:]]* ]]; then
        _comp_cmd_iptables__fault bad-name "$1"
    elif [[ $ipt_line_command == N && $missing != *" $1 "* ]] &&
        _comp_cmd_iptables__row target "$1" &&
        [[ $REPLY != *" never "* && $1 != CONTINUE ]]; then
        _comp_cmd_iptables__fault reserved "$1"
    elif [[ ! $table ]]; then
        return
    elif _comp_cmd_iptables__has_chain "$table" "$1" ||
        _comp_cmd_iptables__is_builtin "$1" "$table"; then
        _comp_cmd_iptables__fault exists "$1" "$table"
    fi
}

# Test that the chain has a rule of a number, or room for one there.
# @param $1  The number.
_comp_cmd_iptables__judge_number()
{
    local count
    # A listing of a rule that does not exist is just empty.
    [[ $ipt_line_command == @(I|R|Dn) && $1 == [1-9]*([0-9]) ]] || return 0
    _comp_cmd_iptables__count_judged_rules || return 0
    [[ $ipt_line_command == I ]] && ((++count))
    if ((count == 0)); then
        _comp_cmd_iptables__fault no-rules "$ipt_line_chain"
    elif (($1 > count)); then
        _comp_cmd_iptables__fault past-end "$1" "$count"
    fi
}

# Count the rules of the line's chain, where it is clear which chain that is.
# @var[out] count  How many it has.
# @return  False (1) if they are not known.
_comp_cmd_iptables__count_judged_rules()
{
    local REPLY
    [[ $ipt_check_table && ! ${ipt_check_missing["--table"]-} ]] || return
    _comp_cmd_iptables__count_rules && count=$REPLY
}

# Judge what only the whole line shows.
_comp_cmd_iptables__judge_command()
{
    [[ ! $ipt_line_opaque && $ipt_check_table ]] || return 0
    case $ipt_line_command in
        X) _comp_cmd_iptables__judge_deletion ;;
        [CD]) _comp_cmd_iptables__judge_sought_rule ;;
    esac
}

# Test that the chain of -X, or else every chain, is empty and not jumped to.
_comp_cmd_iptables__judge_deletion()
{
    local REPLY policy count jumpers table=$ipt_check_table
    if [[ $ipt_line_chain ]]; then
        _comp_cmd_iptables__look_up_chain "$table" "$ipt_line_chain"
        if [[ $jumpers ]]; then
            _comp_cmd_iptables__fault in-use "$ipt_line_chain" "" \
                "${jumpers%%,*}"
        elif ((${count:-0})); then
            _comp_cmd_iptables__fault not-empty "$ipt_line_chain"
        fi
    elif [[ $ipt_line_slot_options ]] &&
        _comp_cmd_iptables__find_chain_in_use "$table"; then
        _comp_cmd_iptables__fault any-in-use "$REPLY"
    fi
}

# Test that the chain has the rule that -C or -D looks for.
_comp_cmd_iptables__judge_sought_rule()
{
    local count REPLY
    [[ $ipt_line_rule && $ipt_line_slot_options ]] || return 0
    [[ ! ${ipt_line_unexpanded[*]-}$ipt_check_unsure ]] || return 0
    [[ ${ipt_line_words[*]} != *[*?\{]* ]] || return 0
    _comp_cmd_iptables__count_judged_rules || return 0
    _comp_cmd_iptables__find_like maybe && return

    if _comp_cmd_iptables__find_like near; then
        [[ $ipt_line_item ]] ||
            _comp_cmd_iptables__fault near-rule "${REPLY%% *}" "" "${REPLY#* }"
    elif _comp_cmd_iptables__find_rule_elsewhere "$ipt_check_table"; then
        local place=${REPLY#* }
        [[ $place == "$ipt_check_table "* ]] && place=${place#* }
        [[ $place == *" "* ]] && place="${place#* } in -t ${place%% *}"
        _comp_cmd_iptables__fault rule-elsewhere "$ipt_line_chain" \
            "${REPLY%% *}" "$place"
    else
        _comp_cmd_iptables__fault no-rule "$ipt_line_chain"
    fi
}
