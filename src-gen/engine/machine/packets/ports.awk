# Lists the ports that clients may want, as services.
#
# service_at[] has them in their order, up to service_count:
#   service_protocol[] service_ports[]   such as tcp and 8000:8080
#   service_rule[]   the rule that names them, or 0 for a program's
#
# @use connection.awk new-rules.awk

BEGIN {
    most_services = 60
}

# Add the protocol and the port that the packets have.
function add_service(rule,    protocol, key, at) {
    protocol = has_protocol("tcp") ? "tcp" : has_protocol("udp") ? "udp" : ""
    key = protocol low["destination-port"] " " \
        number_key(65535 - number_of(high["destination-port"])) \
        low["destination-address"]
    if (protocol == "" || is_any("destination-port") ||
        (key in service_rule) || is_loopback("destination-address"))
        return
    if (service_count >= most_services) {
        has_more_services = 1
        return
    }
    service_protocol[key] = protocol
    service_ports[key] = describe_ports("destination-port")
    service_rule[key] = rule
    for (at = ++service_count; at > 1 && service_at[at - 1] > key; at--)
        service_at[at] = service_at[at - 1]
    service_at[at] = key
}

function add_services_of(rule,    part) {
    for (part = least(count_parts(rule), most_services); part; part--) {
        choose_part(rule, part - 1)
        add_service(rule)
    }
}

function list_services(    nat, count, field) {
    if (line_rule)
        add_services_of(line_rule)
    for (count = new_count; count; count--) {
        adopt(new_rule[count])
        if (typed_verdict == "accepts" || is_blocking(typed_verdict))
            add_services_of(typed_rule)
    }
    for (count = list_nat_rules(BEFORE, nat); count; count--)
        add_services_of(nat[count])
    for (count = list_nat_rules(AFTER, nat); count; count--)
        add_services_of(nat[count])
    for (count = listener_count; count; count--) {
        split(listener[count], field, " ")
        choose_port(field[2], field[4])
        set_value("source-address", field[3])
        if (!is_loopback("source-address"))
            add_service(0)
    }
}
