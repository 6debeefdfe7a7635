# Runs a program as root, through sudo if the user allows. docs/sudo.md has
# what each release of sudo does when it refuses.

# The installer puts a file here for each user who has our rule in sudoers.
_comp_cmd_iptables__sudo_markers=/etc/bash-completion-iptables/sudo

_comp_cmd_iptables__has_sudo_rule()
{
    [[ -e $_comp_cmd_iptables__sudo_markers/$EUID ]]
}

# Take the grants from our rule. Unless its marker names version 2, it has 1.
_comp_cmd_iptables__assume_sudo_rule()
{
    local -a lines=()
    local tables=$_comp_cmd_iptables__all_tables
    ipt_machine_grants=("free * ip?(6)tables?(-nft) -t @($tables) -S"
        "free * ip?(6)tables?(-nft|-legacy)-save"
        "free * nft list chains ip?(6)" "free * ipset list -terse")
    _comp_cmd_iptables__read_lines "$_comp_cmd_iptables__sudo_markers/$EUID"
    if [[ ${lines[0]-} == "bash-completion-iptables rule 2" ]]; then
        ipt_machine_grants+=("free * nft -at list ruleset")
    fi
}

_comp_cmd_iptables__uses_sudo()
{
    ((EUID != 0)) || return
    local default=""
    _comp_cmd_iptables__has_sudo_rule && default=on
    _comp_cmd_iptables__enabled SUDO "$default"
}

# Test whether a command can be run as root without a refusal by sudo.
# @param $@  The program and its arguments.
_comp_cmd_iptables__may_run()
{
    _comp_cmd_iptables__uses_sudo || return 0
    local REPLY
    _comp_cmd_iptables__consult_sudo || return
    _comp_cmd_iptables__find_grant "$@"
    [[ $REPLY == free || $REPLY == password && $ipt_machine_has_password ]]
}

# The same, for a command that is worth one more question to sudo.
# @param $@  The program and its arguments.
_comp_cmd_iptables__insist_on()
{
    _comp_cmd_iptables__may_run "$@" && return
    local REPLY
    _comp_cmd_iptables__consult_sudo || return
    _comp_cmd_iptables__find_grant "$@"
    if [[ $REPLY == password ]]; then
        _comp_cmd_iptables__confirm_password
    else
        ipt_machine_denial=forbidden
        return 1
    fi
}

# Look a command up in what sudo grants.
# @param $@  The program and its arguments.
# @var[out] REPLY  free, password or denied.
_comp_cmd_iptables__find_grant()
{
    local grant need folder pattern path name=${1##*/}
    # sudo looks for the name in its own PATH, which is usually this.
    for path in {/usr/local,/usr,}/{sbin,bin}/"$name"; do
        [[ -x $path ]] && break
    done
    REPLY=denied
    # shellcheck disable=SC2053
    for grant in "${ipt_machine_grants[@]}"; do
        need=${grant%% *} pattern=${grant#* } folder=${pattern%% *}
        [[ $name${2:+ ${*:2}} == ${pattern#* } ]] || continue
        [[ ${path%/*} == $folder || $folder/$name -ef $path ]] || continue
        [[ $need == maybe ]] && need=${REPLY/free/password}
        REPLY=$need
    done
}

# Replace the current subshell by a program that runs as root. The status is
# not_allowed if sudo has refused it.
# @param $@  The program and its arguments.
_comp_cmd_iptables__exec_as_root()
{
    _comp_cmd_iptables__uses_sudo || _comp_cmd_iptables__exec_there "$@"
    # sudo must find the program itself, as its rule names it.
    _comp_cmd_iptables__exec_sudo "${1##*/}" "${@:2}"
}

# Replace the current subshell by a sudo that never prompts. If it refuses, the
# status is not_allowed, or not_in_sudoers where it says so.
# @param $@  Its arguments.
_comp_cmd_iptables__exec_sudo()
{
    local complaint status=0
    [[ $ipt_machine_keeps_ticket ]] && set -- -N "$@"
    exec 5>&1
    complaint=$(
        # sudo-rs reads the terminal whatever its input is, unless it has a
        # process group of its own. A new session would lose the password.
        set -m
        _comp_cmd_iptables__exec_there sudo -n "$@" 2>&1 >&5 5>&- &
        set +m
        wait "$!"
    ) || status=$?
    ((status == 1)) || exit "$status"

    _comp_cmd_iptables__debug "$complaint"
    case ${complaint##*$'\n'} in
        *"may not run sudo"* | *"not in the sudoers"*)
            exit "$_comp_cmd_iptables__not_in_sudoers"
            ;;
        sudo:* | sudo-rs:* | Sorry,*)
            exit "$_comp_cmd_iptables__not_allowed"
            ;;
    esac
    exit 1
}
