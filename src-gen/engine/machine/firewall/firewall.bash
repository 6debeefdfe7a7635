# Prints the firewall without changing it, through sudo if the user allows.

_comp_cmd_iptables__uses_sudo()
{
    ((EUID != 0)) && _comp_cmd_iptables__enabled SUDO
}

# Like _comp_cmd_iptables__exec_there, through sudo if the user asked for that.
# @param $@  The program and its arguments.
_comp_cmd_iptables__exec_as_root()
{
    _comp_cmd_iptables__uses_sudo || _comp_cmd_iptables__exec_there "$@"
    # Where sudo has -N, the cached password then lapses as if TAB had not run.
    (_comp_cmd_iptables__exec sudo -N -V) &>/dev/null && set -- -N "$@"
    # sudo-rs reads the terminal whatever its input is, unless it is in a
    # process group of its own. A new session would lose the cached password.
    set -m
    _comp_cmd_iptables__exec_there sudo -n "$@" &
    set +m
    wait "$!"
    exit
}

# Print every table that exists. Runs in a subshell.
_comp_cmd_iptables__print_firewall()
{
    local save=$ipt_host_program-save
    # sudo must find the program itself, as its rule names it.
    _comp_cmd_iptables__uses_sudo && save=${save##*/}
    _comp_cmd_iptables__exec_as_root "$save"
}

# Print at least some tables, in the form that dump.awk reads. Runs in a
# subshell.
# @param $1  The tables, such as nat|raw.
# @param $2...  Maybe the one chain that is needed.
_comp_cmd_iptables__print_tables()
{
    local table
    [[ $ipt_machine_reads_all ]] && _comp_cmd_iptables__print_firewall
    [[ $1 == *\|* ]] || _comp_cmd_iptables__print_table "$@"
    for table in ${1//|/ }; do
        (_comp_cmd_iptables__print_table "$table" "${@:2}")
    done
}

# Replace the current subshell by the program that prints one table.
# @param $1 $2...  The table, and maybe a chain.
_comp_cmd_iptables__print_table()
{
    if [[ $ipt_host_backend == nft ]]; then
        printf '*%s\n' "$1"
        _comp_cmd_iptables__exec_there "$ipt_host_program" -t "$1" -S "${@:2}"
    fi

    local loaded=/proc/net/ip_tables_names
    local -a lines=()
    [[ $ipt_host_family == ipv6 ]] && loaded=/proc/net/ip6_tables_names
    # Only root may read it.
    [[ -r $loaded || ! -e $loaded ]] || exit 4
    _comp_cmd_iptables__read_network_file "$loaded"
    # Naming another table would load it, and -S would take the lock.
    [[ " ${lines[*]} " == *" $1 "* ]] || exit 0
    _comp_cmd_iptables__exec_there "$ipt_host_program-save" -t "$1"
}

# Note why a reading failed, if the user can do something about it or should
# know.
# @param $1 $2  What was to be read, and the status of the reading.
_comp_cmd_iptables__note_unread()
{
    # 141 is a broken pipe, after AWK had all that it needed.
    (($2 == 0 || $2 == 141)) && return
    if ! _comp_cmd_iptables__shares_files; then
        ipt_machine_unread_reason=place
    elif (($2 == 124)); then
        ipt_machine_unread_reason="time"
    elif ((EUID == 0 || $2 == 127)); then
        return
    elif _comp_cmd_iptables__uses_sudo; then
        ipt_machine_unread_reason=password
    else
        ipt_machine_unread_reason=root
    fi
    ipt_machine_unread=$1
}

# Settle how to read the firewall.
# @param $1  What is to be read.
# @return  False (1) if there is no program to read it with.
_comp_cmd_iptables__prepare_reading()
{
    if [[ ! $ipt_host_program ]]; then
        _comp_cmd_iptables__note_unread "$1" 127
        return 1
    fi
    # sudo's rule allows nothing else, and an old -S would create the table.
    if _comp_cmd_iptables__uses_sudo; then
        ipt_machine_reads_all=set
    elif [[ $ipt_host_backend == nft ]] &&
        ! _comp_cmd_iptables__can harmless-listing; then
        ipt_machine_reads_all=set
    fi
}
