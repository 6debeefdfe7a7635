# Reads the rule that the line holds so far, and tests whether others agree.
#
# @use spellings.awk options.awk
# @env IPT_RULE  A record on each line, with tabs between its fields. Within a
#   value, %n is a newline, %t a tab, and %p a percent sign.
#     option NAME|NAME... EXTENSION [!]   an option, by all its spellings
#     text VALUE       its next value, which has only one spelling
#     value VALUE KIND   its next value, of a kind
#     saved VALUE      a value that iptables prints in the place of the option
#     cursor           its next value is the one being completed
#     kind ROW         how to read a kind
#     keyword ROW KIND   one of the names that a kind has

BEGIN {
    read_typed_rule()
}

function read_typed_rule(    record, count, field, i) {
    count = split(ENVIRON["IPT_RULE"], record, /\n/)
    for (i = 1; i <= count; i++) {
        split(record[i], field, /\t/)
        if (field[1] == "option")
            add_typed_option(field[2], field[3], field[4])
        else if (field[1] ~ /^(text|value|saved)$/)
            add_typed_value(unescape(field[2]), field[1] == "text", field[3])
        else if (field[1] == "cursor")
            asked = typed_count
        else if (field[1] == "kind")
            learn_kind(field[2])
        else if (field[1] == "keyword")
            learn_keyword(field[3], field[2])
    }
}

function add_typed_option(names, extension, negation) {
    typed_names[++typed_count] = "|" names "|"
    typed_extension[typed_count] = extension ""
    typed_negation[typed_count] = negation ""
    typed_value_count[typed_count] = 0
}

function add_typed_value(value, is_text, kind,    at) {
    at = ++typed_value_count[typed_count]
    typed_value[typed_count, at] = value ""
    typed_is_text[typed_count, at] = is_text
    typed_kind[typed_count, at] = kind ""
}

# Test whether a text is what was typed at a place of an option.
function is_typed_value(typed, at, text,    kind) {
    if (typed_is_text[typed, at])
        return typed_value[typed, at] == text ""
    kind = typed_kind[typed, at]
    text = plain_value(kind, text)
    return plain_value(kind, typed_value[typed, at]) == text
}

function unescape(text) {
    gsub(/%n/, "\n", text)
    gsub(/%t/, "\t", text)
    gsub(/%p/, "%", text)
    return text
}

function has_name(typed, own) {
    return index(typed_names[typed], "|" option[own] "|") &&
        typed_extension[typed] == extension_of[own]
}

# Test whether a typed option, as far as it goes, is one of the rule.
function is_same(typed, own,    at) {
    if (is_typed[own] || !has_name(typed, own) ||
        typed_negation[typed] != negation_of[own] ||
        typed_value_count[typed] > value_count[own])
        return 0
    for (at = 1; at <= typed_value_count[typed]; at++) {
        if (!is_typed_value(typed, at, value[own, at]))
            return 0
    }
    return 1
}

# iptables does not print a match of the protocol that has no options.
function is_bare_match(typed, protocol) {
    return index(typed_names[typed], "|-m|") &&
        typed_value[typed, 1] == protocol
}

# Clear is_typed[] for a rule, and give its protocol.
function start_comparing(count,    own, protocol) {
    for (own = 1; own <= count; own++) {
        is_typed[own] = 0
        if (option[own] == "-p")
            protocol = value[own, 1]
    }
    return protocol
}

# The rule's first option that a typed one is, or else 0.
function find_same(typed, count,    own) {
    for (own = 1; own <= count; own++) {
        if (is_same(typed, own))
            return own
    }
    return 0
}

# Test whether the rule has every typed option, and mark those in is_typed[].
function agrees(count,    typed, own, protocol) {
    protocol = start_comparing(count)
    for (typed = 1; typed <= typed_count; typed++) {
        if (typed == asked)
            continue
        own = find_same(typed, count)
        if (own)
            is_typed[own] = 1
        else if (!is_bare_match(typed, protocol))
            return 0
    }
    return 1
}
