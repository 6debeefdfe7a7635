# Offers the operating systems in pf.os.
#
# @with ../../offer/offer.awk
# @sample
#   S4:64:1:60:M*,S,T,N,W0:  Linux:2.4::Linux 2.4
#   *:128:1:48:M*:  @Windows:XP::XP
# @output
#   Linux
#   Windows

!/^[ \t]*#/ && split($0, field, ":") > 6 {
    gsub(/^[ \t@*]+|[ \t]+$/, "", field[6])
    offer(field[6])
}
