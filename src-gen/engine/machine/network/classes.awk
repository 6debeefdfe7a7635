# Offers the classes in what "tc class show" prints.
#
# @with ../../offer/offer.awk
# @sample
#   class htb 1:10 parent 1:1 prio 0 rate 1Mbit
# @output
#   1:10

$3 ~ /:[0-9a-f]+$/ {
    offer($3)
}
