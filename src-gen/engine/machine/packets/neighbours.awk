# Finds out whether the change stops the ICMPv6 that every connection needs.
#
# @use risk.awk

# For one kind of packet, which may have any of several addresses: pairs of the
# neighbour's and this machine's. YES if all are cut, MAYBE if one has a risk.
function test_icmpv6(link, type, is_inward, pairs,    address, count, cuts,
    is_risky, i) {
    count = split(pairs, address, " ")
    for (i = 1; i < count; i += 2) {
        choose_port("icmpv6", "")
        set_value("icmp", type)
        set_value("hop-limit", 255)
        set_value("state", "untracked")
        set_value("source-address", address[is_inward ? i : i + 1])
        set_value("destination-address", address[is_inward ? i + 1 : i])
        if (low["destination-address"] ~ /^aff/)
            set_value("destination-type", "multicast")
        connect(is_inward ? link : "lo", is_inward ? "lo" : link)
        trace_both()
        cuts += is_cut()
        is_risky = find_risk() || is_risky
    }
    return cuts * 2 == count ? YES : is_risky ? MAYBE : NO
}

# Test whether no neighbour's answer gets in after the change.
function lacks_neighbours(link) {
    if (!is_ipv6 || link == "lo" || is_fact("static", link))
        return 0
    connect_anything(link, 1, "icmpv6")
    set_value("icmp", 136)
    set_any("server-address")
    set_value("first-state", "untracked", "state")
    trace(AFTER)
    return outcome[AFTER] == FAILS
}

function note_icmpv6(answer, name) {
    if (answer > worst_icmpv6) {
        worst_icmpv6 = answer
        needed_packets = name
    }
}

# Whether this machine, at an address, loses the next hop on a link. Unless NO,
# needed_packets names what is dropped.
function test_neighbours(link, hop, own,    pairs, group, is_inward) {
    worst_icmpv6 = NO
    pairs = hop " " own " fe80::/10 fe80::/10 "
    group = "ff02::1:ff00:0/104"
    # Solicitations are type 135, and advertisements 136.
    for (is_inward = 0; is_inward <= 1 && !is_fact("static", link);
        is_inward++) {
        note_icmpv6(test_icmpv6(link, 135, is_inward,
            pairs (is_inward ? hop " " group : group " " own)),
            "neighbour discovery")
        note_icmpv6(test_icmpv6(link, 136, is_inward, pairs),
            "neighbour discovery")
    }
    if (is_fact("advertised", link))
        note_icmpv6(test_icmpv6(link, 134, 1, "fe80::/10 ff02::1"),
            "router advertisements")
    return worst_icmpv6
}
