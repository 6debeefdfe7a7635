# Holds the packets that are being followed, and tests a rule on them.
#
# They are all packets whose every field is from low[FIELD] to high[FIELD]. A
# field that is not there may have any value. Values are written as keys, which
# sort as they do, so that one comparison serves addresses, ports and links.
#
# @use ../firewall/typed-rule.awk
# @env IPT_FIELDS  What each option tests, as tcp:--dport=destination-port.
# @env IPT_FAMILY  ipv4 or ipv6.
# @env IPT_PROTOCOLS  The rows of the protocols, one on each line.

BEGIN {
    # Whether a test holds for none of the packets, for some, or for all.
    NO = 0
    MAYBE = 1
    YES = 2
    LAST = "\377"
    family_bits = ENVIRON["IPT_FAMILY"] == "ipv6" ? 128 : 32
    learn_fields()
}

function learn_fields(    count, entry, part) {
    for (count = split(ENVIRON["IPT_FIELDS"], entry, " "); count; count--) {
        split(entry[count], part, "=")
        fields_tested[part[1]] = part[2]
        sub(/:.*/, "", part[1])
        is_modelled[part[1]] = 1
    }
    for (count = split(ENVIRON["IPT_PROTOCOLS"], entry, "\n"); count; count--)
        learn_keyword("-p", entry[count])
}

function clear_packet() {
    split("", low)
    split("", high)
}

function set_field(field, from, to) {
    low[field] = from
    high[field] = to
}

# Give a field one value, written as in a rule.
function set_value(field, text,    ends) {
    if (read_item(field, text, ends))
        set_field(field, ends[1], ends[2])
    else
        forget_field(field)
}

function forget_field(field) {
    delete low[field]
    delete high[field]
}

function has_one_value(field) {
    return (field in low) && low[field] == high[field]
}

function number_key(number) {
    return sprintf("n%05d", number)
}

function number_in(field) {
    return substr(low[field], 2) + 0
}

# All links but lo sort together, so that "any other" is one range.
function link_key(name) {
    return name == "lo" ? name : "other " name
}

# A link that is not known is at least not lo.
function set_link(field, name) {
    set_field(field, link_key(name), link_key(name) (name == "" ? LAST : ""))
}

# Fill ends[] with the first and the last key of a network.
function read_network(text, ends,    part, group, mask, prefix, i, size) {
    prefix = split(text, part, "/") > 1 ? part[2] : family_bits
    if (parse_address(prefix, mask)) {
        prefix = prefix_of(mask, family_bits)
        # A mask with holes is no range.
        if (network(mask, family_bits, prefix) != part[2] "/" prefix)
            return 0
    }
    # iptables reads 010 as octal.
    if (parse_address(part[1], group) != family_bits ||
        text ~ /(^|[.\/])0[0-9]+([.\/]|$)/ || prefix !~ /^[0-9]+$/)
        return 0
    ends[1] = ends[2] = "a"
    for (i = 1; i <= family_bits / 16; i++) {
        size = i * 16 - prefix
        size = size <= 0 ? 1 : size >= 16 ? 65536 : power_of_two(size)
        group[i] -= group[i] % size
        ends[1] = ends[1] sprintf("%04x", group[i])
        ends[2] = ends[2] sprintf("%04x", group[i] + size - 1)
    }
    return 1
}

# Not every BusyBox has "^".
function power_of_two(exponent) {
    return exponent ? 2 * power_of_two(exponent - 1) : 1
}

function read_addresses(text, ends,    part, upper) {
    if (text ~ /\/0$/)
        return set_ends(ends, "a", "a" LAST)
    if (split(text, part, "-") != 2)
        return read_network(text, ends)
    return read_network(part[1], ends) && read_network(part[2], upper) &&
        set_ends(ends, ends[1], upper[2]) && ends[1] <= ends[2]
}

function read_ports(text, ends,    part) {
    if (split(text, part, ":") == 1)
        part[2] = part[1]
    return text ~ /^([0-9]+|[0-9]*:[0-9]*)$/ &&
        set_numbers(ends, part[1], part[2] == "" ? 65535 : part[2])
}

function read_protocol(text, ends) {
    text = meaning("-p", text)
    if (text !~ /^[0-9]+$/ && !has_learnt_protocols++)
        learn_from_etc("-p", "protocols", 2)
    text = meaning("-p", text)
    return text ~ /^[0-9]+$/ && set_numbers(ends, text, text + 0 ? text : 255)
}

# A type stands for all its codes.
function read_icmp(text, ends,    part) {
    if (text == "any")
        return set_numbers(ends, 0, 65535)
    split(text, part, "/")
    part[1] *= 256
    return text ~ /^[0-9]+(\/[0-9]+)?$/ && text !~ /^255/ && set_numbers(ends,
        part[1] + part[2], part[1] + (part[2] == "" ? 255 : part[2]))
}

function set_numbers(ends, from, to) {
    return from + 0 <= to + 0 &&
        set_ends(ends, number_key(from), number_key(to))
}

function set_ends(ends, from, to) {
    ends[1] = from
    ends[2] = to
    return 1
}

# Fill ends[] with the keys of one item of a value. Gives 0 for one that is not
# understood, such as a host's name or the state DNAT.
function read_item(field, text, ends) {
    if (field ~ /address$/)
        return read_addresses(text, ends)
    if (field ~ /port$/)
        return read_ports(text, ends)
    if (field == "protocol")
        return read_protocol(text, ends)
    if (field == "icmp")
        return read_icmp(text, ends)
    if (field == "state" && text ~ /nat$/)
        return 0
    # In IPv6, an address has several types at once.
    if (field ~ /type$/ && family_bits == 128 && text !~ /^(local|multicast)$/)
        return 0
    return set_ends(ends, "w" text, "w" text)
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

# The key of TCP's flags has a 0 or a 1 for each, in the order of flag[].
function add_flag_ranges(own,    mask, wanted, flag, i, pattern, key, was_in) {
    mask = plain_text(own, 1)
    wanted = plain_text(own, 2)
    split("syn ack fin rst urg psh", flag, " ")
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
function read_ranges(own, field,    count, item, ends, i) {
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
            if (read_item(field, item[i], ends) &&
                !(field ~ /type$/ && family_bits == 128 && count > 1))
                add_range(own, ends[1], ends[2])
            else
                is_vague[own] = 1
        }
    }
}

function test_field(own, field,    i, answer) {
    if (!(field in low))
        return MAYBE
    read_ranges(own, field)
    answer = (own in is_vague) ? MAYBE : NO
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
