# Prints how many fields a set has, from what "ipset list -terse" prints.
#
# @env IPT_SET  The name of the set.
# @sample IPT_SET=pairs
#   Name: pairs
#   Type: hash:ip,port
# @output
#   2

/^Name: / {
    name = substr($0, 7)
}

/^Type: (hash|bitmap):/ && name == ENVIRON["IPT_SET"] "" {
    print split($2, field, ",")
}
