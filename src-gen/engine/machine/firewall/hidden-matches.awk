# Marks the rules of a table that match on a set of nft's.
#
# iptables prints "ip saddr @list drop" as a bare "-j DROP". Such a rule gets a
# match that nothing knows, so that it may or may not hold. The input is the
# table's text, and then what "nft -a list table" prints.
#
# @sample
#   *filter
#   :INPUT ACCEPT
#   -A INPUT -p tcp -m multiport --dports 80,443 -j ACCEPT
#   -A INPUT -j DROP
#   table ip filter { # handle 1
#           chain INPUT { # handle 1
#                   tcp dport { 80, 443 } accept # handle 2
#                   ip saddr @list drop # handle 4
#           }
#   }
# @output
#   *filter
#   :INPUT ACCEPT
#   -A INPUT -p tcp -m multiport --dports 80,443 -j ACCEPT
#   -A INPUT -m nft-set -j DROP

/^[*:?]|^-A / {
    line[++line_count] = $0
    if ($1 == "-A")
        line_of[$2, ++rule_count[$2]] = line_count
    next
}

/ [{] # handle [0-9]+$/ {
    chain = $1 == "chain" ? $2 : ""
    position = 0
    next
}

/ # handle [0-9]+$/ && ((chain, ++position) in line_of) {
    at = line_of[chain, position]
    gsub(/"[^"]*"/, "")
    # nft also writes a list of iptables's own in braces.
    if (/ @/ || /[{]/ && line[at] !~ /,/)
        line[at] = "-A " chain " -m nft-set" substr(line[at],
            length(chain) + 4)
}

END {
    for (at = 1; at <= line_count; at++)
        print line[at]
}
