# Lists the SSH connections that may be the user's, and the listening ports.
#
#   session CLIENT PORT SERVER PORT
#   unknown CAUSE       the user may have come another way: a row of "risks"
#   listens PROTOCOL ADDRESS PORT   for the family
#
# The input has these lines:
#   SSH_CONNECTION=...   is the user's, if that connection still exists
#   stale      those above may be an earlier login's, and only tell SSH's port
#   remote     the user came by SSH
#   login, mosh-server   the user came that way, and has no TCP connection
#
# @use ../address.awk
# @env IPT_FAMILY  ipv4 or ipv6.
# @env IPT_BIG_ENDIAN  Not empty if the machine is.
# @env IPT_SOCKETS  The folder of the files tcp, tcp6, udp and udp6.
# @sample IPT_FAMILY=ipv4 IPT_SOCKETS=/dev/null
#   SSH_CONNECTION=192.0.2.7 40000 192.0.2.1 2222
# @output
#   unknown no-session

BEGIN {
    is_ipv6 = ENVIRON["IPT_FAMILY"] == "ipv6"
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

# A socket on :: may take IPv4 as well.
function report_listener(protocol, end,    part) {
    split(end, part, " ")
    if (part[1] == "::" || part[1] == "0.0.0.0" && !is_ipv6)
        part[1] = "0/0"
    else if ((part[1] ~ /:/) != is_ipv6)
        return
    print "listens", protocol, part[1], part[2]
}

function report_session(session,    part) {
    split(session, part, " ")
    if (!is_reported[part[1], part[3], part[4]]++ && ++count <= most_sessions)
        print "session", session
}

function take_connection(port, session) {
    if (session in is_own) {
        report_session(session)
        found_count++
    } else if (port in is_ssh_port) {
        guess[++guess_count] = session
    } else if (session !~ /^(127\.|::1 )/) {
        has_other_client = 1
    }
}

# Sample of a line, where 0A is LISTEN, 01 ESTABLISHED and 07 not connected:
#   0: 010200C0:08AE 090200C0:9C41 01 00000000:00000000 ...
function read_sockets(name,    file, line, field, port) {
    file = ENVIRON["IPT_SOCKETS"] "/" name
    while ((getline line < file) > 0 && split(line, field, " ")) {
        port = substr(field[2], length(field[2]) - 3)
        if (field[4] == (name ~ /^tcp/ ? "0A" : "07")) {
            report_listener(substr(name, 1, 3), read_end(field[2]))
            is_served[name, port] = 1
        } else if (field[4] != "01" || name !~ /^tcp/) {
            continue
        } else if (has_no_socket || own_count && found_count == own_count) {
            # The listening ones come first. A busy server has many more.
            break
        } else if ((port in is_ssh_port) ||
            ((name, port) in is_served) && !has_other_client && !own_count) {
            take_connection(port, read_end(field[3]) " " read_end(field[2]))
        }
    }
    close(file)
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

$0 == "login" || $0 == "mosh-server" {
    has_no_socket = 1
    is_mosh = $0 == "mosh-server"
}

# Where nothing names the user's connection, any to SSH's port may be it.
END {
    read_sockets("tcp")
    read_sockets("tcp6")
    read_sockets("udp")
    read_sockets("udp6")
    for (i = 1; i <= guess_count && !own_count; i++)
        report_session(guess[i])
    if (is_mosh)
        print "unknown mosh"
    else if (count > most_sessions || found_count < own_count ||
        !found_count && (is_remote && !count || has_other_client))
        print "unknown no-session"
}
