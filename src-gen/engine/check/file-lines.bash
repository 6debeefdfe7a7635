# Judges the lines of a rule file, with the parser and the judge of a typed
# one. All of this runs in a subshell, within the time limit.

# Print what file-changes.awk reads.
# @param $1  The file.
_comp_cmd_iptables__print_judged_lines()
{
    _comp_cmd_iptables__print_file_lines "$1" | {
        local record
        local -a fields=()
        _comp_cmd_iptables__forget_firewall
        _comp_cmd_iptables__switch_to_iptables
        while IFS="" read -r record && [[ $record != rest ]]; do
            [[ $ipt_check_finding ]] && continue
            _comp_cmd_iptables__split_fields "$record"
            _comp_cmd_iptables__with_line \
                _comp_cmd_iptables__judge_sample "${fields[@]}"
        done
        printf 'rest\n'
        command cat
    }
}

# Split a record at its tabs, and keep the empty fields.
# @param $1  The record.
# @var[out] fields
_comp_cmd_iptables__split_fields()
{
    local REPLY=${1//$'\t'/$'\037'}$'\037'
    fields=()
    _comp_cmd_iptables__split_long fields $'\037'
}

# @param $1 $2 $3 $4...  A shape's number, a line's, its table, and its words.
_comp_cmd_iptables__judge_sample()
{
    _comp_cmd_iptables__forget_findings
    _comp_cmd_iptables__parse_file_line -t "${@:3}"
    _comp_cmd_iptables__settle_place
    _comp_cmd_iptables__judge_steps
    _comp_cmd_iptables__find_missing
    if [[ $ipt_check_finding ]]; then
        _comp_cmd_iptables__explain_shell_habit
    else
        _comp_cmd_iptables__judge_whole_sample
    fi

    local chain=$ipt_line_chain
    [[ $ipt_line_command == N ]] && chain=$ipt_line_other_chain
    printf 'sample\t%s\t%s\t%s\t%s\n%s' "$1" "$ipt_line_command" "$chain" \
        "$ipt_line_position$ipt_line_policy" "$ipt_line_rule"
    [[ $ipt_check_finding ]] || return 0
    printf 'stop\t%s\t%s\t%s\t%s\t%s\t%s\n' "$2" "$ipt_check_section" \
        "$ipt_check_finding" "$ipt_check_subject" "$ipt_check_values" \
        "$ipt_check_text"
}

# Name the cause of a stray word, if a shell would have taken it.
_comp_cmd_iptables__explain_shell_habit()
{
    [[ $ipt_check_finding == stray ]] || return 0
    if [[ $ipt_check_subject == \#* ]]; then
        ipt_check_finding=late-comment
    elif [[ $ipt_check_subject == \\ ]]; then
        ipt_check_finding=joined-lines
    elif [[ ${ipt_line_words[*]} == *" '"*"$ipt_check_subject"* ]]; then
        ipt_check_finding=single-quotes
    fi
}

# Object to what a typed line could still be given, or only a typed one takes.
_comp_cmd_iptables__judge_whole_sample()
{
    local unit step REPLY
    for step in "${!ipt_line_steps[@]}"; do
        case ${ipt_line_steps[step]}:${ipt_line_step_options[step]} in
            option:--table | option:--wait)
                ((step == 0)) || _comp_cmd_iptables__fault not-in-file \
                    "${ipt_line_step_texts[step]}"
                ;;
            option:--check | option:--rename-chain | option:--help | \
                option:--version | unknown:* | opaque:*)
                _comp_cmd_iptables__keep_finding effects unread-option \
                    "${ipt_line_words[ipt_line_step_words[step]]}"
                return
                ;;
        esac
    done
    [[ $ipt_line_command ]] || _comp_cmd_iptables__fault no-command ""
    [[ $ipt_line_bang ]] && _comp_cmd_iptables__fault last-negation ""
    [[ ${ipt_check_missing["--protocol"]-} ]] &&
        _comp_cmd_iptables__fault no-protocol "" "$ipt_check_protocols"
    [[ $ipt_line_command == [AIRD] ]] || return 0
    for unit in $ipt_line_certain; do
        _comp_cmd_iptables__find_required "$unit" || continue
        _comp_cmd_iptables__fault no-option "${ipt_line_units[unit]#*:}" "" \
            "$REPLY"
    done
}
