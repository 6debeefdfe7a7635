# Lists the routes that ip prints, and the links that discover neighbours.
#
# It prints nothing for a router's thousands.
#
# @sample
#   default via 192.0.2.254 dev lan0 proto dhcp
#   blackhole 10.0.0.0/8
#   local 192.0.2.1 dev lan0 table local proto kernel scope host
#   fe80::1 dev lan0 lladdr 02:00:00:00:00:01 router STALE
# @output
#   unicast 0/0 lan0
#   unicast 10.0.0.0/8
#   local 192.0.2.1 lan0
#   neighbour lan0

function link(    i) {
    for (i = 1; i < NF; i++) {
        if ($i == "dev")
            return " " $(i + 1)
    }
    return ""
}

/ lladdr / {
    if (!/PERMANENT|NOARP/ && !has_neighbour[link()]++)
        line[++count] = "neighbour" link()
    next
}

# A route with several next hops has them on lines of their own.
/^[^ \t]/ && $1 !~ /cast$/ && !/(FAILED|INCOMPLETE) *$/ {
    target = $1 ~ /[.:]|^default$/ ? $1 : $2
    line[++count] = ($1 == "local" ? "local " : "unicast ") \
        (target == "default" ? "0/0" : target) link()
    if (count > 1500)
        exit
}

END {
    for (i = 1; i <= count && count <= 1500; i++)
        print line[i]
}
