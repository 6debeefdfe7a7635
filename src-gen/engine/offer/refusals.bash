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
    local row name reason values REPLY
    local -a rows=() own=()
    # This family's rows come first.
    _comp_cmd_iptables__rows "$1"
    own=("${rows[@]}")
    _comp_cmd_iptables__rows_of_any_family "$1"
    for row in "${own[@]}" "${rows[@]}"; do
        [[ $row != *" never "* ]] || continue
        _comp_cmd_iptables__name_of "$row" || continue
        name=$REPLY
        # The case of a short option is its meaning.
        [[ $name == -? && $name != "$ipt_offer_item" ]] && continue
        if [[ ${3-} == *" ${row%%[ |]*} "* && $row != *" repeat "* ]]; then
            _comp_cmd_iptables__refuse "$name" used
        elif _comp_cmd_iptables__find_reason "$row" "$2" "${3-}"; then
            _comp_cmd_iptables__refuse "$name" "$reason" "$values"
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

# Find what would have to be on the line for an option that starts as typed.
_comp_cmd_iptables__explain_unloaded()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local subject reason values
    if [[ $ipt_offer_item == --* ]] &&
        _comp_cmd_iptables__find_loader "${ipt_offer_item,,}"; then
        _comp_cmd_iptables__refuse "$subject" "$reason" "$values"
    fi
}

# Find why a chain that starts as typed cannot stand where a user's chain can.
# @param $1  "jump" if the slot is for one.
_comp_cmd_iptables__explain_chains()
{
    _comp_cmd_iptables__wants_refusal || return 0
    local table name reason REPLY
    for table in ${ipt_offer_tables//|/ }; do
        _comp_cmd_iptables__find_refused_chain "$table" || continue
        name=${REPLY%% *} reason=${REPLY#* }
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
