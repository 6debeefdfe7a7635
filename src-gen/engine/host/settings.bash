# Reads the user's settings, and says why a source gave nothing.

# Read a setting, by its own name or by the one that AllKind gave it.
# @param $1  A setting's name, after BASH_COMPLETION_CMD_IPTABLES_.
# @param $2  Its value when unset.
# @var[out] REPLY  The value.
# @return  True (0) if the value is not empty.
_comp_cmd_iptables__setting()
{
    local name=BASH_COMPLETION_CMD_IPTABLES_$1
    # The names that AllKind's completion uses.
    [[ ${!name+set} ]] || case $1 in
        DEBUG) name=_DEBUG_NF_COMPLETION ;;
        IP_LOCAL | NETWORKS) name=_IPT_COMP_$1 ;;
        MAC_MODE) name=_IPT_MAC_COMPL_MODE ;;
        OPT* | *_FILE | OSF_PF_OS | VALIDATE_INPUT) name=_IPT_$1 ;;
    esac
    REPLY=${!name-${2-}}
    [[ $REPLY ]]
}

# Test a setting that is on or off.
# @param $@  As for _comp_cmd_iptables__setting.
_comp_cmd_iptables__enabled()
{
    local REPLY
    _comp_cmd_iptables__setting "$@"
}

# Print a message if the user has asked for that.
# @param $1  A message.
_comp_cmd_iptables__debug()
{
    [[ $ipt_host_debug ]] || return 0
    printf 'bash_completion: iptables: %s\n' "${1//[![:print:]]/?}" >&2
}

# Test that a file can be read to its end, which a pipe cannot promise.
# @param $1  The file.
_comp_cmd_iptables__readable()
{
    [[ -f $1 && -r $1 ]] && return
    _comp_cmd_iptables__debug "$1 is not a readable file"
    return 1
}
