# Finds out whether the typed command cuts an SSH session, or the next login.
#
# A verdict is "safe", "unsure", or the row of a warning. session[] has the
# address and the port of the client, and then those of this machine.
#
# @use passage.awk

function is_lock_out(verdict) {
    return verdict != "safe" && verdict != "unsure"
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

# Choose the session's TCP packets that go in one direction.
function choose_tcp(direction, from_flags, to_flags) {
    clear_packet()
    set_value("protocol", "tcp")
    set_field("tcp-flags", from_flags, to_flags)
    if (direction == "in") {
        set_end_point("source", "source", session[1], session[2])
        set_end_point("destination", "destination", session[3], session[4])
        set_value("socket-port", session[4])
        set_direction("in", arrival_link())
    } else {
        set_end_point("destination", "source", session[1], session[2])
        set_end_point("source", "destination", session[3], session[4])
        set_direction("out", link_to("destination-address"))
    }
    if (is_behind_nat)
        forget_field("original-destination-port")
    else
        set_value("no-nat", "yes")
}

function judge_tcp(direction, state, from_flags, to_flags) {
    choose_tcp(direction, from_flags, to_flags)
    return judge_passage(direction, state)
}

function is_tracked(direction, from_flags, to_flags) {
    choose_tcp(direction, from_flags, to_flags)
    return state_after_raw(direction, "tracked") == "tracked"
}

# The state of the packets after the first. It may be any, "", if the kernel
# does not track them all.
function later_state(    is_whole) {
    is_applied = 1
    is_whole = is_tracked("in", SYN_FLAGS, SYN_FLAGS) &&
        is_tracked("out", SYN_ACK_FLAGS, SYN_ACK_FLAGS) &&
        is_tracked("in", ACK_FLAGS, PUSH_FLAGS) &&
        is_tracked("out", ACK_FLAGS, PUSH_FLAGS)
    is_applied = 0
    return is_whole ? "established" : ""
}

# A change that the packets meet may tip a rule that is not modelled. In mangle
# and nat it may also alter them, or their route. To remove NAT harms only a
# session that has come through it.
function weigh(passages) {
    if (meets_change && (passages ~ /risky/ || line_table == "mangle" ||
        line_table == "nat" && (added_chain || is_behind_nat)))
        return "unsure"
    return "safe"
}

function judge_connections(    state, inward, outward, syn, answer) {
    meets_change = 0
    state = later_state()
    outward = judge_tcp("out", state, ACK_FLAGS, PUSH_FLAGS)
    inward = judge_tcp("in", state, ACK_FLAGS, PUSH_FLAGS)
    # The session gets through today, so the model is wrong.
    if (inward == "closed" || outward == "closed")
        return "unsure"
    if (inward == "cut" || outward == "cut")
        return inward == "cut" ? "cuts-session" : "cuts-replies"

    answer = judge_tcp("out", state, SYN_ACK_FLAGS, SYN_ACK_FLAGS)
    syn = judge_tcp("in", "new", SYN_FLAGS, SYN_FLAGS)
    if (syn == "closed" || answer == "closed")
        return "unsure"
    if (syn == "cut" || answer == "cut")
        return table_at(culprit) == "nat" ? "diverts-login" : "cuts-login"
    return weigh(inward outward syn answer)
}

# What becomes of one ICMPv6 type on a link. The neighbour may be the client or
# a router, so its address is one of the link's, or a group's.
function judge_icmpv6(direction, link, type,    peer, i, passages) {
    split("fe80::/10 ff02::/16 " session[3] "/48", peer, " ")
    for (i = 1; i <= 3; i++) {
        clear_packet()
        set_value("protocol", "icmpv6")
        set_value("icmp", type)
        set_value(direction == "in" ? "source-address" : "destination-address",
            peer[i])
        set_direction(direction, link)
        passages = passages judge_passage(direction, "untracked")
    }
    if (passages ~ /cut/)
        return passages ~ /open|risky/ ? "risky" : "cut"
    return passages
}

# IPv6 finds a neighbour by solicitations, type 135, and advertisements, 136.
function judge_discovery(    link, type, passages) {
    set_value("client-address", session[1])
    link = link_to("client-address")
    meets_change = 0
    for (type = 135; type <= 136 && (link in has_neighbour); type++) {
        passages = passages judge_icmpv6("in", link, type) \
            judge_icmpv6("out", link, type)
    }
    return passages ~ /cut/ ? "cuts-neighbours" : weigh(passages)
}

# The verdict for a session, as sessions.awk prints it.
function judge_session(text,    verdict, discovery) {
    split(text, session, " ")
    is_behind_nat = is_nat_port(session[4], 1)
    verdict = judge_connections()
    if (is_lock_out(verdict))
        return verdict
    if (family_bits == 128 && (discovery = judge_discovery()) != "safe")
        return discovery
    # A login from this machine hides the one that has led to it.
    set_value("client-address", session[1])
    return is_local("client-address") ? "unsure" : verdict
}

# Test whether the command leaves no connection with another machine, because
# of the packets in one direction.
function cuts_all(direction,    protocol, i, passages) {
    split("tcp udp", protocol, " ")
    seeks_any_accept = 1
    for (i = 1; i <= 2 && passages !~ /open|risky/; i++) {
        clear_packet()
        set_value("protocol", protocol[i])
        set_direction(direction, "")
        passages = passages judge_passage(direction, "")
    }
    seeks_any_accept = 0
    return passages ~ /cut/ && passages !~ /open|risky/
}
