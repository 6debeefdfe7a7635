# Reads what a NAT rule makes of an address and a port.
#
# @use ../firewall/nat-value.awk walk.awk routing.awk

# Such as 192.0.2.9, [2001:db8::9]:80 or :80.
function translation_of(rule,    own) {
    for (own = target_option(rule); own <= last_option[rule]; own++) {
        if (option[own] ~ /^--to/)
            return (option[own] == "--to-ports" ? ":" : "") \
                tolower(value[own, 1])
    }
    return ""
}

# Each of these two is empty if the rule leaves it as it is.
function new_port(rule) {
    return nat_ports(translation_of(rule))
}

function new_address(rule) {
    return nat_address(translation_of(rule))
}

function describe_translation(rule,    text) {
    text = translation_of(rule)
    return new_address(rule) == "" ? "port " substr(text, 2) : text
}

function leads_to_other_machine(rule) {
    set_value("new-address", new_address(rule))
    return is_foreign("new-address")
}

# Test whether a rule gives the packets, which have one port, another.
function renumbers(rule) {
    return new_port(rule) ~ /^[0-9]+$/ && has_one_value("destination-port") &&
        number_key(new_port(rule)) != low["destination-port"]
}

# Test whether a NAT rule leads to a port, with must_stay one of this machine.
# Connections to that port may then have been made to another.
function is_nat_port(port, must_stay,    chain, position, rule, pattern) {
    pattern = " --to-(destination [^ ]*:|ports )" port "( |$)"
    for (chain = 1; chain <= chain_total; chain++) {
        for (position = 1; position <= rule_count[chain] &&
            table_of[chain] == "nat"; position++) {
            rule = rule_at[chain, position]
            if (rule_text[rule] ~ pattern &&
                !(must_stay && leads_to_other_machine(rule)))
                return 1
        }
    }
    return 0
}
