# Offers the timeout policies or helpers in what "nfct list" prints.
#
# @with ../../offer/offer.awk
# @sample
#   .quick = {
#   {
#           .name = rpc,
# @output
#   quick
#   rpc

sub(/^\./, "") && sub(/ = [{]$/, "") {
    offer($0)
}

sub(/^[ \t]+\.name = /, "") && sub(/,$/, "") {
    offer($0)
}
