# Judges the whole line, but for the word at the cursor.
#
# A false alarm is worse than silence, so what is not known passes.

_comp_cmd_iptables__judge_line()
{
    [[ $ipt_line_open != *[!\'\"]* ]] || return 0
    if [[ $ipt_host_listing && $ipt_host_tool == iptables ]] &&
        ! _comp_cmd_iptables__asks_for_help; then
        _comp_cmd_iptables__settle_place
        _comp_cmd_iptables__judge_steps
        [[ $ipt_check_finding ]] || _comp_cmd_iptables__judge_command
        _comp_cmd_iptables__find_missing
        if [[ ! $ipt_check_finding ]]; then
            _comp_cmd_iptables__find_suspect
            _comp_cmd_iptables__find_effect
        fi
        _comp_cmd_iptables__answer_inquiry
    elif [[ $ipt_host_listing ]] && ! _comp_cmd_iptables__asks_for_help; then
        _comp_cmd_iptables__judge_files
    fi
    _comp_cmd_iptables__validate
}

# Drop what was found, to judge the line again.
_comp_cmd_iptables__forget_findings()
{
    ipt_check_finding="" ipt_check_ports="" ipt_check_unsure=""
    ipt_check_answer=() ipt_check_remark=() ipt_check_doubt=()
    ipt_check_table="" ipt_check_hooks="" ipt_check_risky_hook=""
    ipt_check_protocols="" ipt_check_missing=()
    _comp_cmd_iptables__forget_answers
}

# iptables answers these at once, and looks no further.
_comp_cmd_iptables__asks_for_help()
{
    [[ ${ipt_line_used[0]} == *\ --@(help|version)\ * ]]
}

# Keep the first fault.
# @param $@  A row of the section "faults", what it is about, and maybe the
#   sentence's lists of values and its text.
_comp_cmd_iptables__fault()
{
    [[ $ipt_check_finding ]] || _comp_cmd_iptables__keep_finding faults "$@"
}

# The same for a row of the section "reasons".
# @param $1  What it is about.
# @var[in] reason values
_comp_cmd_iptables__fault_for_reason()
{
    [[ $ipt_check_finding ]] && return
    _comp_cmd_iptables__keep_finding reasons "$reason" "$1" "$values"
}

# @param $1  The section.
# @param $2 $3 $4 $5  As for _comp_cmd_iptables__fault.
_comp_cmd_iptables__keep_finding()
{
    _comp_cmd_iptables__may_be_cured "$2" "$3" && return
    ipt_check_section=$1 ipt_check_finding=$2 ipt_check_subject=$3
    ipt_check_values=${4-} ipt_check_text=${5-}
}

# Go over the steps, up to the first fault.
_comp_cmd_iptables__judge_steps()
{
    local step
    for step in "${!ipt_line_steps[@]}"; do
        # A word that is being typed may take the next, or load something.
        if ((ipt_line_step_words[step] > ipt_line_cursor)) &&
            [[ $ipt_line_slot_kind$ipt_line_lead$ipt_line_item ]]; then
            ipt_check_unsure=set
        fi
        case ${ipt_line_steps[step]} in
            opaque) ipt_check_unsure=set ;;
            option) _comp_cmd_iptables__judge_option "$step" ;;
            value) _comp_cmd_iptables__judge_value "$step" ;;
            *) _comp_cmd_iptables__judge_syntax "$step" ;;
        esac
        [[ $ipt_check_finding ]] && return
    done
}

# Stop the offers after a wrong value: after any with VALIDATE_INPUT, and else
# only after a "!" that is in a value's place.
_comp_cmd_iptables__validate()
{
    local step finding=$ipt_check_finding
    for step in "${!ipt_line_steps[@]}"; do
        [[ ${ipt_line_steps[step]} == value ]] || continue
        ((ipt_line_step_words[step] < ipt_line_cursor)) || break
        [[ $ipt_line_validates || ${ipt_line_step_texts[step]} == \! ]] ||
            continue
        # The fault that stops the offers is the one to show.
        ipt_check_finding=""
        if ! _comp_cmd_iptables__judge_form "$step"; then
            ipt_check_stops=set
            return
        fi
    done
    ipt_check_finding=$finding
}
