# Says what loading a rule file would do.

# Make a file's changes the line's.
# @param $1  The file.
_comp_cmd_iptables__read_changes()
{
    local REPLY table
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__read_table "$table"
    done
    # Each shape of line takes about 10 ms.
    local IPT_PATIENCE=4
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_file_changes" \
        file _comp_cmd_iptables__print_judged_lines "$1" || return
    _comp_cmd_iptables__take_changes "$REPLY"
}

# @param $1  The file, which is a regular one that the user may read.
_comp_cmd_iptables__judge_loading()
{
    local REPLY
    ipt_check_table=$_comp_cmd_iptables__default_table
    if ! _comp_cmd_iptables__read_changes "$1" ||
        ! _comp_cmd_iptables__ask_about_loading read; then
        REPLY="unread-failed"
        [[ $ipt_host_stalled ]] && REPLY="unread-slow"
        _comp_cmd_iptables__state_effect "$REPLY" ""
    elif _comp_cmd_iptables__ask_about_loading stop; then
        _comp_cmd_iptables__keep_stop "$REPLY"
    elif [[ ${ipt_line_used[0]} == *" --test "* ]]; then
        _comp_cmd_iptables__state_effect tests ""
    elif ! _comp_cmd_iptables__ask_about_loading committed; then
        _comp_cmd_iptables__state_effect no-tables ""
    else
        _comp_cmd_iptables__judge_new_tables
    fi
}

# Keep the finding at which the loading stops.
# @param $1  Its line, section, row, subject, values and text, between tabs.
_comp_cmd_iptables__keep_stop()
{
    local -a fields=()
    _comp_cmd_iptables__split_fields "$1"
    _comp_cmd_iptables__keep_finding "${fields[@]:1}"
    if [[ $ipt_check_section == effects ]]; then
        ipt_check_values=${fields[0]}
        return
    fi
    ipt_check_file_line=${fields[0]}
    # That is what a CR has become.
    if [[ $ipt_check_subject == *$'\002'* ]]; then
        _comp_cmd_iptables__keep_finding faults windows-line ""
    fi
    # iptables-apply goes back to the old rules after an error.
    [[ $ipt_host_tool == apply || ${ipt_line_used[0]} == *" --test "* ]] ||
        _comp_cmd_iptables__judge_earlier_tables
}

# Tables load one by one, so those before an error do.
_comp_cmd_iptables__judge_earlier_tables()
{
    local REPLY
    local -a said=()
    _comp_cmd_iptables__ask_about_loading committed || return 0
    _comp_cmd_iptables__end_changes_at "$REPLY"
    ipt_check_remark=(loads-earlier "")
    if _comp_cmd_iptables__warns_of_lock_out; then
        ipt_check_remark=(locks-out-earlier "")
    elif _comp_cmd_iptables__foretell "$ipt_check_table" followed &&
        _comp_cmd_iptables__recall_sentence doubt; then
        ipt_check_doubt=("${said[@]}")
    fi
}

_comp_cmd_iptables__warns_of_lock_out()
{
    local REPLY
    _comp_cmd_iptables__foretell "$ipt_check_table" warning &&
        _comp_cmd_iptables__text_of warnings "$REPLY" &&
        [[ $REPLY == lock-out:* ]]
}

# Even the rules that run already are traced: iptables-save may have misprinted
# one that nft wrote.
_comp_cmd_iptables__judge_new_tables()
{
    local REPLY tables row="replaces-tables"
    if ! _comp_cmd_iptables__warns_of_lock_out &&
        _comp_cmd_iptables__ask_about_loading managed; then
        _comp_cmd_iptables__warn removes-managed "$REPLY"
    elif _comp_cmd_iptables__suspect_traffic; then
        _comp_cmd_iptables__foretell "$ipt_check_table" "warning line"
        ipt_check_file_line=$REPLY
    elif ! _comp_cmd_iptables__ask_about_loading tables; then
        _comp_cmd_iptables__state_effect same-rules ""
    else
        tables=$REPLY
        [[ ${ipt_line_used[0]} == *" --noflush "* ]] && row="changes-tables"
        _comp_cmd_iptables__ask_about_loading tally
        _comp_cmd_iptables__state_effect "$row" "$tables" "" \
            "${REPLY:+: $REPLY}"
    fi
    _comp_cmd_iptables__recall_traffic
}
