# Reads the chains of a table: with their graph, or by name if it is large.

# Read a table, unless this TAB has done so.
# @param $1  The table.
# @param $2  What the slot wants of a chain, as chain-report.awk explains.
_comp_cmd_iptables__read_chains()
{
    [[ "$ipt_machine_tables_read|" == *"|$1|"* ]] && return
    ipt_machine_tables_read+="|$1"
    _comp_cmd_iptables__prepare_reading || return 0

    local REPLY
    local -x IPT_ITEM=$ipt_line_item IPT_CHAIN=$ipt_line_chain IPT_PURPOSE=$2
    if ! _comp_cmd_iptables__is_large "$1" ||
        ! _comp_cmd_iptables__ask_nft "$1"; then
        _comp_cmd_iptables__ask_iptables "$1"
    fi
    _comp_cmd_iptables__take_chain_report
}

# Have iptables print a table, and report its chains.
# @param $1  The table.
# @var[out] REPLY  The report.
_comp_cmd_iptables__ask_iptables()
{
    local table
    local -x IPT_TABLES=$1 IPT_ONE_TABLE=set IPT_LARGE="" IPT_IF_BUSY=""
    local -x IPT_BACKEND=$ipt_host_backend IPT_REPLACES=""
    local -x IPT_POSITION=$ipt_line_position
    local -x IPT_NOTES=${ipt_host_listing:+$_comp_cmd_iptables__most_notes}
    local -x IPT_HOOKS=$_comp_cmd_iptables__hooks
    local -x IPT_VERDICTS=$_comp_cmd_iptables__verdicts
    local -x IPT_LIMITS=$_comp_cmd_iptables__hook_limits
    local -x IPT_TEXT_OPTIONS=$_comp_cmd_iptables__text_options
    [[ $ipt_line_command == R ]] && IPT_REPLACES=set
    if [[ $ipt_machine_reads_all ]]; then
        IPT_TABLES=$_comp_cmd_iptables__all_tables IPT_ONE_TABLE=""
        ipt_machine_tables_read="|$IPT_TABLES"
    fi
    for table in ${IPT_TABLES//|/ }; do
        _comp_cmd_iptables__is_large "$table" && IPT_LARGE+="|$table"
    done
    # iptables fetches all rules before it prints the first name.
    [[ $IPT_LARGE ]] || IPT_IF_BUSY=_comp_cmd_iptables__has_quick_nft

    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_chains" \
        iptables _comp_cmd_iptables__print_table "$1"
    local status=$?
    if ((status == 125)); then
        _comp_cmd_iptables__note_large "$1"
        IPT_IF_BUSY="" _comp_cmd_iptables__ask_nft "$1"
        status=$?
    fi
    _comp_cmd_iptables__note_failure "$status"
}

# Ask nft, which reads no rule to list the chains, but lists every table.
# @param $1  The table.
# @var[out] REPLY  The report.
_comp_cmd_iptables__ask_nft()
{
    local family=ip
    local -x IPT_TABLES=$1
    [[ $ipt_host_family == ipv6 ]] && family=ip6
    _comp_cmd_iptables__has_quick_nft || return
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_nft_chains" \
        nft _comp_cmd_iptables__exec_as_root nft list chains "$family"
}

# Sample of "nft -v":  nftables v1.0.6 (Lester Gooch #5)
_comp_cmd_iptables__has_quick_nft()
{
    local REPLY IPT_IF_BUSY=""
    [[ $ipt_host_backend == nft ]] || return
    _comp_cmd_iptables__may_run nft list chains ip || return
    _comp_cmd_iptables__which nft || return
    _comp_cmd_iptables__ask_version nft "$REPLY" -v || return
    _comp_cmd_iptables__version_in "$REPLY" || return
    _comp_cmd_iptables__can quick-nft-chains "$REPLY"
}

# Remember that a table is too large to read whole.
# @param $1  A table.
_comp_cmd_iptables__note_large()
{
    local key="$ipt_host_id $ipt_host_netns $1"
    _comp_cmd_iptables__mut_large[$key]=${SECONDS:-0}
}

# Test whether a table was too large lately. Nothing quick tells that it has
# shrunk, so after ten minutes it gets another try.
# @param $1  The table.
_comp_cmd_iptables__is_large()
{
    local key="$ipt_host_id $ipt_host_netns $1"
    local since=${_comp_cmd_iptables__mut_large[$key]-}
    [[ $since ]] && ((${SECONDS:-0} - since < 600))
}

# Store what AWK has found out about the chains.
# @var[in] REPLY  The lines that chain-report.awk explains.
_comp_cmd_iptables__take_chain_report()
{
    local line table key
    local -a lines=()
    _comp_cmd_iptables__split_long lines $'\n'
    for line in "${lines[@]}"; do
        case $line in
            "table "*) table=${line#* } ;;
            large) _comp_cmd_iptables__note_large "$table" ;;
            home) _comp_cmd_iptables__add_home "$table" ;;
            "hooks "*) ipt_machine_hooks[$table]=${line#* } ;;
            "names "*) ipt_machine_chains[$table]=${line#* } ;;
            "note "*)
                line=${line#* } key="$table ${line%% *}"
                ipt_machine_chain_notes[$key]=${line#* }
                ;;
            "refused "*) ipt_machine_refusals[$table]=${line#* } ;;
            "spare "*) ipt_machine_used_chains[$table]=${line#* } ;;
        esac
    done
}

# Note a table in which the line's chain exists.
# @param $1  A table that has the line's chain.
_comp_cmd_iptables__add_home()
{
    [[ $ipt_machine_homes == *"$1"* ]] ||
        ipt_machine_homes+=${ipt_machine_homes:+|}$1
}

# Test whether the line leaves its user-defined chain to imply the table.
_comp_cmd_iptables__chain_implies_table()
{
    [[ ! $ipt_line_table ]] && _comp_cmd_iptables__has_user_chain
}

# Fill ipt_machine_homes, looking past the line's tables only if the chain is
# not there.
# @param $1  As $2 of _comp_cmd_iptables__read_chains.
# @param $2  "everywhere" to look in all tables even so.
_comp_cmd_iptables__locate_chain()
{
    local table
    for table in ${ipt_line_tables//|/ }; do
        _comp_cmd_iptables__read_chains "$table" "$1"
    done
    [[ $ipt_line_table || $ipt_machine_homes && ! ${2-} ]] && return
    for table in ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__read_chains "$table" "$1"
    done
}
