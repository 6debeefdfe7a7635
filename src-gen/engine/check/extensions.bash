# Judges the names after -m and -j, and the table after -t.

# @param $1  A table.
_comp_cmd_iptables__judge_table()
{
    local lacking=" " reason=kernel values=""
    [[ $ipt_host_backend == legacy ]] && _comp_cmd_iptables__read_kernel
    [[ $lacking != *" $1 "* ]] || _comp_cmd_iptables__fault_for_reason "$1"
}

# @param $1  The name after -m.
_comp_cmd_iptables__judge_match()
{
    _comp_cmd_iptables__judge_extension match "$1" && return
    _comp_cmd_iptables__judge_absent match "$1" && return
    _comp_cmd_iptables__fault no-match "$1"
}

# @param $1  The name after -j.
_comp_cmd_iptables__judge_target()
{
    local REPLY
    if _comp_cmd_iptables__has_chain "$ipt_check_table" "$1" ||
        _comp_cmd_iptables__is_builtin "$1" "$ipt_check_table"; then
        _comp_cmd_iptables__judge_jump "$1"
        return
    fi
    _comp_cmd_iptables__judge_extension target "$1" && return
    # This can only be a chain, and refusals.awk knows those of a file.
    [[ $ipt_line_in_file && $1 == *[!A-Z]* ]] && return
    _comp_cmd_iptables__judge_absent target "$1" && return
    _comp_cmd_iptables__lacks_chain "$ipt_check_table" "$1" || return 0
    if _comp_cmd_iptables__row target "${1^^}"; then
        _comp_cmd_iptables__fault target-case "$1" "" "${1^^}"
    else
        _comp_cmd_iptables__judge_jump "$1"
    fi
}

# Hold an installed extension to its conditions, and to the kernel.
# @param $1 $2  match or target, and the name.
# @return  False (1) if this family has no such extension.
_comp_cmd_iptables__judge_extension()
{
    local REPLY row missing added lacking reason=kernel values=""
    _comp_cmd_iptables__compare_installed "$1"
    _comp_cmd_iptables__row "$1" "$2"
    row=$REPLY
    if [[ $added == *" $2 "* || $row == *" never "* ]]; then
        # Of an add-on, only what its help shows is known.
        ipt_check_unsure=set
        return
    fi
    [[ $row && $missing != *" ${row%%[ |]*} "* ]] || return

    _comp_cmd_iptables__read_kernel
    if [[ $lacking == *" ${row%%[ |]*} "* ]]; then
        _comp_cmd_iptables__fault_for_reason "$2"
    elif [[ $row != *" lenient "* || $ipt_host_backend == legacy ]]; then
        _comp_cmd_iptables__judge_row "$2" "$row" \
            " hooks=$ipt_check_hooks$ipt_check_facts" " "
    fi
    return 0
}

# Say why iptables cannot load an extension.
# @param $1 $2  match or target, and the name.
# @return  False (1) if there is no such extension anywhere.
_comp_cmd_iptables__judge_absent()
{
    local REPLY reason=missing values=""
    if _comp_cmd_iptables__row "$1" "$2" ||
        _comp_cmd_iptables__find_family_reason "$1" "$2"; then
        _comp_cmd_iptables__fault_for_reason "$2"
    elif ! _comp_cmd_iptables__list_installed "$1"; then
        # Without its folder, nothing tells what iptables has.
        ipt_check_unsure=set
    else
        return 1
    fi
    return 0
}
