# Brings a table of "nft list chains" into the form that model.awk reads.
#
# @env IPT_TABLE  The table.
# @env IPT_HOOKS  The built-in chains, such as INPUT|OUTPUT.
# @sample IPT_TABLE=nat IPT_HOOKS=OUTPUT
#   table ip nat {
#           chain OUTPUT {
#                   type nat hook output priority -100; policy accept;
#           }
#           chain WEB {
#                   comment "of any type "
#           }
#   }
# @output
#   *nat
#   ?OUTPUT ACCEPT
#   ?WEB -

BEGIN {
    hook_name = "^(" ENVIRON["IPT_HOOKS"] ")$"
    print "*" ENVIRON["IPT_TABLE"]
}

$1 == "table" {
    is_wanted = $3 == ENVIRON["IPT_TABLE"]
}

!is_wanted {
    next
}

$1 == "chain" {
    name = NF == 3 ? $2 "" : ""
    policy = "-"
    next
}

# Only a base chain has a type. iptables sees none but its own.
$1 == "type" {
    policy = / policy drop;/ ? "DROP" : "ACCEPT"
    if (name !~ hook_name)
        name = ""
}

$1 == "}" && name != "" {
    print "?" name, policy
    name = ""
}
