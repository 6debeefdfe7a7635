# Compares whole rules with the typed one.
#
# @use agreement.awk defaults.awk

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
function may_have_typed(rule,    typed, protocol) {
    protocol = start_comparing(rule)
    for (typed = 1; typed <= typed_count; typed++) {
        if (!is_plain(typed) || is_bare_match(typed, protocol))
            continue
        if (!find_same(typed, rule))
            return 0
    }
    return 1
}

# An option of the rule that surely was not typed, or "".
function surplus_of(rule,    own, typed, found) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (!((extension_of[own] ":" option[own]) in is_as_given))
            continue
        for (typed = 1; typed <= typed_count; typed++) {
            if (has_name(typed, own) && (option[own] != "-m" ||
                value[typed, 1] == value[own, 1]))
                break
        }
        # A match's own option says more than its -m.
        if (typed > typed_count && option[own] != "-m")
            return option[own] (option[own] ~ /^--/ ? "" : " " value[own, 1])
        if (typed > typed_count && found == "")
            found = "-m " value[own, 1]
    }
    return found
}

# Test whether agrees() has marked all but what iptables adds by itself.
function has_no_more(rule,    own) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (!is_typed[own] && !is_default(own))
            return 0
    }
    return 1
}

# The position of the first rule in a chain that surely is the typed one.
function find_copy(chain,    position, rule) {
    for (position = 1; position <= rule_count[chain]; position++) {
        rule = rule_at[chain, position]
        if (typed_count && agrees(rule) && has_no_more(rule))
            return position
    }
    return 0
}
