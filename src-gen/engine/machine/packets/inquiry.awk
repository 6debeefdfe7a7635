# Follows the typed rule's own packets: to say what keeps a new rule from
# working, and to answer -C.
#
# @use clients.awk

function say_setting(kind, lead) {
    if (culprit[AFTER] == "route_localnet")
        say(kind, "no-localnet", lead)
    else
        say(kind, "no-forwarding", "", "", is_ipv6 ? \
            "net.ipv6.conf.all.forwarding" : "net.ipv4.ip_forward")
}

# A step that is not yet enough is no mistake, but the other back end's rules
# do not show in this one's listing.
function say_obstacle(    place) {
    place = culprit[AFTER]
    if (culprit_verdict[AFTER] == "")
        say_setting(place == "route_localnet" ? "warning" : "remark")
    else if (is_in_table(place, "^" OTHER))
        warn("other-drops", "", "", describe(place))
    else if (failed_leg[AFTER] == 2)
        say("remark", "drops-replies", "", "", describe(place, 1))
    else
        say("remark", "still-dropped", "", "", describe(place))
}

# Trace a part of the typed rule's packets. In FORWARD, they may be what NAT
# has made of others.
function trace_typed(hook, unnamed_link,    nat) {
    connect_at(hook, unnamed_link)
    wanted_nat = is_adding ? typed_rule : 0
    if (hook == "FORWARD" && dialled_link != outside_link &&
        list_rules(AFTER, "nat$", extensions_that("forwards"), nat))
        may_have_had_nat = 1
    trace(AFTER)
}

# Trace a new connection of the typed rule, from a usual client or from any.
# Gives 0 if the rule is for none. One for replies names a source port.
function trace_new(is_from_anyone) {
    choose_part(typed_rule, 0)
    default_to("protocol", "tcp")
    default_to("destination-port", "")
    set_value("state", "new")
    if (is_from_anyone)
        default_to("source-address", "")
    if (line_hooks !~ /^[A-Z]+$/ || chooses_by("source-port") ||
        test_rule(typed_rule) == NO)
        return 0
    trace_typed(line_hooks, outside_link)
    return 1
}

# For a rule that accepts, or is NAT's.
function look_for_obstacle(    place) {
    if (!trace_new(0))
        return
    if (outcome[AFTER] == FAILS && client_link == outside_link)
        trace_new(1)
    place = step_place[open_step[AFTER]]
    if (outcome[AFTER] == MAY_FAIL && place && is_in_table(place, "^nft "))
        say("remark", "nft-may-drop", "", "", describe(place))
    else if (outcome[AFTER] == FAILS && (meets(AFTER, typed_rule) ||
        !is_in_table(culprit[AFTER], "^" line_table "$")))
        say_obstacle()
}

# The sentence starts with the words of a lead, if it follows another.
function say_fate(lead,    kind) {
    kind = lead == "" ? "answer" : "remark"
    if (outcome[AFTER] == FAILS && culprit_verdict[AFTER] == "") {
        say_setting(kind, lead)
    } else if (outcome[AFTER] <= MAY_PASS && culprit_verdict[AFTER] != "") {
        say(kind, failed_leg[AFTER] == 2 ? "stops-replies" : "decides", lead,
            culprit_verdict[AFTER], describe(culprit[AFTER]))
    } else if (line_table == "nat" && nat_rule[AFTER, "client"]) {
        say(kind, "decides", lead, "masquerades",
            describe(nat_rule[AFTER, "client"]))
    } else {
        say(kind, "decides", lead, "accepts", describe(accepting_place()))
    }
}

function accepting_place(    hook) {
    hook = client_link == "lo" ? "OUTPUT" : "FORWARD"
    hook = server_link[AFTER] == "lo" ? "INPUT" : hook
    return decider[AFTER, 1, find_chain("filter", hook)]
}

# What the line does not give may be anything. Gives what sums the trace up.
function inquire(hook, part) {
    choose_part(typed_rule, part)
    if (hook != "OUTPUT")
        default_to("source-address", "")
    if (hook !~ /^(INPUT|PREROUTING)$/)
        default_to("destination-address", "")
    default_to("source-port", CLIENT_PORTS)
    default_to("destination-port", "")
    trace_typed(hook, "")
    return outcome[AFTER] " " nat_rule[AFTER, "server"] " " \
        (outcome[AFTER] == PASSES ? accepting_place() : culprit[AFTER])
}

function answer_inquiry(    hook, first, part, nat) {
    hook = line_hooks
    sub(/\|.*/, "", hook)
    if (hook == "" || count_parts(typed_rule) > most_parts)
        return
    first = inquire(hook, 0)
    for (part = 1; part < count_parts(typed_rule); part++) {
        if (inquire(hook, part) != first) {
            say("answer", "differs")
            return
        }
    }
    nat = nat_rule[AFTER, "server"]
    if (outcome[AFTER] != PASSES && outcome[AFTER] != FAILS) {
        say("answer", "depends", "", "", open_step[AFTER] ? \
            describe_cause(open_step[AFTER]) : "what TAB could not read")
        say_fate("otherwise ")
    } else if (nat) {
        say("answer", "sends", "", "", describe_translation(nat))
        say_fate("then ")
    } else {
        say_fate("")
    }
    if (server_link[AFTER] == "lo" && outcome[AFTER] == PASSES &&
        listener_count && leg_count > 1 && !is_listening(AFTER "-server"))
        say("remark", "no-program", describe_ports(AFTER "-server-port"))
    if (outcome[AFTER] == PASSES && lacks_neighbours(client_link))
        say("remark", "no-neighbours")
}
