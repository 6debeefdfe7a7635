# Prints each link that has addresses, and those, from "ip -o address".
#
# @sample
#   2: lan0    inet 192.0.2.1/24 scope global lan0
#   2: lan0    inet6 2001:db8::1/64 scope global
#   2: lan0    inet6 fe80::1/64 scope link
# @output
#   lan0 192.0.2.1/24, 2001:db8::1/64

# Every link has one of these.
$4 ~ /^fe80:/ {
    next
}

$3 ~ /^inet/ {
    if ($2 in addresses) {
        addresses[$2] = addresses[$2] ", " $4
    } else {
        link[++count] = $2
        addresses[$2] = $4
    }
}

END {
    for (i = 1; i <= count; i++)
        print link[i], addresses[link[i]]
}
