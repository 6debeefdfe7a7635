# Prints the addresses that the machine and the user know, in a subshell.

# Print each origin under a heading, as addresses.awk reads them.
# @param $1  What is valid, as there.
_comp_cmd_iptables__print_addresses()
{
    local -a found=()
    printf '[list]\n'
    _comp_cmd_iptables__print_list IPLIST_FILE
    if [[ $1 == *" local "* ]] && _comp_cmd_iptables__enabled IP_LOCAL on; then
        printf '\n[local]\n'
        (_comp_cmd_iptables__exec ip -o address show)
    fi
    if [[ $1 == *" prefixes "* ]] &&
        _comp_cmd_iptables__enabled NETWORKS on; then
        printf '\n[networks]\n'
        _comp_cmd_iptables__print_text /etc/networks
    fi
    if [[ $1 == *" hosts "* ]]; then
        printf '\n[hostfile]\n'
        _comp_cmd_iptables__print_text "${HOSTFILE:-/etc/hosts}"
        printf '\n[hosts]\n'
        _comp_cmd_iptables__api _comp_compgen -v found -c "" known_hosts -- ""
        printf '%s\n' "${found[@]}"
    fi
}

_comp_cmd_iptables__print_macs()
{
    local REPLY
    _comp_cmd_iptables__setting MAC_MODE || REPLY=both
    if [[ $REPLY == file || $REPLY == both ]]; then
        _comp_cmd_iptables__print_list MACLIST_FILE
    fi
    if [[ $REPLY == system || $REPLY == both ]]; then
        (_comp_cmd_iptables__exec ip -o link show)
        (_comp_cmd_iptables__exec ip neighbour show)
        _comp_cmd_iptables__print_text /etc/ethers
    fi
}
