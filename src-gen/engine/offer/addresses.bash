# Generates addresses and ports.

# @param $@  What is valid besides the addresses of the list file: local
#   addresses, host names (hosts), prefixes, names of networks (networks).
_comp_cmd_iptables__compgen_addresses()
{
    ipt_offer_any_case=set
    local -x IPT_VALID=" $* " IPT_FAMILY=$ipt_host_family
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_addresses" \
        _comp_cmd_iptables__print_addresses "$IPT_VALID"
}

# For ADDRESS[-ADDRESS][:PORT], where IPv6 needs brackets to have a port.
_comp_cmd_iptables__compgen_nat_addresses()
{
    local item=$ipt_offer_item before_port='^[^:]*:'
    local with_ports=$_comp_cmd_iptables__service_protocols
    [[ $ipt_host_family == ipv6 ]] && before_port='^\[.*\]:'
    if [[ $item =~ $before_port ]]; then
        _comp_cmd_iptables__narrow_item "${item:${#BASH_REMATCH}}"
        [[ $ipt_line_protocol == @($with_ports) ]] &&
            _comp_cmd_iptables__compgen_nat_ports
    else
        _comp_cmd_iptables__narrow_item "${item##*[-[]}"
        [[ $item == \[* ]] && ipt_offer_no_space=set
        _comp_cmd_iptables__compgen_addresses local
    fi
}

_comp_cmd_iptables__compgen_macs()
{
    ipt_offer_any_case=set
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_macs" \
        _comp_cmd_iptables__print_macs
}

# @param $1  "nat" for the targets, which take a leading digit for a number.
_comp_cmd_iptables__compgen_services()
{
    _comp_cmd_iptables__readable /etc/services || return 0
    local -x IPT_FLOOR=$ipt_offer_floor IPT_FOR_NAT=${1-}
    local -x IPT_PROTOCOLS=$ipt_line_protocols
    [[ $IPT_PROTOCOLS == *@($_comp_cmd_iptables__service_protocols)* ]] ||
        IPT_PROTOCOLS=$_comp_cmd_iptables__usual_protocols
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_services" \
        "<" /etc/services
}

_comp_cmd_iptables__compgen_nat_ports()
{
    _comp_cmd_iptables__can nat-port-names &&
        _comp_cmd_iptables__compgen_services nat
}
