# Reads the firewalls that the typed command does not show: the other back
# end's, and nft's own.

# @param $1  The line's table.
# @var[out] REPLY  Their tables and records, as effects.awk reads them.
# @var[out] command  The command of the other back end.
_comp_cmd_iptables__read_other_firewalls()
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
    _comp_cmd_iptables__read_nft_ruleset "$1"
    REPLY=$text$REPLY$'\n'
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

# @param $1  The line's table.
# @var[out] REPLY  What nft-ruleset.awk prints, where nft may be asked.
_comp_cmd_iptables__read_nft_ruleset()
{
    local -a call=(nft -at list ruleset)
    local -x IPT_TABLES=$_comp_cmd_iptables__all_tables
    local -x IPT_NFT_FAMILY=ip IPT_OWNER=""
    [[ $ipt_host_family == ipv6 ]] && IPT_NFT_FAMILY=ip6
    [[ $ipt_host_backend == nft ]] || IPT_OWNER="other "
    REPLY=""
    [[ ! $ipt_machine_denial ]] || return
    [[ ${ipt_machine_doubts[$1]-} != large ]] || return
    # nft would take seconds for a large table.
    [[ ${ipt_machine_doubts[*]-} == *large* ]] &&
        call=(nft -at list table "$IPT_NFT_FAMILY" "$1")
    _comp_cmd_iptables__has_nf_tables || return
    _comp_cmd_iptables__may_run "${call[@]}" || return
    _comp_cmd_iptables__is_nft_quick || return
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_nft_ruleset" \
        nft _comp_cmd_iptables__exec_as_root "${call[@]}" && return
    _comp_cmd_iptables__record_failure "$?"
    REPLY=""
    [[ $IPT_OWNER || ${ipt_machine_texts[$1]} != *$'\n-A '* ]] ||
        REPLY="unknown no-nft"
}
