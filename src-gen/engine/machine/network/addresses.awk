# Offers the addresses, networks and host names of one family.
#
# @use ../address.awk
# @with ../../offer/offer.awk
# @env IPT_FAMILY  ipv4 or ipv6.
# @env IPT_VALID  Words, with " prefixes " if a prefix is valid, and with
#   " own-first " or " own-last " for the place of our own addresses.
# @env IPT_ORIGIN  The heading for input that has none, such as [networks].
# @sample IPT_FAMILY=ipv4 IPT_VALID=" prefixes "
#   [list]
#   203.0.113.9
#   [local]
#   2: lan0    inet 192.0.2.1/24 scope global lan0
#   3: tun0    inet 10.8.0.1 peer 10.8.0.2/32 scope global tun0
#   [neighbours]
#   192.0.2.9 dev lan0 lladdr 02:00:00:aa:bb:09 STALE
#   192.0.2.66 dev lan0 FAILED
#   [routes]
#   default via 192.0.2.254 dev lan0
#   10.9.0.0/16 dev tun0 table 52
#   broadcast 192.0.2.255 dev lan0 table local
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
#   10.8.0.1
#   10.8.0.2
#   192.0.2.9
#   192.0.2.254
#   10.9.0.0/16
#   169.254.0.0/16
#   gate.example

BEGIN {
    valid = ENVIRON["IPT_VALID"]
    bits = ENVIRON["IPT_FAMILY"] == "ipv6" ? 128 : 32
    own_group = valid ~ / own-first / ? "first" : "everyday"
    most_routes = 2000
    section = ENVIRON["IPT_ORIGIN"]
}

function offer_address(text, note, group,    part, parsed) {
    if (!matches_in_any_case(text))
        return
    text = tolower(text)
    if (parse_network(text, parsed) != bits)
        return
    if (split(text, part, "/") == 1 || valid ~ / prefixes /)
        offer(text, note, group)
    else if (part[2] == bits "")
        offer(part[1], note, group)
}

# Offer a single host without its prefix length.
function offer_network(text, note) {
    sub("/" bits "$", "", text)
    offer_address(text, note)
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
    if (client != "")
        offer_address(client, "your SSH session", "first")
    section = $0
    next
}

# As sessions.awk reads it.
section == "[session]" && (sub(/^SSH_CONNECTION=/, "") && NF || /^stale$/) {
    client = NF == 4 ? $1 : ""
}

section == "[list]" {
    offer_address($1, substr($0, length($1) + 2), "everyday")
}

{
    sub(/[#\r].*/, "")
}

section == "[local]" {
    split($4, part, "/")
    group = valid ~ / own-last / ? "last" : $2 == "lo" ? "values" : own_group
    offer_address(part[1], $2, group)
    if ($5 == "peer")
        offer_network($6, "peer of " $2)
    if (part[2] != "" && part[2] + 0 < bits &&
        parse_address(part[1], parsed) == bits)
        offer_address(network(parsed, bits, part[2] + 0), "network of " $2,
            group)
}

section == "[neighbours]" && / lladdr / {
    offer_address($1, "neighbour on " $3)
}

# Other types of route, such as local and broadcast, start with a word.
section == "[routes]" {
    if (++route_count > most_routes)
        exit
    for (i = 2; i < NF; i++) {
        if ($i == "via" && $1 ~ /^default$|[.:]/)
            offer_address($(i + 1), "gateway")
        if ($i == "dev" && $1 ~ /[.:]/)
            offer_network($1, "routed over " $(i + 1))
    }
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
