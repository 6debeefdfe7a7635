# Reads the firewalls that the typed command does not show: the other back
# end's, and nft's own.

# @var[out] REPLY  The other back end's tables, as effects.awk reads them.
# @var[out] command  The command that sees them.
_comp_cmd_iptables__read_other_tables()
{
    local at text=""
    local -a fields=()
    if _comp_cmd_iptables__read_other_backend \
        "$_comp_cmd_iptables__most_lines"; then
        REPLY+=${REPLY:+$'\n'}
        _comp_cmd_iptables__split_long fields $'\t'
        for ((at = 3; at < ${#fields[@]}; at += 4)); do
            text+="*other ${fields[at]:1}"
        done
    fi
    REPLY=$text
}

# Read the tables of the back end that the typed command does not use.
# @param $1  How many lines a table may have, to keep its rules.
# @var[out] REPLY  What snapshot.awk prints.
# @var[out] command  The command that sees them.
_comp_cmd_iptables__read_other_backend()
{
    [[ $ipt_host_backend && ! $ipt_machine_denial ]] || return
    command=${ipt_host_program%-"$ipt_host_backend"}
    if [[ $ipt_host_backend == nft ]]; then
        command+=-legacy
        _comp_cmd_iptables__may_have_legacy || return
    else
        command+=-nft
        _comp_cmd_iptables__has_nf_tables || return
    fi
    [[ -x $command-save ]] || return
    _comp_cmd_iptables__may_run "$command-save" || return

    local -x IPT_TABLES=$_comp_cmd_iptables__all_tables IPT_CHAIN=""
    local -x IPT_MOST_LINES=$1
    local -x IPT_BARE_OPTIONS=$_comp_cmd_iptables__bare_options
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_snapshot" \
        other-backend _comp_cmd_iptables__exec_as_root "$command-save"
    (($? != _comp_cmd_iptables__not_allowed)) ||
        _comp_cmd_iptables__record_failure "$_comp_cmd_iptables__not_allowed"
}

# Only root may read the list of the legacy back end's tables.
_comp_cmd_iptables__may_have_legacy()
{
    local loaded=/proc/net/ip_tables_names
    [[ $ipt_host_family == ipv6 ]] && loaded=/proc/net/ip6_tables_names
    [[ $ipt_host_place || -e $loaded && ! -r $loaded ]] ||
        read -r _ <"$loaded"
} 2>/dev/null

# Asking nf_tables would load its module.
_comp_cmd_iptables__has_nf_tables()
{
    [[ $ipt_host_backend == nft || -d /sys/module/nf_tables ]] ||
        [[ ! -e /proc/modules ]]
}

# Choose how to ask nft for its rules, if it may be asked.
# @param $1  The line's table.
# @var[out] call  The command.
_comp_cmd_iptables__choose_nft_call()
{
    call=(nft -at list ruleset)
    # nft would take seconds for a large table.
    if [[ ${ipt_machine_doubts[*]-} == *large* ]]; then
        call=(nft -at list table ip "$1")
        [[ $ipt_host_family == ipv6 ]] && call[4]=ip6
    fi
    [[ ! $ipt_machine_denial && ${ipt_machine_doubts[$1]-} != large ]] &&
        _comp_cmd_iptables__has_nf_tables &&
        _comp_cmd_iptables__may_run "${call[@]}" &&
        _comp_cmd_iptables__is_nft_quick || call=()
}

# Print what nft-ruleset.awk makes of nft's answer. Runs in a subshell.
# @param $@  The command, or nothing.
_comp_cmd_iptables__print_nft_ruleset()
{
    (($#)) || return 0
    local -x IPT_TABLES=$_comp_cmd_iptables__all_tables
    local -x IPT_NFT_FAMILY=ip IPT_OWNER=""
    [[ $ipt_host_family == ipv6 ]] && IPT_NFT_FAMILY=ip6
    [[ $ipt_host_backend == nft ]] || IPT_OWNER="other "
    _comp_cmd_iptables__exec_as_root "$@" |
        command awk "$_comp_cmd_iptables__awk_nft_ruleset"
}
