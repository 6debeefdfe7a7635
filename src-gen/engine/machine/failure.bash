# Tells the failure of one reading from that of all.

# Set ipt_machine_denial if a program that needs root has failed in a way that
# every other would too.
# @param $1  The program's status.
_comp_cmd_iptables__record_failure()
{
    case $1 in
        # The watchdog or AWK may have seen enough.
        0 | "$_comp_cmd_iptables__too_busy") return ;;
        "$_comp_cmd_iptables__broken_pipe") return ;;
    esac
    if ! _comp_cmd_iptables__shares_files; then
        ipt_machine_denial=place
    elif (($1 == _comp_cmd_iptables__timed_out)); then
        ipt_machine_denial="time"
    elif (($1 == _comp_cmd_iptables__not_installed)); then
        return
    elif ((EUID != 0)) && ! _comp_cmd_iptables__uses_sudo; then
        ipt_machine_denial=root
    elif ((EUID != 0)) && _comp_cmd_iptables__is_sudo_refusal "$1"; then
        ipt_machine_denial=forbidden
        _comp_cmd_iptables__remember_refusal
    elif _comp_cmd_iptables__lacks_net_admin; then
        ipt_machine_denial=capability
    fi
}

# @param $1  The status of _comp_cmd_iptables__exec_sudo.
_comp_cmd_iptables__is_sudo_refusal()
{
    (($1 == _comp_cmd_iptables__not_in_sudoers)) ||
        (($1 == _comp_cmd_iptables__not_allowed))
}
