# Finds the SSH connections through which the user may have come.

# @var[out] REPLY  What sessions.awk prints.
_comp_cmd_iptables__read_sessions()
{
    local -a processes=()
    REPLY=""
    # The session is not in the namespace that the command will change.
    [[ ! $ipt_host_place ]] || return 0
    _comp_cmd_iptables__find_login_processes || return 0

    local -x IPT_FAMILY=$ipt_host_family IPT_BIG_ENDIAN=""
    [[ $HOSTTYPE == @(s390*|sparc*|powerpc|powerpc64|mips|mips64) ]] &&
        IPT_BIG_ENDIAN=set
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_sessions" \
        proc _comp_cmd_iptables__print_sessions "${processes[@]}"
    # AWK stops reading once it has found the session.
    (($? == 0 || $? == _comp_cmd_iptables__broken_pipe)) || REPLY=unknown
}

# List the processes whose SSH_CONNECTION may be the user's. "sudo -i" drops
# that variable, so the shell's ancestors count. In tmux or screen the shell's
# own may be stale, and the client that is attached has the new one.
# @var[out] processes
# @return  False (1) if the user has logged in at the console.
_comp_cmd_iptables__find_login_processes()
{
    local process=$$ stat name file
    local -a files=()
    while IFS="" read -r stat <"/proc/$process/stat"; do
        processes+=("$process")
        [[ $stat =~ \((.*)\)\ .\ ([0-9]+)\  ]] || break
        name=${BASH_REMATCH[1]} process=${BASH_REMATCH[2]}
        [[ $name == login ]] && return 1
        [[ $name == @(tmux*|screen*|SCREEN) ]] || continue

        _comp_cmd_iptables__api _comp_expand_glob files '/proc/[0-9]*/comm'
        for file in "${files[@]}"; do
            read -r name <"$file"
            [[ $name == @(tmux*|screen*) ]] && processes+=("${file//[!0-9]/}")
        done
        break
    done
    return 0
} 2>/dev/null

# Print what sessions.awk reads. Runs in a subshell.
# @param $@  The processes whose environment counts.
_comp_cmd_iptables__print_sessions()
{
    local process variable
    local -a sockets=(/proc/net/tcp)
    printf 'SSH_CONNECTION=%s\n' "${SSH_CONNECTION-}"
    for process; do
        while IFS="" read -rd "" variable; do
            [[ $variable == SSH_CONNECTION=* ]] && printf '%s\n' "$variable"
        done <"/proc/$process/environ"
    done
    [[ -e /proc/net/tcp6 ]] && sockets+=(/proc/net/tcp6)
    _comp_cmd_iptables__exec cat "${sockets[@]}"
}
