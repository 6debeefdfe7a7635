# Runs a program and reads its answer, within a time limit.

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
    exit 127
}

# Read what an AWK program makes of a command's output. The command gets 1.8
# seconds, and after one that took longer, this TAB runs no other.
# @param $1  The AWK program.
# @param $2 $3...  The command, or "<" and a file's name.
# @var[out] REPLY
# @return  False (1) if either fails.
_comp_cmd_iptables__capture()
{
    REPLY=""
    [[ ! $ipt_host_stalled ]] || return
    REPLY=$(
        exec </dev/null 4>&1
        [[ $ipt_host_debug ]] || exec 2>/dev/null
        set +m -o pipefail
        shopt -s lastpipe
        if [[ $2 == "<" ]]; then
            exec awk "$1" <"$3"
        else
            # Only AWK holds our pipe, because we cannot kill what sudo runs.
            "${@:2}" 4>&- | exec awk "$1" 3>&1 >&4 | _comp_cmd_iptables__watch
        fi
    ) && return
    (($? == 124)) && ipt_host_stalled=set REPLY=""
    return 1
}

# Wait for the end of the input, or else end the subshell and what it started.
_comp_cmd_iptables__watch()
{
    read -rt 1.8 _
    (($? > 128)) || return 0
    _comp_cmd_iptables__debug "a source is skipped: no answer in time"
    _comp_cmd_iptables__kill_below "$BASHPID"
    exit 124
}

# @param $1  A process.
_comp_cmd_iptables__kill_below()
{
    local children="" child
    read -r children <"/proc/$1/task/$1/children"
    for child in $children; do
        kill -STOP "$child"
        _comp_cmd_iptables__kill_below "$child"
        kill -KILL "$child"
    done
}
