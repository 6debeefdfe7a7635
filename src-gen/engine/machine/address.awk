# Parses and writes IP addresses.
#
# @use hex.awk

# Split an address in lower case into groups of 16 bits. Gives its length in
# bits, or 0 if it is none.
function parse_address(text, group) {
    return index(text, ":") ? parse_ipv6(text, group) : parse_ipv4(text, group)
}

function parse_ipv4(text, group,    byte, i) {
    # iptables would read 010 as octal.
    if (text !~ /^[0-9]+\.[0-9]+\.[0-9]+\.[0-9]+$/ || text ~ /(^|\.)0[0-9]/)
        return 0
    split(text, byte, ".")
    for (i = 1; i <= 4; i++) {
        if (byte[i] + 0 > 255)
            return 0
    }
    group[1] = byte[1] * 256 + byte[2]
    group[2] = byte[3] * 256 + byte[4]
    return 32
}

function parse_ipv6(text, group,    start, low, has_gap, part, count, i, at) {
    if (match(text, /:[0-9]+\.[0-9.]+$/)) {
        start = substr(text, 1, RSTART)
        if (!parse_ipv4(substr(text, RSTART + 1), low))
            return 0
        text = sprintf("%s%x:%x", start, low[1], low[2])
    }
    if (text !~ /^[0-9a-f:]*$/ || text ~ /:::|::.*::/ ||
        text ~ /^:[^:]|[^:]:$|[^:][^:][^:][^:][^:]/)
        return 0
    has_gap = sub(/::/, ":gap:", text)
    gsub(/^:|:$/, "", text)
    count = split(text, part, ":")
    if (has_gap ? count > 8 : count != 8)
        return 0
    for (i = 1; i <= count; i++) {
        if (part[i] != "gap")
            group[++at] = from_hex(part[i])
        while (part[i] == "gap" && at < 8 - (count - i))
            group[++at] = 0
    }
    return 128
}

# The same for an address that may have a prefix length or a mask. That length
# is then group["prefix"]. A mask with holes has none, and gives 0.
function parse_network(text, group,    part, count, bits, mask, prefix) {
    count = split(text, part, "/")
    bits = parse_address(part[1], group)
    prefix = count == 1 ? bits : part[2]
    if (parse_address(prefix, mask))
        prefix = prefix_of(mask, bits)
    group["prefix"] = prefix + 0
    if (count > 2 || prefix !~ /^(0|[1-9][0-9]*)$/ || prefix + 0 > bits)
        return 0
    return bits
}

function prefix_of(mask, bits,    i, rest, ones) {
    for (i = 1; i <= bits / 16; i++) {
        if (mask[i] && ones < i * 16 - 16)
            return "holes"
        for (rest = mask[i]; rest >= 32768; rest = rest * 2 % 65536)
            ones++
        if (rest)
            return "holes"
    }
    return ones + 0
}

# How many values the Nth group takes within a network.
function group_size(nth, prefix,    spare_bits, size) {
    size = 1
    for (spare_bits = nth * 16 - prefix; spare_bits > 0; spare_bits--)
        size = size < 65536 ? size * 2 : size
    return size
}

# Write the network of a parsed address in its usual, shortest form.
function network(group, bits, prefix,    i, value, text) {
    for (i = 1; i <= bits / 16; i++) {
        value = group[i] - group[i] % group_size(i, prefix)
        if (bits == 32)
            text = text "." int(value / 256) "." value % 256
        else
            text = text sprintf(":%x", value)
    }
    return (bits == 32 ? substr(text, 2) : shorten(text ":")) "/" prefix
}

# Replace the longest run of zeros in groups that have a colon at both ends.
function shorten(text,    run, longest) {
    for (run = ":0:0:"; index(text, run); run = run "0:")
        longest = run
    if (longest != "")
        sub(longest, "gap", text)
    gsub(/^:|:$/, "", text)
    sub(/gap/, "::", text)
    return text
}
