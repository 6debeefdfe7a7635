# Prints the firewall without changing it.

# Settle how to read the firewall.
# @return  False (1) if it cannot be read. ipt_machine_barrier may say why.
_comp_cmd_iptables__prepare_reading()
{
    [[ ! $ipt_machine_barrier ]] || return
    if [[ ! $ipt_host_program ]]; then
        _comp_cmd_iptables__note_failure "$_comp_cmd_iptables__not_installed"
        return 1
    fi
    # An old -S would create the table.
    if [[ $ipt_host_backend == nft ]] &&
        ! _comp_cmd_iptables__can harmless-listing; then
        ipt_machine_reads_all=set
    fi
    _comp_cmd_iptables__uses_sudo || return 0

    # Only root can tell which legacy tables exist, and may be named.
    local table=$_comp_cmd_iptables__default_table
    if [[ $ipt_host_backend != nft ]] ||
        ! _comp_cmd_iptables__may_run "$ipt_host_program" -t "$table" -S; then
        ipt_machine_reads_all=set
    fi
    [[ ! $ipt_machine_reads_all ]] ||
        _comp_cmd_iptables__insist_on "$ipt_host_program-save"
}

# Read what an AWK program that uses dump.awk makes of the firewall.
# @param $1 $2...  The program, and the function that prints the firewall.
# @var[out] REPLY
# @return  As from _comp_cmd_iptables__capture.
_comp_cmd_iptables__read_dump()
{
    local -x IPT_TEXT_OPTIONS=$_comp_cmd_iptables__text_options
    local -x IPT_BARE_OPTIONS=$_comp_cmd_iptables__bare_options
    local -x IPT_MOST_LINES=$_comp_cmd_iptables__most_lines
    local status=0
    _comp_cmd_iptables__capture "$1" iptables "${@:2}" || status=$?
    _comp_cmd_iptables__note_failure "$status"
    return "$status"
}

# Print every table that exists. Runs in a subshell.
_comp_cmd_iptables__print_firewall()
{
    _comp_cmd_iptables__exec_as_root "$ipt_host_program-save"
}

# Print some tables. Runs in a subshell.
# @param $1 $2  The tables, such as nat|raw, and maybe the one needed chain.
# @return  The highest status of those.
_comp_cmd_iptables__print_tables()
{
    local table status worst=0
    if [[ $1 != *\|* || $ipt_machine_reads_all ]]; then
        _comp_cmd_iptables__print_table "$1" ${2:+"$2"}
    fi
    for table in ${1//|/ }; do
        (_comp_cmd_iptables__print_table "$table" ${2:+"$2"})
        status=$?
        ((status > worst)) && worst=$status
        # Never have sudo refuse twice.
        ((status > 3)) && break
        # -S has no such line of its own, to show that nothing is missing.
        ((status)) || printf 'COMMIT\n'
    done
    return "$worst"
}

# Print at least one table, in the form that dump.awk reads. Runs in a
# subshell.
# @param $1 $2  The table, and maybe the one chain that is needed.
_comp_cmd_iptables__print_table()
{
    [[ $ipt_machine_reads_all ]] && _comp_cmd_iptables__print_firewall
    if [[ $ipt_host_backend == nft ]]; then
        # A rule in sudoers cannot name every chain.
        local -a call=("$ipt_host_program" -t "$1" -S)
        if (($# > 1)) && _comp_cmd_iptables__may_run "${call[@]}" "$2"; then
            call+=("$2")
        fi
        printf '*%s\n' "$1"
        _comp_cmd_iptables__exec_as_root "${call[@]}"
    fi

    local loaded=/proc/net/ip_tables_names
    local -a lines=()
    [[ $ipt_host_family == ipv6 ]] && loaded=/proc/net/ip6_tables_names
    # Only root may read it.
    [[ -r $loaded || ! -e $loaded ]] || exit 4
    _comp_cmd_iptables__read_network_file "$loaded"
    # Naming another table would load it, and -S would take the lock.
    if [[ " ${lines[*]} " != *" $1 "* ]]; then
        _comp_cmd_iptables__lacks_net_admin && exit 4
        exit 0
    fi
    _comp_cmd_iptables__exec_there "$ipt_host_program-save" -t "$1"
}

# Set ipt_machine_barrier if a reading has failed in a way that every other
# would too.
# @param $1  The reading's status.
_comp_cmd_iptables__note_failure()
{
    # The watchdog or AWK may have seen enough.
    (($1 == 0 || $1 == _comp_cmd_iptables__too_busy || \
    $1 == _comp_cmd_iptables__broken_pipe)) && return
    if ! _comp_cmd_iptables__shares_files; then
        ipt_machine_barrier=place
    elif (($1 == _comp_cmd_iptables__timed_out)); then
        ipt_machine_barrier="time"
    elif (($1 == _comp_cmd_iptables__not_installed)); then
        return
    elif ((EUID != 0)) && ! _comp_cmd_iptables__uses_sudo; then
        ipt_machine_barrier=root
    elif ((EUID != 0 && ($1 == _comp_cmd_iptables__not_in_sudoers || \
        $1 == _comp_cmd_iptables__not_allowed))); then
        ipt_machine_barrier=forbidden
        _comp_cmd_iptables__remember_refusal
    elif (($1 == 4)) || _comp_cmd_iptables__lacks_net_admin; then
        # iptables exits with 4 when the kernel denies it.
        ipt_machine_barrier=capability
    fi
}
