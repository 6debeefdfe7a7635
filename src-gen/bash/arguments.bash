# Offer the values of ipt_kind.
_comp_cmd_iptables__offer_values()
{
    local REPLY
    # shellcheck disable=SC2086  # keywords from the help, checked there
    [[ $ipt_kind == *\|* ]] && _comp_cmd_iptables__offer ${ipt_kind//|/ }
    _comp_cmd_iptables__row kinds "$ipt_kind" || return 0
    local traits=$REPLY token
    # The list's earlier items, the range's lower end, and how many more items
    # may follow this one.
    local ipt_taken="" ipt_floor="" ipt_room=99
    [[ $traits == *" any-case "* ]] && ipt_any_case=set
    if [[ $traits == *" list="* || $traits == *" range="* ||
        $traits == *" units "* ]]; then
        _comp_cmd_iptables__split_item "$traits" || return 0
    fi
    [[ $traits == *" keywords "* ]] &&
        _comp_cmd_iptables__offer_keywords "$traits"
    for token in $traits; do
        [[ $token == since=* ]] && ! _comp_cmd_iptables__allows "$token" &&
            break
        [[ $token == source=* ]] || continue
        token=${token#*=}
        # shellcheck disable=SC2086
        _comp_cmd_iptables__source_${token//:/ }
        ((${#ipt_offers[@]})) ||
            _comp_cmd_iptables__debug "source $token has nothing for the word"
    done
    [[ $traits == *" list=usual "* || $ipt_taken ]] &&
        _comp_cmd_iptables__continue_list "$traits"
}

# @param $1  The kind's row.
_comp_cmd_iptables__offer_keywords()
{
    local row word used=${ipt_used[ipt_owner]}$ipt_used
    local -a rows=()
    _comp_cmd_iptables__rows keywords "$ipt_kind" || return 0
    local unused=0
    used+=${ipt_taken//,/ }
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__allows "$row" "$used" || continue
        for word in ${row#* }; do
            [[ $word == *=* ]] && continue
            word=${word%%:*}
            if [[ $row == *" list=no "* ]]; then
                [[ $ipt_taken ]] && continue
                ipt_whole+=" ${word//|/ } "
            elif [[ $1 != *" repeats "* &&
                ${ipt_taken,,} == *,@(${word,,}),* ]]; then
                continue
            else
                ((unused++))
            fi
            _comp_cmd_iptables__offer_row "$word"
        done
    done
    [[ $1 == *" repeats "* ]] || ipt_room=$((unused - 1))
}
