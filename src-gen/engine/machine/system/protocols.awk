# Offers the names in /etc/protocols that iptables can take.
#
# @with ../../offer/offer.awk
# @env IPT_KNOWN  Names to leave out, with a space on both sides of each.
# @env IPT_NEGATED  Not empty after a "!", which cannot go with protocol 0.
# @sample IPT_KNOWN=" tcp "
#   tcp    6    TCP  # transmission control protocol
#   gre    47   GRE
#   mptcp  262  MPTCP
# @output
#   gre

BEGIN {
    lowest = ENVIRON["IPT_NEGATED"] != "" ? 1 : 0
}

# iptables lowers the case of a name, and has one byte for the number.
$1 !~ /[#A-Z]/ && $2 ~ /^[0-9]+$/ && $2 + 0 >= lowest && $2 + 0 < 256 {
    if (!index(ENVIRON["IPT_KNOWN"], " " $1 " "))
        offer($1, $2)
}
