# Shortens rules to fit a row each, so that two that differ never read alike.
#
# It first drops what says nothing, then what most other rules have too, and
# only then cuts. Its input has a rule's number where a dump has the chain.
#
# @use ../machine/firewall/model.awk ../machine/firewall/defaults.awk
# @env IPT_WIDTH  How many columns a row has.
# @sample IPT_WIDTH=40 IPT_SAVED=REJECT:--reject-with=unreach
#   -A 1 -s 192.0.2.9/32 -p tcp -m tcp --dport 22 -j DROP
#   -A 2 -i wan0 -o docker0 -m comment --comment web -m mark --mark 8 -j ACCEPT
#   -A 3 -i wan0 -o docker0 -m comment --comment web -m mark --mark 9 -j ACCEPT
#   -A 4 -p udp --dport 5353 -j REJECT --reject-with unreach
# @output
#   1 -s 192.0.2.9 -p tcp --dport 22 -j DROP
#   2 -i wan0 ... "web" --mark 8 -j ACCEPT
#   3 -i wan0 ... "web" --mark 9 -j ACCEPT
#   4 -p udp --dport 5353 -j REJECT

BEGIN {
    width = ENVIRON["IPT_WIDTH"] + 0
    later_byte = "[\200-\277]"
}

# The columns of a text in UTF-8, as show/clip.bash counts them.
function columns(text) {
    gsub("\357[\274\275]", "..", text)
    gsub(later_byte "|\314", "", text)
    return length(text) + gsub("[\343-\355\360]", "", text)
}

function cut(text, most,    end) {
    if (columns(text) <= most)
        return text
    while (text != "" && columns(text) > most - 3) {
        end = length(text) - (columns(text) - most + 3)
        while (end > 0 && substr(text, end + 1, 1) ~ later_byte)
            end--
        text = substr(text, 1, end)
    }
    return text "..."
}

# Test for a -m that its first option, or the protocol, makes plain.
function says_nothing(own, rule, protocol,    name) {
    name = value[own, 1]
    if (option[own] != "-m" || own == last_option[rule] ||
        extension_of[own + 1] != name)
        return 0
    return name == protocol || name == "icmp6" ||
        index(option[own + 1], "--" name) == 1
}

# Test for a -m that its options stand for, or a value that is the default.
function is_implied(own, rule) {
    if (option[own] == "-m")
        return own < last_option[rule] &&
            extension_of[own + 1] == value[own, 1]
    return is_default(own)
}

function option_text(own,    text, at, entry) {
    if (option[own] == "--comment")
        return "\"" value[own, 1] "\""
    text = (negation_of[own] != "" ? "! " : "") option[own]
    for (at = 1; at <= value_count[own]; at++) {
        entry = value[own, at]
        if (option[own] ~ /^-[sd]$/)
            sub(entry ~ /:/ ? "/128$" : "/32$", "", entry)
        text = text " " (entry ~ /^$| / ? "\"" entry "\"" : entry)
    }
    return text
}

# Keep the parts of a rule that say something.
function add_parts(rule,    own, protocol, text) {
    whole[rule] = rule_body(rule)
    split(rule_text[rule], word, " ")
    number[rule] = word[2]
    parse_rule(rule)
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (option[own] == "-p")
            protocol = value[own, 1]
        if (says_nothing(own, rule, protocol))
            continue
        text = replace(option_text(own), "\n", " ")
        part[rule, ++part_count[rule]] = text
        says_little[rule, part_count[rule]] = is_implied(own, rule)
        if (option[own] ~ /^-[jg]$/)
            verdict_at[rule] = part_count[rule]
        else if (!has_part[rule, text]++)
            sharers[text]++
    }
}

function joined(rule, first, last,    at, text) {
    for (at = first; at <= last; at++) {
        if (part[rule, at] == "")
            continue
        if (part[rule, at] != "..." || text !~ / \.\.\.$/)
            text = text " " part[rule, at]
    }
    return substr(text, 2)
}

# The part that most rules share, and of those the longest, or else 0.
function commonest_part(rule,    at, best, text, other) {
    for (at = 1; at <= part_count[rule]; at++) {
        text = part[rule, at]
        other = part[rule, best]
        if (sharers[text] > 1 && (!best || sharers[text] > sharers[other] ||
            sharers[text] == sharers[other] && length(text) > length(other)))
            best = at
    }
    return best + 0
}

function longest_part(rule,    at, best) {
    best = 1
    for (at = 2; at <= part_count[rule]; at++) {
        if (length(part[rule, at]) > length(part[rule, best]))
            best = at
    }
    return best
}

function excess_of(rule) {
    return columns(joined(rule, 1, part_count[rule])) - width
}

# Drop shared parts until the rule fits, and then put back those that still do.
function drop_shared(rule,    at, count, dropped, text) {
    while (excess_of(rule) > 0 && (at = commonest_part(rule))) {
        dropped[++count] = at
        text[count] = part[rule, at]
        part[rule, at] = "..."
    }
    for (; count; count--) {
        part[rule, dropped[count]] = text[count]
        if (excess_of(rule) > 0)
            part[rule, dropped[count]] = "..."
    }
}

function shortened(rule,    last, at, room, verdict) {
    drop_shared(rule)
    for (at = part_count[rule]; at && excess_of(rule) > 0; at--) {
        if (says_little[rule, at])
            part[rule, at] = ""
    }
    while (excess_of(rule) > 0) {
        at = longest_part(rule)
        room = columns(part[rule, at]) - excess_of(rule)
        if (columns(part[rule, at]) <= 20 || at == verdict_at[rule])
            break
        part[rule, at] = cut(part[rule, at], room < 20 ? 20 : room)
    }
    last = part_count[rule]
    at = verdict_at[rule]
    if (excess_of(rule) <= 0 || at <= 1)
        return cut(joined(rule, 1, last), width)
    verdict = " " cut(joined(rule, at, last), int(width / 2))
    return cut(joined(rule, 1, at - 1), width - columns(verdict)) verdict
}

# Show a rule from shortly before the first byte in which it is not another.
function around_difference(rule, other,    text, at, verdict) {
    text = whole[rule]
    at = 1
    while (at <= length(text) && substr(text, at, 1) == substr(other, at, 1))
        at++
    if (verdict_at[rule] && at < index(text, " " part[rule, verdict_at[rule]]))
        verdict = " " part[rule, verdict_at[rule]]
    at = at > width / 3 ? at - int(width / 3) : 1
    while (at > 1 && substr(text, at, 1) ~ later_byte)
        at--
    text = (at > 1 ? "..." : "") substr(text, at)
    if (columns(text) <= width)
        return text
    return cut(text, width - columns(verdict)) verdict
}

# Find for each rule another that differs from it and has the same row.
function find_twins(twin,    rule, first, found) {
    split("", twin)
    split("", first)
    for (rule = 1; rule <= rule_total; rule++) {
        if (!(row[rule] in first)) {
            first[row[rule]] = rule
        } else if (whole[rule] != whole[first[row[rule]]]) {
            twin[rule] = first[row[rule]]
            twin[twin[rule]] = rule
            found = 1
        }
    }
    return found
}

END {
    for (nth = 1; nth <= rule_total; nth++)
        add_parts(nth)
    for (nth = 1; nth <= rule_total; nth++)
        row[nth] = shortened(nth)
    for (round = 1; round <= 4 && find_twins(twins); round++) {
        for (nth in twins)
            row[nth] = around_difference(nth, whole[twins[nth]])
    }
    find_twins(twins)
    for (nth = 1; nth <= rule_total; nth++) {
        if (nth in twins)
            row[nth] = cut("(only " number[nth] ") " row[nth], width)
        print number[nth], row[nth]
    }
}
