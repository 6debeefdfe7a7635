# Prints the first line of its input.
#
# @sample
#   iptables v1.8.9 (nf_tables)
#   more
# @output
#   iptables v1.8.9 (nf_tables)

NR == 1 {
    print
}
