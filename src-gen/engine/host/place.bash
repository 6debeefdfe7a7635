# Finds out whether a wrapper leads to another namespace, root or machine.

# Commands whose completion hands over to ours, and that stay here. "command"
# is bash-completion's function for many, and "compal" is complete-alias.
_comp_cmd_iptables__staying=" builtin ccache command compal complete_alias doas
    env exec find flock gdb ionice nice nohup pkexec root_command run0 screen
    stdbuf strace sudo sudo-rs time timeout valgrind watch xargs "
# Commands and options that may lead elsewhere.
_comp_cmd_iptables__leaving=" --chroot --machine adb arch-chroot bwrap chroot
    docker firejail incus ip kubectl lxc lxc-attach machinectl nsenter podman
    schroot ssh systemd-nspawn systemd-run unshare "

# Set ipt_host_place from the completion functions that have called ours.
_comp_cmd_iptables__detect_wrappers()
{
    local caller name levels=0 handed_over="" generic="" unknown=""
    for caller in "${FUNCNAME[@]}"; do
        # ble.sh wraps some of these functions in its own.
        [[ $caller == ble/function#advice/* ]] && continue
        if [[ $caller == *_command_offset ]]; then
            handed_over=set
        elif [[ $handed_over ]]; then
            handed_over="" levels=$((levels + 1))
            name=${caller#_comp_cmd} name=${name#_comp} name=${name#_}
            name=${name#_} name=${name%%__*}
            [[ $name == *command ]] && generic=set
            if [[ $name != ip ]] && ! _comp_cmd_iptables__stays "$name"; then
                unknown=set
            fi
        fi
    done

    local line=$(_comp_cmd_iptables__print_whole_line "$levels")
    ipt_host_placeholders=("{}")
    if [[ ! $line && ${FUNCNAME[*]} == *" _command"?(" "*) ]]; then
        _comp_cmd_iptables__allow_for_xargs
    fi
    if [[ $unknown ]]; then
        ipt_host_place=elsewhere
    elif [[ $line ]]; then
        _comp_cmd_iptables__read_wrappers "${line%"$COMP_LINE"}"
    elif [[ ${FUNCNAME[*]} == *_ip\ * ]]; then
        ipt_host_place=elsewhere
    elif [[ $generic ]] && _comp_cmd_iptables__may_have_left; then
        ipt_host_place=elsewhere
    fi
}

# Print the line as it was before the wrappers were cut off. From 2.12 on,
# bash-completion cuts a local copy for each; 2.11 leaves no trace of them.
# @param $1  How many wrappers there are.
_comp_cmd_iptables__print_whole_line()
{
    local level
    (
        for ((level = 0; level < $1; level++)); do
            unset -v COMP_LINE
        done
        printf %s "${COMP_LINE-}"
    )
}

# Test whether the user has given bash-completion's generic function to a
# command that leads elsewhere.
_comp_cmd_iptables__may_have_left()
{
    # shellcheck disable=SC2086
    local specs=$(complete -p -- $_comp_cmd_iptables__leaving 2>/dev/null)
    [[ $specs == *"_command "* ]]
}

# Set ipt_host_place from the text before the command's name.
# @param $1  The text.
_comp_cmd_iptables__read_wrappers()
{
    local word text=" $1 "
    local netns=' ([^ ]*/)?ip +netns +exec +([A-Za-z0-9_][-A-Za-z0-9_.]*) '
    local -a before=()
    # Only root can enter it.
    if [[ ! $ipt_host_place && $text =~ $netns ]] && ((EUID == 0)); then
        ipt_host_place=netns ipt_host_netns=${BASH_REMATCH[2]}
        text=${text/"$BASH_REMATCH"/ }
    fi
    [[ $text == *[\ /]"xargs "* ]] && _comp_cmd_iptables__read_xargs "$text"
    _comp_cmd_iptables__api _comp_split before "$text"
    for word in "${before[@]}"; do
        word=${word%%=*} word=${word//[\\\'\"]/}
        _comp_cmd_iptables__leaves "${word##*/}" && ipt_host_place=elsewhere
    done
}

# Set ipt_host_place from what an alias has before the command's name.
# @param $@  Those words.
_comp_cmd_iptables__read_alias_wrappers()
{
    (($#)) || return 0
    _comp_cmd_iptables__read_wrappers "$*"
    local first=${1##*/}
    if [[ $1 != *=* && $first != ip ]] &&
        ! _comp_cmd_iptables__stays "$first"; then
        ipt_host_place=elsewhere
    fi
}

# Test whether a wrapper runs its command on this machine, as sudo does.
# @param $1  A wrapper's name.
_comp_cmd_iptables__stays()
{
    [[ $_comp_cmd_iptables__staying == *" $1"[[:space:]]* ]]
}

# Test whether a wrapper or an option may lead elsewhere, as ssh does.
# @param $1  Its name.
_comp_cmd_iptables__leaves()
{
    [[ $1 && $_comp_cmd_iptables__leaving == *" $1"[[:space:]]* ]]
}

# Test whether this machine's files, users and CPUs are those of the command.
_comp_cmd_iptables__shares_files()
{
    [[ $ipt_host_place != elsewhere ]]
}

# Like _comp_cmd_iptables__exec, in the network that the command will see.
# @param $@  The program and its arguments.
_comp_cmd_iptables__exec_there()
{
    [[ ! $ipt_host_place && $1 == /* ]] && exec "$@"
    [[ $ipt_host_place ]] || _comp_cmd_iptables__exec "$@"
    local REPLY
    if [[ $ipt_host_place == netns ]] && _comp_cmd_iptables__which "$1"; then
        _comp_cmd_iptables__exec ip netns exec "$ipt_host_netns" \
            "$REPLY" "${@:2}"
    fi
    exit "$_comp_cmd_iptables__not_installed"
}
