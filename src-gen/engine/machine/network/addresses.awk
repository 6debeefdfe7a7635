# Offers the addresses, networks and host names of one family.
#
# @use ../address.awk
# @with ../../offer/offer.awk
# @env IPT_FAMILY  ipv4 or ipv6.
# @env IPT_VALID  " prefixes " among other words, if a prefix is valid.
# @sample IPT_FAMILY=ipv4 IPT_VALID=" prefixes "
#   [list]
#   203.0.113.9
#   [local]
#   2: lan0    inet 192.0.2.1/24 scope global lan0
#   [networks]
#   link-local  169.254.0.0
#   [hostfile]
#   ::1  ip6-localhost
#   [hosts]
#   ip6-localhost
#   gate.example
# @output
#   203.0.113.9
#   192.0.2.1
#   192.0.2.0/24
#   169.254.0.0/16
#   gate.example

BEGIN {
    valid = ENVIRON["IPT_VALID"]
    bits = ENVIRON["IPT_FAMILY"] == "ipv6" ? 128 : 32
}

function is_prefix(text,    parsed) {
    if (text ~ /^[0-9]+$/)
        return text + 0 <= bits
    return parse_address(text, parsed) == bits
}

function offer_address(text, note, group,    part, count, parsed) {
    if (!matches_in_any_case(text))
        return
    text = tolower(text)
    count = split(text, part, "/")
    if (count > 2 || parse_address(part[1], parsed) != bits)
        return
    if (count == 1 || valid ~ / prefixes / && is_prefix(part[2]))
        offer(text, note, group)
    else if (part[2] == bits "")
        offer(part[1], note, group)
}

# The file has no masks, and iptables would read a bare network as one host.
# The prefix covers the bytes up to the last that is not 0, and at least those
# of the address's class.
function network_in_file(text,    byte, written, count, class) {
    written = split(text, byte, ".")
    count = written
    while (count && byte[count] + 0 == 0)
        count--
    class = byte[1] + 0 < 128 ? 1 : byte[1] + 0 < 192 ? 2 : 3
    if (count && count < class)
        count = class < written ? class : written
    for (; written < 4; written++)
        text = text ".0"
    # With four bytes, nothing tells the length.
    return count < 4 ? text "/" count * 8 : ""
}

/^\[[a-z]+\]$/ {
    section = $0
    next
}

section == "[list]" {
    offer_address($1, substr($0, length($1) + 2), "everyday")
}

{
    sub(/#.*/, "")
}

section == "[local]" {
    split($4, part, "/")
    group = $2 == "lo" ? "values" : "everyday"
    offer_address(part[1], $2, group)
    if (part[2] != "" && part[2] + 0 < bits &&
        parse_address(part[1], parsed) == bits)
        offer_address(network(parsed, bits, part[2] + 0), "network of " $2,
            group)
}

section == "[networks]" && bits == 32 && $2 ~ /^[0-9.]+$/ {
    offer_address(network_in_file($2), $1)
}

# A name that has addresses of the other family alone is no use.
section == "[hostfile]" && (size = parse_address(tolower($1), parsed)) {
    for (i = 2; i <= NF; i++) {
        if (size == bits)
            address_of[$i] = $1
        is_in_hostfile[$i] = 1
    }
}

section == "[hosts]" {
    if ($0 ~ /:|^[0-9.]*$/)
        offer_address($0)
    else if ($0 ~ /^[A-Za-z0-9_][-A-Za-z0-9_.]*$/ &&
        (!($0 in is_in_hostfile) || ($0 in address_of)))
        offer($0, address_of[$0])
}
