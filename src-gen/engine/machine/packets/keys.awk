# Writes a value as a range of keys. Keys sort as their values do, so that one
# comparison serves addresses, ports and links.
#
#   192.0.2.0/24   ac0000200 to ac00002ff
#   80:90          n00080 to n00090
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
    family_bits = ENVIRON["IPT_FAMILY"] == "ipv6" ? 128 : 32
    learn_protocols()
}

function learn_protocols(    count, row) {
    for (count = split(ENVIRON["IPT_PROTOCOLS"], row, "\n"); count; count--)
        learn_keyword("-p", row[count])
}

function number_key(number) {
    return sprintf("n%05d", number)
}

# All links but lo sort together, so that "any other" is one range.
function link_key(name) {
    return name == "lo" ? name : "other " name
}

function set_keys(keys, from, to) {
    keys[1] = from
    keys[2] = to
    return 1
}

function set_numbers(keys, from, to) {
    return from + 0 <= to + 0 &&
        set_keys(keys, number_key(from), number_key(to))
}

# Not every BusyBox has "^".
function power_of_two(exponent) {
    return exponent ? 2 * power_of_two(exponent - 1) : 1
}

function read_network(text, keys,    part, group, mask, prefix, i, size) {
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
    keys[1] = keys[2] = "a"
    for (i = 1; i <= family_bits / 16; i++) {
        size = i * 16 - prefix
        size = size <= 0 ? 1 : size >= 16 ? 65536 : power_of_two(size)
        group[i] -= group[i] % size
        keys[1] = keys[1] sprintf("%04x", group[i])
        keys[2] = keys[2] sprintf("%04x", group[i] + size - 1)
    }
    return 1
}

function read_addresses(text, keys,    part, upper) {
    if (text ~ /\/0$/)
        return set_keys(keys, "a", "a" LAST)
    if (split(text, part, "-") != 2)
        return read_network(text, keys)
    return read_network(part[1], keys) && read_network(part[2], upper) &&
        set_keys(keys, keys[1], upper[2]) && keys[1] <= keys[2]
}

function read_ports(text, keys,    part) {
    if (split(text, part, ":") == 1)
        part[2] = part[1]
    return text ~ /^([0-9]+|[0-9]*:[0-9]*)$/ &&
        set_numbers(keys, part[1], part[2] == "" ? 65535 : part[2])
}

function read_protocol(text, keys) {
    text = meaning("-p", text)
    if (text !~ /^[0-9]+$/ && !has_learnt_protocols++)
        learn_from_etc("-p", "protocols", 2)
    text = meaning("-p", text)
    return text ~ /^[0-9]+$/ && set_numbers(keys, text, text + 0 ? text : 255)
}

# A type stands for all its codes.
function read_icmp(text, keys,    part) {
    if (text == "any")
        return set_numbers(keys, 0, 65535)
    split(text, part, "/")
    part[1] *= 256
    return text ~ /^[0-9]+(\/[0-9]+)?$/ && text !~ /^255/ && set_numbers(keys,
        part[1] + part[2], part[1] + (part[2] == "" ? 255 : part[2]))
}

# One item of a list. A host's name is not understood, nor the state DNAT.
function read_item(field, text, keys) {
    if (field ~ /address$/)
        return read_addresses(text, keys)
    if (field ~ /port$/)
        return read_ports(text, keys)
    if (field == "protocol")
        return read_protocol(text, keys)
    if (field == "icmp")
        return read_icmp(text, keys)
    if (field == "state" && text ~ /nat$/)
        return 0
    # In IPv6, an address has several types at once.
    if (field ~ /type$/ && family_bits == 128 && text !~ /^(local|multicast)$/)
        return 0
    return set_keys(keys, "w" text, "w" text)
}
