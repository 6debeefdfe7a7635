# Tests a rule's matches on the packets.
#
# An option's value is read once, into range_count[OPTION] ranges of keys, each
# from range_low[OPTION, N] to range_high[OPTION, N].
#
# @use ../firewall/typed-rule.awk packet.awk
# @env IPT_FIELDS  What each option tests, as tcp:--dport=destination-port.

BEGIN {
    # Whether a test holds for none of the packets, for some, or for all.
    NO = 0
    MAYBE = 1
    YES = 2
    learn_fields()
}

function learn_fields(    count, entry, part) {
    for (count = split(ENVIRON["IPT_FIELDS"], entry, " "); count; count--) {
        split(entry[count], part, "=")
        fields_tested[part[1]] = part[2]
        sub(/:.*/, "", part[1])
        is_modelled[part[1]] = 1
    }
}

function add_range(own, from, to) {
    range_low[own, ++range_count[own]] = from
    range_high[own, range_count[own]] = to
}

function add_link_ranges(own, name) {
    if (!sub(/\+$/, "", name)) {
        add_range(own, link_key(name), link_key(name))
    } else if (name == "") {
        add_range(own, "", LAST)
    } else {
        add_range(own, "other " name, "other " name LAST)
        if (index("lo", name) == 1)
            add_range(own, "lo", "lo")
    }
}

# Try each of the 64 sets of flags, and join neighbours that match.
function add_flag_ranges(own,    mask, wanted, flag, i, pattern, key, was_in) {
    mask = plain_text(own, 1)
    wanted = plain_text(own, 2)
    split("syn ack fin rst urg psh", flag, " ")
    pattern = "f"
    for (i = 1; i <= 6; i++) {
        if (mask ~ ("all|" flag[i]))
            pattern = pattern (wanted ~ ("all|" flag[i]) ? 1 : 0)
        else
            pattern = pattern (wanted ~ ("all|" flag[i]) ? "never" : ".")
    }
    for (i = 0; i < 64; i++) {
        key = "f" int(i / 32) int(i / 16) % 2 int(i / 8) % 2 int(i / 4) % 2
        key = key int(i / 2) % 2 i % 2
        if (key ~ pattern && was_in)
            range_high[own, range_count[own]] = key
        else if (key ~ pattern)
            add_range(own, key, key)
        was_in = key ~ pattern
    }
}

# A value in lower case, and if it was typed, with numbers for its names.
function plain_text(own, at,    kind) {
    kind = kind_of[own, at]
    if (kind == "" || kind_row[kind] ~ / source=addresses/)
        return tolower(value[own, at])
    return substr(plain_value(kind, value[own, at]), 2)
}

# Turn an option's value into ranges of keys. is_vague[] says that it stands
# for more.
function read_ranges(own, field,    count, item, keys, i) {
    if (own in range_count)
        return
    range_count[own] = 0
    if (field ~ /link$/) {
        add_link_ranges(own, value[own, 1])
    } else if (field == "tcp-flags") {
        add_flag_ranges(own)
    } else {
        count = split(plain_text(own, 1), item, ",")
        for (i = 1; i <= count; i++) {
            if (read_item(field, item[i], keys) &&
                !(field ~ /type$/ && family_bits == 128 && count > 1))
                add_range(own, keys[1], keys[2])
            else
                is_vague[own] = 1
        }
    }
}

function test_field(own, field,    i, answer) {
    if (!(field in low))
        return MAYBE
    read_ranges(own, field)
    # Of the states, only DNAT and SNAT are vague.
    answer = (own in is_vague) && !(field == "state" && ("no-nat" in low)) ? \
        MAYBE : NO
    for (i = range_count[own]; i; i--) {
        if (range_low[own, i] > high[field] || range_high[own, i] < low[field])
            continue
        if (range_low[own, i] <= low[field] &&
            range_high[own, i] >= high[field])
            return YES
        answer = MAYBE
    }
    return answer
}

# The fields that an option tests, as a|b. Gives "?" if that is not known.
function fields_of(own,    key) {
    key = extension_of[own] ":" option[own]
    return (key in fields_tested) ? fields_tested[key] : "?"
}

function test_option(own, fields,    field, count, answer, best) {
    best = NO
    for (count = split(fields, field, "|"); count; count--) {
        answer = test_field(own, field[count])
        best = answer > best ? answer : best
    }
    return negation_of[own] == "" ? best : YES - best
}

# Test a rule's matches, from the last: a port tells sooner than an address.
function test_rule(rule,    own, fields, answer, result, unknown_match) {
    parse_rule(rule)
    result = YES
    for (own = last_option[rule]; own >= first_option[rule]; own--) {
        if (option[own] ~ /^-[jg]$/ || extension_of[own] ~ /^[A-Z]/)
            continue
        fields = fields_of(own)
        if (option[own] == "-m") {
            answer = (value[own, 1] in is_modelled) ? YES : MAYBE
        } else if (fields == "?" ||
            extension_of[own] != "" && extension_of[own] == unknown_match) {
            # It may change what the other options of its match mean.
            unknown_match = extension_of[own]
            answer = MAYBE
        } else {
            answer = fields == "" ? YES : test_option(own, fields)
        }
        if (answer == NO)
            return NO
        result = answer < result ? answer : result
    }
    return result
}

# The option with which a rule asks for some values of a field, or else 0.
function option_testing(rule, field,    own) {
    parse_rule(rule)
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (fields_of(own) == field && negation_of[own] == "")
            return own
    }
    return 0
}
