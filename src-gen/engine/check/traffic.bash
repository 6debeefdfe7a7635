# Keeps what the trace says of the command's traffic.

# Get a sentence of effects.awk.
# @param $1  Its kind.
# @var[out] said  Its row, subject, values and text.
_comp_cmd_iptables__recall_sentence()
{
    local key REPLY
    said=()
    _comp_cmd_iptables__foretell "$ipt_check_table" "$1" || return
    for key in "" " subject" " values" " text"; do
        _comp_cmd_iptables__foretell "$ipt_check_table" "$1$key"
        said+=("$REPLY")
    done
}

# Warn of a lock-out, of other harm, or of a rule that would do nothing.
_comp_cmd_iptables__suspect_traffic()
{
    local -a said=()
    _comp_cmd_iptables__recall_sentence warning &&
        _comp_cmd_iptables__warn "${said[@]}"
}

# Keep the ports that change, the remark, and why a lock-out is not ruled out.
_comp_cmd_iptables__recall_traffic()
{
    local REPLY
    local -a said=()
    if [[ $ipt_host_earlier ]]; then
        ipt_check_doubt=(earlier "")
    elif ! _comp_cmd_iptables__can_follow; then
        ipt_check_doubt=(unclear "")
    elif ! _comp_cmd_iptables__foretell "$ipt_check_table" followed; then
        ipt_check_doubt=(unread "")
        _comp_cmd_iptables__has_stalled model && ipt_check_doubt=(slow "")
    else
        _comp_cmd_iptables__foretell "$ipt_check_table" ports
        ipt_check_ports=$REPLY
        _comp_cmd_iptables__recall_sentence remark &&
            ipt_check_remark=("${said[@]}")
        _comp_cmd_iptables__recall_sentence doubt &&
            ipt_check_doubt=("${said[@]}")
    fi
}

# Say what becomes of the packets that -C names. Without a target, that is all
# that the line asks.
_comp_cmd_iptables__answer_inquiry()
{
    local -a said=()
    [[ $ipt_line_command == C && ! $ipt_host_earlier ]] || return 0
    [[ $ipt_check_finding == ?(no-rule|near-rule|rule-elsewhere) ]] || return 0
    _comp_cmd_iptables__can_follow || return 0
    _comp_cmd_iptables__recall_sentence answer || return 0
    ipt_check_answer=("${said[@]}")
    [[ $ipt_line_other_chain ]] || ipt_check_finding=""
    _comp_cmd_iptables__recall_sentence remark &&
        ipt_check_remark=("${said[@]}")
}
