# Looks for a chain on the back end that the typed command does not use.

# @param $1  The chain's name.
# @param $2  "start" if that is only how it starts.
# @var[out] REPLY  Its name, a space, and the command that sees it.
_comp_cmd_iptables__find_on_other_backend()
{
    [[ $ipt_host_backend && ! $ipt_machine_barrier ]] || return
    local other=${ipt_host_program%-"$ipt_host_backend"}
    # The legacy program reads only loaded tables. Asking the other would load
    # the nf_tables module.
    if [[ $ipt_host_backend == nft ]]; then
        other+=-legacy
    elif [[ -d /sys/module/nf_tables || ! -e /proc/modules ]]; then
        other+=-nft
    else
        return 1
    fi
    [[ -x $other-save ]] || return
    _comp_cmd_iptables__may_run "$other-save" || return

    local -x IPT_CHAIN=$1 IPT_IS_START=${2-}
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_first_chain" \
        other-backend _comp_cmd_iptables__exec_as_root "$other-save"
    (($? == _comp_cmd_iptables__not_allowed)) &&
        _comp_cmd_iptables__note_failure "$_comp_cmd_iptables__not_allowed"
    [[ $REPLY ]] || return
    REPLY+=" ${other##*/}"
}
