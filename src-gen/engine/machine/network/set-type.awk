# Prints the type and the family of a set, from "ipset list -terse", or "-" if
# there is no such set.
#
# @env IPT_SET  The name of the set.
# @sample IPT_SET=pairs
#   Name: pairs
#   Type: hash:ip,port
#   Header: family inet6 hashsize 1024 maxelem 65536
# @output
#   hash:ip,port ipv6

/^Name: / {
    is_wanted = substr($0, 7) == ENVIRON["IPT_SET"] ""
}

is_wanted && /^Type: / {
    type = $2
    family = type ~ /^bitmap:ip/ ? "ipv4" : "any"
}

is_wanted && /^Header: family / {
    family = $3 == "inet6" ? "ipv6" : "ipv4"
}

END {
    if (type != "")
        print type, family
    else
        print "-"
}
