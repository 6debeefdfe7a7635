# Offers the objects in what "nfacct list" prints.
#
# @with ../../offer/offer.awk
# @sample
#   { pkts = 000, bytes = 000 } = web;
# @output
#   web

sub(/^[^}]*} = /, "") && sub(/;$/, "") {
    offer($0)
}
