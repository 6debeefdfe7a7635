# Words the one line that says why there is nothing, or what is missing.

# @var[out] REPLY  What to say in the place of candidates.
_comp_cmd_iptables__message()
{
    REPLY=$ipt_line_problem
    [[ $REPLY ]] && return
    _comp_cmd_iptables__say_refusal && return
    _comp_cmd_iptables__say_doubt || _comp_cmd_iptables__say_syntax
}

# Fill in the sentence for the reason.
# @var[out] REPLY
_comp_cmd_iptables__say_refusal()
{
    [[ $ipt_offer_refused ]] || return
    _comp_cmd_iptables__note reasons "$ipt_offer_reason"
    local rest=$REPLY values sentence=""
    for values in $ipt_offer_reason_values; do
        [[ $rest == *@* ]] || break
        sentence+=${rest%%@*} rest=${rest#*@}
        _comp_cmd_iptables__say_values "$values" "${sentence##* }"
        sentence+=$REPLY
    done
    sentence+=$rest
    REPLY=${sentence%%\%*}$ipt_offer_refused${sentence#*%}
}

# Write a list of values for a sentence.
# @param $1  Values such as a|b|c, in the notation of rows and of graph.awk.
# @param $2  What stands right before the first, and so goes before each.
# @var[out] REPLY  The same as "a, b or c".
_comp_cmd_iptables__say_values()
{
    local value text=""
    for value in ${1//|/ }; do
        [[ $value == *=\! ]] && value="! ${value%=*}"
        text+=${text:+, $2}${value//[:=]/ }
    done
    REPLY=$text
    [[ $text != *,* ]] || REPLY="${text%,*} or${text##*,}"
}

# Say why the candidates may not be all, and what would help.
# @var[out] REPLY
_comp_cmd_iptables__say_doubt()
{
    [[ $ipt_offer_doubt ]] || return
    _comp_cmd_iptables__note doubts "$ipt_offer_doubt"
    REPLY=${REPLY/\%/"$ipt_offer_subject"}
    REPLY=${REPLY/@/"-t $ipt_offer_subject_table"}
}

# Get the row that goes above the candidates: a doubt, or else which of several
# arguments the cursor is at.
# @var[out] REPLY
_comp_cmd_iptables__say_heading()
{
    _comp_cmd_iptables__say_doubt && return
    _comp_cmd_iptables__note arguments \
        "$ipt_line_slot_option:$ipt_line_slot_argument"
}

# Say what the option at the cursor wants.
# @var[out] REPLY
_comp_cmd_iptables__say_syntax()
{
    [[ ! $ipt_line_slot_options$ipt_offer_style ]] || return
    _comp_cmd_iptables__may_be_right && return 1
    _comp_cmd_iptables__note kinds "$ipt_line_slot_kind" || return
    REPLY="$ipt_line_slot_option wants $REPLY"
}

# Test whether a typed value needs no hint, although no candidate starts so.
_comp_cmd_iptables__may_be_right()
{
    [[ $ipt_line_item ]] || return
    [[ ${ipt_line_unexpanded[ipt_line_cursor]-} ]] && return
    local REPLY
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    # Of these kinds, every valid value would be a candidate.
    [[ $REPLY != *" by-table "* && $REPLY != *" role=rule "* ]] || return
    _comp_cmd_iptables__may_be_valid "$ipt_line_slot_kind" "$ipt_line_item"
}
