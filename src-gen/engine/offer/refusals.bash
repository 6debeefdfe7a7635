# Finds out why something that starts as typed is not offered, for a listing.

# Test whether a reason is still wanted.
_comp_cmd_iptables__wants_refusal()
{
    [[ $ipt_host_listing && ${ipt_offer_item//-/} && ! $ipt_offer_refused ]] &&
        ((${#ipt_offer_words[@]} == 0))
}

# Keep the first reason.
# @param $1 $2 $3  What is refused, the kind of reason, and its values.
_comp_cmd_iptables__refuse()
{
    _comp_cmd_iptables__wants_refusal || return 0
    ipt_offer_refused=$1 ipt_offer_reason=$2 ipt_offer_reason_values=${3-}
}

# Find the reason for a section's first row that starts as typed.
# @param $1 $2 $3  The section, the facts and the used names.
_comp_cmd_iptables__explain_rows()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local row name REPLY
    local -a rows=() lines=()
    _comp_cmd_iptables__rows "$1"
    # The other family's rows come last. They are not in the index.
    _comp_cmd_iptables__section "$1"
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
    for row in "${rows[@]}" "${lines[@]#    }"; do
        row="${row%%# *} "
        [[ $row != *" never "* ]] || continue
        _comp_cmd_iptables__name_of "$row" || continue
        name=$REPLY
        # The case of a short option is its meaning.
        [[ $name == -? && $name != "$ipt_offer_item" ]] && continue
        if [[ ${3-} == *" ${row%%[ |]*} "* && $row != *" repeat "* ]]; then
            _comp_cmd_iptables__refuse "$name" used
        elif ! _comp_cmd_iptables__holds "$row" "$2" "${3-}"; then
            _comp_cmd_iptables__explain_condition "$name" "$REPLY" "$2" "${3-}"
        elif [[ $ipt_line_slot_options && $ipt_line_slot_negated ]]; then
            _comp_cmd_iptables__refuse "$name" negated
        elif [[ $ipt_offer_taken && $row == *" alone "* ]]; then
            _comp_cmd_iptables__refuse "$name" alone
        fi
    done
}

# Find the reason for a row of a section, of which some are not there at all.
# @param $1 $2  The section and the facts.
# @param $3...  Pairs of a kind of reason, and the names that it holds for.
_comp_cmd_iptables__explain_absent()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local section=$1 facts=$2 name REPLY
    shift 2
    while (($#)); do
        for name in $2; do
            if _comp_cmd_iptables__matches_in_any_case "$name" &&
                _comp_cmd_iptables__row "$section" "$name"; then
                _comp_cmd_iptables__refuse "$name" "$1"
            fi
        done
        shift 2
    done
    _comp_cmd_iptables__explain_rows "$section" "$facts"
}

# Turn a condition that is not met into the reason that helps most.
# @param $1 $2  A row's name, and its condition that is not met.
# @param $3 $4  The facts, and the used names.
# @var[in] row
_comp_cmd_iptables__explain_condition()
{
    local key=${2%%=*} values=${2#*=} other chains REPLY
    if [[ $values == "$1" || $row == *" is="* && $key == command ]]; then
        # A table, a chain or a command that the rest of the line rules out.
        key=unfit
    elif [[ $key == chain ]] &&
        ! _comp_cmd_iptables__takes_hooks "$values" "$3"; then
        key=hook values=$REPLY
    elif [[ $key == not ]]; then
        for other in ${values//|/ }; do
            [[ $4 == *" $other "* ]] && values=$other
        done
    elif [[ $key == proto && $row == *" after=--protocol "* ||
        $2 == after=--protocol ]]; then
        _comp_cmd_iptables__trait "$row" proto
        key=proto-first values=$REPLY
    elif [[ $key == table || $key == chain ]]; then
        _comp_cmd_iptables__trait "$row" chain
        chains=$REPLY
        _comp_cmd_iptables__trait "$row" table
        if [[ $chains && $REPLY && $chains != "$1" && $REPLY != "$1" ]]; then
            key=place values="$chains $REPLY"
        fi
    fi
    _comp_cmd_iptables__refuse "$1" "$key" "$values"
}

# Find what would have to be on the line for an option that starts as typed.
_comp_cmd_iptables__explain_unloaded()
{
    _comp_cmd_iptables__wants_refusal || return 0
    [[ $ipt_offer_item == --* ]] || return 0
    local type row name REPLY
    local -a rows=() owners=() sections=()
    _comp_cmd_iptables__rows protocols
    for row in "${rows[@]}"; do
        if _comp_cmd_iptables__trait "$row" loads; then
            owners+=("${row%%[ |]*}") sections+=("match:$REPLY")
        fi
    done
    _comp_cmd_iptables__explain_owners proto-first

    for type in match target; do
        _comp_cmd_iptables__find_owners "$type" "$ipt_offer_item"
        sections=()
        for name in "${owners[@]}"; do
            sections+=("$type:$name")
        done
        _comp_cmd_iptables__explain_owners "$type-first"
    done
}

# Refuse the first option that starts as typed, naming all that would load it.
# @param $1  The kind of reason.
# @var[in] owners sections  What could be typed, and each one's section.
_comp_cmd_iptables__explain_owners()
{
    local index row option="" having="" REPLY
    local -a rows=()
    for index in "${!sections[@]}"; do
        _comp_cmd_iptables__select_rows "${sections[index]}" ""
        for row in "${rows[@]}"; do
            [[ $option ]] && break
            _comp_cmd_iptables__name_of "$row" && option=$REPLY
        done
        if _comp_cmd_iptables__row "${sections[index]}" "$option"; then
            having+="|${owners[index]}"
        fi
    done
    [[ ! $option ]] || _comp_cmd_iptables__refuse "$option" "$1" "${having#|}"
}

# Find why a chain that starts as typed cannot stand where a user's chain can.
# @param $1  "jump" if the slot is for one.
_comp_cmd_iptables__explain_chains()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local table name reason
    for table in ${ipt_offer_tables//|/ }; do
        reason=${ipt_machine_refusals[$table]-} name=${reason%% *}
        [[ $name ]] || continue
        reason=${reason#* }
        _comp_cmd_iptables__refuse "$name" "jump-${reason%% *}" "${reason#* }"
    done
    if [[ ${1-} ]] && _comp_cmd_iptables__has_user_chain &&
        _comp_cmd_iptables__matches_in_any_case "$ipt_line_chain"; then
        _comp_cmd_iptables__refuse "$ipt_line_chain" jump-loop
    fi
    for name in ${_comp_cmd_iptables__hooks//|/ }; do
        if _comp_cmd_iptables__matches "$name"; then
            _comp_cmd_iptables__refuse "$name" builtin
        fi
    done
}

# Say so if a chain that starts as typed is on the other back end.
_comp_cmd_iptables__explain_other_backend()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local REPLY
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    [[ $REPLY == *" wants="* ]] || return 0
    if _comp_cmd_iptables__find_on_other_backend "$ipt_offer_item" start; then
        _comp_cmd_iptables__refuse "${REPLY% *}" other-backend "${REPLY#* }"
    fi
}
