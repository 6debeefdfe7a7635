# Find a program, also in the folders that only root has in PATH.
# @var[out] REPLY  Its path.
_comp_cmd_iptables__which()
{
    local dirs=${PATH-}:/usr/local/sbin:/usr/sbin:/sbin:
    REPLY=$1
    while [[ $1 != */* && $dirs ]]; do
        REPLY=${dirs%%:*}/$1 dirs=${dirs#*:}
        [[ $REPLY == /* && -f $REPLY && -x $REPLY ]] && return
    done
    [[ $1 == */* && -x $1 ]] || _comp_cmd_iptables__debug "$1 is not installed"
    [[ $1 == */* && -f $1 && -x $1 ]]
}

# Replace the current subshell by a program.
_comp_cmd_iptables__exec()
{
    local REPLY
    _comp_cmd_iptables__which "$1" && exec "$REPLY" "${@:2}"
    exit 127
}

# Read what an AWK program makes of a command's output.
# @param $1 $2...  The program, and the command.
#   In the command's place, "<" and a file's name will do. A command gets 1.8
#   seconds, and after one that took longer, this TAB runs no other.
# @var[out] REPLY
_comp_cmd_iptables__capture()
{
    REPLY=""
    [[ ! $ipt_stalled ]] || return
    REPLY=$(
        exec </dev/null 4>&1
        [[ $ipt_debug ]] || exec 2>/dev/null
        set +m -o pipefail
        shopt -s lastpipe
        if [[ $2 == "<" ]]; then
            exec awk "$1" <"$3"
        else
            # Only AWK holds our pipe, because we cannot kill what sudo runs.
            "${@:2}" 4>&- | exec awk "$1" 3>&1 >&4 | _comp_cmd_iptables__watch
        fi
    ) && return
    (($? == 124)) && ipt_stalled=set REPLY=""
    return 1
}

# Wait for the end of the input, or else end the subshell and what it started.
_comp_cmd_iptables__watch()
{
    read -rt 1.8
    (($? > 128)) || return 0
    _comp_cmd_iptables__debug "a source is skipped: no answer in time"
    _comp_cmd_iptables__kill_below "$BASHPID"
    exit 124
}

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
