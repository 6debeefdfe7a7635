# Completes the last part of a comma list, of a range, or of an amount.

# Move what is before that part from the item to the lead.
# @param $1  The kind's row.
# @return  False (1) if nothing can be completed here.
_comp_cmd_iptables__split_item()
{
    local whole=$ipt_offer_item item=$ipt_offer_item trait value
    local -a parts=()
    for trait in $1; do
        value=${trait#*=}
        case $trait in
            list=*)
                item=${whole##*,}
                [[ $whole == *,* ]] && ipt_offer_taken=,${whole%,*},
                ;;
            most=*)
                # A range counts as two items.
                _comp_cmd_iptables__api _comp_split -F ,: parts "$whole."
                ipt_offer_room=$((value - ${#parts[@]}))
                ;;
            range=*)
                [[ $item == *"$value"*"$value"* ]] && return 1
                [[ $item == *"$value"* ]] || continue
                ipt_offer_floor=${item%"$value"*} item=${item#*"$value"}
                ;;
            units)
                item=${whole#"${whole%%[!0-9.]*}"}
                ;;
        esac
    done
    _comp_cmd_iptables__narrow_item "$item"
    ((ipt_offer_room >= 0))
}

# Find the part of ADDRESS[-ADDRESS][:PORT] that the cursor is in. IPv6 needs
# brackets to have a port.
# @var[in,out] kind  The kind's row, and afterwards that of the part.
# @return  False (1) if nothing can be completed here.
_comp_cmd_iptables__split_nat_address()
{
    local item=$ipt_offer_item before_port='^[^:]*:' REPLY
    [[ $ipt_host_family == ipv6 ]] && before_port='^\[.*\]:'
    if [[ $item =~ $before_port ]]; then
        _comp_cmd_iptables__narrow_item "${item:${#BASH_REMATCH}}"
        _comp_cmd_iptables__row kinds nat-ports
        kind=$REPLY
        _comp_cmd_iptables__has_ports
    else
        [[ $item == *-* ]] && ipt_offer_floor=${item%-*}
        [[ $item == \[* ]] && ipt_offer_no_space=set
        _comp_cmd_iptables__narrow_item "${item##*[-[]}"
    fi
}

# Make the number before a unit part of the item and of the candidates again.
_comp_cmd_iptables__rejoin_amount()
{
    local index amount=${ipt_offer_lead:${#ipt_line_lead}}
    for index in "${!ipt_offer_words[@]}"; do
        ipt_offer_words[index]=$amount${ipt_offer_words[index]}
    done
    ipt_offer_item=$amount$ipt_offer_item ipt_offer_lead=$ipt_line_lead
}

# Move the start of the item to the lead, which stays on the line as it is.
# @param $1  The end of the item, which is to be completed by itself.
_comp_cmd_iptables__narrow_item()
{
    ipt_offer_lead+=${ipt_offer_item:0:${#ipt_offer_item}-${#1}}
    ipt_offer_item=$1
}

# Keep the keywords that can join the list, and count the room that they leave.
# @var[in,out] rows
_comp_cmd_iptables__drop_taken_keywords()
{
    local row names taken=${ipt_offer_taken,,}
    local -a free=()
    ipt_offer_room=-1
    for row in "${rows[@]}"; do
        names=${row%% *}
        if [[ $row == *" alone "* ]]; then
            [[ $taken ]] && continue
            ipt_offer_loners+=" ${names//|/ } "
        else
            [[ $taken == *,@(${names,,}),* ]] && continue
            ((++ipt_offer_room))
        fi
        free+=("$row")
    done
    rows=("${free[@]}")
}

# Drop the items that the list has, add no space while there is room, and give
# an item that is complete its comma.
# @param $1  The kind's row.
_comp_cmd_iptables__leave_list_open()
{
    local index word
    for index in "${!ipt_offer_words[@]}"; do
        word=${ipt_offer_words[index]}
        if ((ipt_offer_room < 0)) ||
            [[ $ipt_offer_taken == *",$word,"* && $1 != *" repeats "* ]]; then
            unset -v 'ipt_offer_words[index]'
        elif ((ipt_offer_room)) && [[ $ipt_offer_loners != *" $word "* ]]; then
            ipt_offer_no_space=set
            [[ $word == "$ipt_offer_item" ]] && ipt_offer_words[index]+=,
        fi
    done
}
