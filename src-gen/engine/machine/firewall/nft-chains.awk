# Reports the user-defined chains of a table in what "nft list chains" prints.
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
#   names WEB

# Most lines are of these two kinds.
/^[ \t]+chain / {
    name = NF == 3 ? $2 "" : ""
    next
}

/^[ \t]+}$/ {
    if (name != "" && table != "" && is_wanted(name))
        add_to_list("names", name)
    name = ""
    next
}

# Only a built-in chain has a hook.
$1 == "type" {
    name = ""
}

$1 == "table" {
    start_table($3)
}

$0 == "}" {
    report_list("names")
}
