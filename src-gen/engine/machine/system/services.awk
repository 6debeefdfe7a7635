# Offers the ports in /etc/services: by number after a digit, and else by name.
# On an empty word, those that the machine listens on come first.
#
# @use ../hex.awk
# @with ../../offer/offer.awk
# @env IPT_PROTOCOLS  The protocols, such as tcp|udp.
# @env IPT_FLOOR  The lower end of a range, as a name or a number.
# @env IPT_NAMES  Which names are valid: "all", "none", or "letters" where a
#   leading digit makes a name a number.
# @env IPT_EVERYDAY  The ports to list before the others.
# @env IPT_SOCKETS  The folder with the tables of sockets, if it can be used.
# @sample IPT_PROTOCOLS=tcp IPT_FLOOR=ssh IPT_NAMES=all IPT_NOTES=set
#   ssh     22/tcp
#   bootps  67/udp
#   http    80/tcp  www  # WorldWideWeb HTTP
# @output
#   http	values	80
#   www	values	80

BEGIN {
    floor = ENVIRON["IPT_FLOOR"] ""
    wanted = "^[0-9]+/(" ENVIRON["IPT_PROTOCOLS"] ")$"
}

# Sample of /proc/net/tcp, whose listening sockets (0A) come first:
#   0: 00000000:0016 00000000:0000 0A 00000000:00000000 ...
function read_sockets(file,    line, field, is_tcp) {
    is_tcp = file ~ /tcp6?$/
    getline line < file
    while ((getline line < file) > 0 && split(line, field, " ")) {
        if (is_tcp && field[4] != "0A")
            break
        sub(/.*:/, "", field[2])
        if (is_tcp || field[4] == "07")
            is_listening[from_hex(tolower(field[2]))] = 1
    }
    close(file)
}

function offer_listening(folder,    protocol, i, port, last, note) {
    for (i = split(ENVIRON["IPT_PROTOCOLS"], protocol, "|"); i > 0; i--) {
        read_sockets(folder "/" protocol[i])
        read_sockets(folder "/" protocol[i] "6")
    }
    for (port in is_listening)
        last = port + 0 > last ? port + 0 : last
    for (port = lowest + 1; port <= last; port++) {
        if (!(port in is_listening))
            continue
        note = (port in name_of) ? name_of[port] ", " : ""
        offer(port "", note "listening", "everyday")
    }
}

function offer_service(name, group,    port) {
    port = port_of[name]
    if (port <= lowest)
        return
    if (item ~ /^[0-9]/)
        offer(port "", name_of[port], group)
    if (ENVIRON["IPT_NAMES"] == "all" ||
        ENVIRON["IPT_NAMES"] == "letters" && name !~ /^[0-9]/)
        offer(name, port, group)
}

# Splitting each line of a long file would be slow.
item == "" || floor != "" || index(tolower($0), lower_item) {
    sub(/[#\r].*/, "")
    if ($2 !~ wanted)
        next
    if (!(($2 + 0) in name_of))
        name_of[$2 + 0] = $1
    for (i = 1; i <= NF; i++) {
        if (i != 2 && !($i in port_of)) {
            port_of[$i] = $2 + 0
            service[++service_count] = $i
        }
    }
}

END {
    lowest = (floor in port_of) ? port_of[floor] : floor + 0
    if (item ~ /^([0-9]|$)/ && ENVIRON["IPT_SOCKETS"] != "")
        offer_listening(ENVIRON["IPT_SOCKETS"])
    count = split(ENVIRON["IPT_EVERYDAY"], everyday, " ")
    for (i = 1; i <= count; i++) {
        if (everyday[i] in name_of)
            offer_service(name_of[everyday[i]], "everyday")
    }
    for (i = 1; i <= service_count; i++)
        offer_service(service[i], "values")
}
