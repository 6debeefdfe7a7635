# Words the verdict: what Enter would do, in one row or two.

# What the second row starts with, to stand below the first one's text.
_comp_cmd_iptables__indent="       "

# The second row goes to a doubt, or else to what the first has no room for.
# @var[out] footing  The rows.
_comp_cmd_iptables__say_verdict()
{
    local REPLY first="" second="" indent=$_comp_cmd_iptables__indent
    if ((${#ipt_check_doubt[@]})); then
        _comp_cmd_iptables__fill_sentence risks "${ipt_check_doubt[@]}"
        second="${indent}lock-out not checked: $REPLY"
    elif ((${#ipt_check_remark[@]})); then
        _comp_cmd_iptables__fill_sentence remarks "${ipt_check_remark[@]}"
        second=$indent$REPLY
    fi
    if ((${#ipt_check_answer[@]})); then
        _comp_cmd_iptables__fill_sentence remarks "${ipt_check_answer[@]}"
        first="now: $REPLY"
        [[ $ipt_check_finding ]] && second=$first
    fi
    if [[ $ipt_check_finding && $ipt_check_section == effects ]]; then
        _comp_cmd_iptables__say_effect
    elif [[ $ipt_check_finding ]]; then
        _comp_cmd_iptables__say_objection
    fi
    [[ $ipt_check_ports ]] && _comp_cmd_iptables__add_ports
    ((${#second} <= ipt_show_width)) || second=${second#"$indent"}
    footing=(${first:+"$first"} ${second:+"$second"})
}

# Say which ports open and close, where there is room. A long list loses its
# last ports, and keeps whom they are for.
# @var[in,out] first second
_comp_cmd_iptables__add_ports()
{
    local ports=$ipt_check_ports room=$((ipt_show_width - ${#first} - 2))
    local last='^(.*[0-9])[,;] [a-z ]*[0-9:]+(, \.\.\.)?( [aot].*)?$'
    local is_below=""
    if [[ ! $second ]] && ((${#ports} > room)); then
        is_below=set room=$((ipt_show_width - ${#_comp_cmd_iptables__indent}))
    fi
    while ((${#ports} > room)) && [[ $ports =~ $last ]]; do
        ports="${BASH_REMATCH[1]}, ...${BASH_REMATCH[3]}"
    done
    if [[ $is_below ]]; then
        second=$_comp_cmd_iptables__indent$ports
    elif ((${#ports} <= room)); then
        first="${first%:}; $ports"
    fi
}

# Say an error or a warning.
# @var[out] first
_comp_cmd_iptables__say_objection()
{
    local REPLY label=error
    [[ $ipt_check_section == warnings ]] && label=warning
    label+=${ipt_check_file_line:+: line $ipt_check_file_line}
    _comp_cmd_iptables__word_finding "$ipt_check_text"
    if ((${#label} + 2 + ${#REPLY} > ipt_show_width)); then
        _comp_cmd_iptables__word_finding "$ipt_check_text" short
    fi
    first="$label: $REPLY"
    # The cure must fit. An example can best be spared, and then the option.
    if ((${#first} > ipt_show_width)); then
        [[ $first =~ ,?\ such\ as\ [^\ ]+$ ]] &&
            first=${first%"${BASH_REMATCH[0]}"}
    fi
    if [[ $ipt_check_finding == wrong ]] &&
        ((${#first} > ipt_show_width)); then
        first="$label: ${first#"$label: "* }"
    fi
}

# Say what a command does that nothing is wrong with. The rule that goes is cut
# only if the second row is taken, or too short for it as well.
# @var[in,out] second
# @var[out] first
_comp_cmd_iptables__say_effect()
{
    local REPLY text=$ipt_check_text room
    if [[ $text == [-!]* ]]; then
        _comp_cmd_iptables__word_finding ""
        first="Enter: $REPLY"
        room=$((ipt_show_width - ${#first}))
        _comp_cmd_iptables__fit_rules "$((room < 10 ? 10 : room))" "-A 1 $text"
        if [[ ! $second && $REPLY == *...* ]]; then
            room=$((ipt_show_width - ${#_comp_cmd_iptables__indent}))
            _comp_cmd_iptables__fit_rules "$room" "-A 1 $text"
            first=${first% } second=$_comp_cmd_iptables__indent${REPLY#1 }
            return
        fi
        text=${REPLY#1 }
    fi
    _comp_cmd_iptables__word_finding "$text"
    first="Enter: $REPLY"
}

# Fill in the sentence of the line's finding.
# @param $1 $2  As $5 and $6 of _comp_cmd_iptables__fill_sentence.
# @var[out] REPLY
_comp_cmd_iptables__word_finding()
{
    _comp_cmd_iptables__fill_sentence "$ipt_check_section" \
        "$ipt_check_finding" "$ipt_check_subject" "$ipt_check_values" \
        "$1" "${2-}"
}
