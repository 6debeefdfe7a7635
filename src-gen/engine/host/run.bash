# Runs a program and reads its answer.

# The statuses that say why a command has not run to its end.
_comp_cmd_iptables__not_in_sudoers=123
_comp_cmd_iptables__timed_out=124
_comp_cmd_iptables__too_busy=125
_comp_cmd_iptables__not_allowed=126
_comp_cmd_iptables__not_installed=127
_comp_cmd_iptables__interrupted=130
_comp_cmd_iptables__killed=137
_comp_cmd_iptables__broken_pipe=141

# Find a program, also in the folders that only root has in PATH.
# @param $1  Its name or path.
# @var[out] REPLY  Its path.
_comp_cmd_iptables__which()
{
    local dirs=${PATH-}:/usr/local/sbin:/usr/sbin:/sbin:
    REPLY=$1
    [[ $1 == */* && -f $1 && -x $1 ]] && return
    while [[ $1 != */* && $dirs ]]; do
        REPLY=${dirs%%:*}/$1 dirs=${dirs#*:}
        [[ $REPLY == /* && -f $REPLY && -x $REPLY ]] && return
    done
    _comp_cmd_iptables__debug "$1 is not installed"
    return 1
}

# Replace the current subshell by a program.
# @param $1 $2...  Its name and arguments.
_comp_cmd_iptables__exec()
{
    local REPLY
    _comp_cmd_iptables__which "$1" && exec "$REPLY" "${@:2}"
    exit "$_comp_cmd_iptables__not_installed"
}

# Read what an AWK program makes of a command's output, within a time limit.
# @param $1  The AWK program.
# @param $2  A name for the source. Once it has run out of time, this TAB does
#   not ask it again.
# @param $3 $4...  The command, or "<" and a file's name.
# @var[out] REPLY
# @return  The command's status, AWK's, or one of those named above.
_comp_cmd_iptables__capture()
{
    REPLY=""
    _comp_cmd_iptables__has_stalled "$2" &&
        return "$_comp_cmd_iptables__timed_out"
    REPLY=$(
        exec </dev/null
        [[ $ipt_host_debug ]] || exec 2>/dev/null
        if [[ $3 == "<" ]]; then
            # Without a watchdog, a limit on the CPU's seconds ends a long run.
            ulimit -t "$(((_comp_cmd_iptables__most_ticks + 29) / 30))"
            exec awk "$1" <"$4"
        fi
        _comp_cmd_iptables__run_watched "$1" "${@:3}"
    ) && return

    local status=$?
    [[ $3$status == "<$_comp_cmd_iptables__killed" ]] &&
        status=$_comp_cmd_iptables__timed_out
    if ((status == _comp_cmd_iptables__timed_out)); then
        _comp_cmd_iptables__debug "$2 is skipped: no answer in time"
        ipt_host_stalled+="|$2|" REPLY=""
        _comp_cmd_iptables__mark_cut_short
    elif _comp_cmd_iptables__was_killed "$status"; then
        _comp_cmd_iptables__mark_cut_short
    fi
    return "$status"
}

# Test whether a signal has ended a command before AWK had seen enough.
# @param $1  The status of _comp_cmd_iptables__capture.
_comp_cmd_iptables__was_killed()
{
    (($1 > 128 && $1 != _comp_cmd_iptables__broken_pipe))
}

# Test whether a source has run out of time during this TAB.
# @param $1  A source's name.
_comp_cmd_iptables__has_stalled()
{
    [[ $ipt_host_stalled == *"|$1|"* ]]
}
