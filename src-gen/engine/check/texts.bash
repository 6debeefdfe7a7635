# Finds the values that iptables does not read or keep as they were meant.

# Object to a word such as -ptcp, where the installed release fails on it.
# @param $1 $2  The value's step, and its kind's row.
_comp_cmd_iptables__judge_joined()
{
    local word spelling
    _comp_cmd_iptables__is_misread "$1" || return 0
    if _comp_cmd_iptables__lacks_a_dash "$word"; then
        _comp_cmd_iptables__fault single-dash "$word"
    fi
    # The whole word may pass for a link's name.
    [[ $2 == *" pool=interface "* ]] &&
        _comp_cmd_iptables__may_be_valid "${2%% *}" "$word" && return
    _comp_cmd_iptables__fault joined "$word" "$ipt_host_version" "$spelling"
}

# Test whether the installed release takes an option for a part of its value,
# because they are in one word.
# @param $1  The value's step.
# @var[out] word spelling  That word, and the same as two.
_comp_cmd_iptables__is_misread()
{
    local text=${ipt_line_step_texts[$1]} REPLY
    word=${ipt_line_words[ipt_line_step_words[$1]]}
    # With a prefix length of 0, iptables never looks at the address.
    [[ $word != "$text" && $text != */0 ]] || return
    spelling=${word%"$text"} spelling="${spelling%=} $text"
    _comp_cmd_iptables__row iptables "${ipt_line_step_options[$1]}"
    [[ $REPLY == *" misread-joined=$ipt_host_version "* ]]
}

# @param $1 $2  The value's step, and its kind's row.
_comp_cmd_iptables__suspect_text()
{
    local text=${ipt_line_step_texts[$1]} option=${ipt_line_step_options[$1]}
    local word spelling REPLY
    if _comp_cmd_iptables__is_misread "$1"; then
        _comp_cmd_iptables__warn joined-link "$word" "$ipt_host_version" \
            "$spelling"
    elif _comp_cmd_iptables__find_cut "$2" && ((${#text} > REPLY)); then
        _comp_cmd_iptables__warn cut "$option" "$REPLY"
    fi
}

# Find how many bytes of a text iptables keeps.
# @param $1  The kind's row.
# @var[out] REPLY
# @return  False (1) if it keeps them all.
_comp_cmd_iptables__find_cut()
{
    if _comp_cmd_iptables__may_be_nft_expression; then
        _comp_cmd_iptables__trait "$1" nft-cut && return
    fi
    _comp_cmd_iptables__trait "$1" cut
}
