# Reads a value as a range of keys. Keys sort as their values do, so that one
# comparison serves every type.
#
#   192.0.2.0/24   ac0000200 to ac00002ff
#   80:90          n0000000080 to n0000000090
#   new            wnew
#
# Each read_ function puts the first and the last key into keys[1] and keys[2].
# It gives 0 for a text that it does not understand.
#
# @use ../firewall/spellings.awk
# @env IPT_FAMILY  ipv4 or ipv6.
# @env IPT_PROTOCOLS  The rows of the protocols, one on each line.

BEGIN {
    # This sorts after every other character.
    LAST = "\377"
    is_ipv6 = ENVIRON["IPT_FAMILY"] == "ipv6"
    learn_protocols()
}

function learn_protocols(    count, row) {
    for (count = split(ENVIRON["IPT_PROTOCOLS"], row, "\n"); count; count--)
        learn_keyword("-p", row[count])
}

function set_keys(keys, from, to) {
    keys[1] = from
    keys[2] = to
    return from <= to
}

function number_key(number) {
    return sprintf("n%010.0f", number)
}

# BusyBox would read the leading zeros as octal.
function number_of(key) {
    sub(/^n0*/, "", key)
    return key + 0
}

function set_numbers(keys, from, to) {
    return set_keys(keys, number_key(from), number_key(to))
}

function read_network(text, keys,    group, bits, i, size) {
    bits = parse_network(text, group)
    keys[1] = keys[2] = "a"
    for (i = 1; i <= bits / 16; i++) {
        size = group_size(i, group["prefix"])
        group[i] -= group[i] % size
        keys[1] = keys[1] sprintf("%04x", group[i])
        keys[2] = keys[2] sprintf("%04x", group[i] + size - 1)
    }
    return bits == (is_ipv6 ? 128 : 32)
}

function read_addresses(text, keys,    part, upper) {
    if (text ~ /\/0$/)
        return set_keys(keys, "", LAST)
    if (split(text, part, "-") != 2)
        return read_network(text, keys)
    return read_network(part[1], keys) && read_network(part[2], upper) &&
        set_keys(keys, keys[1], upper[2])
}

function read_numbers(text, highest, keys,    part) {
    if (split(text = decimal(text), part, ":") == 1)
        part[2] = part[1]
    return text ~ /^([0-9]+|[0-9]*:[0-9]*)$/ &&
        set_numbers(keys, part[1], part[2] == "" ? highest : part[2])
}

function read_protocol(text, keys) {
    text = meaning("-p", text)
    if (text !~ /^[0-9]+$/ && !has_learnt_protocols++)
        learn_from_etc("-p", "protocols", 2)
    text = meaning("-p", text)
    if (text == "0")
        return set_keys(keys, "", LAST)
    return text ~ /^[0-9]+$/ && set_numbers(keys, text, text)
}

# A type stands for all its codes.
function read_icmp(text, keys,    part) {
    if (text == "any")
        return set_keys(keys, "", LAST)
    split(text, part, "/")
    part[1] *= 256
    return text ~ /^[0-9]+(\/[0-9]+)?$/ && text !~ /^255/ && set_numbers(keys,
        part[1] + part[2], part[1] + (part[2] == "" ? 255 : part[2]))
}

# All links but lo sort together, so that "any other" is one range.
function read_link(name, keys) {
    if (name == "+")
        return set_keys(keys, "", LAST)
    if (name == "lo")
        return set_keys(keys, name, name)
    if (!sub(/\+$/, "", name))
        return set_keys(keys, "other " name, "other " name)
    return set_keys(keys, "other " name, "other " name LAST)
}

# One item of a list. spec/fields.ts has the types.
function read_value(type, text, keys) {
    if (type == "address")
        return read_addresses(text, keys)
    if (type == "port" || type == "number")
        return read_numbers(text, type == "port" ? 65535 : 4294967295, keys)
    if (type == "protocol")
        return read_protocol(text, keys)
    if (type == "icmp")
        return read_icmp(text, keys)
    if (type == "link")
        return read_link(text, keys)
    # In IPv6, an address has several types at once.
    if (type == "address-type" && is_ipv6 && text !~ /^(local|multicast)$/)
        return 0
    return type ~ /^(address-type|state|flag)$/ &&
        set_keys(keys, "w" text, "w" text)
}
