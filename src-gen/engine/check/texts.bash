# Finds the values that iptables takes, but does not keep as they were meant.

# @param $1 $2  The value's step, and its kind's row.
_comp_cmd_iptables__suspect_text()
{
    local text=${ipt_line_step_texts[$1]} option=${ipt_line_step_options[$1]}
    local REPLY
    if _comp_cmd_iptables__find_cut "$2" && ((${#text} > REPLY)); then
        _comp_cmd_iptables__warn cut "$option" "$REPLY"
    fi
}

# Find how many bytes of a text iptables keeps.
# @param $1  The kind's row.
# @var[out] REPLY
# @return  False (1) if it keeps them all.
_comp_cmd_iptables__find_cut()
{
    if _comp_cmd_iptables__may_be_native; then
        _comp_cmd_iptables__trait "$1" native-cut && return
    fi
    _comp_cmd_iptables__trait "$1" cut
}
