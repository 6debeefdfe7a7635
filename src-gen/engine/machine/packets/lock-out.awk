# Lists what a login needs. It is safe if none of that has a risk.
#
# judge_logins() leaves a sure lock-out in cut[], or else the first doubt in
# doubt[].
#
# @use login.awk neighbours.awk

# As with port knocking, other packets of the client may fill that list.
function guard_list_writers(set,    writer, count) {
    for (count = list_rules(set, "", "recent|SET", writer); count; count--) {
        if (!option_testing(writer[count], "protocol") ||
            !uses_list(writer[count]))
            continue
        choose_part(writer[count], 0)
        connect_client()
        leg_count = 1
        guard("knocks")
    }
}

function tracks(set,    found) {
    return list_rules(set, "", "state|conntrack|" extensions_that(TRANSLATES),
        found)
}

# Once tracking starts, the session's next packet counts as its first.
function guard_pickup(is_inward) {
    choose_port("tcp", session[is_inward ? 5 : 3])
    set_value("source-port", session[is_inward ? 3 : 5])
    set_value("source-address", session[is_inward ? 2 : 4])
    set_value("destination-address", session[is_inward ? 4 : 2])
    set_field("tcp-flags", ACK_FLAGS, PUSH_FLAGS)
    if (is_inward)
        connect_client()
    else
        connect("lo", session_link)
    leg_count = 1
    guard("starts-tracking")
}

function judge_session(found,    answer) {
    is_session_port[session[5]] = 1
    reads_list = 0
    judge_login(found)
    if (reads_list) {
        guard_list_writers(BEFORE)
        guard_list_writers(AFTER)
    }
    if (!is_fact("has", "tracking") && tracks(AFTER) && !tracks(BEFORE)) {
        guard_pickup(1)
        guard_pickup(0)
    }
    # The other tables may see the packets before nft's own NAT has had them.
    if (is_fact("has", "nat") && line_table !~ /^(filter|security)$/) {
        choose_port("tcp", "")
        set_any("destination-address")
        connect_client()
        guard("through-nat")
    }
    choose_port("tcp", session[5])
    set_value("destination-address", session[4])
    if (!is_listening("destination")) {
        choose_port("tcp", "")
        connect_client()
        guard("no-listener", session[5])
    }
    answer = is_ipv6 && session_link != "" ? test_neighbours(session_link,
        fact["hop", session[2]], session[4]) : NO
    if (answer == YES)
        note(found, "cuts-neighbours", needed_packets)
    else if (answer == MAYBE)
        note(doubt, "neighbours", needed_packets)
}

# The packets of a tunnel may be of either family.
function guard_carrier(link) {
    if (link == "")
        guard_links("", "no-link")
    else if (link == "lo")
        guard_links("lo", "local-client")
    else if (!is_fact("plain", link))
        guard_links(link, "tunnel", link)
}

# Where it is not known which session is the user's, only a cut of all is sure.
function judge_logins(    at, sessions, cuts) {
    split("", doubt)
    for (at = 1; at <= record_count; at++) {
        split(record[at], session, " ")
        if (session[1] == "unknown")
            guard_links("", session[2])
        if (session[1] != "session")
            continue
        sessions++
        session_link = fact["link", session[2]] ""
        split("", cut)
        if (may_be_renamed())
            guard_links("", "through-nat")
        else if ((session[2] ~ /:/) == is_ipv6)
            judge_session(cut)
        cuts += (1 in cut)
        guard_carrier(session_link)
        if (fact["holder", session[4]] !~ /^(lo)?$/)
            guard_carrier(fact["holder", session[4]])
    }
    if (cuts < sessions || !cuts)
        split("", cut)
    if (cuts && cuts < sessions)
        note(doubt, "several")
    return sessions
}
