# Picks the rules of a chain that may match the packets, without parsing them.
#
# A long chain is mostly rules for one port or one address each, and a verdict
# walks it dozens of times. So such a rule gets a key from its text: the field
# key_field[], from key_low[] to key_high[].
#
# @use targets.awk

BEGIN {
    PLAIN_PORT = "^-A [^ ]+ (-[sdio] [^ ]+ )*-p [a-z]+ -m [a-z]+ " \
        "--dport [0-9]+ "
}

function find_key(rule,    text, field, keys) {
    key_field[rule] = ""
    text = rule_text[rule]
    if (match(text, PLAIN_PORT))
        field = "destination-port"
    else if (match(text, /^-A [^ ]+ -[sd] [^ ]+ /))
        field = text ~ /^-A [^ ]+ -s/ ? "source-address" : \
            "destination-address"
    if (field == "" || (rule in is_misprinted))
        return
    text = substr(text, 1, RLENGTH - 1)
    sub(/.* /, "", text)
    if (field == "destination-port") {
        key_field[rule] = field
        key_low[rule] = key_high[rule] = number_key(text)
    } else if (read_addresses(text, keys)) {
        key_field[rule] = field
        key_low[rule] = keys[1]
        key_high[rule] = keys[2]
    }
}

# The fields that a chain's rules have as keys, with spaces between them.
function key_fields_of(version,    position, rule, has_field) {
    if (version in key_fields)
        return key_fields[version]
    for (position = 1; position <= rule_count[version]; position++) {
        if (!((rule = rule_at[version, position]) in key_field))
            find_key(rule)
        if (!has_field[key_field[rule]]++)
            key_fields[version] = key_fields[version] " " key_field[rule]
    }
    return key_fields[version]
}

# Gives positions, with spaces between them.
function shortlist(version,    field, count, key, from, to, packets, at,
    rule) {
    packets = version
    for (count = split(key_fields_of(version), field, " "); count; count--) {
        key = field[count]
        from[key] = (key in low) ? low[key] : ""
        to[key] = (key in low) ? high[key] : LAST
        packets = packets SUBSEP from[key] to[key]
    }
    if (packets in shortlist_for)
        return shortlist_for[packets]
    for (at = 1; at <= rule_count[version]; at++) {
        key = key_field[rule = rule_at[version, at]]
        if (key == "" ||
            key_low[rule] <= to[key] && key_high[rule] >= from[key])
            shortlist_for[packets] = shortlist_for[packets] " " at
    }
    return shortlist_for[packets]
}
