# Warns of harm to the machine's other traffic that the line does not name.
#
# @use neighbours.awk report.awk

# Test whether the line's rule chooses its packets by one of some fields.
function chooses_by(fields,    field, count, own) {
    for (count = split(fields, field, " "); count; count--) {
        own = option_testing(line_rule, field[count])
        if (own && value[own, 1] !~ /\/0$/)
            return 1
    }
    return 0
}

function names_hosts() {
    return chooses_by("in-link out-link source-address destination-address")
}

# Test whether the line names what fails. People block requests on purpose, and
# replies by mistake. A rule's number names nothing.
function is_meant() {
    if (command != "D" && !(is_adding && meets(AFTER, typed_rule)))
        return 0
    if (failed_leg[AFTER] == 2)
        return chooses_by("source-port")
    return chooses_by("destination-port") || names_hosts()
}

# Trace a connection. Test whether it is likely to work now, and then fails.
function breaks(from, to, protocol, port) {
    choose_port(protocol, port)
    connect(from, to)
    trace(AFTER)
    if (outcome[AFTER] != FAILS)
        return 0
    trace(BEFORE)
    return outcome[BEFORE] >= MAY_FAIL
}

# The rules may let in just the name server, which is not known.
function breaks_dns(link) {
    if (!breaks("lo", link, "udp", 53))
        return 0
    choose_port("udp", 53)
    set_any("destination-address")
    connect("lo", link)
    trace(AFTER)
    return outcome[AFTER] == FAILS
}

function look_at_own_connections(    link, cuts_dns) {
    # Another routing table, as a VPN's, may lead them over any link.
    link = is_fact("has", "tables") ? "" : outside_link
    cuts_dns = breaks_dns(link) && !is_meant()
    if (cuts_dns && failed_leg[AFTER] == 1)
        warn("cuts-dns")
    else if (breaks("lo", link, "tcp", 443) && failed_leg[AFTER] == 2 &&
        !is_meant())
        warn("cuts-own-replies", "", "", cuts_dns ? ", DNS too" : "")
    else if (cuts_dns)
        warn("cuts-dns")
}

# The Internet answers a private address only through NAT.
function gets_answer(set) {
    return outcome[set] != FAILS &&
        (nat_rule[set, "client"] || !is_private("client-address"))
}

function look_at_inner_network(link,    port, worked, works, nat) {
    for (port = 80; port <= 443; port += 443 - 80) {
        choose_port("tcp", port)
        connect(link, outside_link)
        trace_both()
        if (nat_rule[BEFORE, "server"])
            return
        worked += outcome[BEFORE] >= MAY_FAIL && gets_answer(BEFORE)
        nat = nat_rule[AFTER, "server"]
        if (worked && nat && !missed_nat && !chooses_hosts(nat))
            warn("takes-web", link, port)
        works += nat || gets_answer(AFTER)
    }
    if (worked && !works && !(outcome[AFTER] == FAILS ? is_meant() : \
        command == "D" && names_hosts()))
        warn("cuts-inner", link)
}

# A proxy is meant for the hosts that it, or the jump to its chain, names.
function chooses_hosts(nat) {
    return !is_builtin(chain_with(nat)) || option_testing(nat, "in-link") ||
        option_testing(nat, "source-address")
}

# Test whether no TCP or UDP gets in from another machine, or none out to one.
function is_closed(set, is_inward,    protocol, count, passes) {
    seeks_any_accept = 1
    for (count = split("udp tcp", protocol, " "); count && !passes; count--) {
        connect_anything("", is_inward, protocol[count])
        trace(set)
        passes = leg_outcome[set, 1] != FAILS
    }
    seeks_any_accept = 0
    return !passes
}

function look_for_closed_host(is_inward) {
    if (is_closed(AFTER, is_inward) && culprit[AFTER] < 0 &&
        !is_closed(BEFORE, is_inward) && !is_closed(BEFORE, !is_inward))
        warn(command == "F" ? "cuts-all-flush" : "cuts-all-policy",
            chain_name[-culprit[AFTER]])
}

function look_for_harm(    i) {
    if (command ~ /^(F|P|file)$/) {
        look_for_closed_host(1)
        look_for_closed_host(0)
    }
    if (is_ipv6 && has_default_route && test_neighbours(outside_link,
        is_fact("hop", "default") ? fact["hop", "default"] : "fe80::/10",
        hosts_on[outside_link] == "" ? "::/0" : hosts_on[outside_link]) == YES)
        warn("cuts-ipv6", needed_packets)
    if (has_default_route)
        look_at_own_connections()
    if (breaks("lo", "lo", "tcp", CLIENT_PORT) && !is_meant())
        warn("cuts-loopback",
            chain_name[chain_with(culprit[AFTER])] ~ /OUTPUT|POSTROUTING/ ? \
            "-o" : "-i")
    for (i = 1; i <= inner_count && has_default_route; i++)
        look_at_inner_network(inner_link[i])
}
