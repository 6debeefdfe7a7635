# Finds the SSH connections through which the user may have come.

# Print what sessions.awk makes of the sockets. Runs in a subshell.
_comp_cmd_iptables__print_sockets()
{
    # The session is not in the namespace that the command will change.
    [[ ! $ipt_host_place ]] || return 0

    local -x IPT_FAMILY=$ipt_host_family IPT_BIG_ENDIAN=""
    local -x IPT_SOCKETS=/proc/net
    [[ $HOSTTYPE == @(s390*|sparc*|powerpc|powerpc64|mips|mips64) ]] &&
        IPT_BIG_ENDIAN=set
    _comp_cmd_iptables__print_sessions |
        command awk "$_comp_cmd_iptables__awk_sessions"
}

# Print what sessions.awk reads. Runs in a subshell.
_comp_cmd_iptables__print_sessions()
{
    local process name
    printf 'SSH_CONNECTION=%s\n' "${SSH_CONNECTION-}"
    _comp_cmd_iptables__print_ancestry "$$"
    case $name in
        login | mosh-server) printf '%s\n' "$name" ;;
        tmux* | screen* | SCREEN)
            printf '%s\n' stale
            _comp_cmd_iptables__print_attached "$process"
            ;;
    esac
    return 0
}

# Print the SSH_CONNECTION of a process and of its ancestors, up to the one
# that gave it a terminal. "sudo -i" drops the variable, but its parent has it.
# @param $1  The process.
# @var[out] process name  The last one, and its name.
_comp_cmd_iptables__print_ancestry()
{
    local stat variable parent=$1
    name=""
    # A connection in another network namespace passes another firewall.
    while [[ /proc/$parent/net/tcp -ef /proc/net/tcp ]]; do
        process=$parent
        IFS="" read -r stat <"/proc/$process/stat"
        [[ $stat =~ \((.*)\)\ .\ ([0-9]+)\  ]] || break
        name=${BASH_REMATCH[1]} parent=${BASH_REMATCH[2]}
        while IFS="" read -rd "" variable; do
            [[ $variable == SSH_CONNECTION=* ]] && printf '%s\n' "$variable"
        done <"/proc/$process/environ"

        [[ $process != "$1" ]] || continue
        case $name in
            sshd* | dropbear)
                printf '%s\n' remote
                break
                ;;
            login | mosh-server | tmux* | screen* | SCREEN) break ;;
        esac
    done
}

# Do the same for each client of tmux or screen. One of them is the user's.
# @param $1  The process that serves this shell.
_comp_cmd_iptables__print_attached()
{
    local file process name
    local -a files=()
    _comp_cmd_iptables__api _comp_expand_glob files '/proc/[0-9]*/comm'
    for file in "${files[@]}"; do
        read -r name <"$file" || continue
        [[ $name == @(tmux|"tmux: client"|screen*) ]] || continue
        [[ $file == "/proc/$1/comm" ]] ||
            _comp_cmd_iptables__print_ancestry "${file//[!0-9]/}"
    done
}
