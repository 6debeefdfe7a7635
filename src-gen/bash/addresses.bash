# @param $@  What is valid besides the addresses of the list file: local
#   addresses, host names (hosts), prefixes, names of networks (networks).
_comp_cmd_iptables__source_addresses()
{
    ipt_any_case=set
    local -x IPT_VALID=" $* " IPT_FAMILY=${ipt_is[family]}
    _comp_cmd_iptables__offer_found "$_comp_cmd_iptables__awk_addresses"'
        function address(text,  part, n) {
            if (!typed(text)) return
            n = split(text = tolower(text), part, "/")
            if (n > 2 || parse(part[1], group) != bits) return
            if (n == 1) offer(text)
            else if (valid ~ / prefixes / && (part[2] ~ /^[0-9]+$/ ? \
                part[2] + 0 <= bits : parse(part[2], group) == bits))
                offer(text)
            else if (part[2] == bits "") offer(part[1])
        }
        BEGIN {
            valid = ENVIRON["IPT_VALID"]
            bits = ENVIRON["IPT_FAMILY"] == "ipv6" ? 128 : 32
        }
        /^=[a-z]+$/ { section = $0; next }
        section == "" { address($0); next }
        { sub(/#.*/, "") }
        section == "=local" {
            split($4, part, "/"); address(part[1])
            if (part[2] != "" && part[2] + 0 < bits &&
                parse(part[1], group) == bits)
                address(network(group, bits, part[2] + 0))
        }
        section == "=networks" && bits == 32 && $2 ~ /^[0-9.]+$/ {
            while (split($2, part, ".") < 4) $2 = $2 ".0"
            address($2)
            if (valid ~ / networks /) offer($1)
        }
        section == "=families" && (size = parse(tolower($1), group)) {
            for (i = 2; i <= NF; i++) own[$i] += size == bits
        }
        section == "=hosts" {
            if (/:|^[0-9.]*$/) address($0)
            else if (/^[A-Za-z0-9_][-A-Za-z0-9_.]*$/ &&
                (!($0 in own) || own[$0])) offer($0)
        }' _comp_cmd_iptables__print_addresses "$IPT_VALID"
}

# Print each origin of addresses under a heading.
# Samples of "ip -o address", /etc/hosts and /etc/networks:
#   2: lan0    inet 192.0.2.1/24 scope global lan0
#   127.0.0.1  localhost
#   link-local  169.254.0.0
_comp_cmd_iptables__print_addresses()
{
    local REPLY
    local -a found=()
    _comp_cmd_iptables__print_list IPLIST_FILE
    printf '\n=local\n'
    [[ $1 == *" local "* ]] && _comp_cmd_iptables__setting IP_LOCAL on &&
        (_comp_cmd_iptables__exec ip -o address show)
    printf '\n=networks\n'
    [[ $1 == *" prefixes "* ]] && _comp_cmd_iptables__setting NETWORKS on &&
        _comp_cmd_iptables__print_text /etc/networks
    if [[ $1 == *" hosts "* ]]; then
        printf '\n=families\n'
        _comp_cmd_iptables__print_text "${HOSTFILE:-/etc/hosts}"
        printf '\n=hosts\n'
        _comp_cmd_iptables__api _comp_compgen -v found -c "" known_hosts -- ""
        printf '%s\n' ${found[@]+"${found[@]}"}
    fi
}

# For ADDRESS[-ADDRESS][:PORT], where IPv6 needs brackets to have a port.
_comp_cmd_iptables__source_nat_addresses()
{
    local whole=$ipt_item port='^[^:]*:'
    [[ ${ipt_is[family]} == ipv6 ]] && port='^\[.*\]:'
    if [[ $whole =~ $port ]]; then
        ipt_lead+=$BASH_REMATCH ipt_item=${whole:${#BASH_REMATCH}}
        _comp_cmd_iptables__allows "since=1.8.9" || return 0
        [[ $ipt_used == *" --protocol "* &&
            ${ipt_is[proto]} == @(tcp|udp|sctp|dccp) ]] &&
            _comp_cmd_iptables__source_services nat
    else
        ipt_item=${whole##*[-[]}
        ipt_lead+=${whole:0:${#whole}-${#ipt_item}}
        [[ $whole == \[* ]] && ipt_nospace=set
        _comp_cmd_iptables__source_addresses local
    fi
}

_comp_cmd_iptables__source_macs()
{
    local REPLY
    _comp_cmd_iptables__setting MAC_MODE
    ipt_any_case=set
    _comp_cmd_iptables__offer_found '
        BEGIN { byte = "[0-9a-f][0-9a-f]?"; byte3 = byte ":" byte ":" byte }
        { sub(/.* (link\/ether|lladdr) /, "") }
        tolower($1) ~ "^" byte3 ":" byte3 "$" { offer($1) }' \
        _comp_cmd_iptables__print_macs "${REPLY:-both}"
}

# Samples of "ip -o link", "ip neighbour" and /etc/ethers:
#   2: lan0: <UP> mtu 1500 ... link/ether 02:00:00:aa:bb:01 brd ff:ff:...
#   192.0.2.9 dev lan0 lladdr 02:00:00:aa:bb:09 REACHABLE
#   02:00:00:aa:bb:09  printer
_comp_cmd_iptables__print_macs()
{
    [[ $1 == @(file|both) ]] && _comp_cmd_iptables__print_list MACLIST_FILE
    [[ $1 == @(system|both) ]] || return 0
    (_comp_cmd_iptables__exec ip -o link show)
    (_comp_cmd_iptables__exec ip neighbour show)
    _comp_cmd_iptables__print_text /etc/ethers
}
