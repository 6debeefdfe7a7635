# Compares whole rules with a typed one.
#
# @use ../answers.awk agreement.awk defaults.awk

# Test whether iptables is sure to print a typed option, and a value that
# spellings.awk takes for the same.
function is_plain(typed,    name, at) {
    split(spellings[typed], name, "|")
    at = 2
    while (name[at] != "" &&
        !((extension_of[typed] ":" name[at]) in is_as_given))
        at++
    if (name[at] == "")
        return 0
    return !value_count[typed] ||
        has_one_meaning(kind_of[typed, 1], value[typed, 1])
}

# Test whether the rule lacks nothing that was plainly typed.
function may_agree(sought, rule,    typed, protocol) {
    protocol = start_comparing(rule)
    for (typed = first_option[sought]; typed <= last_option[sought]; typed++) {
        if (is_plain(typed) && !is_ignored(typed) &&
            !is_bare_match(typed, protocol) && !find_same(typed, rule))
            return 0
    }
    return 1
}

function was_typed(sought, own,    typed) {
    for (typed = first_option[sought]; typed <= last_option[sought]; typed++) {
        if (has_name(typed, own) &&
            (option[own] != "-m" || value[typed, 1] == value[own, 1]))
            return 1
    }
    return is_ignored(own)
}

# An option of the rule that surely was not typed, or "".
function surplus_of(sought, rule,    own, found) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (!((extension_of[own] ":" option[own]) in is_as_given) ||
            was_typed(sought, own))
            continue
        # A match's own option says more than its -m.
        if (option[own] != "-m")
            return option[own] (option[own] ~ /^--/ ? "" : " " value[own, 1])
        if (found == "")
            found = "-m " value[own, 1]
    }
    return found
}

# Test whether agrees() has marked all but what iptables adds by itself.
function has_no_more(rule,    own) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (!is_typed[own] && !is_default(own) && !is_ignored(own))
            return 0
    }
    return 1
}

# Whether iptables would take a typed rule for a printed one: YES, MAYBE or NO.
# If the printed one only has more, surplus names an option of that.
function compare_rules(sought, rule) {
    surplus = ""
    if (agrees(sought, rule) && has_no_more(rule))
        return YES
    if (!may_agree(sought, rule))
        return NO
    surplus = surplus_of(sought, rule)
    return surplus == "" ? MAYBE : NO
}

# The position of the first rule in a chain that is a typed one, or else 0.
function find_copy(sought, chain,    position) {
    for (position = 1; position <= rule_count[chain]; position++) {
        if (compare_rules(sought, rule_at[chain, position]) == YES)
            return position
    }
    return 0
}
