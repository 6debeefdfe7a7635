# Offers the names of variables or commands, but none of our own.
#
# @with ../../offer/offer.awk
# @sample
#   HOME
#   ipt_line_item
# @output
#   HOME

!/^(ipt|IPT)_/ {
    offer($0)
}
