# Finds out whether the typed command cuts an SSH session, or the next login.
#
# A session is "CLIENT PORT SERVER PORT". The server is this machine.
#
# @use translation.awk

BEGIN {
    way_in = "raw PREROUTING mangle PREROUTING nat PREROUTING mangle INPUT"
    way_in = way_in " filter INPUT security INPUT"
    way_out = "raw OUTPUT mangle OUTPUT filter OUTPUT security OUTPUT"
    way_out = way_out " mangle POSTROUTING"
}

# Test whether an end of a way in nat takes the packets from their port.
function is_diverted(place) {
    return ends[place] ~ /^(forwards|redirects|maps)$/ &&
        (renumbers(place) || leads_to_other_machine(place))
}

function gets_through_nat(hook,    i, is_through) {
    i = end_count
    walk_hook("nat", hook)
    while (++i <= end_count) {
        if (is_diverted(end_at[i]))
            ends[end_at[i]] = "drops"
        else if (!is_blocking(ends[end_at[i]]))
            is_through = 1
    }
    return is_through
}

# Test whether some packet gets along a way of tables and hooks.
function travels(way, state,    step, count, i) {
    count = split(way, step, " ")
    state = track(step[2], state)
    start_walk()
    for (i = 1; i < count; i += 2) {
        if (step[i] != "nat" && !gets_through(step[i], step[i + 1]))
            return 0
        # NAT looks only at a connection's first packet from another machine.
        if (step[i] == "nat" && state == "new" && low["in-link"] != "lo" &&
            !gets_through_nat(step[i + 1]))
            return 0
        if (step[i] == "raw" && state != "")
            set_value("state", state)
    }
    return 1
}

function may_block(verdict) {
    return is_blocking(verdict) || verdict == "varies" || verdict == "queues"
}

# What the command means for the packets on a way: "cut" at the place in
# culprit, "closed" already, "unsure", or else "".
function judge_way(way, state,    passes, after, place, is_at_risk) {
    is_applied = 1
    passes = travels(way, state)
    culprit = end_at[end_count]
    for (place in ends) {
        after[place] = ends[place]
        is_at_risk = is_at_risk || may_block(ends[place])
    }
    is_applied = 0
    if (!is_at_risk)
        return ""
    if (!travels(way, state))
        return "closed"
    if (!passes)
        return "cut"
    for (place in after) {
        if (may_block(after[place]) &&
            !((place in ends) && ends[place] == after[place]))
            return "unsure"
    }
    for (place in ends) {
        if (!is_blocking(ends[place]) && !(place in after))
            return "unsure"
    }
    return ""
}

function set_end_point(side, original_side, address, port) {
    set_value(side "-address", address)
    set_value(side "-port", port)
    set_value("original-" original_side "-address", address)
    set_value("original-" original_side "-port", port)
    # The server is the destination of the first packet.
    if (original_side == "destination" || is_local(side "-address"))
        set_field(side "-type", "wlocal", "wlocal")
    else if (family_bits == 128 || is_foreign(side "-address"))
        set_field(side "-type", "wunicast", "wunicast")
}

# Judge the TCP packets of a session that go one way, and have some flags.
function judge_tcp(session, way, state, from_flags, to_flags,    part) {
    split(session, part, " ")
    clear_packet()
    set_value("protocol", "tcp")
    set_field("tcp-flags", from_flags, to_flags)
    if (way == way_in) {
        set_end_point("source", "source", part[1], part[2])
        set_end_point("destination", "destination", part[3], part[4])
        set_link("in-link", ("source-address" in low) ? arrival_link() : "")
        set_field("out-link", "-", "-")
    } else {
        set_end_point("destination", "source", part[1], part[2])
        set_end_point("source", "destination", part[3], part[4])
        set_link("out-link", link_to("destination-address"))
        set_field("in-link", "-", "-")
    }
    return judge_way(way, state)
}

# Judge the solicitations and advertisements by which IPv6 finds a neighbour.
function judge_discovery(session,    part, link, type, outcome) {
    split(session, part, " ")
    set_value("destination-address", part[1])
    link = link_to("destination-address")
    for (type = 135; type <= 136 && (link in has_neighbour); type++) {
        clear_packet()
        set_value("protocol", "icmpv6")
        set_value("icmp", type)
        set_link("in-link", link)
        set_field("out-link", "-", "-")
        outcome = outcome judge_way(way_in, "untracked")
        set_link("out-link", link)
        set_field("in-link", "-", "-")
        outcome = outcome judge_way(way_out, "untracked")
    }
    return outcome
}

# Gives the row of a warning, "unsure", or "" if a new login goes as today.
function judge_login(session,    inward, outward, place) {
    inward = judge_tcp(session, way_in, "new", SYN_FLAGS, SYN_FLAGS)
    place = culprit
    if (inward != "closed")
        outward = judge_tcp(session, way_out, "established", SYN_ACK_FLAGS,
            SYN_ACK_FLAGS)
    if (inward == "closed" || outward == "closed")
        return ""
    if (inward != "cut" && outward != "cut")
        return inward outward == "" ? "" : "unsure"
    if (inward == "cut" && table_of[chain_with[place]] == "nat") {
        lock_out_text = describe_translation(place)
        return "diverts-login"
    }
    culprit = inward == "cut" ? place : culprit
    lock_out_text = describe_end(culprit)
    return "cuts-login"
}

# The same for a whole session.
function judge_session(session,    inward, outward, place, login, discovery) {
    inward = judge_tcp(session, way_in, "established", ACK_FLAGS, PUSH_FLAGS)
    place = culprit
    outward = judge_tcp(session, way_out, "established", ACK_FLAGS, PUSH_FLAGS)
    # The session gets through today, so the model is wrong.
    if (inward == "closed" || outward == "closed")
        return "unsure"
    if (inward == "cut") {
        culprit = place
        return "cuts-session"
    }
    if (outward == "cut")
        return "cuts-replies"
    login = judge_login(session)
    if (login ~ /login$/)
        return login
    discovery = family_bits == 128 ? judge_discovery(session) : ""
    culprit = ""
    if (discovery ~ /cut/)
        return "cuts-neighbours"
    return (inward outward login discovery) ~ /unsure/ ? "unsure" : ""
}

# Test whether the command leaves no connection with another machine, because
# of one of its hooks.
function cuts_all(way,    protocol, i, outcomes) {
    split("tcp udp", protocol, " ")
    for (i = 1; i <= 2; i++) {
        clear_packet()
        set_value("protocol", protocol[i])
        set_link(way == way_in ? "in-link" : "out-link", "")
        set_field(way == way_in ? "out-link" : "in-link", "-", "-")
        outcomes = outcomes " " judge_way(way, "")
    }
    return outcomes ~ /^( cut| closed)( cut| closed)$/ && outcomes ~ /cut/
}
