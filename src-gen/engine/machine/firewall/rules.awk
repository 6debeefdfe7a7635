# Answers the questions about the rules of the line's chain, by these keys. It
# prints nothing if no table has the chain, or one has it only in part.
#
#   count      how many rules it has
#   agreeing   how many different ones agree with the line
#   option     the options, and "!", that those have next, in their order
#   value      the values that they have at the cursor
#   later      the matches that they have, but only after another
#   text N     for a listing, a rule whose number starts as typed
#   like maybe   for a listing, the first that may be the typed one
#   like near    the first that has more, and an option that it has besides
#   tables     those in which a chain of that name has rules, as nat|raw
#
# Several words have tabs between them, and are escaped as in C.
#
# @use ../match.awk likeness.awk
# @env IPT_CHAIN  The chain.
# @env IPT_FOLLOW  Not empty to compare the rules with the typed one.
# @env IPT_NEGATED  "!" if the cursor follows one.
# @env IPT_TEXTS  Not empty for a listing, with the texts of up to 1,000 rules.
# @env IPT_PROTOCOLS  The rows of the protocols, for the matches they load.
# @sample IPT_CHAIN=WEB IPT_FOLLOW=set IPT_TEXTS=set
#   *filter
#   :WEB -
#   -A WEB ! -s 192.0.2.9/32 -j DROP
# @output
#   text 1	! -s 192.0.2.9/32 -j DROP
#   tables	filter
#   count	1
#   agreeing	1
#   option	!	-j

BEGIN {
    follows = ENVIRON["IPT_FOLLOW"] != ""
    negation_at_cursor = ENVIRON["IPT_NEGATED"] ""
    is_listing = ENVIRON["IPT_TEXTS"] != ""
    texts_left = is_listing ? 1000 : 0
    learn_protocols()
}

function learn_protocols(    trait, count, i, name, names) {
    count = split(ENVIRON["IPT_PROTOCOLS"], trait, " ")
    for (i = 3; i <= count; i++) {
        if (!sub(/^loads=/, "", trait[i]))
            continue
        # A row is NAMES is=NAME loads=MATCH.
        for (names = split(trait[i - 2], name, "|"); names; names--)
            match_of[name[names]] = trait[i]
    }
}

function has_nat_port(own) {
    return value_count[own] && extension_of[own] ~ /^[A-Z]/ &&
        value[own, 1] ~ /^[0-9.-]*:[0-9]|]:[0-9]/
}

# Collect what a rule has next. Matches must be given in their order, so one
# is due only when the earlier ones are complete. "-p tcp" loads the tcp match
# itself. Gives 0 if the rule has no value for the cursor.
function collect_next(rule,    own, is_match, is_open, waits, implied,
    lacks_protocol, found) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        is_match = option[own] == "-m"
        if (option[own] == "-p") {
            lacks_protocol = !is_typed[own]
            if (is_typed[own] && (value[own, 1] in match_of))
                implied = match_of[value[own, 1]]
        }
        if (is_match || option[own] == "-j")
            waits = !is_typed[own] && (is_open || value[own, 1] != implied)
        # iptables takes a port after an address only once it knows -p.
        if (is_typed[own] || lacks_protocol && !asked && has_nat_port(own))
            continue

        if (asked && is_same(asked, own) &&
            !(waits && extension_of[own] != "")) {
            found = 1
            collect_value(is_open && is_match ? "later" : "value",
                value[own, value_count[asked] + 1])
        } else if (!asked &&
            !(extension_of[own] != "" ? waits : is_match && is_open)) {
            collect_option(own)
        }
        if (is_match || extension_of[own] != "")
            is_open = 1
    }
    return !asked || found
}

function collect_option(own,    name) {
    if (negation_of[own] == negation_at_cursor)
        name = option[own]
    else
        name = negation_of[own]
    if (name ~ /^[-!][-A-Za-z0-9]*$/)
        collect("option", name)
}

function collect_value(key, text) {
    if (matches(text) && !is_over_limit(text))
        collect(key, text)
}

function collect(key, text) {
    if (is_collected[key, text]++)
        return
    text = replace(replace(text, "\\", "\\\\"), "\n", "\\n")
    collected[key, ++collected_count[key]] = replace(text, "\t", "\\t")
}

function report_collected(key,    i) {
    if (!collected_count[key])
        return
    printf "%s", key
    for (i = 1; i <= collected_count[key]; i++)
        printf "\t%s", collected[key, i]
    print ""
}

function report_likeness(number, rule,    key) {
    if (compare_rules(typed_rule, rule) == NO && surplus == "")
        return
    key = surplus == "" ? "like maybe" : "like near"
    if (!is_reported[key]++)
        print key "\t" number " " surplus
}

function look_at_chain(chain,    number, rule) {
    if (rule_count[chain])
        tables = tables "|" table_of[chain]
    for (number = 1; number <= rule_count[chain]; number++) {
        rule = rule_at[chain, number]
        if (number > most_rules && matches(number) && texts_left-- > 0)
            print "text " number "\t" rule_body(rule)
        if (follows && !is_seen[rule_text[rule]]++ && agrees(typed_rule, rule))
            agreeing += collect_next(rule)
        if (follows && is_listing && last_option[typed_rule] && !asked)
            report_likeness(number, rule)
    }
    if (rule_count[chain] > most_rules)
        most_rules = rule_count[chain]
}

END {
    for (nth = 1; nth <= chain_total; nth++) {
        if (chain_name[nth] != ENVIRON["IPT_CHAIN"] "")
            continue
        if (is_partial[nth])
            exit
        line_chains[++line_chain_count] = nth
    }
    if (!line_chain_count)
        exit
    for (nth = 1; nth <= line_chain_count; nth++)
        look_at_chain(line_chains[nth])
    print "tables\t" substr(tables, 2)
    print "count\t" most_rules + 0
    print "agreeing\t" agreeing + 0
    report_collected("option")
    report_collected("value")
    report_collected("later")
}
