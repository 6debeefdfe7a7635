# Finds a rule that NAT takes the packets from, and NAT that has no effect.
#
# Each function calls warn() if it finds that.
#
# @use translation.awk typed-packets.awk warning.awk
# @env IPT_FORWARDING  "off" if the kernel is known to forward nothing.

# Walk nat's PREROUTING with new connections to this machine. Gives YES if NAT
# changes them all, MAYBE if a rule for their port changes some, and NO. That
# rule is then nat_rule.
function test_translation(    i, place, is_untouched) {
    start_walk()
    walk_hook("nat", "PREROUTING")
    nat_rule = 0
    for (i = 1; i <= end_count; i++) {
        place = end_at[i]
        if (ends[place] !~ /^(forwards|redirects)$/)
            is_untouched = 1
        else if (i == end_count || option_testing(place, "destination-port"))
            nat_rule = place
    }
    if (!nat_rule)
        return NO
    return is_untouched ? MAYBE : YES
}

# Follow one port of the typed rule from outside. hooks are those of its chain.
function look_for_translation(hooks, blocks,    answer, port, is_sure) {
    port = number_in("destination-port")
    if (!has_one_value("destination-port") || ("out-link" in low) ||
        ("destination-address" in low) && !is_local("destination-address"))
        return
    set_value("destination-type", "local")
    set_value("state", "new")
    answer = test_translation()
    is_sure = answer == YES && count_parts() == 1
    if (answer == MAYBE && !blocks && !("in-link" in low)) {
        set_link("in-link", outside_link())
        answer = test_translation()
    }
    if (answer == NO || answer == MAYBE && !blocks)
        return

    if (hooks == "INPUT" && leads_to_other_machine(nat_rule)) {
        # Docker keeps this chain for the administrator's rules.
        warn(is_sure ? "dead-published" : "published",
            find_chain("filter", "DOCKER-USER") ? "DOCKER-USER" : "FORWARD",
            port, describe_translation(nat_rule))
    } else if (renumbers(nat_rule) && !is_nat_port(port, 0) &&
        (hooks == "INPUT" && answer == YES ||
        hooks == "FORWARD" && leads_to_other_machine(nat_rule))) {
        warn("renumbered", "", port " " new_port(nat_rule), "")
    }
}

# For a rule of the filter table that names a port.
function look_for_published_port(hooks, blocks,    part) {
    if (hooks != "INPUT" && hooks != "FORWARD" || count_parts() > most_parts ||
        option_testing(typed_rule, "original-destination-port"))
        return
    for (part = 0; part < count_parts(); part++) {
        choose_part(part)
        look_for_translation(hooks, blocks)
    }
}

# Make the packets those that the typed DNAT sends to another machine.
function choose_forwarded() {
    set_value("destination-address", new_address(typed_rule))
    if (new_port(typed_rule) != "")
        set_value("destination-port", new_port(typed_rule))
    forget_field("destination-type")
    if (!("in-link" in low))
        set_link("in-link", ("source-address" in low) ? \
            link_to("source-address") : outside_link())
    set_link("out-link", link_to("destination-address"))
    return is_foreign("destination-address")
}

# Make the packets those of other machines that the typed rule gives a source.
function choose_masqueraded(    route) {
    if (!("source-address" in low)) {
        # SNAT also serves to pick one of this machine's own addresses.
        return new_address(typed_rule) == "" && test_rule(typed_rule) == YES
    }
    forget_field("in-link")
    # A link that is down leaves just the default route.
    route = find_route("source-address")
    if (route_length[route])
        set_link("in-link", route_link[route])
    return !is_local("source-address") && route_count &&
        test_rule(typed_rule) == YES
}

# For a rule of the nat table.
function look_for_closed_forward(hooks, verdict) {
    choose_part(0)
    if (verdict == "forwards" && hooks ~ /PREROUTING/ && choose_forwarded() ||
        verdict == "masquerades" && hooks == "POSTROUTING" &&
        choose_masqueraded()) {
        set_value("state", "new")
        start_walk()
        if (count_parts() == 1 && !(gets_through("mangle", "FORWARD") &&
            gets_through("filter", "FORWARD")))
            warn("forward-drops", "", "", describe_end(end_at[end_count]))
        else if (ENVIRON["IPT_FORWARDING"] == "off")
            warn("no-forwarding", "", "", family_bits == 32 ? \
                "net.ipv4.ip_forward" : "net.ipv6.conf.all.forwarding")
    }
}
