# Finds out whether the change cuts an SSH session or the next login, or may.
#
# A login is safe if no connection that it needs has a risk. judge_logins()
# leaves a sure lock-out in cut[], or else the first doubt in doubt[], each as
# the arguments of say(). session[] is a record of sessions.awk.
#
# @use neighbours.awk report.awk

function note(finding, row, subject, values, text) {
    if (1 in finding)
        return
    finding[1] = row
    finding[2] = subject
    finding[3] = values
    finding[4] = text
}

# Trace a connection that a login needs, and keep the doubt if it has a risk.
function guard(row, subject) {
    trace_both()
    if (find_risk())
        note(doubt, row, subject)
}

# Where the session's own packets do not tell, any may carry it.
function guard_links(own_link, row, subject,    i, link) {
    for (i = link_count ? 1 : 0; i <= link_count; i++) {
        if ((link = link_at[i] "") == own_link && link != "")
            continue
        connect_anything(link, 1)
        guard(row, subject)
        connect_anything(link, 0)
        guard(row, subject)
    }
}

# A client may have dialled the address of another link than its own.
function connect_client(    link) {
    set_value("source-address", session[2])
    default_to("destination-address", session[4])
    link = session_link
    if (link != "lo" && fact["holder", session[4]] != link)
        link = ""
    connect(link, "lo")
    reply_link = session_link
}

# Dial the session's socket directly, or through a rule of NAT's. Gives 0 for a
# rule that leads elsewhere.
function connect_login(nat, client_ports) {
    if (nat && !may_lead_to_session(nat))
        return 0
    clear_packet()
    if (nat && count_parts(nat) == 1)
        choose_part(nat, 0)
    if (!nat || new_ports(nat) == "")
        set_value("destination-port", session[5])
    default_to("destination-port", "")
    set_value("protocol", "tcp")
    set_value("source-port", client_ports)
    connect_client()
    wanted_nat = nat
    return 1
}

function may_lead_to_session(nat) {
    set_value("destination-address", session[4])
    set_value("destination-port", session[5])
    return verdict_of(nat, "") != "masquerades" &&
        test_value("destination-address", "address", new_address(nat)) != NO &&
        test_value("destination-port", "port", new_ports(nat)) != NO
}

function reaches_socket(set) {
    return server_link[set] == "lo" &&
        test_value(set "-server-port", "port", session[5]) != NO
}

function fails_session(set) {
    return leg_outcome[set, 3] == FAILS || leg_outcome[set, 4] == FAILS
}

# After a login's traces. Test whether it is cut, and keep that in found[].
function is_locked_out(found,    nat) {
    nat = nat_rule[AFTER, "server"]
    # A running session keeps the NAT that it had.
    if (fails_session(AFTER) && has_same_server())
        note(found, leg_outcome[AFTER, 3] == FAILS ? "cuts-session" : \
            "cuts-replies", session[2])
    else if (outcome[BEFORE] == FAILS || missed_nat)
        return 0
    else if (nat && !has_same_server() && (!reaches_socket(AFTER) &&
        server_link[AFTER] != "" || culprit[AFTER] == "route_localnet" &&
        outcome[AFTER] == FAILS))
        note(found, "diverts-login", "", "", describe_translation(nat))
    else if (outcome[AFTER] == FAILS && culprit_verdict[AFTER] != "")
        note(found, "cuts-login", "", "", describe(culprit[AFTER], 1))
    else
        return 0
    return 1
}

function note_risk(step,    own) {
    if (!step)
        return
    own = step_verdict[step] == "remembers" ? step_option[step] : 0
    if (has_side_effect(step))
        note(doubt, "acts", "", "",
            describe_cause(step, own ? own : target_option(step_place[step])))
    else if (step_doubt[step])
        note(doubt, "depends", "", "", describe_cause(step_doubt[step]))
    else
        note(doubt, outcome[BEFORE] == FAILS ? "closed" : "through-nat")
}

# The socket does not tell whether NAT has led to it, so try each way.
function judge_login(found,    nat, count, ways, cuts, step, is_risky) {
    for (count = list_nat_rules(BEFORE, nat); count >= 0; count--) {
        # The socket then has another address than the client's.
        if (count && new_address(nat[count]) == session[2] &&
            verdict_of(nat[count], "") == "masquerades")
            guard_links("", "through-nat")
        if (!connect_login(nat[count], session[3]))
            continue
        trace_both()
        if (count && nat_rule[BEFORE, "server"] != nat[count])
            continue
        is_risky = (step = find_risk()) || is_risky
        # The session works today, so it has not come this way.
        if (!reaches_socket(BEFORE) || fails_session(BEFORE))
            continue
        ways++
        reads_list = reads_list || depends_on_list()
        if (is_locked_out(found)) {
            cuts++
            continue
        }
        note_risk(step)
        # The next login comes from another port.
        connect_login(nat[count], CLIENT_PORTS)
        trace_both()
        note_risk(find_risk())
    }
    if (cuts < ways)
        split("", found)
    if (cuts && cuts < ways || !ways && is_risky)
        note(doubt, ways ? "through-nat" : "closed")
}

function depends_on_list(    step) {
    for (step = first_step[BEFORE, passage_at[BEFORE, 1]];
        passage_count[BEFORE] && step <= step_total; step++) {
        if (extension_of[step_option[step]] ~ /^(recent|set)$/)
            return outcome[AFTER] != PASSES
    }
    return 0
}

# As with port knocking, other packets of the client may fill that list.
function guard_list_writers(set,    writer, count) {
    for (count = list_rules(set, "", "recent|SET", writer); count; count--) {
        if (!option_testing(writer[count], "protocol"))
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
    reads_list = 0
    judge_login(found)
    if (reads_list) {
        guard_list_writers(BEFORE)
        guard_list_writers(AFTER)
    }
    if (tracks(AFTER) && !tracks(BEFORE)) {
        guard_pickup(1)
        guard_pickup(0)
    }
    # These two tables see the packets before nft's own NAT has changed them.
    if (is_fact("has", "nat") && line_table !~ /^(filter|security|nat)$/) {
        choose_port("tcp", "")
        set_any("destination-address")
        connect_client()
        guard("through-nat")
    }
    choose_port("tcp", session[5])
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
        if ((session[2] ~ /:/) == is_ipv6)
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
