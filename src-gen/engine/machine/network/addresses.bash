# Prints the addresses that the machine and the user know, in a subshell.
#
# Each origin of IP addresses has a heading, as addresses.awk reads them.

_comp_cmd_iptables__print_listed_addresses()
{
    printf '[list]\n'
    _comp_cmd_iptables__print_list IPLIST_FILE
}

# Print this machine's addresses, and those that it knows around it.
_comp_cmd_iptables__print_local_addresses()
{
    local family=-${ipt_host_family#ipv}
    if [[ $ipt_line_slot_option == --source && ! $ipt_host_place ]]; then
        printf '[session]\n'
        _comp_cmd_iptables__print_sessions
    fi
    printf '[local]\n'
    (_comp_cmd_iptables__exec_there ip -o "$family" address show)
    printf '[neighbours]\n'
    (_comp_cmd_iptables__exec_there ip "$family" neigh show)
    # These come last, because AWK stops short of a router's million.
    printf '[routes]\n'
    _comp_cmd_iptables__exec_there ip "$family" route show table all
}

_comp_cmd_iptables__print_hosts()
{
    local file=${HOSTFILE:-/etc/hosts}
    local -a found=()
    printf '[hostfile]\n'
    _comp_cmd_iptables__readable "$file" && command cat <"$file"
    printf '\n[hosts]\n'
    (
        # These would have bash-completion browse the network.
        unset -v BASH_COMPLETION_KNOWN_HOSTS_WITH_AVAHI
        unset -v COMP_KNOWN_HOSTS_WITH_AVAHI
        _comp_cmd_iptables__api _comp_compgen -v found -c "" known_hosts -- ""
        printf '%s\n' "${found[@]}"
    )
}

_comp_cmd_iptables__print_link_macs()
{
    (_comp_cmd_iptables__exec_there ip -o link show)
    # BusyBox knows only this spelling.
    _comp_cmd_iptables__exec_there ip neigh show
}
