# Tracks the connection of a trace, and applies NAT to it.
#
#   nat_rule[SET, END]   the rule that has translated the "server" or the
#                 "client". The ends SET-server and SET-client are the result
#   server_link[SET]     where the server then is
#   missed_nat    the step of a NAT that may give them another server
#
# @use connection.awk passage.awk

function start_tracking() {
    nat_rule[rule_set, "server"] = nat_rule[rule_set, "client"] = 0
    server_link[rule_set] = dialled_link
    copy_end("client", rule_set "-client")
    copy_end("server", rule_set "-server")
    is_tracked = 1
    missed_nat = 0
}

# Give the packets their state, once raw has had them. If the kernel has missed
# a leg, the later ones may have any.
function track() {
    is_tracked = is_tracked && untracks == NO
    if (is_tracked)
        set_state(leg == 1 ? substr(low["first-state"], 2) : "established")
    else
        set_state(untracks == YES ? "untracked" : "")
    if (!is_tracked && (nat_rule[rule_set, "server"] ||
        nat_rule[rule_set, "client"]))
        note_outcome(MAY_PASS, "tracking")
}

# Set the fields that -m conntrack reads.
function set_state(state,    is_known) {
    set_value("state", state)
    is_known = (state == "new" || state == "established" && leg > 1) &&
        !may_have_had_nat
    copy_end(is_known ? "client" : "-", "original-source")
    copy_end(is_known ? "server" : "-", "original-destination")
    set_nat_flag("dnat", is_known, "server")
    set_nat_flag("snat", is_known, "client")
}

function set_nat_flag(field, is_known, end,    key) {
    key = nat_rule[rule_set, end] ? "wyes" : "wno"
    if (is_known && !missed_nat && !is_any(rule_set "-" end "-address"))
        set_field(field, key, key)
    else
        forget_field(field)
}

# The rules see only a new connection's first packet, and on lo only as it goes
# out. All other packets are changed as that one was, or changed back.
function pass_nat(hook, in_link, out_link,    end) {
    end = hook ~ /PREROUTING|OUTPUT/ ? "server" : "client"
    if (leg == 1 && in_link != "lo" &&
        test_value("state", "state", "new") != NO) {
        follow_nat("nat", hook, end, in_link, out_link)
        if (!nat_rule[rule_set, end])
            follow_nat(OTHER "nat", hook, end, in_link, out_link)
        set_state(substr(low["state"], 2))
    }
    if (end == "server")
        copy_end(is_reply ? "client" : rule_set "-server", "destination")
    else
        copy_end(is_reply ? "server" : rule_set "-client", "source")
}

# Of the ways through a nat chain, follow the wanted one, or else the last.
function follow_nat(table, hook, end, in_link, out_link,    passage, chain,
    rule, step, missed) {
    if ((passage = pass_table(table, hook)) == "")
        return
    chain = find_chain(table, hook)
    rule = end_verdict[chain] ~ TRANSLATES && !is_any("state") ? \
        ender[chain] : 0
    for (step = first_step[rule_set, passage]; step <= step_total; step++) {
        if (step_place[step] == wanted_nat && step_verdict[step] ~ TRANSLATES)
            rule = wanted_nat
    }
    for (step = step_total; step >= first_step[rule_set, passage]; step--) {
        if (step_place[step] != rule &&
            step_verdict[step] ~ (rule ? MAY_ACCEPT : TRANSLATES))
            missed = step
    }
    if (rule)
        translate(rule, end, in_link, out_link)
    if (missed && end == "server") {
        missed_nat = missed
    } else if (missed) {
        # Whatever source the packets get, they go the same way.
        nat_rule[rule_set, end] = rule ? rule : step_place[missed]
        set_any(rule_set "-client-address")
    }
}

function translate(rule, end, in_link, out_link,    result, target) {
    nat_rule[rule_set, end] = rule
    result = rule_set "-" end
    target = value[target_option(rule), 1]
    if (new_ports(rule) != "")
        set_value(result "-port", new_ports(rule), "port")
    if (target == "MASQUERADE") {
        set_own_address(result "-address", out_link)
    } else if (target == "REDIRECT") {
        set_own_address(result "-address", in_link == "-" ? "lo" : in_link)
        server_link[rule_set] = "lo"
    } else if (new_address(rule) != "") {
        set_value(result "-address", new_address(rule), "address")
        if (end == "server")
            reroute(result "-address", in_link)
    }
    set_value(result "-type", end == "client" ||
        server_link[rule_set] == "lo" ? "local" : "unicast", "address-type")
}

function reroute(field, in_link,    answer) {
    server_link[rule_set] = link_to(field)
    if (server_link[rule_set] == "")
        note_outcome(MAY_FAIL, "route")
    if (in_link == "-" || is_ipv6 || !is_loopback(field))
        return
    answer = test_sysctl(in_link, "route_localnet")
    require(answer == NO ? test_sysctl("", "route_localnet") : answer,
        "route_localnet")
}

# Test whether the server is the same after the change as before.
function has_same_server() {
    return low[BEFORE "-server-port"] == low[AFTER "-server-port"] &&
        low[BEFORE "-server-address"] == low[AFTER "-server-address"]
}
