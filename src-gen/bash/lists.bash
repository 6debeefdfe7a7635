# Move what is before the last item of a list, the upper end of a range or a
# unit from ipt_item to ipt_lead.
# @param $1  The kind's row.
# @return  False (1) if nothing can be completed here.
_comp_cmd_iptables__split_item()
{
    local whole=$ipt_item token
    for token in $1; do
        case $token in
            list=*)
                ipt_item=${whole##*,}
                [[ $whole == *,* ]] && ipt_taken=,${whole%,*},
                ;;
            most=*)
                local separators=${whole//[!,:]/}
                ipt_room=$((${token#*=} - 1 - ${#separators}))
                ;;
            range=*)
                token=${token#*=}
                [[ $ipt_item == *"$token"*"$token"* ]] && return 1
                [[ $ipt_item == *"$token"* ]] || continue
                ipt_floor=${ipt_item%"$token"*} ipt_item=${ipt_item#*"$token"}
                ;;
            units)
                [[ $whole == [0-9]* ]] || return
                ipt_item=${whole#"${whole%%[!0-9.]*}"}
                ;;
        esac
    done
    ipt_lead+=${whole:0:${#whole}-${#ipt_item}}
    ((ipt_room >= 0))
}

# Leave a list open: drop the used items, add no space, and give an item that
# is complete its comma.
# @param $1  The kind's row.
_comp_cmd_iptables__continue_list()
{
    ((${#ipt_offers[@]})) || return 0
    local offer
    local -a offers=("${ipt_offers[@]}")
    ipt_offers=()
    ((ipt_room < 0)) && return
    for offer in "${offers[@]}"; do
        [[ $ipt_taken == *",$offer,"* && $1 != *" repeats "* ]] && continue
        if ((ipt_room > 0)) && [[ $ipt_whole != *" $offer "* ]]; then
            ipt_nospace=set
            [[ $offer == "$ipt_item" ]] && offer+=,
        fi
        ipt_offers+=("$offer")
    done
}
