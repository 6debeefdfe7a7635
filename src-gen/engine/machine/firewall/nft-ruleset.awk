# Lists what "nft -at list ruleset" has that iptables does not print.
#
# nft's own base chains come as tables for model.awk, whose rules may drop,
# untrack or mark any packet. "fact has nat" and "fact has tracking" say what
# else such a table does.
#
# The rules of iptables's tables that it may print wrongly come as the records
# "misprinted" of change.awk. It shows "ip saddr @list drop" as a bare
# "-j DROP", and a range of addresses as its last one.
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

function report_table(    hook, count, target) {
    for (hook in is_hooked) {
        count = split(targets (is_hooked[hook] == "drops" ? " DROP" : ""),
            target, " ")
        if (count)
            print "*nft " family " " table "\n:" hook " ACCEPT"
        for (; count; count--)
            print "-A " hook " -m nft -j " target[count]
    }
    split("", is_hooked)
    targets = ""
}

function note_target(name) {
    if (!index(targets, name))
        targets = targets " " name
}

function note_fact(name) {
    if (!is_noted[name]++)
        print "fact has " name
}

# A few words tell what a table may do.
function read_native_rule() {
    if (/drop|reject|queue|dnat|redirect|tproxy/)
        note_target("DROP")
    if (/notrack|ct zone set/)
        note_target("NOTRACK")
    if (/meta mark set/)
        note_target("MARK")
    if (/dnat (ip6? )?to|redirect/)
        note_fact("nat")
    if (/ct state|masquerade|[ds]nat |redirect/)
        note_fact("tracking")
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

family !~ /^(inet|netdev)$/ && family != ENVIRON["IPT_NFT_FAMILY"] {
    next
}

/ [{] # handle [0-9]+$/ {
    chain = $1 == "chain" ? $2 : ""
    position = 0
    hook = ""
    next
}

$1 == "type" && $3 == "hook" && !(is_shared && chain == toupper($4)) {
    hook = toupper($4)
    sub(/INGRESS/, "PREROUTING", hook)
    sub(/EGRESS/, "POSTROUTING", hook)
    if (/policy drop/)
        is_hooked[hook] = "drops"
}

/ # handle [0-9]+$/ {
    position++
    if (index($0, "\""))
        gsub(/"[^"]*"/, "")
    if (hook != "" && !(hook in is_hooked))
        is_hooked[hook] = "has rules"
    if (hook == "" && is_shared)
        report_rule()
    else
        read_native_rule()
}

END {
    report_table()
}
