# Knows this machine's links, routes and listening ports.
#
# It reads the records that routes.awk and sessions.awk print. A link is a
# name, "lo" for this machine itself, or "" for another one that is not known.
#
# @use ../firewall/model.awk packet.awk
# @env IPT_SYSCTL  The family's folder in /proc/sys/net, if that is the one.

BEGIN {
    # Stands for any host on the Internet. No list of bad networks has it.
    STRANGER = is_ipv6 ? "2a0f:7713:5:e1::7b" : "93.177.41.203"
    learn_network()
}

function learn_route(type, target, link,    keys) {
    if (!read_addresses(target, keys))
        return
    route_link[++route_count] = type == "local" ? "lo" : link
    route_low[route_count] = keys[1]
    route_high[route_count] = keys[2]
    if (type == "local" && target !~ /^fe80:/)
        learn_own_address(link, keys)
    else if (target ~ /\/0$/ && !has_default_route++)
        outside_link = link
    if (target ~ /\/0$/ && !(link in leads_outside))
        leads_outside[link] = ++uplink_count
    if (type == "attached" && target !~ /^fe80:|\/0$/ && !(link in hosts_on))
        hosts_on[link] = target
}

function learn_own_address(link, keys) {
    if (!(link in own_low))
        link_at[++link_count] = link
    if (!(link in own_low) || keys[1] < own_low[link])
        own_low[link] = keys[1]
    if (keys[2] > own_high[link] "")
        own_high[link] = keys[2]
}

function learn_network(    at, field) {
    # Without a way out, a link that no rule names stands in.
    outside_link = "?"
    for (at = 1; at <= record_count; at++) {
        split(record[at], field, " ")
        if (field[1] ~ /^(local|attached|route)$/)
            learn_route(field[1], field[2], field[3] "")
        else if (field[1] == "fact")
            fact[field[2], field[3]] = field[4] ""
        else if (field[1] == "listens")
            listener[++listener_count] = record[at]
    }
    for (at = 1; at <= link_count; at++) {
        if ((link_at[at] in hosts_on) && !(link_at[at] in leads_outside))
            inner_link[++inner_count] = link_at[at]
    }
}

function is_fact(name, subject) {
    return (name, subject) in fact
}

# The link to all the addresses in a field.
function link_to(field,    route, answer, best) {
    for (route = 1; route <= route_count; route++) {
        answer = test_range(field, route_low[route], route_high[route])
        if (answer == YES && route_link[route] == "lo")
            return "lo"
        # A link's network has this machine's own address in it.
        if (answer == MAYBE && route_link[route] != "lo")
            return ""
        if (answer == YES && (!best || route_low[route] > route_low[best] ||
            route_high[route] < route_high[best]))
            best = route
    }
    return best ? route_link[best] : ""
}

function set_own_address(field, link) {
    if (link == "lo")
        set_value(field, is_ipv6 ? "::1" : "127.0.0.1", "address")
    else if (link in own_low)
        set_field(field, own_low[link], own_high[link])
    else
        set_any(field)
}

function set_hosts_behind(field, link) {
    if (link == outside_link)
        set_value(field, STRANGER)
    else
        set_value(field, (link in hosts_on) ? hosts_on[link] : "")
}

function is_loopback(field) {
    return test_value(field, "address", is_ipv6 ? "::1" : "127.0.0.0/8") == YES
}

# No answer from the Internet comes back to such an address.
function is_private(field,    count, prefix) {
    count = split("10.0.0.0/8 100.64.0.0/10 172.16.0.0/12 192.168.0.0/16 " \
        "fc00::/7", prefix, " ")
    while (count && test_value(field, "address", prefix[count]) != YES)
        count--
    return count > 0
}

# Whether a setting is on for a link.
function test_sysctl(link, name,    file, setting) {
    file = ENVIRON["IPT_SYSCTL"] "/conf/" ((link in own_low) ? link : "all")
    file = file "/" name
    if (ENVIRON["IPT_SYSCTL"] == "" || (getline setting < file) <= 0)
        return MAYBE
    close(file)
    return setting + 0 ? YES : NO
}

# Test whether a program listens at an end of the packets.
function is_listening(end,    i, field) {
    for (i = 1; i <= listener_count; i++) {
        split(listener[i], field, " ")
        if (field[3] ~ /^(127\.|::1$)/ && !is_loopback(end "-address"))
            continue
        if (has_protocol(field[2]) &&
            test_value(end "-port", "port", field[4]) != NO &&
            test_value(end "-address", "address", field[3]) != NO)
            return 1
    }
    return 0
}
