# Traces an SSH session and the next login, and keeps what is wrong with them.
#
# A finding is an array of the arguments of say(), such as doubt[]. session[]
# is a record of sessions.awk, and session_link the kernel's route back.
#
# @use report.awk risk.awk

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

# A client may have dialled the address of another link than its own, and one
# far away may come in by any uplink.
function connect_client(    link) {
    set_value("source-address", session[2])
    default_to("destination-address", session[4])
    link = session_link
    if (link != "lo" && (fact["holder", session[4]] != link ||
        uplink_count > 1 && fact["hop", session[2]] != session[2]))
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

# Test whether the socket may have another address than the client's own.
function may_be_renamed(    nat, count) {
    for (count = list_nat_rules(BEFORE, nat); count; count--) {
        if (verdict_of(nat[count], "") == "masquerades" &&
            new_address(nat[count]) == session[2])
            return 1
    }
    return 0
}

# The socket does not tell whether NAT has led to it, so try each way.
function judge_login(found,    nat, count, ways, cuts, step, is_risky) {
    for (count = list_nat_rules(BEFORE, nat); count >= 0; count--) {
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
        note_lists_read()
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

# Keep in is_list_read[] the lists that decide a login.
function note_lists_read(    step) {
    for (step = first_step[BEFORE, passage_at[BEFORE, 1]];
        outcome[AFTER] != PASSES && step <= step_total; step++) {
        if (extension_of[step_option[step]] ~ /^(recent|set)$/)
            uses_list(step_place[step], 1)
    }
}

# Test whether a rule names a list that is read. With reads, all its lists are.
function uses_list(rule, reads,    own, name, uses) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        name = option[own] ~ /^--(name|.*-set)$/ ? value[own, 1] : ""
        # A typed rule need not name the list that iptables would print.
        if (rule_text[rule] == "" && value[own, 1] == "recent")
            name = "DEFAULT"
        if (reads && name != "")
            is_list_read[name] = reads_list = 1
        uses = uses || (name in is_list_read)
    }
    return uses
}
