# Tests a rule's matches on the packets, and chooses the packets of a rule.
#
# An option's value is read once, into range_count[OPTION] ranges. It holds if
# the field range_field[OPTION, N] is from range_low[,] to range_high[,] for
# some N. What is not understood is a range of the field "?", which no packet
# has a value for, and so is a maybe.
#
# @use ../firewall/agreement.awk packet.awk
# @env IPT_FIELDS  What each option tests, as tcp:--dport=destination-port.

BEGIN {
    learn_pairs(ENVIRON["IPT_FIELDS"], fields_tested)
}

function add_range(own, field, from, to) {
    range_field[own, ++range_count[own]] = field
    range_low[own, range_count[own]] = from
    range_high[own, range_count[own]] = to
}

function add_item(own, field, type, text,    keys) {
    if (read_value(type, text, keys))
        add_range(own, field, keys[1], keys[2])
    else
        add_range(own, "?", "?", "?")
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
            add_range(own, "tcp-flags", key, key)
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

function add_ranges(own, field, type,    count, item, i) {
    if (type == "flag") {
        add_item(own, field, type, "yes")
    } else if (type == "tcp-flags") {
        add_flag_ranges(own)
    } else if (type == "link") {
        add_item(own, field, type, value[own, 1])
        if (value[own, 1] ~ /^lo?\+$/)
            add_item(own, field, type, "lo")
    } else {
        count = split(plain_text(own, 1), item, ",")
        # IPv6 wants all the types of a list at once.
        if (type == "address-type" && is_ipv6 && count > 1)
            type = ""
        for (i = 1; i <= count; i++) {
            if (type == "state" && item[i] ~ /^[ds]nat$/)
                add_item(own, item[i], "flag", "yes")
            else
                add_item(own, field, type, item[i])
        }
    }
}

function read_ranges(own,    field, count) {
    if (own in range_count)
        return
    range_count[own] = 0
    for (count = split(fields_of[own], field, "|"); count; count--)
        add_ranges(own, field[count], type_of[field[count]])
}

# Note in fields_of[] what each option tests, as a|b, or "" for nothing. Set
# is_unknown[] for one that the spec is silent on. That may change what the
# other options of its match mean, so they are unknown too.
function prepare_rule(rule,    own, key, is_opaque, has_option, protocol) {
    if (is_prepared[rule]++)
        return
    protocol = start_comparing(rule)
    for (own = last_option[rule]; own >= first_option[rule]; own--) {
        key = extension_of[own] ":" option[own]
        has_option[extension_of[own]] = 1
        if (key in fields_tested)
            fields_of[own] = fields_tested[key]
        else if (option[own] == "-m")
            is_unknown[own] = !(value[own, 1] in has_option) &&
                !is_bare_match(own, protocol)
        else if (extension_of[own] ~ /^[a-z]/)
            is_opaque[extension_of[own]] = 1
    }
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (extension_of[own] in is_opaque) {
            is_unknown[own] = 1
            fields_of[own] = ""
        }
    }
}

function test_option(own,    i, answer, best) {
    if (fields_of[own] == "")
        return is_unknown[own] ? MAYBE : YES
    read_ranges(own)
    best = NO
    for (i = range_count[own]; i && best != YES; i--) {
        answer = test_range(range_field[own, i], range_low[own, i],
            range_high[own, i])
        best = answer > best ? answer : best
    }
    return negation_of[own] == "" ? best : YES - best
}

# Test a rule's matches, or only those that the kernel tries before an option.
# After a MAYBE, open_option is the last option that gave one.
function test_rule(rule, later_option,    own, answer) {
    open_option = 0
    if (rule in is_misprinted)
        return MAYBE
    prepare_rule(rule)
    # From the last: a port tells sooner than an address.
    for (own = last_option[rule]; own >= first_option[rule]; own--) {
        if (later_option && own >= later_option && extension_of[own] != "")
            continue
        if ((answer = test_option(own)) == NO)
            return NO
        if (answer == MAYBE && !open_option)
            open_option = own
    }
    return open_option ? MAYBE : YES
}

# The option with which a rule tests a field, with or without a "!". Or else 0.
function option_testing(rule, field, negation,    own) {
    if (!rule)
        return 0
    prepare_rule(rule)
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (fields_of[own] == field && negation_of[own] == negation)
            return own
    }
    return 0
}

# How many ranges an option asks for. A negated one leaves its field open.
function count_choices(own) {
    read_ranges(own)
    return negation_of[own] == "" ? range_count[own] : 0
}

function choose_range(own, choice) {
    if (count_choices(own) && range_field[own, choice] != "?")
        set_field(range_field[own, choice], range_low[own, choice],
            range_high[own, choice])
}

# A rule's packets have a part for each choice among the items of its lists.
function count_parts(rule,    own, count) {
    prepare_rule(rule)
    count = 1
    for (own = first_option[rule]; own <= last_option[rule]; own++)
        count *= count_choices(own) ? count_choices(own) : 1
    return count
}

# Make one part, from 0, the packets to follow. What the rule tests in other
# ways is left open, which only adds packets.
function choose_part(rule, part,    own, choices) {
    prepare_rule(rule)
    clear_packet()
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if ((choices = count_choices(own))) {
            choose_range(own, part % choices + 1)
            part = int(part / choices)
        }
    }
}
