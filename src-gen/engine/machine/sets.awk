# Offers the sets of one family in what "ipset list -terse" prints.
#
# @with ../offer/offer.awk
# @env IPT_FAMILY  ipv4 or ipv6.
# @sample IPT_FAMILY=ipv4
#   Name: blocklist
#   Type: hash:ip,port
#   Header: family inet hashsize 1024 maxelem 65536
#   Name: blocklist6
#   Type: hash:ip
#   Header: family inet6 hashsize 1024 maxelem 65536
# @output
#   blocklist

/^Name: / {
    name = substr($0, 7)
    family = ""
}

/^Type: bitmap:ip/ {
    family = "ipv4"
}

/^Header:/ {
    if ($2 == "family")
        family = $3 == "inet6" ? "ipv6" : "ipv4"
    if (family == "" || family == ENVIRON["IPT_FAMILY"])
        offer(name)
}
