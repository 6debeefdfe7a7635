# Reads the chains of a table: with their graph, or only their names.

# Read a table, unless this TAB has done so.
# @param $1  The table.
_comp_cmd_iptables__read_chains()
{
    [[ $ipt_machine_tables_read == *" $1 "* ]] && return
    ipt_machine_tables_read+=" $1 "
    _comp_cmd_iptables__prepare_reading || return 0

    local REPLY
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    _comp_cmd_iptables__trait "$REPLY" wants
    local -x IPT_PURPOSE=${REPLY:-hooks}
    local -x IPT_ITEM=$ipt_line_item IPT_CHAIN=$ipt_line_chain
    local -x IPT_OTHER_CHAIN=$ipt_line_other_chain
    if _comp_cmd_iptables__is_large "$1" &&
        _comp_cmd_iptables__has_quick_nft; then
        ipt_machine_doubts[$1]=large
    elif [[ ! ${ipt_machine_sure[$1]+set} ]]; then
        _comp_cmd_iptables__ask_iptables "$1"
    fi
    _comp_cmd_iptables__is_sure "$1" names || _comp_cmd_iptables__ask_nft "$1"
}

# Have iptables print a table, or all where it must, and take in their chains.
# @param $1  The table.
_comp_cmd_iptables__ask_iptables()
{
    local REPLY table status=0 listed="" ended=""
    local -x IPT_TABLES=$1 IPT_ONE_TABLE=set IPT_LARGE="" IPT_IF_BUSY=""
    local -x IPT_BACKEND=$ipt_host_backend
    local -x IPT_POSITION=$ipt_line_position
    local -x IPT_NOTES=${ipt_host_listing:+$_comp_cmd_iptables__most_notes}
    local -x IPT_HOOKS=$_comp_cmd_iptables__hooks
    local -x IPT_VERDICTS=$_comp_cmd_iptables__verdicts
    local -x IPT_ACCEPTING=$_comp_cmd_iptables__accepting_targets
    local -x IPT_LIMITS=$_comp_cmd_iptables__hook_limits
    if [[ $ipt_machine_reads_all ]]; then
        IPT_TABLES=$_comp_cmd_iptables__all_tables IPT_ONE_TABLE=""
    fi
    for table in ${IPT_TABLES//|/ }; do
        _comp_cmd_iptables__is_large "$table" || continue
        IPT_LARGE+="|$table" ipt_machine_doubts[$table]=large
    done
    # iptables fetches all rules before it prints the first name.
    [[ $IPT_LARGE ]] || IPT_IF_BUSY=_comp_cmd_iptables__has_quick_nft

    _comp_cmd_iptables__read_dump "$_comp_cmd_iptables__awk_chains" \
        _comp_cmd_iptables__print_table "$1" || status=$?
    if ((status == _comp_cmd_iptables__too_busy)); then
        _comp_cmd_iptables__note_large "$1"
        return
    fi
    _comp_cmd_iptables__take_chain_report
    for table in ${IPT_TABLES//|/ }; do
        _comp_cmd_iptables__settle_sureness "$table" "$status"
    done
}

# Take a table's names from nft, which needs to understand no rule for that.
# @param $1  The table.
_comp_cmd_iptables__ask_nft()
{
    local REPLY family=ip listed="" ended=""
    local -x IPT_TABLES=$1
    [[ $ipt_host_family == ipv6 ]] && family=ip6
    [[ ! $ipt_machine_barrier ]] || return 0
    _comp_cmd_iptables__find_nft || return 0
    if _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_nft_chains" \
        nft _comp_cmd_iptables__exec_as_root nft list chains "$family"; then
        _comp_cmd_iptables__take_chain_report
        ipt_machine_sure[$1]=names
    else
        _comp_cmd_iptables__note_failure "$?"
    fi
}

# Test whether nft can be asked for the chains.
# @var[out] REPLY  Its path.
_comp_cmd_iptables__find_nft()
{
    [[ $ipt_host_backend == nft ]] || return
    _comp_cmd_iptables__may_run nft list chains ip || return
    _comp_cmd_iptables__which nft
}

# Test for an nft that lists chains without reading every rule and set.
# Sample of "nft -v":  nftables v1.0.6 (Lester Gooch #5)
_comp_cmd_iptables__has_quick_nft()
{
    local REPLY IPT_IF_BUSY=""
    _comp_cmd_iptables__find_nft || return
    _comp_cmd_iptables__ask_version nft "$REPLY" -v || return
    _comp_cmd_iptables__version_in "$REPLY" || return
    _comp_cmd_iptables__can quick-nft-chains "$REPLY"
}

# Store what AWK has found out about the chains.
# @var[in] REPLY  The lines that chain-report.awk explains.
# @var[out] listed ended  The tables that have those lines.
_comp_cmd_iptables__take_chain_report()
{
    local line table rest key
    local -a lines=()
    _comp_cmd_iptables__split_long lines $'\n'
    for line in "${lines[@]}"; do
        rest=${line#* }
        case $line in
            "table "*) table=$rest ;;
            listed) listed+=" $table" ;;
            ended) ended+=" $table" ;;
            "doubt large") _comp_cmd_iptables__note_large "$table" ;;
            "doubt "*) : "${ipt_machine_doubts[$table]:=$rest}" ;;
            "native "*) ipt_machine_doubts[$rest]=native ;;
            home) _comp_cmd_iptables__add_home "$table" ;;
            other | closed | "blocked "* | "busy "*)
                key="$table ${line%% *}"
                ipt_machine_findings[$key]=$rest
                ;;
            "hooks "*) ipt_machine_hooks[$table]=$rest ;;
            "names "*) ipt_machine_chains[$table]=$rest ;;
            "spare "*) ipt_machine_used_chains[$table]=$rest ;;
            "refused "*) ipt_machine_refusals[$table]=$rest ;;
            "chain "*)
                key="$table ${rest%% *}"
                ipt_machine_chain_facts[$key]=${rest#* }
                ;;
        esac
    done
}

# Note a table in which the line's chain exists.
# @param $1  The table.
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

# Test whether the line's chain only looks built in: it has no -t, and the
# default table has a user-defined chain called PREROUTING or the like.
_comp_cmd_iptables__means_namesake()
{
    local default=$_comp_cmd_iptables__default_table
    [[ $ipt_line_hook && ! $ipt_line_table ]] || return
    _comp_cmd_iptables__is_builtin "$ipt_line_hook" "$default" && return 1
    _comp_cmd_iptables__read_chains "$default"
    [[ $ipt_machine_homes == *"$default"* ]]
}
