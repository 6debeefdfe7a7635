# Has the firewall printed, each table at most once in a TAB, and keeps the
# text with what is sure of it. Only others.bash runs iptables or nft too.
#
# What was read is true: a chain, a jump, a loop. Only a claim that there is
# nothing else needs a whole reading, so make none without asking is_sure.

# The statuses of iptables when it meets a native rule of nft's that it cannot
# print, and when the kernel does not answer it.
_comp_cmd_iptables__cannot_print=3
_comp_cmd_iptables__no_answer=4

# Take a table into the snapshot, unless this TAB has done so.
# @param $1  The table.
_comp_cmd_iptables__read_table()
{
    [[ $1 && $ipt_machine_asked$ipt_machine_named != *" $1 "* ]] || return 0
    # The check of a whole line may ask about any table.
    if [[ $ipt_host_listing ]] || _comp_cmd_iptables__seems_finished; then
        _comp_cmd_iptables__read_all_at_once
    fi
    ipt_machine_asked+=" $1 "
    _comp_cmd_iptables__prepare_reading || return 0

    if [[ ! ${ipt_machine_doubts[$1]+set} ]]; then
        if _comp_cmd_iptables__is_large "$1" &&
            _comp_cmd_iptables__has_shortcut; then
            ipt_machine_doubts[$1]=large
        else
            _comp_cmd_iptables__ask_iptables "$1"
        fi
    fi
    [[ $ipt_machine_named == *" $1 "* ]] || _comp_cmd_iptables__ask_nft "$1"
}

# Read all tables with one program, unless one is large or was asked for.
_comp_cmd_iptables__read_all_at_once()
{
    [[ ! $ipt_machine_asked ]] || return 0
    ipt_machine_asked=" "
    _comp_cmd_iptables__prepare_reading || return 0
    [[ ! $ipt_machine_only_saves ]] || return 0
    local table IPT_IF_BUSY=true
    for table in some ${_comp_cmd_iptables__all_tables//|/ }; do
        _comp_cmd_iptables__is_large "$table" && return
    done
    _comp_cmd_iptables__may_run "$ipt_host_program-save" || return 0
    _comp_cmd_iptables__take_printout "$_comp_cmd_iptables__all_tables"
    (($? != _comp_cmd_iptables__too_busy)) ||
        _comp_cmd_iptables__remember_large some
}

# Add the line's chain to a table that was not read whole. iptables may be able
# to print it alone.
# @param $1  The table.
_comp_cmd_iptables__read_chain()
{
    _comp_cmd_iptables__read_table "$1"
    case ${ipt_machine_doubts[$1]-} in
        large) _comp_cmd_iptables__wants_rules || return 0 ;;
        native) ;;
        *) return ;;
    esac
    # It may be partial, or among the names that did not come.
    case ${ipt_machine_texts[$1]-} in
        *$'\n:'"$ipt_line_chain "*) return ;;
        *$'\n?'"$ipt_line_chain "*) ;;
        *) [[ $ipt_machine_named != *" $1 "* ]] || return 0 ;;
    esac
    [[ ! $ipt_machine_denial ]] || return 0
    _comp_cmd_iptables__can_print_chain || return 0

    local -a fields=()
    _comp_cmd_iptables__capture_printout "$1" "$ipt_line_chain" &&
        ipt_machine_texts[$1]+=${fields[3]-}
}

# Test whether the line needs its chain's rules even from a large table.
_comp_cmd_iptables__wants_rules()
{
    [[ $ipt_line_command == [CD]* || $ipt_line_slot_kind == @(rule|position) ]]
}

# A rule in sudoers cannot name every chain.
_comp_cmd_iptables__can_print_chain()
{
    [[ $ipt_host_backend == nft && ! $ipt_machine_only_saves ]] &&
        _comp_cmd_iptables__may_run "$ipt_host_program" \
            -t "$_comp_cmd_iptables__default_table" -S "$ipt_line_chain"
}

# Settle how to read the firewall.
# @return  False (1) if it cannot be read. ipt_machine_denial may say why.
_comp_cmd_iptables__prepare_reading()
{
    [[ ! $ipt_machine_denial ]] || return
    if [[ ! $ipt_host_program ]]; then
        _comp_cmd_iptables__record_failure "$_comp_cmd_iptables__not_installed"
        return 1
    elif [[ ! $ipt_host_backend ]]; then
        ipt_machine_denial=failed
        _comp_cmd_iptables__has_stalled iptables && ipt_machine_denial="time"
        return 1
    fi
    # An old -S would create the table.
    if [[ $ipt_host_backend == nft ]] &&
        ! _comp_cmd_iptables__can harmless-listing; then
        ipt_machine_only_saves=set
    fi
    _comp_cmd_iptables__uses_sudo || return 0

    # Only root can tell which legacy tables exist, and may be named.
    local table=$_comp_cmd_iptables__default_table
    if [[ $ipt_host_backend != nft ]] ||
        ! _comp_cmd_iptables__may_run "$ipt_host_program" -t "$table" -S; then
        ipt_machine_only_saves=set
    fi
    [[ ! $ipt_machine_only_saves ]] ||
        _comp_cmd_iptables__insist_on "$ipt_host_program-save"
}

# Have iptables print a table, or all of them where it must.
# @param $1  The table.
_comp_cmd_iptables__ask_iptables()
{
    local table tables=$1 status=0 IPT_IF_BUSY=_comp_cmd_iptables__has_shortcut
    [[ $ipt_machine_only_saves ]] && tables=$_comp_cmd_iptables__all_tables
    _comp_cmd_iptables__take_printout "$tables" || status=$?
    for table in ${tables//|/ }; do
        if ((status == _comp_cmd_iptables__too_busy)); then
            _comp_cmd_iptables__remember_large "$table"
            ipt_machine_doubts[$table]=large
        elif ((status == _comp_cmd_iptables__cannot_print)); then
            # iptables-save stops there, and leaves the later tables out.
            : "${ipt_machine_doubts[$table]=native}"
        else
            : "${ipt_machine_doubts[$table]=failed}"
        fi
    done
}

# Have iptables print one table or all, and keep those that came.
# @param $1  The table, or all_tables.
# @return  As from _comp_cmd_iptables__capture.
_comp_cmd_iptables__take_printout()
{
    local at table doubt status=0
    local -a fields=()
    _comp_cmd_iptables__capture_printout "$1" || status=$?
    ((status == _comp_cmd_iptables__too_busy)) && return "$status"
    for ((at = 0; at + 3 < ${#fields[@]}; at += 4)); do
        table=${fields[at]} doubt=${fields[at + 1]#none}
        ipt_machine_doubts[$table]=$doubt
        ipt_machine_texts[$table]=${fields[at + 3]}
        [[ ${fields[at + 2]} == named ]] && ipt_machine_named+=" $table "
        [[ $doubt == large ]] && _comp_cmd_iptables__remember_large "$table"
    done
    ((status == 0)) || return "$status"
    for table in ${1//|/ }; do
        [[ ${ipt_machine_doubts[$table]+set} ]] ||
            _comp_cmd_iptables__add_empty_table "$table"
    done
}

# A table that does not exist yet lets every packet through.
# @param $1  The table.
_comp_cmd_iptables__add_empty_table()
{
    local REPLY hook text="*$1"$'\n'
    _comp_cmd_iptables__row tables "$1"
    _comp_cmd_iptables__trait "$REPLY" chain
    for hook in ${REPLY//|/ }; do
        text+=":$hook ACCEPT"$'\n'
    done
    ipt_machine_doubts[$1]="" ipt_machine_texts[$1]=$text
    ipt_machine_named+=" $1 "
}

# @param $1 $2  As for _comp_cmd_iptables__print_firewall.
# @var[out] fields  Those that snapshot.awk prints.
# @return  As from _comp_cmd_iptables__capture.
_comp_cmd_iptables__capture_printout()
{
    local REPLY status=0
    local -x IPT_BACKEND=$ipt_host_backend IPT_CHAIN="" IPT_TABLES=$1
    local -x IPT_MOST_LINES=$_comp_cmd_iptables__most_lines
    local -x IPT_BARE_OPTIONS=$_comp_cmd_iptables__bare_options
    _comp_cmd_iptables__wants_rules || [[ ${2-} ]] && IPT_CHAIN=$ipt_line_chain
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_snapshot" \
        iptables _comp_cmd_iptables__print_firewall "$1" "${2-}" || status=$?
    REPLY+=${REPLY:+$'\n'} fields=()
    _comp_cmd_iptables__split_long fields $'\t'
    _comp_cmd_iptables__record_failure "$status"
    if ((status == _comp_cmd_iptables__no_answer)) &&
        [[ $ipt_host_backend == nft && ! $ipt_machine_denial ]]; then
        ipt_machine_denial=no-nftables
    fi
    return "$status"
}

# Print what snapshot.awk reads, without changing the firewall. Runs in a
# subshell.
# @param $1 $2  A table or all_tables, and maybe the one chain that is needed.
_comp_cmd_iptables__print_firewall()
{
    local status=0
    local -a call=("$ipt_host_program-save")
    if [[ $ipt_host_backend == nft && $1 != *\|* ]]; then
        printf '*%s\n' "$1"
        call=("$ipt_host_program" -t "$1" -S ${2:+"$2"})
    elif [[ $ipt_host_backend != nft && ! $ipt_machine_only_saves ]]; then
        _comp_cmd_iptables__is_legacy_loaded "$1" || exit 0
        # -S would take the lock.
        [[ $1 == *\|* ]] || call+=(-t "$1")
    fi
    (_comp_cmd_iptables__exec_as_root "${call[@]}") || status=$?
    printf '\n# status %s\n' "$status"
    exit "$status"
}

# Test whether the legacy back end has a table. Naming another would load it.
# Runs in a subshell, and ends that where the answer cannot be had.
# @param $1  The table, or several of which any will do, as nat|raw.
_comp_cmd_iptables__is_legacy_loaded()
{
    local loaded=/proc/net/ip_tables_names
    local -a lines=()
    [[ $ipt_host_family == ipv6 ]] && loaded=/proc/net/ip6_tables_names
    # Only root may read it.
    if [[ -e $loaded && ! -r $loaded ]] ||
        _comp_cmd_iptables__lacks_net_admin; then
        exit "$_comp_cmd_iptables__no_answer"
    fi
    _comp_cmd_iptables__read_network_file "$loaded"
    local pattern="* @($1) *"
    # shellcheck disable=SC2053
    [[ " ${lines[*]} " == $pattern ]]
}

# Take a table's chains from nft, which needs to understand no rule for that.
# @param $1  The table.
_comp_cmd_iptables__ask_nft()
{
    local REPLY family=ip
    local -x IPT_TABLE=$1 IPT_HOOKS=$_comp_cmd_iptables__hooks
    [[ $ipt_host_family == ipv6 ]] && family=ip6
    _comp_cmd_iptables__find_nft || return 0
    if _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_nft_chains" \
        nft _comp_cmd_iptables__exec_as_root nft list chains "$family"; then
        ipt_machine_texts[$1]=$REPLY$'\n' ipt_machine_named+=" $1 "
    else
        _comp_cmd_iptables__record_failure "$?"
    fi
}

# Test whether nft can be asked for the chains.
# @var[out] REPLY  Its path.
_comp_cmd_iptables__find_nft()
{
    [[ $ipt_host_backend == nft && ! $ipt_machine_denial ]] || return
    _comp_cmd_iptables__may_run nft list chains ip || return
    _comp_cmd_iptables__which nft
}

# Test whether the line can do without the printing of a large table.
_comp_cmd_iptables__has_shortcut()
{
    if _comp_cmd_iptables__wants_rules; then
        _comp_cmd_iptables__can_print_chain || return
    fi
    local REPLY
    _comp_cmd_iptables__find_nft && _comp_cmd_iptables__is_nft_quick
}

# Test for an nft that lists chains without reading every rule and set.
# Sample of "nft -v":  nftables v1.0.6 (Lester Gooch #5)
_comp_cmd_iptables__is_nft_quick()
{
    local REPLY IPT_IF_BUSY=""
    _comp_cmd_iptables__which nft || return
    _comp_cmd_iptables__ask_version nft "$REPLY" -v || return
    _comp_cmd_iptables__version_in "$REPLY" || return
    _comp_cmd_iptables__can quick-nft-chains "$REPLY"
}

# Test whether a table was read well enough to know all of something.
# @param $1  The table.
# @param $2  names, rules, or jumps.
_comp_cmd_iptables__is_sure()
{
    _comp_cmd_iptables__read_table "$1"
    [[ $1 && $ipt_machine_named == *" $1 "* ]] || return
    [[ $2 == names || ! ${ipt_machine_doubts[$1]} ]] ||
        [[ $2 == rules && ${ipt_machine_doubts[$1]} == hooked ]]
}

# Find why a table was not read whole.
# @param $1  The table, or nothing to ask about the sets.
# @var[out] REPLY  A row of the section "doubts".
_comp_cmd_iptables__doubt_about()
{
    REPLY=${ipt_machine_denial:-${ipt_machine_doubts[${1:-none}]-}}
    [[ $REPLY ]]
}
