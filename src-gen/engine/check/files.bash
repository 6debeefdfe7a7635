# Judges a command that loads or saves a rule file, up to opening that file.

_comp_cmd_iptables__judge_files()
{
    _comp_cmd_iptables__is_between_options || return 0
    case $ipt_host_tool in
        save) _comp_cmd_iptables__judge_output ;;
        restore | apply) _comp_cmd_iptables__judge_input ;;
    esac
}

# Object if the shell cannot write the file after the >. sudo does not help it.
_comp_cmd_iptables__judge_output()
{
    local REPLY file folder=.
    [[ $ipt_line_output && ! $ipt_host_earlier ]] || return 0
    _comp_cmd_iptables__path_after_redirection "$ipt_line_output" || return 0
    file=$REPLY
    [[ $file == */* ]] && folder=${file%/*}/
    if [[ -w $file || ! -e $file && -w $folder && -x $folder ]]; then
        return
    elif [[ -e $folder ]] ||
        _comp_cmd_iptables__is_out_of_sight "$folder"; then
        ((EUID == 0)) || _comp_cmd_iptables__fault shell-writes "$file"
    else
        _comp_cmd_iptables__fault no-folder "$folder"
    fi
}

# Find the file that the command is to load, and judge it.
_comp_cmd_iptables__judge_input()
{
    local REPLY step
    local -a operands=()
    for step in "${!ipt_line_steps[@]}"; do
        case ${ipt_line_steps[step]} in
            option | value) ;;
            operand | opaque) operands+=("${ipt_line_step_words[step]}") ;;
            *) return ;;
        esac
    done
    [[ $ipt_line_has_operand ]] || return 0

    if ! _comp_cmd_iptables__shares_files; then
        _comp_cmd_iptables__state_effect unread-elsewhere ""
    elif [[ $ipt_host_earlier ]]; then
        _comp_cmd_iptables__state_effect unread-pasted ""
    elif [[ ${ipt_line_used[0]} == *" --command "* ]]; then
        _comp_cmd_iptables__state_effect unread-script ""
    elif ((${#operands[@]} > 1)) && [[ ! $ipt_line_opaque ]]; then
        _comp_cmd_iptables__fault one-file ""
    elif ((${#operands[@]} > 1)) || [[ ${ipt_line_unexpanded[*]-} ]]; then
        _comp_cmd_iptables__state_effect unread-unexpanded ""
    elif ((${#operands[@]})); then
        _comp_cmd_iptables__path_of "${ipt_line_words[operands[0]]-*}"
        _comp_cmd_iptables__judge_file "$REPLY" ""
    elif [[ $ipt_host_tool == restore ]]; then
        _comp_cmd_iptables__path_after_redirection "$ipt_line_input"
        _comp_cmd_iptables__judge_file "$REPLY" redirected
    fi
}

# @param $1  The file's path, or nothing if only the shell will know it.
# @param $2  Not empty if the shell is to open it.
_comp_cmd_iptables__judge_file()
{
    local REPLY
    if [[ ! $1 ]]; then
        _comp_cmd_iptables__state_effect unread-unexpanded ""
    elif [[ ! -e $1 ]] && ! _comp_cmd_iptables__is_out_of_sight "$1"; then
        _comp_cmd_iptables__fault no-file "$1"
    elif [[ ! -r $1 && $2 ]]; then
        _comp_cmd_iptables__fault shell-reads "$1"
    elif [[ ! -r $1 ]]; then
        _comp_cmd_iptables__state_effect unread-forbidden ""
    elif [[ ! -f $1 ]]; then
        _comp_cmd_iptables__state_effect unread-irregular ""
    else
        _comp_cmd_iptables__judge_loading "$1"
    fi
}
