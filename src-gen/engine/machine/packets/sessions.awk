# Lists the SSH connections to this machine that may be the user's.
#
# Each line has the client's address and port, and then the server's. "unknown"
# says that the user came by SSH, and that the connection may not be listed.
#
# The input has these lines, and then /proc/net/tcp and tcp6:
#   SSH_CONNECTION=...   may be the user's, if that connection still exists
#   stale      those above may be an earlier login's, and only tell SSH's port
#   remote     the user came by SSH
#   no-socket  the user has no TCP connection, as at the console or with mosh
#
# @use ../address.awk
# @env IPT_FAMILY  ipv4 or ipv6.
# @env IPT_BIG_ENDIAN  Not empty if the machine is.
# @sample IPT_FAMILY=ipv4
#   SSH_CONNECTION=192.0.2.7 40000 192.0.2.1 2222
#     sl  local_address rem_address   st
#      0: 010200C0:08AE 090200C0:9C41 01
#      1: 010200C0:0050 080200C0:9C42 01
# @output
#   192.0.2.9 40001 192.0.2.1 2222

BEGIN {
    is_ssh_port["0016"] = 1
    most_sessions = 8
}

# An address in its usual form. One of IPv4 may come as one of IPv6.
function plain_address(text,    group, bits) {
    sub(/%.*/, "", text)
    bits = parse_address(tolower(text), group)
    text = network(group, bits, bits)
    if (text ~ /^::ffff:[^:]*:[^:]*$/) {
        group[1] = group[7]
        group[2] = group[8]
        text = network(group, 32, 32)
    }
    sub(/\/.*/, "", text)
    return text
}

# The kernel prints each 32 bits of an address as a number of this machine's.
function read_end(text,    at, bits, address) {
    text = tolower(text)
    for (at = 1; at < index(text, ":"); at += 8) {
        bits = substr(text, at, 8)
        if (ENVIRON["IPT_BIG_ENDIAN"] == "")
            bits = substr(bits, 7, 2) substr(bits, 5, 2) substr(bits, 3, 2) \
                substr(bits, 1, 2)
        address = address ":" substr(bits, 1, 4) ":" substr(bits, 5)
    }
    address = at > 9 ? substr(address, 2) : "::ffff" address
    return plain_address(address) " " from_hex(substr(text, at + 1))
}

function report(session,    part) {
    split(session, part, " ")
    if (ENVIRON["IPT_FAMILY"] == (part[1] ~ /:/ ? "ipv6" : "ipv4") &&
        !is_reported[part[1], part[3], part[4]]++ && ++count <= most_sessions)
        print session
}

sub(/^SSH_CONNECTION=/, "") && NF == 4 {
    if (!is_own[plain_address($1) " " $2 " " plain_address($3) " " $4]++)
        own_count++
    is_ssh_port[sprintf("%04X", $4)] = 1
    is_remote = 1
}

$0 == "stale" {
    split("", is_own)
    own_count = 0
}

$0 == "remote" {
    is_remote = 1
}

$0 == "no-socket" {
    exit
}

# The state 01 is ESTABLISHED.
$1 ~ /^[0-9]+:$/ && $4 == "01" && (substr($2, length($2) - 3) in is_ssh_port) {
    session = read_end($3) " " read_end($2)
    if (!(session in is_own)) {
        other[++other_count] = session
    } else {
        report(session)
        # A busy server has many more lines.
        if (++found_count == own_count)
            exit
    }
}

# Without the user's own, any connection to SSH's port may be it.
END {
    for (i = 1; i <= other_count && !found_count; i++)
        report(other[i])
    if (count > most_sessions || is_remote && !found_count && !other_count)
        print "unknown"
}
