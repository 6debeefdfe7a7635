# Tests whether a rule has what a typed one has so far.
#
# While ignores_targets is set, only the matches count.
#
# @use typed-rule.awk

function is_ignored(own) {
    return ignores_targets &&
        (option[own] ~ /^-[jg]$/ || extension_of[own] ~ /^[A-Z]/)
}

# Test whether a text is what was typed at a place of an option.
function is_typed_value(typed, at, text,    kind) {
    kind = kind_of[typed, at]
    if (kind == "")
        return value[typed, at] == text ""
    return plain_value(kind, value[typed, at]) == plain_value(kind, text)
}

function has_name(typed, own) {
    return index(spellings[typed], "|" option[own] "|") &&
        extension_of[typed] == extension_of[own]
}

# Test whether a typed option, as far as it goes, is one of a rule.
function is_same(typed, own,    at) {
    if (is_typed[own] || !has_name(typed, own) ||
        negation_of[typed] != negation_of[own] ||
        value_count[typed] > value_count[own])
        return 0
    for (at = 1; at <= value_count[typed]; at++) {
        if (!is_typed_value(typed, at, value[own, at]))
            return 0
    }
    return 1
}

# iptables does not print a match of the protocol that has no options.
function is_bare_match(typed, protocol) {
    return option[typed] == "-m" && value[typed, 1] == protocol
}

# Clear is_typed[] for a rule, and give its protocol.
function start_comparing(rule,    own, protocol) {
    parse_rule(rule)
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        is_typed[own] = 0
        if (option[own] == "-p")
            protocol = value[own, 1]
    }
    return protocol
}

# The rule's first option that a typed one is, or else 0.
function find_same(typed, rule,    own) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (is_same(typed, own))
            return own
    }
    return 0
}

# Test whether a rule has every option of a typed one, and mark those in
# is_typed[].
function agrees(sought, rule,    typed, own, protocol) {
    protocol = start_comparing(rule)
    for (typed = first_option[sought]; typed <= last_option[sought]; typed++) {
        if (typed == asked || is_ignored(typed))
            continue
        own = find_same(typed, rule)
        if (own)
            is_typed[own] = 1
        else if (!is_bare_match(typed, protocol))
            return 0
    }
    return 1
}
