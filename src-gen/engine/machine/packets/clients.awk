# Says which ports open and close for clients, and what NAT makes of a rule
# that names a port or bans a client.
#
# @use harm.awk ports.awk new-rules.awk
# @env IPT_HOOKS  The hooks that reach the line's chain, such as INPUT|OUTPUT.

BEGIN {
    line_hooks = ENVIRON["IPT_HOOKS"]
    # Docker keeps this chain for the administrator's rules.
    forward_chain = find_chain("filter", "DOCKER-USER") ? "DOCKER-USER" : \
        "FORWARD"
}

# With is_named, the client is the one that the line's rule is for.
function connect_to_service(service, is_named,    own, link) {
    choose_port(service_protocol[service], service_ports[service])
    own = option_testing(service_rule[service], "destination-address")
    choose_range(own, 1)
    if (own && link_to("destination-address") != "lo")
        forget_field("destination-address")
    if (is_named) {
        choose_range(option_testing(line_rule, "source-address"), 1)
        choose_range(option_testing(line_rule, "in-link"), 1)
    }
    link = named_link("in-link", "source-address")
    connect(link == "-" ? outside_link : link, "lo")
}

# A port that the line opens need not have its program yet.
function service_outcome(set, service) {
    if (server_link[set] != "lo" || is_listening(set "-server") ||
        (line_rule && service_rule[service] == line_rule ||
        (service_rule[service] in position_of_new)) &&
        line_table != "nat" && !nat_rule[set, "server"])
        return outcome[set]
    return FAILS
}

function add_to_list(list, service,    protocol, part, count) {
    protocol = service_protocol[service]
    count = split(service_ports[service], part, ":")
    # A range that came before may hold this port.
    if (part[count] + 0 <= listed_up_to[list, protocol] + 0)
        return
    ports_in[list] = ports_in[list] (ports_in[list] == "" ? "" : ", ") \
        (listed_up_to[list, protocol] ? "" : protocol " ") \
        service_ports[service]
    listed_up_to[list, protocol] = part[count]
}

# Whether the typed rule matches the first packet, as it comes to this machine
# or as NAT sends it on, but with the port of an end.
function test_typed(address_end, port_end) {
    copy_end("client", "source")
    copy_end(address_end, "destination")
    copy_field(port_end "-port", "destination-port")
    copy_end("server", "original-destination")
    set_value("state", "new")
    set_field("tcp-flags", SYN_FLAGS, SYN_FLAGS)
    set_link("in-link", client_link)
    set_link("out-link", line_hooks == "INPUT" ? "-" : server_link[AFTER])
    return test_rule(typed_rule)
}

function is_inner_port(ports,    nat, count) {
    for (count = list_nat_rules(AFTER, nat); count; count--) {
        if (new_ports(nat[count]) == ports)
            return 1
    }
    return 0
}

# For a new rule in filter, and a service that NAT translates.
function look_behind_nat(service, nat,    ports, is_forwarded) {
    ports = service_ports[service]
    is_forwarded = server_link[AFTER] != "lo"
    if (is_forwarded && line_hooks == "INPUT") {
        if (test_typed("server", "server") == NO)
            return
        if (service_rule[service] == typed_rule)
            warn(chooses_by("in-link") && !missed_nat &&
                count_parts(typed_rule) == 1 && !is_choosy(nat) ? \
                "dead-published" : "published", forward_chain, ports,
                describe_translation(nat))
        else if (is_blocking(typed_verdict) && chooses_by("source-address") &&
            !chooses_by("destination-port") && outcome[AFTER] >= MAY_FAIL)
            add_to_list("stays", service)
    } else if (service_rule[service] == typed_rule && !missed_nat &&
        line_hooks == (is_forwarded ? "FORWARD" : "INPUT") &&
        has_outer_port(nat, ports)) {
        warn("renumbered", "", ports " " new_ports(nat))
    }
}

# Test whether the typed rule is for these packets but for NAT's new port: with
# the inner address or none, or with the outer one.
function has_outer_port(nat, ports) {
    if (new_ports(nat) == "" || new_ports(nat) == ports ||
        test_typed(AFTER "-server", AFTER "-server") != NO)
        return 0
    if (test_typed(AFTER "-server", "server") != NO)
        return !is_inner_port(ports)
    return test_typed("server", "server") != NO
}

# Test whether other packets of the typed rule may pass a NAT rule by.
function is_choosy(nat) {
    choose_part(typed_rule, 0)
    set_value("destination-type", "local")
    set_value("state", "new")
    rule_set = AFTER
    start_walk()
    return test_rule(nat) != YES || comes_back(find_chain("nat", "PREROUTING"))
}

function look_at_service(service, is_named,    was, is, nat) {
    if (new_count)
        adopt(service_rule[service])
    connect_to_service(service, is_named)
    if (client_link == "lo")
        return
    wanted_nat = service_rule[service]
    trace_both()
    was = service_outcome(BEFORE, service)
    is = service_outcome(AFTER, service)
    nat = nat_rule[AFTER, "server"]
    if (client_link != "?" && was == FAILS && is == PASSES)
        add_to_list("opens", service)
    if (client_link != "?" && was == PASSES && is == FAILS) {
        add_to_list("closes", service)
        closes_ssh = closes_ssh || (service_ports[service] in is_session_port)
    }
    if (was >= MAY_FAIL && is == FAILS && nat && !has_same_server() &&
        server_link[AFTER] == "lo" && culprit[AFTER] != "route_localnet")
        warn(outcome[AFTER] == FAILS ? "redirects-closed" : "redirects-unused",
            service_ports[service], describe_ports(AFTER "-server-port"),
            describe(culprit[AFTER]))
    if (nat && is_adding && line_table == "filter")
        look_behind_nat(service, nat)
}

function report_ports(whom,    text) {
    if (ports_in["opens"] != "" && lacks_neighbours(client_link))
        say("remark", "no-neighbours")
    else if (ports_in["opens"] != "")
        text = "; opens " ports_in["opens"]
    if (ports_in["closes"] != "")
        text = text "; closes " ports_in["closes"]
    if (has_more_services)
        whom = ", ..." whom
    if (line_hooks == "INPUT")
        whom = whom word_choice(" at ", "destination-address")
    if (text != "")
        print "ports\t" substr(text, 3) whom
    return text != ""
}

# The value that the line's rule gives a field, after a word.
function word_choice(lead, field,    text) {
    text = value[option_testing(line_rule, field), 1]
    sub(is_ipv6 ? "/128$" : "/32$", "", text)
    return text == "" ? "" : lead text
}

# Test whether a port opens or closes: for anyone, or else for the clients that
# the line names.
function look_at_clients(    i, whom) {
    list_services()
    for (i = 1; i <= service_count; i++)
        look_at_service(service_at[i], 0)
    # The user's login has been shown to survive, or has its doubt.
    if (report_ports(closes_ssh ? " to others" : ""))
        return 1
    whom = word_choice(" to ", "source-address") word_choice(" on ", "in-link")
    for (i = 1; whom != "" && i <= service_count; i++)
        look_at_service(service_at[i], 1)
    if (match(ports_in["stays"], /^[^,]*,[^,]*,/))
        ports_in["stays"] = substr(ports_in["stays"], 1, RLENGTH) " ..."
    if (ports_in["stays"] != "")
        say("remark", "stays-open", forward_chain, "", ports_in["stays"])
    return report_ports(whom)
}
