# Says what a rule does with the packets that it matches.
#
# @use ../firewall/nat-value.awk change.awk matches.awk
# @env IPT_VERDICTS  What each extension does, as DROP=drops or limit=observes.

BEGIN {
    learn_pairs(ENVIRON["IPT_VERDICTS"], verdicts)
    TRANSLATES = "^(forwards|redirects|masquerades|maps)$"
    # The verdicts that may let a packet through, and those that may stop it.
    MAY_ACCEPT = TRANSLATES "|^(accepts|queues|varies)$"
    MAY_BLOCK = "^(drops|rejects|queues|varies)$"
}

# A verdict of the spec, or "jumps" or "goes" to the chain in callee_of[].
function verdict_of(rule, table,    own, name) {
    own = target_option(rule)
    if (!own)
        return (rule in is_misprinted) ? "varies" : "observes"
    name = value[own, 1]
    if ((callee_of[rule] = find_chain(table, name)))
        return option[own] == "-j" ? "jumps" : "goes"
    for (own++; name == "CT" && own <= last_option[rule]; own++) {
        if (option[own] == "--notrack")
            return "untracks"
    }
    return (name in verdicts) ? verdicts[name] : "varies"
}

function is_blocking(verdict) {
    return verdict == "drops" || verdict == "rejects"
}

# A rule's first -m whose match writes something down, or else 0. A match that
# the spec lacks may do that.
function remembering_match(rule,    own, name) {
    if (rule in remembers_at)
        return remembers_at[rule]
    parse_rule(rule)
    remembers_at[rule] = 0
    for (own = last_option[rule]; own >= first_option[rule]; own--) {
        name = value[own, 1]
        if (option[own] == "-m" &&
            (!(name in verdicts) || verdicts[name] == "remembers"))
            remembers_at[rule] = own
    }
    return remembers_at[rule]
}

# The extensions whose verdict fits a pattern, as A|B.
function extensions_that(pattern,    name, names) {
    for (name in verdicts) {
        if (verdicts[name] ~ pattern)
            names = names "|" name
    }
    return substr(names, 2)
}

function has_extension(rule, names,    own) {
    # Most rules need no parsing for this.
    if (rule_text[rule] != "" && rule_text[rule] !~ (" -[mj] (" names ")"))
        return 0
    parse_rule(rule)
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (option[own] ~ /^-[mj]$/ && value[own, 1] ~ ("^(" names ")$"))
            return 1
    }
    return 0
}

# List a set's rules that use one of some extensions, as A|B, in the tables
# whose names fit a pattern. Gives their number.
function list_rules(set, tables, names, found,    chain, version, at, count) {
    for (chain = 1; chain <= chain_total; chain++) {
        version = chain_in(set, chain)
        for (at = table_of[chain] ~ tables ? rule_count[version] : 0; at; at--)
            if (has_extension(rule_at[version, at], names))
                found[++count] = rule_at[version, at]
    }
    return count + 0
}

function list_nat_rules(set, found) {
    return list_rules(set, "nat$", extensions_that(TRANSLATES), found)
}

function nat_option(rule,    own) {
    for (own = target_option(rule); own <= last_option[rule]; own++) {
        if (option[own] ~ /^--to/)
            return own
    }
    return 0
}

# Each of these two is empty if a NAT rule leaves it as it is.
function new_address(rule,    own) {
    own = nat_option(rule)
    return option[own] == "--to-ports" ? "" : \
        nat_address(tolower(value[own, 1]))
}

function new_ports(rule,    own, ports) {
    own = nat_option(rule)
    ports = tolower(value[own, 1])
    learn_sources(kind_of[own, 1])
    ports = meaning(kind_of[own, 1],
        option[own] == "--to-ports" ? ports : nat_ports(ports))
    sub(/-/, ":", ports)
    return ports
}

function describe_translation(rule) {
    if (new_address(rule) != "")
        return value[nat_option(rule), 1]
    return new_ports(rule) == "" ? "this machine" : "port " new_ports(rule)
}
