# Offers the ports in /etc/services: by number after a digit, and else by name.
# Those that the machine listens on come first, and then the everyday ones.
#
# @use ../hex.awk
# @with ../../offer/offer.awk
# @env IPT_PROTOCOLS  The protocols, such as tcp|udp.
# @env IPT_FLOOR  The lower end of a range, as a name or a number.
# @env IPT_NAMES  Which names are valid: "all", "none", or "letters" where a
#   leading digit makes a name a number.
# @env IPT_EVERYDAY  The ports to list before the others.
# @env IPT_USED  The ports that the rules use and that start as typed.
# @env IPT_INSERTING  Not empty if TAB will insert what the offers start with.
# @env IPT_SOCKETS  The folder with the tables of sockets, if it can be used.
# @sample IPT_PROTOCOLS=tcp IPT_FLOOR=ssh IPT_NAMES=all IPT_NOTES=set
#   ssh     22/tcp
#   bootps  67/udp
#   http    80/tcp  www  # WorldWideWeb HTTP
# @output
#   http	rest	80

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
        if (matches(port))
            has_port_in_use = 1
    }
}

# A port is offered under one name, or two would stall a TAB between them.
function add_name(name, port) {
    port_of[name] = port
    if (!(port in offered_name))
        ports[++port_count] = port
    if (name == item || offered_name[port] == "" && is_valid_name(name))
        offered_name[port] = name
}

function is_valid_name(name) {
    if (!matches_in_any_case(name))
        return 0
    return ENVIRON["IPT_NAMES"] == "all" ||
        ENVIRON["IPT_NAMES"] == "letters" && name !~ /^[0-9]/
}

function offer_service(port, group) {
    if (port <= lowest)
        return
    if (item ~ /^[0-9]/)
        offer(port "", name_of[port], group)
    if (is_valid_name(offered_name[port]) && offered_name[port] != "")
        offer(offered_name[port], port, group)
}

# Give the ports in use their names.
function offer_used(    count, port, i) {
    count = split(ENVIRON["IPT_USED"], port, " ")
    for (i = 1; i <= count; i++) {
        has_port_in_use = 1
        if (with_notes && (port[i] in name_of))
            offer(port[i], name_of[port[i]], "everyday")
    }
}

# Splitting each line of a long file would be slow.
item == "" || floor != "" || index(tolower($0), lower_item) {
    sub(/[#\r].*/, "")
    if ($2 !~ wanted)
        next
    if (!(($2 + 0) in name_of))
        name_of[$2 + 0] = $1
    for (i = 1; i <= NF; i++) {
        if (i != 2 && !($i in port_of))
            add_name($i "", $2 + 0)
    }
}

END {
    lowest = (floor in port_of) ? port_of[floor] : floor + 0
    if (item ~ /^([0-9]|$)/ && ENVIRON["IPT_SOCKETS"] != "")
        offer_listening(ENVIRON["IPT_SOCKETS"])
    offer_used()
    count = split(ENVIRON["IPT_EVERYDAY"], everyday, " ")
    for (i = 1; i <= count; i++) {
        if (everyday[i] in name_of)
            offer_service(everyday[i] + 0, "everyday")
    }

    # A number grows only toward a port in use, and not past a service's own.
    is_number = item ~ /^[0-9]+$/ && ENVIRON["IPT_INSERTING"] != ""
    if (is_number && !has_port_in_use)
        hold()
    for (i = 1; i <= port_count; i++) {
        if (!is_number || !has_port_in_use || ports[i] "" == item)
            offer_service(ports[i], item == "" ? "rest" : "values")
    }
}
