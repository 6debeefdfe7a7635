# Lists the routes that ip prints, and what it says of links and of sessions.
#
#   local ADDRESS LINK    attached NETWORK LINK    route NETWORK [LINK]
#   fact link CLIENT LINK      fact hop CLIENT|default ADDRESS
#   fact holder ADDRESS LINK   the link that has this address of the machine
#   fact plain LINK        it carries its packets by itself, and is no tunnel
#   fact static LINK       it needs no neighbour discovery
#   fact advertised LINK   a route over it lasts only while a router says so
#   fact has tables        other routing tables than the main one
#
# It prints no routes for a router's thousands.
#
# @sample
#   2: lan0@if7: <BROADCAST,UP> mtu 1500\    link/ether\    veth
#   3: tun0: <POINTOPOINT,NOARP,UP> mtu 1500\    link/none\    tun type tun
#   4: br0: <BROADCAST,UP> mtu 1500\    link/ether\    bridge
#   5: vx0: <BROADCAST,UP> master br0 state UP\    link/ether\    vxlan id 7
#   6: br0.5@br0: <BROADCAST,UP> mtu 1450\    link/ether\    vlan id 5
#   client 198.51.100.7
#   198.51.100.7 from 192.0.2.1 via 192.0.2.254 dev lan0 uid 0
#   routes
#   default via 192.0.2.254 dev lan0 proto dhcp
#   192.0.2.0/24 dev lan0 proto kernel scope link
#   blackhole 10.0.0.0/8
#   local 192.0.2.1 dev lan0 table local proto kernel scope host
# @output
#   fact static tun0
#   fact link 198.51.100.7 lan0
#   fact hop 198.51.100.7 192.0.2.254
#   fact hop default 192.0.2.254
#   fact plain lan0
#   route 0/0 lan0
#   attached 192.0.2.0/24 lan0
#   route 10.0.0.0/8 
#   fact holder 192.0.2.1 lan0
#   local 192.0.2.1 lan0

BEGIN {
    most_lines = 3000
    # What "ip -d" may start a line with, for a link that is no tunnel.
    plain_lines = "^(link/(ether|infiniband)|veth|bridge|bond|team|vlan|dsa|" \
        "macvlan|ipvlan|ipoib|(bridge|bond|team)_slave|" \
        "altname|alias|vf|prog/xdp.*)$"
}

function word_after(name,    i) {
    for (i = 1; i < NF; i++) {
        if ($i == name)
            return $(i + 1)
    }
    return ""
}

function is_plain(    part, count) {
    for (count = split($0, part, /\\ +/); count > 1; count--) {
        sub(/ .*/, "", part[count])
        if (part[count] !~ plain_lines)
            return 0
    }
    return 1
}

# A VLAN on a tunnel is one too, and so is a bridge with such a port. Gives how
# many more there are.
function spread_tunnels(    i, link, count) {
    for (i = 1; i <= link_count; i++) {
        link = link_at[i]
        if (is_tunnel[parent_of[link]] && !is_tunnel[link]++)
            count++
        if (is_tunnel[link] && master_of[link] != "" &&
            !is_tunnel[master_of[link]]++)
            count++
    }
    return count
}

function add_route(    target, link, table) {
    target = $1 ~ /[.:]|^default$/ ? $1 : $2
    link = word_after("dev")
    table = word_after("table")
    if (word_after("proto") == "ra")
        print "fact advertised", link
    if (table != "" && table != "local") {
        if (!has_tables++)
            print "fact has tables"
        return
    }
    if (target == "default" && / via / && !has_default++)
        print "fact hop default", word_after("via")
    if ($1 == "local")
        line[++count] = "fact holder " target " " link
    line[++count] = ($1 == "local" ? "local" : \
        link == "" || / via | linkdown/ ? "route" : "attached") " " \
        (target == "default" ? "0/0" : target) " " link
}

$1 == "client" || $1 == "routes" {
    client = $2
    has_routes = $1 == "routes"
    next
}

/^[0-9]+: / {
    sub(/:$/, "", $2)
    split($2, name, "@")
    link_at[++link_count] = name[1]
    parent_of[name[1]] = name[2]
    master_of[name[1]] = word_after("master")
    # A virtual machine's tap leads nowhere else.
    if (!is_plain() && !/ tun type tap .*vnet_hdr on/)
        is_tunnel[name[1]] = 1
    if ($3 ~ /NOARP/)
        print "fact static", name[1]
    next
}

/ lladdr / {
    if (/PERMANENT/)
        is_fixed[$3] = 1
    else if (!/NOARP/)
        is_dynamic[$3] = 1
    next
}

# A route with several next hops has them on lines of their own.
/^[^ \t]/ && $1 !~ /cast$/ && !/(FAILED|INCOMPLETE) *$/ {
    if (has_routes) {
        add_route()
    } else if (client != "") {
        print "fact link", client, word_after("dev")
        print "fact hop", client, (/ via / ? word_after("via") : client)
    }
    if (count > most_lines)
        exit
}

END {
    while (spread_tunnels())
        continue
    for (i = 1; i <= link_count; i++) {
        if (!is_tunnel[link_at[i]])
            print "fact plain", link_at[i]
    }
    for (link in is_fixed) {
        if (!(link in is_dynamic))
            print "fact static", link
    }
    for (i = 1; i <= count && count <= most_lines; i++)
        print line[i]
}
