# Finds out what sudo will run now, without a mail, a log line or a failed
# login where that can be avoided.

# Fill ipt_machine_grants, unless this TAB has done so.
# @return  False (1) if sudo is not to be run. ipt_machine_denial says why.
_comp_cmd_iptables__consult_sudo()
{
    if [[ ! $ipt_machine_consulted ]]; then
        ipt_machine_consulted=set
        _comp_cmd_iptables__read_grants
    fi
    [[ ! $ipt_machine_denial ]]
}

_comp_cmd_iptables__read_grants()
{
    if [[ $ipt_host_place ]]; then
        ipt_machine_denial=place
    elif ! _comp_cmd_iptables__identify_sudo; then
        ipt_machine_denial=root
    elif _comp_cmd_iptables__is_still_refused; then
        ipt_machine_denial=${_comp_cmd_iptables__mut_sudo["refusal"]}
    elif _comp_cmd_iptables__has_sudo_rule; then
        _comp_cmd_iptables__assume_sudo_rule
    elif _comp_cmd_iptables__risks_lockout; then
        ipt_machine_denial=lockout
    else
        _comp_cmd_iptables__list_grants
    fi
}

# Learn sudo's release from "Sudo version 1.9.13p3" or "sudo-rs 0.2.5".
_comp_cmd_iptables__identify_sudo()
{
    local REPLY name=sudo
    _comp_cmd_iptables__which sudo || return
    _comp_cmd_iptables__ask_version sudo "$REPLY" -V \
        _comp_cmd_iptables__exec_with_stderr || return
    [[ $REPLY == sudo-rs* ]] && name=sudo-rs
    local version=0
    [[ ${REPLY/p/.} =~ [0-9]+(\.[0-9]+)+ ]] && version=$BASH_REMATCH

    if _comp_cmd_iptables__can "quiet-$name" "$version"; then
        ipt_machine_sudo_manner=quiet
    elif [[ $name == sudo-rs || $version == @(0|1.9.9) ]]; then
        ipt_machine_sudo_manner=logs-in
    fi
    if [[ $name == sudo ]] &&
        _comp_cmd_iptables__can sudo-no-update "$version"; then
        ipt_machine_keeps_ticket=set
    fi
}

# sudo-rs 0.2.5 prints its version there.
# @param $@  The program and its arguments.
_comp_cmd_iptables__exec_with_stderr()
{
    exec "$@" 2>&1
}

# Ask "sudo -l". It needs the password only if no rule does without.
_comp_cmd_iptables__list_grants()
{
    local REPLY
    _comp_cmd_iptables__ask_sudo "$_comp_cmd_iptables__awk_grants" -l || return
    _comp_cmd_iptables__mut_sudo["is sudoer"]=set
    _comp_cmd_iptables__split_long ipt_machine_grants $'\n'
    [[ $REPLY == *"free -"* ]] || ipt_machine_has_password=set
}

# Ask "sudo -v" whether the password is cached.
_comp_cmd_iptables__confirm_password()
{
    local REPLY
    _comp_cmd_iptables__ask_sudo "$_comp_cmd_iptables__awk_first_line" -v ||
        return
    ipt_machine_has_password=set
}

# Put a question to sudo, and take in a refusal.
# @param $1 $2  The AWK program for the answer, and sudo's option.
# @var[out] REPLY
# @return  False (1) if sudo has refused.
_comp_cmd_iptables__ask_sudo()
{
    _comp_cmd_iptables__capture "$1" sudo _comp_cmd_iptables__exec_sudo "$2" &&
        return
    _comp_cmd_iptables__take_sudo_refusal "$?"
    return 1
}

# Find why sudo has refused a question, and whether the next TAB may ask again.
# @param $1  The question's status.
_comp_cmd_iptables__take_sudo_refusal()
{
    local is_harmless=""
    if [[ $ipt_machine_sudo_manner == quiet ]] &&
        ! _comp_cmd_iptables__counts_failed_logins; then
        is_harmless=set
    fi

    if (($1 == _comp_cmd_iptables__not_in_sudoers)); then
        ipt_machine_denial=sudoers
    elif (($1 == _comp_cmd_iptables__timed_out)); then
        ipt_machine_denial="time"
    elif (($1 != _comp_cmd_iptables__not_allowed && $1 != 1)); then
        ipt_machine_denial=no-answer
    elif _comp_cmd_iptables__seems_sudoer; then
        ipt_machine_denial=password
    else
        # "sudo -l" asks a stranger for a password too.
        ipt_machine_denial=password-or-sudoers
    fi
    (($1 == _comp_cmd_iptables__interrupted)) && return
    [[ $is_harmless ]] || _comp_cmd_iptables__remember_refusal
}

# Test whether sudo has listed rules for the user, or the user is in one of the
# groups that distros give sudo to.
_comp_cmd_iptables__seems_sudoer()
{
    [[ ${_comp_cmd_iptables__mut_sudo["is sudoer"]-} ]] && return
    local REPLY
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_first_line" \
        id _comp_cmd_iptables__exec id -Gn
    [[ " $REPLY " == *\ @(sudo|wheel|admin)\ * ]]
}
