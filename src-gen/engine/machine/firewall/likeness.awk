# Compares whole rules with the typed one. For the first rule of each kind, it
# prints:
#
#   like final N TARGET   it takes every packet
#   like same N           it is surely the typed rule
#   like maybe N          it may be, as far as the spellings tell
#   like near N OPTION    it may have all that was typed, and surely has more
#
# @use agreement.awk
# @env IPT_FINAL  The targets after which no rule of the chain is tried.
# @env IPT_SAVED  The options that iptables prints exactly if they were given,
#   as tcp:--dport, and those that it adds, as limit:--limit=3/hour.

BEGIN {
    learn_words(ENVIRON["IPT_FINAL"], is_final)
    learn_saved()
}

function learn_saved(    count, entry, part) {
    for (count = split(ENVIRON["IPT_SAVED"], entry, " "); count; count--) {
        if (split(entry[count], part, "=") == 1)
            is_as_given[part[1]] = 1
        else
            defaults_of[part[1]] = "|" part[2] "|"
    }
}

function report_like(what, text) {
    if (!has_reported_like[what]++)
        print "like " what "\t" text
}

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
function has_no_more(rule,    own, key) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        key = extension_of[own] ":" option[own]
        if (!is_typed[own] && !((key in defaults_of) &&
            index(defaults_of[key], "|" value[own, 1] "|")))
            return 0
    }
    return 1
}

function report_final(number, rule,    own, target) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        if (option[own] == "-g" ||
            option[own] == "-j" && (value[own, 1] in is_final))
            target = value[own, 1]
        else if (target == "" && extension_of[own] != "comment" &&
            (option[own] value[own, 1]) != "-mcomment")
            return
    }
    if (target != "")
        report_like("final", number " " target)
}

function report_likeness(number, rule, is_sought,    surplus) {
    parse_rule(rule)
    report_final(number, rule)
    if (!typed_count || asked)
        return
    if (!is_sought) {
        if (agrees(rule) && has_no_more(rule))
            report_like("same", number)
    } else if (may_have_typed(rule)) {
        surplus = surplus_of(rule)
        report_like(surplus == "" ? "maybe" : "near", number " " surplus)
    }
}
