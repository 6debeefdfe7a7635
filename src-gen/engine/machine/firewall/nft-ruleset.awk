# Lists what "nft -at list ruleset" has that iptables does not print.
#
# nft's own base chains come as tables for model.awk, each with one rule that
# may drop. The rules of iptables's tables that it may print wrongly come as
# the records "misprinted" of change.awk: it shows "ip saddr @list drop" as a
# bare "-j DROP", and a range of addresses as its last one. "fact has nat" says
# that one of nft's own tables may give packets another destination.
#
# @env IPT_NFT_FAMILY  ip or ip6.
# @env IPT_TABLES  The names of iptables's tables, as nat|raw.
# @env IPT_OWNER  What stands before those names in the model.
# @sample IPT_NFT_FAMILY=ip IPT_TABLES=filter
#   table ip filter { # handle 1
#           chain INPUT { # handle 1
#                   type filter hook input priority filter; policy accept;
#                   tcp dport 22 counter packets 0 bytes 0 accept # handle 2
#                   tcp dport { 80, 443 } counter packets 0 bytes 0 # handle 3
#                   ip saddr @list drop # handle 4
#           }
#   }
#   table inet filter { # handle 2
#           chain input { # handle 1
#                   type filter hook input priority filter; policy drop;
#           }
#           chain output { # handle 2
#                   type filter hook output priority filter; policy accept;
#           }
#   }
# @output
#   misprinted	filter	INPUT	2	,
#   misprinted	filter	INPUT	3	
#   *nft inet filter
#   :INPUT ACCEPT
#   -A INPUT -m nft -j DROP

function report_table(    hook) {
    for (hook in has_rules) {
        if (may_stop)
            is_on_the_way[hook] = 1
    }
    for (hook in is_on_the_way)
        print "*nft " family " " table "\n:" hook " ACCEPT\n-A " hook \
            " -m nft -j DROP"
    split("", has_rules)
    split("", is_on_the_way)
    may_stop = 0
}

# iptables gives each of its rules a counter, and has its own ways to write a
# list and a range.
function report_rule(    sign) {
    if (!/counter packets/ || / @|vmap|addr [<>]/)
        sign = ""
    else if (/addr [^ ]*-/)
        sign = "-range "
    else if (/[{]/)
        sign = ","
    else
        return
    print "misprinted\t" ENVIRON["IPT_OWNER"] table "\t" chain "\t" position \
        "\t" sign
}

$1 == "table" {
    report_table()
    family = $2
    table = $3
    is_shared = family == ENVIRON["IPT_NFT_FAMILY"] &&
        index("|" ENVIRON["IPT_TABLES"] "|", "|" table "|")
}

family != "inet" && family != ENVIRON["IPT_NFT_FAMILY"] {
    next
}

/ [{] # handle [0-9]+$/ {
    chain = $1 == "chain" ? $2 : ""
    position = 0
    hook = ""
    next
}

$1 == "type" && $3 == "hook" && !(is_shared && chain == toupper($4)) {
    hook = $4 == "ingress" ? "PREROUTING" : toupper($4)
    if (/policy drop/)
        is_on_the_way[hook] = 1
}

/ # handle [0-9]+$/ {
    position++
    if (index($0, "\""))
        gsub(/"[^"]*"/, "")
    if (hook != "")
        has_rules[hook] = 1
    else if (is_shared)
        report_rule()
    may_stop = may_stop || /drop|reject|queue|dnat|redirect|tproxy/
    if (!is_shared && /dnat (ip6? )?to|redirect/ && !has_nat++)
        print "fact has nat"
}

END {
    report_table()
}
