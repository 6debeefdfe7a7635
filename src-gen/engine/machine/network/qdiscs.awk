# Turns what "tc qdisc show" prints into commands that show each link once.
#
# @sample
#   qdisc noqueue 0: dev lo root refcnt 2
#   qdisc htb 1: dev lan0 root refcnt 2
# @output
#   class show dev lan0

$3 != "0:" && $4 == "dev" && !seen[$5]++ {
    print "class show dev " $5
}
