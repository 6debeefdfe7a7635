# Prints the firewall without changing it, through sudo if the user allows.

_comp_cmd_iptables__uses_sudo()
{
    ((EUID != 0)) && _comp_cmd_iptables__enabled SUDO
}

# Like _comp_cmd_iptables__exec, through sudo if the user asked for that.
# @param $@  The program and its arguments.
_comp_cmd_iptables__exec_as_root()
{
    _comp_cmd_iptables__uses_sudo || _comp_cmd_iptables__exec "$@"
    # sudo-rs reads the terminal whatever its input is, unless it is in a
    # process group of its own. A new session would lose the cached password.
    set -m
    _comp_cmd_iptables__exec sudo -n "$@" &
    set +m
    wait "$!"
    exit
}

# Test whether only iptables-save without arguments can be used. sudo's rule
# allows nothing else, and an old -S would create the table and its hooks.
_comp_cmd_iptables__reads_all_tables()
{
    _comp_cmd_iptables__uses_sudo && return
    [[ $ipt_host_backend == nft ]] &&
        ! _comp_cmd_iptables__can harmless-listing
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
    local table loaded=/proc/net/ip_tables_names
    [[ $ipt_host_family == ipv6 ]] && loaded=/proc/net/ip6_tables_names
    _comp_cmd_iptables__reads_all_tables && _comp_cmd_iptables__print_firewall
    for table in ${1//|/ }; do
        if [[ $ipt_host_backend == nft ]]; then
            printf '*%s\n' "$table"
            "$ipt_host_program" -t "$table" -S "${@:2}"
        elif [[ -r $loaded && $(<"$loaded") == *"$table"* ]]; then
            # Naming another table would load it, and -S would take the lock.
            "$ipt_host_program-save" -t "$table"
        fi
    done
    return 0
}
