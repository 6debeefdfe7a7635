# Says which link an address is behind, and whether it is this machine's.
#
# @use packet.awk
# @env IPT_ROUTES  What routes.awk prints, or nothing if that is not known.

function learn_routes(    count, line, field, keys) {
    if (has_learnt_routes++)
        return
    for (count = split(ENVIRON["IPT_ROUTES"], line, "\n"); count; count--) {
        split(line[count], field, " ")
        if (field[1] == "neighbour") {
            has_neighbour[field[2]] = 1
        } else if (read_addresses(field[2], keys)) {
            route_type[++route_count] = field[1]
            route_low[route_count] = keys[1]
            route_high[route_count] = keys[2]
            route_link[route_count] = field[3] ""
            route_length[route_count] = sub(/.*\//, "", field[2]) ? \
                field[2] + 0 : family_bits
        }
    }
}

function covers(route, field) {
    return route_low[route] <= low[field] && route_high[route] >= high[field]
}

# The one route that all addresses in a field take, or else 0. Routing tables
# that disagree leave it open.
function find_route(field,    route, best, is_tied) {
    learn_routes()
    for (route = (field in low) ? route_count : 0; route; route--) {
        if (route_low[route] > high[field] || route_high[route] < low[field])
            continue
        # A link's network has this machine's own address in it.
        if (!covers(route, field) && route_type[route] == "local")
            continue
        if (!covers(route, field))
            return 0
        if (route_type[route] == "local")
            return route
        if (!best || route_length[route] > route_length[best]) {
            best = route
            is_tied = 0
        } else if (route_length[route] == route_length[best] &&
            route_link[route] != route_link[best]) {
            is_tied = 1
        }
    }
    return is_tied ? 0 : best + 0
}

function is_local(field) {
    return route_type[find_route(field)] == "local"
}

# Test whether no address in a field is this machine's. Some route is always
# local, so with none the routes are not known.
function is_foreign(field,    route) {
    learn_routes()
    for (route = route_count; route && (field in low); route--) {
        if (route_type[route] == "local" && route_low[route] <= high[field] &&
            route_high[route] >= low[field])
            return 0
    }
    return route_count && (field in low)
}

# The link to the addresses in a field, or "" if it is not known.
function link_to(field,    route) {
    route = find_route(field)
    return route_type[route] == "local" ? "lo" : route_link[route]
}

# The link on which packets from one address to another come in, or "". That is
# the destination's own, if a route leads back through it.
function arrival_link(    link, route) {
    if (is_local("source-address"))
        return "lo"
    link = route_link[find_route("destination-address")]
    # A client on the LAN may have dialled the address of the WAN.
    if (!("source-address" in low) || link_to("source-address") != "" &&
        link_to("source-address") != link)
        return ""
    for (route = route_count; route; route--) {
        if (route_link[route] == link && covers(route, "source-address"))
            return link
    }
    return ""
}

# The link to the rest of the world, or else one that no rule names.
function outside_link(    route) {
    learn_routes()
    for (route = route_count; route; route--) {
        if (route_length[route] == 0 && route_link[route] != "")
            return route_link[route]
    }
    return "?"
}
