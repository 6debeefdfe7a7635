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

# For a rule that accepts, or is NAT's. One for replies names a source port.
function look_for_obstacle(    place) {
    choose_part(typed_rule, 0)
    default_to("protocol", "tcp")
    default_to("destination-port", "")
    set_value("state", "new")
    if (line_hooks !~ /^[A-Z]+$/ || chooses_by("source-port") ||
        test_rule(typed_rule) == NO)
        return
    connect_at(line_hooks, outside_link)
    wanted_nat = typed_rule
    trace(AFTER)
    place = step_place[open_step[AFTER]]
    if (outcome[AFTER] == MAY_FAIL && place && is_in_table(place, "^nft "))
        say("remark", "nft-may-drop", "", "", describe(place))
    else if (outcome[AFTER] == FAILS && (meets(AFTER, typed_rule) ||
        !is_in_table(culprit[AFTER], "^" line_table "$")))
        say_obstacle()
}

# The sentence starts with the words of a lead, if it follows another.
function say_fate(lead,    kind, hook) {
    kind = lead == "" ? "answer" : "remark"
    if (outcome[AFTER] == FAILS && culprit_verdict[AFTER] == "") {
        say_setting(kind, lead)
    } else if (outcome[AFTER] <= MAY_PASS && culprit_verdict[AFTER] != "") {
        say(kind, failed_leg[AFTER] == 2 ? "stops-replies" : "decides", lead,
            culprit_verdict[AFTER], describe(culprit[AFTER]))
    } else {
        hook = client_link == "lo" ? "OUTPUT" : "FORWARD"
        hook = server_link[AFTER] == "lo" ? "INPUT" : hook
        say(kind, "decides", lead, "accepts",
            describe(decider[AFTER, 1, find_chain("filter", hook)]))
    }
}

# What the line does not give may be anything.
function answer_inquiry(    hook, nat) {
    hook = line_hooks
    sub(/\|.*/, "", hook)
    if (hook == "" || count_parts(typed_rule) > 1)
        return
    choose_part(typed_rule, 0)
    if (hook != "OUTPUT")
        default_to("source-address", "")
    if (hook !~ /^(INPUT|PREROUTING)$/)
        default_to("destination-address", "")
    default_to("source-port", CLIENT_PORTS)
    default_to("destination-port", "")
    connect_at(hook, "")
    trace(AFTER)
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
}
