# Looks at the capabilities, and drops those that could load a kernel module.

# Replace the current subshell by the program, or fail if that is not safe.
# @param $@  The program's path and its arguments.
_comp_cmd_iptables__exec_unprivileged()
{
    local way setpriv="setpriv --inh-caps=-all --bounding-set=-all"
    # setpriv may be BusyBox's, or may keep the capabilities without a word.
    for way in env "$setpriv" "unshare -U"; do
        # shellcheck disable=SC2086
        if _comp_cmd_iptables__drops_privileges $way; then
            _comp_cmd_iptables__exec $way "$@"
        fi
    done
    _comp_cmd_iptables__debug "$1 is not run: nothing drops the privileges"
    exit "$_comp_cmd_iptables__not_allowed"
}

# Test whether a command takes away the capabilities that can load a module.
# Sample of /proc/self/status:  CapPrm:  000001ffffffffff
# @param $@  A command that runs another.
_comp_cmd_iptables__drops_privileges()
{
    local status=$(_comp_cmd_iptables__exec "$@" cat /proc/self/status)
    local net_admin=12 net_raw=13 sys_module=16
    [[ $status =~ CapPrm:.([0-9a-f]+) ]] || return
    local held=$((16#${BASH_REMATCH[1]}))
    ((!(held & (1 << net_admin | 1 << net_raw | 1 << sys_module))))
}

# Test whether not even root may touch the firewall, as in most containers.
_comp_cmd_iptables__lacks_net_admin()
{
    local status="" net_admin=12 set=CapBnd
    ((EUID == 0)) && set=CapEff
    # The root of a user namespace has no say over a network that is not its
    # own. Only the real root owns /proc/version.
    [[ $EUID == 0 && -e /proc/net/dev ]] &&
        [[ ! -O /proc/net/dev && ! -O /proc/version ]] && return
    IFS="" read -rd "" status </proc/self/status
    [[ $status =~ $set:.([0-9a-f]+) ]] || return
    ((!(16#${BASH_REMATCH[1]} & 1 << net_admin)))
} 2>/dev/null
