# Reports the user-defined chains in what iptables-save or -S prints.
#
# @use chain-report.awk
# @sample IPT_TABLES="filter|nat"
#   *filter
#   -P INPUT ACCEPT
#   -N WEB
#   -A INPUT -j WEB
#   *nat
#   :OUTPUT ACCEPT [0:0]
#   :HIDE - [0:0]
# @output
#   table filter
#   names  WEB
#   table nat
#   names  HIDE

/^\*/ {
    report_table()
    start_table(substr($0, 2))
    in_rules = 0
}

$1 == "-A" {
    in_rules = 1
}

in_rules {
    next
}

$1 == "-N" {
    add_chain($2 "")
}

/^:/ && $2 == "-" {
    add_chain(substr($1, 2))
}

END {
    report_table()
}
