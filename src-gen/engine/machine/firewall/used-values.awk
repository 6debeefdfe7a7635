# Offers the values that the rules in a dump give an option.
#
# @with ../../offer/offer.awk
# @env IPT_OPTION  The option.
# @sample IPT_OPTION=--nflog-group
#   -A WEB -m comment --comment "not --nflog-group 9" -j NFLOG --nflog-group 7
# @output
#   7

/^-A / {
    gsub(/ "([^\\"]|\\.)*"/, " -")
    for (i = 3; i < NF; i++) {
        if ($i == ENVIRON["IPT_OPTION"])
            offer($(i + 1))
    }
}
