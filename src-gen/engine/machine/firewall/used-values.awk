# Prints the values of a kind that the rules use, the most used first.
#
# A line has a value, a tab, and where it is used.
#
# @use ../match.awk model.awk nat-value.awk
# @env IPT_POOLED  Words such as tcp:--dport=port, with the pool of an option.
# @env IPT_POOL  The kind's pool.
# @env IPT_KIND  The kind's row, which says what forms a value may have.
# @env IPT_ANY_CASE  Not empty if iptables ignores the case of the values.
# @env IPT_FLOOR  The lower end of the range that is being typed.
# @env IPT_WITH_PORTS  Not empty if a NAT address may have a port.
# @sample IPT_POOLED=":-s=address DNAT:--to-destination=nat" IPT_POOL=address
# @sample IPT_KIND=" source=addresses:prefixes "
#   *nat
#   :DOCKER -
#   :OUTPUT ACCEPT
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
    if (uses[text]++)
        return
    distinct[++distinct_count] = text
    first_place[distinct_count] = place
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

function use_nat(text,    ports) {
    ports = nat_ports(text)
    if (pool != "port")
        use_address(nat_address(text))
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

# This looks at the words alone, which is quicker than to parse each rule.
function use_rule(rule, chain,    count, i, extension, key, found) {
    place = "in " chain_name[chain]
    count = split_words(rule_text[rule])
    for (i = 3; i < count; i++) {
        if (word[i] !~ /^-/ || quoted[i])
            continue
        if (word[i] == "-j" || word[i] == "-g")
            place = word[i + 1] " " place
        if (word[i] == "-j" || word[i] == "-m")
            extension = word[i + 1]
        key = (word[i] ~ /^--/ ? extension : "") ":" word[i]
        if (key in pool_of) {
            found_pool[++found] = pool_of[key]
            found_text[found] = word[i + 1]
        }
        if (word[i] in takes_text)
            i++
    }
    for (i = 1; i <= found; i++)
        use_value(found_pool[i], found_text[i])
}

function use_chain(chain,    position, rule) {
    for (position = 1; position <= rule_count[chain]; position++) {
        rule = rule_at[chain, position]
        if (rule_text[rule] ~ any_option)
            use_rule(rule, chain)
    }
}

END {
    for (i = 1; i <= chain_total; i++)
        use_chain(i)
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
