# Reads the user-defined chains of a table.

# Read a table, unless this TAB has done so.
# @param $1  The table.
# @param $2  What the slot wants of a chain: any, or jump.
_comp_cmd_iptables__read_chains()
{
    [[ $ipt_host_program ]] || return 0
    [[ "$ipt_machine_tables_read|" == *"|$1|"* ]] && return
    local REPLY
    local -x IPT_ITEM=$ipt_line_item IPT_CHAIN=$ipt_line_chain IPT_PURPOSE=$2
    local -x IPT_TABLES=$_comp_cmd_iptables__all_tables
    if _comp_cmd_iptables__ask_nft; then
        ipt_machine_tables_read="|$IPT_TABLES"
    else
        ipt_machine_tables_read+="|$1"
        _comp_cmd_iptables__reads_all_tables &&
            ipt_machine_tables_read="|$IPT_TABLES"
        _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_chains" \
            iptables _comp_cmd_iptables__print_tables "$1"
    fi
    _comp_cmd_iptables__take_chain_report "$REPLY"
}

# Ask nft, which reads no rule to list the chains.
# @var[out] REPLY  The report.
_comp_cmd_iptables__ask_nft()
{
    local family=ip
    [[ $ipt_host_family == ipv6 ]] && family=ip6
    [[ $ipt_host_backend == nft ]] && ((EUID == 0)) &&
        _comp_cmd_iptables__has_quick_nft || return
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_nft_chains" \
        nft _comp_cmd_iptables__exec_there nft list chains "$family"
}

# Sample of "nft -v":  nftables v1.0.6 (Lester Gooch #5)
_comp_cmd_iptables__has_quick_nft()
{
    local REPLY
    _comp_cmd_iptables__which nft &&
        _comp_cmd_iptables__ask_version nft "$REPLY" -v &&
        _comp_cmd_iptables__version_in "$REPLY" &&
        _comp_cmd_iptables__can quick-nft-chains "$REPLY"
}

# @param $1  The lines that chain-report.awk explains.
_comp_cmd_iptables__take_chain_report()
{
    local line table
    local -a lines=()
    _comp_cmd_iptables__api _comp_split -l lines "$1"
    for line in "${lines[@]}"; do
        case $line in
            "table "*) table=${line#* } ;;
            home) ipt_machine_homes+=${ipt_machine_homes:+|}$table ;;
            "names "*) ipt_machine_chains[$table]=${line#* } ;;
        esac
    done
}

# Test whether the line leaves its user-defined chain to imply the table.
_comp_cmd_iptables__chain_implies_table()
{
    [[ $ipt_line_chain == [!-]* && ! $ipt_line_table ]] &&
        ! _comp_cmd_iptables__is_hook "$ipt_line_chain"
}

# Fill ipt_machine_homes, looking past the default table only if the chain is
# not there.
# @param $1  As $2 of _comp_cmd_iptables__read_chains.
# @param $2  "everywhere" to look in all tables even so.
_comp_cmd_iptables__locate_chain()
{
    local table
    _comp_cmd_iptables__read_chains "$_comp_cmd_iptables__default_table" "$1"
    [[ $ipt_machine_homes && ! ${2-} ]] && return
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__read_chains "$table" "$1"
    done
}
