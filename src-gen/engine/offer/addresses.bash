# Generates addresses and ports.

# Generate addresses. Each source has its own time limit, so that a slow one
# does not cost us the others.
# @param $@  What is valid besides the addresses of the list file: local
#   addresses, host names (hosts), prefixes. With own-first or own-last, that
#   is where a listing has this machine's addresses.
_comp_cmd_iptables__compgen_addresses()
{
    ipt_offer_any_case=set
    local program=$_comp_cmd_iptables__awk_addresses
    local -x IPT_VALID=" $* " IPT_FAMILY=$ipt_host_family
    if _comp_cmd_iptables__enabled IPLIST_FILE; then
        _comp_cmd_iptables__add_found "$program" \
            list _comp_cmd_iptables__print_listed_addresses
    fi
    if [[ $* == *local* ]] && _comp_cmd_iptables__enabled IP_LOCAL on; then
        _comp_cmd_iptables__add_found "$program" \
            ip _comp_cmd_iptables__print_local_addresses
    fi
    _comp_cmd_iptables__shares_files || return 0
    [[ $* == *prefixes* ]] && _comp_cmd_iptables__add_networks
    if [[ $* == *hosts* ]]; then
        _comp_cmd_iptables__add_found "$program" \
            hosts _comp_cmd_iptables__print_hosts
    fi
}

# Add the networks in /etc/networks.
_comp_cmd_iptables__add_networks()
{
    local REPLY
    local -x IPT_ORIGIN="[networks]"
    _comp_cmd_iptables__enabled NETWORKS on || return 0
    _comp_cmd_iptables__find_in_etc networks || return 0
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_addresses" \
        file "<" "$REPLY"
}

_comp_cmd_iptables__compgen_macs()
{
    local program=$_comp_cmd_iptables__awk_macs
    ipt_offer_any_case=set
    if _comp_cmd_iptables__wants_macs_from file; then
        _comp_cmd_iptables__add_found "$program" \
            list _comp_cmd_iptables__print_list MACLIST_FILE
    fi
    if _comp_cmd_iptables__wants_macs_from system; then
        _comp_cmd_iptables__add_found "$program" \
            ip _comp_cmd_iptables__print_link_macs
        _comp_cmd_iptables__shares_files || return 0
        _comp_cmd_iptables__add_found "$program" \
            ethers _comp_cmd_iptables__print_from_etc ethers
    fi
}

# Test the setting MAC_MODE.
# @param $1  file or system
_comp_cmd_iptables__wants_macs_from()
{
    local REPLY
    _comp_cmd_iptables__setting MAC_MODE || REPLY=both
    [[ $REPLY == both || $REPLY == "$1" ]]
}

# Generate ports, by name and by number.
# @param $1  Which names are valid, as services.awk explains, if not all.
_comp_cmd_iptables__compgen_services()
{
    local REPLY
    _comp_cmd_iptables__find_in_etc services || REPLY=/dev/null
    local -x IPT_FLOOR=$ipt_offer_floor IPT_NAMES=${1-all}
    local -x IPT_USED="${ipt_offer_words[*]}" IPT_INSERTING=$ipt_host_inserting
    local -x IPT_EVERYDAY=$_comp_cmd_iptables__everyday_ports
    local -x IPT_PROTOCOLS=$ipt_line_protocols IPT_SOCKETS=/proc/net
    [[ $ipt_host_place ]] && IPT_SOCKETS=""
    [[ $IPT_PROTOCOLS == *@($_comp_cmd_iptables__service_protocols)* ]] ||
        IPT_PROTOCOLS=$_comp_cmd_iptables__usual_protocols
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_services" \
        file "<" "$REPLY"
}

# Generate the ports of a NAT target, by name only if this release takes that.
_comp_cmd_iptables__compgen_nat_ports()
{
    if _comp_cmd_iptables__can nat-port-names; then
        _comp_cmd_iptables__compgen_services letters
    else
        _comp_cmd_iptables__compgen_services none
    fi
}
