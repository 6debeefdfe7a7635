# Says what loading a rule file would do.

# @param $1  The file, which is a regular one that the user may read.
_comp_cmd_iptables__judge_loading()
{
    local REPLY table
    local -a fields=()
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__read_table "$table"
    done
    # Each shape of line takes about 10 ms.
    local IPT_PATIENCE=4
    if ! _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_file_changes" \
        file _comp_cmd_iptables__print_judged_lines "$1"; then
        REPLY=unread-failed
        _comp_cmd_iptables__has_stalled file && REPLY=unread-slow
        _comp_cmd_iptables__state_effect "$REPLY" ""
        return
    fi
    _comp_cmd_iptables__split_fields "${REPLY##*$'\n'}"
    if [[ ${fields[0]} == stop ]]; then
        _comp_cmd_iptables__keep_stop "${fields[@]:1}"
    elif [[ ${ipt_line_used[0]} == *" --test "* ]]; then
        _comp_cmd_iptables__state_effect tests ""
    elif [[ $REPLY ]]; then
        _comp_cmd_iptables__state_effect loads "$1"
        ipt_check_doubt=(unread "")
    else
        _comp_cmd_iptables__state_effect no-tables ""
    fi
}

# Keep the finding at which the reading of the file has stopped.
# @param $1 $2...  Its line, and the rest as for keep_finding.
_comp_cmd_iptables__keep_stop()
{
    _comp_cmd_iptables__keep_finding "${@:2}"
    [[ $2 == effects ]] && ipt_check_values=$1 && return
    if [[ $4 == *$'\r'* ]]; then
        _comp_cmd_iptables__keep_finding faults windows-line ""
    fi
}
