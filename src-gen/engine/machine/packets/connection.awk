# Describes the connection to trace, by its first packet.
#
# Choose what is known of that packet, and call connect(). It keeps the two
# ends, as the client has dialled them, as the ends "client" and "server".
#   client_link dialled_link   where those are
#   reply_link   where the replies leave, if that is not where the client is
#   leg_count    1 for a lone packet, 2 with its reply, 4 with later ones too
#   wanted_nat   the NAT rule to follow, where it may or may not match
#   may_have_had_nat   a NAT that is not traced may have led to these ends
#
# @use matches.awk network.awk

BEGIN {
    # The ports that clients pick for themselves, and one of them.
    CLIENT_PORTS = "32768:"
    CLIENT_PORT = 49731
}

function default_to(field, text) {
    if (!(field in low))
        set_value(field, text)
}

function complete_end(end, link, other_link) {
    if (!((end "-address") in low) && link == "lo")
        set_own_address(end "-address", other_link)
    else if (!((end "-address") in low))
        set_hosts_behind(end "-address", link)
    default_to(end "-type", link == "lo" ? "local" : "unicast")
}

function connect(from, to) {
    client_link = reply_link = from
    dialled_link = to
    wanted_nat = 0
    may_have_had_nat = is_fact("has", "nat")
    leg_count = has_protocol("tcp") ? 4 : has_protocol("udp") ? 2 : 1
    complete_end("source", from, to)
    complete_end("destination", to, from)
    default_to("source-port", CLIENT_PORT)
    default_to("state", "new")
    default_to("fragment", "no")
    if (!("tcp-flags" in low))
        set_field("tcp-flags", SYN_FLAGS, SYN_FLAGS)
    copy_end("source", "client")
    copy_end("destination", "server")
    copy_field("state", "first-state")
    copy_field("tcp-flags", "first-flags")
}

function choose_port(protocol, ports) {
    clear_packet()
    set_value("protocol", protocol)
    set_value("destination-port", ports)
}

# Packets of any kind, between this machine and anything behind a link.
function connect_anything(link, is_inward, protocol) {
    choose_port(protocol, "")
    set_any(is_inward ? "source-address" : "destination-address")
    set_any("source-port")
    set_any("state")
    set_any("tcp-flags")
    set_any("fragment")
    connect(is_inward ? link : "lo", is_inward ? "lo" : link)
    leg_count = 1
}

# The link that the packets name, by itself or by an address, or else "-".
function named_link(link_field, address_field,    name) {
    if (is_any(link_field))
        return is_any(address_field) ? "-" : link_to(address_field)
    name = low[link_field]
    sub(/^other /, "", name)
    return low[link_field] == high[link_field] ? name : ""
}

function other_side(link) {
    if (link != outside_link)
        return outside_link
    return inner_count == 1 ? inner_link[1] : ""
}

# Connect with the chosen packets of a rule that stands below a hook.
function connect_at(hook, unnamed_link,    from, to) {
    from = hook == "OUTPUT" ? "lo" : named_link("in-link", "source-address")
    to = hook == "INPUT" ? "lo" : named_link("out-link", "destination-address")
    if (to == "-" && hook == "PREROUTING")
        to = "lo"
    if (to == "-")
        to = from == "lo" ? unnamed_link : other_side(from)
    if (from == "-")
        from = to == "lo" ? unnamed_link : other_side(to)
    # The network of a link that is down has only the default route.
    connect(from == to && from != "lo" ? "" : from, to)
}
