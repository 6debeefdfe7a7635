# Prints the values of a kind that a dump's rules use, the most used first.
#
# A line has a value, a tab, and where it is used. A table that is too large
# adds none, and has a line with a tab and its name.
#
# @use ../match.awk options.awk
# @env IPT_POOLED  Words such as tcp:--dport=port, with the pool of an option.
# @env IPT_POOL  The kind's pool.
# @env IPT_KIND  The kind's row, which says what forms a value may have.
# @env IPT_ANY_CASE  Not empty if iptables ignores the case of the values.
# @env IPT_FLOOR  The lower end of the range that is being typed.
# @env IPT_WITH_PORTS  Not empty if a NAT address may have a port.
# @env IPT_MOST_LINES  How many lines a table may have.
# @env IPT_TABLES  The tables, such as filter|nat. Of values that are used
#   alike, those of an earlier table come first, whatever the dump's order.
# @sample IPT_POOLED=":-s=address DNAT:--to-destination=nat" IPT_POOL=address
# @sample IPT_KIND=" source=addresses:prefixes " IPT_MOST_LINES=9
# @sample IPT_TABLES=nat
#   *nat
#   -A DOCKER -s 10.8.0.0/24 -m comment --comment "not -s 10.0.0.9"
#   -A DOCKER -p tcp -j DNAT --to-destination 172.17.0.2:80
#   -A OUTPUT -s 172.17.0.2/32 -j RETURN
# @output
#   172.17.0.2	DNAT in DOCKER, and 1 more
#   10.8.0.0/24	in DOCKER

BEGIN {
    pool = ENVIRON["IPT_POOL"]
    kind = ENVIRON["IPT_KIND"]
    floor = ENVIRON["IPT_FLOOR"] ""
    any_case = ENVIRON["IPT_ANY_CASE"] != ""
    learn_pools()
}

# Learn which options hold values for the pool, or parts that are.
function learn_pools(    count, entry, part) {
    for (count = split(ENVIRON["IPT_POOLED"], entry, " "); count; count--) {
        split(entry[count], part, "=")
        if (part[2] != pool && (part[2] "," pool) !~ /^nat,(address|port)$/ &&
            (part[2] "," pool) != "address,nat")
            continue
        pool_of[part[1]] = part[2]
        sub(/.*:/, "", part[1])
        any_option = any_option "|" part[1]
    }
    any_option = " (" substr(any_option, 2) ") "
}

function use(text) {
    if (text == "" || text ~ /[\n\t]/)
        return
    if (any_case ? !matches_in_any_case(text) : !matches(text))
        return
    found[table, ++found_count[table]] = text
    found_at[table, found_count[table]] = place
}

function use_address(text,    end) {
    sub(text ~ /:/ ? "/128$" : "/32$", "", text)
    if (split(text, end, "-") == 2) {
        use(end[1])
        use(end[2])
        if (floor == "" && (kind ~ / range=- / || pool == "nat"))
            use(text)
    } else if (text !~ /\// || kind ~ /:prefixes/) {
        use(text)
    }
}

# A range has a colon in a match, and a dash in a NAT target.
function use_port(text,    end) {
    if (split(text, end, /[-:\/]/) == 1) {
        if (floor == "" || floor ~ /^[0-9]+$/ && text + 0 > floor + 0)
            use(text)
    } else if (floor == "" && kind ~ / range=: /) {
        use(end[1] ":" end[2])
    } else if (floor == "" && kind ~ / check=nat_ports /) {
        use(end[1] "-" end[2])
    }
}

function use_nat(text,    address, ports) {
    address = text
    if (text ~ /^\[.*\]:|^[^:]*:[^:]*$/) {
        match(text, /:[^:]*$/)
        address = substr(text, 1, RSTART - 1)
        ports = substr(text, RSTART + 1)
    }
    gsub(/\[|\]/, "", address)
    if (pool != "port")
        use_address(address)
    else if (ports != "")
        use_port(ports)
    if (pool == "nat" && ports != "" && ENVIRON["IPT_WITH_PORTS"] != "")
        use(text)
}

function use_value(own_pool, text,    count, entry, i) {
    if (own_pool == "address") {
        use_address(text)
    } else if (own_pool == "nat") {
        use_nat(text)
    } else if (own_pool == "port") {
        count = split(text, entry, ",")
        for (i = 1; i <= count; i++)
            use_port(entry[i])
    } else if (own_pool == "mark") {
        sub(/\/0xffffffff$/, "", text)
        use(text)
    } else if (own_pool != "rate" || text !~ /b\// || kind ~ /:bytes /) {
        use(text)
    }
}

function use_rule(count,    own, key) {
    place = "in " word[2]
    for (own = 1; own <= count; own++) {
        if (option[own] == "-j" || option[own] == "-g")
            place = value[own, 1] " " place
    }
    for (own = 1; own <= count; own++) {
        key = extension_of[own] ":" option[own]
        if ((key in pool_of) && value_count[own])
            use_value(pool_of[key], value[own, 1])
    }
}

function count_uses(name,    i) {
    for (i = 1; i <= found_count[name]; i++) {
        if (uses[found[name, i]]++)
            continue
        distinct[++distinct_count] = found[name, i]
        first_place[distinct_count] = found_at[name, i]
    }
}

/^\*/ {
    table = substr($0, 2)
    first_line = NR
    is_large = 0
}

!is_large && NR - first_line > ENVIRON["IPT_MOST_LINES"] + 0 {
    is_large = 1
    found_count[table] = 0
    print "\t" table
}

/^-A / {
    if (is_large || $0 !~ any_option)
        skip_rule()
    else
        use_rule(read_options(read_words()))
}

END {
    table_count = split(ENVIRON["IPT_TABLES"], tables, "|")
    for (i = 1; i <= table_count; i++)
        count_uses(tables[i])
    # Sorting them all would take longer, and help no more.
    for (least = 16; least >= 1; least /= 2) {
        for (i = 1; i <= distinct_count; i++) {
            if (uses[distinct[i]] < least)
                continue
            more = uses[distinct[i]] - 1
            uses[distinct[i]] = 0
            more = more ? ", and " more " more" : ""
            print distinct[i] "\t" first_place[i] more
        }
    }
}
