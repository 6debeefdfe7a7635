# Offers the MAC addresses in what ip prints, or at the start of a line.
#
# @with ../../offer/offer.awk
# @sample
#   2: lan0: <UP> mtu 1500 link/ether 02:00:00:aa:bb:01 brd ff:ff:ff:ff:ff:ff
#   192.0.2.9 dev lan0 lladdr 02:00:00:aa:bb:09 REACHABLE
#   02:00:00:aa:bb:0e  printer
# @output
#   02:00:00:aa:bb:01
#   02:00:00:aa:bb:09
#   02:00:00:aa:bb:0e

BEGIN {
    byte = "[0-9a-f][0-9a-f]?"
    mac = "^" byte ":" byte ":" byte ":" byte ":" byte ":" byte "$"
}

# The rest of the line says whose it is.
{
    note = $0
    sub(/^[ \t]*[^ \t]+[ \t]*/, "", note)
}

/ link\/ether / {
    note = $2
    sub(/[:@].*/, "", note)
    sub(/.* link\/ether /, "")
}

/ lladdr / {
    note = $1 " on " $3
    sub(/.* lladdr /, "")
}

tolower($1) ~ mac {
    offer($1, note)
}
