# Gives lines the same shape if one is valid exactly when the other is. The
# parser takes milliseconds for a line, and so sees only one of each shape.
#
# A shape is the words, with a mark in the place of each value that is plainly
# an address, a port, a link, a text or a user-defined chain. Any other value
# stays as it is. A mark starts with a newline, which no word has.
#
# @env IPT_POOLS  The options whose kind has a pool, as tcp:--dport=port.

BEGIN {
    OCTET = "([1-9]?[0-9]|1[0-9][0-9]|2[0-4][0-9]|25[0-5])"
    IPV4 = OCTET "[.]" OCTET "[.]" OCTET "[.]" OCTET
    learn_pools()
}

function learn_pools(    count, entry, part) {
    for (count = split(ENVIRON["IPT_POOLS"], entry, " "); count; count--) {
        split(entry[count], part, /[:=]/)
        pool_after[part[2]] = part[3]
    }
    pool_after["--source"] = pool_after["--destination"] = "address"
}

function is_plain_port(text) {
    return text ~ /^[1-9][0-9]*$/ && text + 0 < 65536
}

function shape_of_ports(text,    count, item, end, ends) {
    for (count = split(text, item, ","); count; count--) {
        ends = split(item[count], end, ":")
        if (!is_plain_port(end[1]) || !is_plain_port(end[ends]) ||
            ends > 1 && end[1] + 0 >= end[ends] + 0)
            return text
    }
    gsub(/[0-9]+/, "\nport", text)
    return text
}

function shape_of_address(text,    port) {
    if (match(text, /:[0-9]+$/) && text ~ /[].]/) {
        port = ":" shape_of_ports(substr(text, RSTART + 1))
        sub(/:[0-9]+$/, "", text)
    }
    if (text ~ "^" IPV4 "$")
        return "\nhost" port
    if (text ~ "^" IPV4 "/([1-9]|[12][0-9]|3[0-2])$")
        return "\nnetwork" port
    if (text ~ /:/ && match(text, /^\[?[0-9a-f:]+/)) {
        port = substr(text, RLENGTH + 1) port
        text = substr(text, 1, RLENGTH)
        gsub(/[0-9a-f][0-9a-f]?[0-9a-f]?[0-9a-f]?/, "\ngroup", text)
    }
    return text port
}

function shape_of_value(text, pool) {
    # A record would have to escape a percent sign.
    if (text !~ /^[^-!]/ || index(text, "%"))
        return text
    if (pool == "address" || pool == "nat")
        return shape_of_address(text)
    if (pool == "port")
        return shape_of_ports(text)
    if (pool == "mac")
        gsub(/[0-9A-Fa-f][0-9A-Fa-f]/, "\nbyte", text)
    if (pool == "interface" && length(text) < 16)
        return "\nlink"
    return pool ~ /^(comment|prefix|recent-list)$/ ? "\ntext" : text
}

function shape_of(word, count, is_declared,    shape, part, before, i) {
    for (i = 1; i <= count; i++) {
        part = word[i]
        before = i > 1 ? word[i - 1] : ""
        # A name in capitals may also be a target's or a hook's.
        if (before ~ (i == 2 ? "^-[AI]$" : "^-[jg]$") &&
            (part in is_declared) && part !~ /^[A-Z]+$|%/)
            part = "\nchain"
        else if (before in pool_after)
            part = shape_of_value(part, pool_after[before])
        shape = shape SUBSEP part
    }
    return shape
}
