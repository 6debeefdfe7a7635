# Offers the names in /etc/services.
#
# @with ../offer/offer.awk
# @env IPT_PROTOCOLS  The protocols, such as tcp|udp.
# @env IPT_FLOOR  The lower end of a range, as a name or a number.
# @env IPT_FOR_NAT  Not empty where a leading digit makes a name a number.
# @sample IPT_PROTOCOLS=tcp IPT_FLOOR=ssh
#   ssh     22/tcp
#   bootps  67/udp
#   http    80/tcp  www  # WorldWideWeb HTTP
# @output
#   http
#   www

BEGIN {
    floor = ENVIRON["IPT_FLOOR"] ""
    wanted = "^[0-9]+/(" ENVIRON["IPT_PROTOCOLS"] ")$"
    for_nat = ENVIRON["IPT_FOR_NAT"] != ""
}

# Splitting each line of a long file would be slow.
item == "" || floor != "" || index(tolower($0), lower_item) {
    sub(/[#\r].*/, "")
    if ($2 !~ wanted)
        next
    for (i = 1; i <= NF; i++) {
        if (i != 2 && !($i in port_of)) {
            port_of[$i] = $2 + 0
            service[++service_count] = $i
        }
    }
}

END {
    lowest = (floor in port_of) ? port_of[floor] : floor + 0
    for (i = 1; i <= service_count; i++) {
        name = service[i]
        if (port_of[name] > lowest && !(for_nat && name ~ /^[0-9]/))
            offer(name)
    }
}
