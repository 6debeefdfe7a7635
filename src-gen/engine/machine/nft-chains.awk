# Reports the user-defined chains in what "nft list chains" prints.
#
# @use chain-report.awk
# @sample IPT_TABLES=nat
#   table ip nat {
#           chain OUTPUT {
#                   type nat hook output priority -100; policy accept;
#           }
#           chain WEB {
#                   comment "of any type "
#           }
#   }
# @output
#   table nat
#   names  WEB

$1 == "table" {
    start_table($3)
}

$1 == "chain" {
    chain = $2 ""
}

# Only a built-in chain has a hook.
$1 == "type" {
    chain = ""
}

/^[ \t]+}$/ && chain != "" {
    add_chain(chain)
}

/^}$/ {
    report_table()
}
