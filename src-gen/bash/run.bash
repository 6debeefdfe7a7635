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
    [[ $1 == */* && -f $1 && -x $1 ]] && return
    # @if values
    _comp_cmd_iptables__debug "$1 is not installed"
    # @end
    return 1
}

# Replace the current subshell by a program.
_comp_cmd_iptables__exec()
{
    local REPLY
    _comp_cmd_iptables__which "$1" && exec "$REPLY" "${@:2}"
    exit 127
}

# Read what an awk program makes of a command's output, for up to 1.5 seconds.
# After a command that took longer, this TAB runs no other.
# @param $1 $2...  The program, and the command or a file's name after "<".
# @var[out] REPLY
_comp_cmd_iptables__capture()
{
    REPLY=""
    [[ ! $ipt_stalled ]] || return
    REPLY=$(
        exec </dev/null 4>&1
        # @if values
        [[ $ipt_debug ]] ||
            # @end
            exec 2>/dev/null
        set +m -o pipefail
        shopt -s lastpipe
        # @if values
        [[ $2 == "<" ]] && exec awk "$1" <"$3"
        # @end
        # Only awk holds our pipe, because we cannot kill what sudo runs.
        "${@:2}" 4>&- | exec awk "$1" 3>&1 >&4 | _comp_cmd_iptables__watch
    ) && return
    (($? == 124)) && ipt_stalled=set REPLY=""
    return 1
}

# Wait for the end of the input, or else end the subshell and what it started.
_comp_cmd_iptables__watch()
{
    read -rt 1.5
    (($? > 128)) || return 0
    # @if values
    _comp_cmd_iptables__debug "a source is skipped: no answer in time"
    # @end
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
