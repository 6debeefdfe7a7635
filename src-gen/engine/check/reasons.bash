# Says why a row of the catalog cannot be used, for the word at the cursor and
# for every other. A reason is a row of the section "reasons", and the values
# are the lists that its sentence takes.

# Find the first condition of a row that is not met.
# @param $1 $2 $3  The row, the facts, and the used names.
# @var[out] reason values
# @return  False (1) if all are met.
_comp_cmd_iptables__find_reason()
{
    local REPLY other
    _comp_cmd_iptables__holds "$1" "$2" "$3" && return 1
    reason=${REPLY%%=*} values=${REPLY#*=}

    if [[ $values == "${1%% *}" ||
        $1 == *" is="* && $reason == command ]]; then
        # A table, a chain or a command that the rest of the line rules out.
        reason=unfit
    elif [[ $reason == command && $2 == *" command=Dn "* &&
        $values == *D* ]]; then
        reason=numbered
    elif [[ $reason == not ]]; then
        for other in ${values//|/ }; do
            [[ $3 == *" $other "* ]] && values=$other
        done
    elif [[ $1 == *" after=--protocol "* &&
        ($reason == proto || $values == --protocol) ]]; then
        _comp_cmd_iptables__trait "$1" proto
        reason=proto-first values=$REPLY
    elif [[ $reason == chain ]] &&
        _comp_cmd_iptables__trait "$1" any-chain-with; then
        reason=only-with values=$REPLY
    elif [[ $reason == table || $reason == chain ]]; then
        _comp_cmd_iptables__find_place_reason "$1" "$2"
    fi
    return 0
}

# Say more about a wrong table or chain: name the hook, or both of them.
# @param $1 $2  The row and the facts.
# @var[in,out] reason values
_comp_cmd_iptables__find_place_reason()
{
    local REPLY chains name=${1%% *}
    if [[ $reason == chain ]] &&
        ! _comp_cmd_iptables__takes_hooks "$values" "$2"; then
        reason=hook values=$REPLY
        return
    fi
    _comp_cmd_iptables__trait "$1" chain
    chains=$REPLY
    _comp_cmd_iptables__trait "$1" table
    if [[ $chains && $REPLY && $chains != "$name" && $REPLY != "$name" ]]; then
        reason=place values="$chains $REPLY"
    elif [[ $reason == table && $ipt_line_hook && ! $ipt_line_table ]]; then
        # Naming that table would be no cure, if it lacks the chain.
        _comp_cmd_iptables__row chains "$ipt_line_hook"
        [[ $REPLY == *@($values)* ]] && return
        reason=no-table values+=" $ipt_line_hook"
    fi
}

# List the rows of a section for both families. The index has only one's.
# @param $1  The section.
# @var[out] rows
_comp_cmd_iptables__rows_of_any_family()
{
    local REPLY
    rows=()
    _comp_cmd_iptables__section "$1" || return
    _comp_cmd_iptables__split_long rows $'\n'
    rows=("${rows[@]#    }")
    rows=("${rows[@]%% # *}")
    rows=("${rows[@]/%/ }")
}

# Find a row that only the other family has.
# @param $1 $2  The section, and a name.
# @var[out] reason values
_comp_cmd_iptables__find_family_reason()
{
    local row REPLY
    local -a rows=()
    _comp_cmd_iptables__rows_of_any_family "$1"
    for row in "${rows[@]}"; do
        [[ "|${row%% *}|" == *"|$2|"* ]] || continue
        _comp_cmd_iptables__trait "$row" family || continue
        reason=family values=$REPLY
        [[ $REPLY == "$ipt_host_family" ]] || return 0
    done
    return 1
}
