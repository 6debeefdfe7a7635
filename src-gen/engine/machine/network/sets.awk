# Offers the sets of one family in what "ipset list -terse" prints.
#
# @with ../../offer/offer.awk
# @env IPT_FAMILY  ipv4 or ipv6.
# @sample IPT_FAMILY=ipv4 IPT_NOTES=set
#   Name: blocklist
#   Type: hash:ip,port
#   Header: family inet hashsize 1024 maxelem 65536
#   Number of entries: 12
#   Name: blocklist6
#   Type: hash:ip
#   Header: family inet6 hashsize 1024 maxelem 65536
# @output
#   blocklist	values	hash:ip,port, 12 entries

function offer_set() {
    if (name != "" && (family == "" || family == ENVIRON["IPT_FAMILY"]))
        offer(name, note)
}

/^Name: / {
    offer_set()
    name = substr($0, 7)
}

/^Type: / {
    note = $2
    family = $2 ~ /^bitmap:ip/ ? "ipv4" : ""
}

/^Header: family / {
    family = $3 == "inet6" ? "ipv6" : "ipv4"
}

/^Number of entries: / {
    note = note ", " $4 ($4 == 1 ? " entry" : " entries")
}

END {
    offer_set()
}
