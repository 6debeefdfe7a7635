# Counts the rules of a chain, and says what those that agree with the typed
# rule have next. It prints nothing if the chain does not exist, and else:
#
#   home TABLE      a table that has the chain
#   count N         how many rules it has
#   agreeing N      how many of them agree with the line
#   option NAME     an option, or "!", that one of those has next
#   value TEXT      a value that one has at the cursor, escaped as in C
#   later TEXT      a match that one has, but only after another
#   text N RULE     a rule whose number starts as typed
#   passed          the dump went on to another chain, so none of its rules
#                   is missing even if the dump was cut
#   native          iptables-save has left one of the tables out
#   like ...        for a listing, what likeness.awk finds
#   ambiguous       several of the tables have rules in a chain of that name
#
# @use ../match.awk typed-rule.awk likeness.awk
# @env IPT_TABLES  The tables to look in, such as nat|raw.
# @env IPT_CHAIN  The chain.
# @env IPT_FOLLOW  Not empty to compare the rules with the typed one.
# @env IPT_NEGATED  "!" if the cursor follows one.
# @env IPT_TEXTS  Not empty for a listing, with the texts of up to 1,000 rules.
# @env IPT_PROTOCOLS  The rows of the protocols, for the matches they load.
# @sample IPT_TABLES=filter IPT_CHAIN=WEB IPT_FOLLOW=set IPT_TEXTS=set
#   *filter
#   -N WEB
#   -A WEB ! -s 192.0.2.9/32 -j DROP
# @output
#   home filter
#   text 1 ! -s 192.0.2.9/32 -j DROP
#   option !
#   option -j
#   count 1
#   agreeing 1

BEGIN {
    chain = ENVIRON["IPT_CHAIN"] ""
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

# Report what the rule has next. Matches must be given in their order, so one
# is due only when the earlier ones are complete. That of -p needs no -m.
# Gives 0 if the rule has no value for the cursor.
function report_next(count,    own, is_match, is_open, waits, implied,
    lacks_protocol, found) {
    for (own = 1; own <= count; own++) {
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
            report_value(is_open && is_match ? "later" : "value",
                value[own, typed_value_count[asked] + 1])
        } else if (!asked &&
            !(extension_of[own] != "" ? waits : is_match && is_open)) {
            report_option(own)
        }
        if (is_match || extension_of[own] != "")
            is_open = 1
    }
    return !asked || found
}

function report_option(own,    name) {
    if (negation_of[own] == negation_at_cursor)
        name = option[own]
    else
        name = negation_of[own]
    if (name ~ /^[-!][-A-Za-z0-9]*$/ && !reported["option", name]++)
        print "option " name
}

function report_value(key, text) {
    if (matches(text) && !reported[key, text]++ && !is_over_limit(text))
        print key " " replace(replace(text, "\\\\", "\\\\"), "\n", "\\n")
}

# Not gsub, whose backslashes differ between awks.
function replace(text, pattern, replacement,    part, count, i) {
    count = split(text, part, "[" pattern "]")
    text = part[1]
    for (i = 2; i <= count; i++)
        text = text replacement part[i]
    return text
}

/^\*/ {
    table = substr($0, 2)
    is_wanted = index("|" ENVIRON["IPT_TABLES"] "|", "|" table "|")
    number = 0
}

/^# Table .* is incompatible/ {
    gsub(/[^a-z]/, "", $3)
    if (index("|" ENVIRON["IPT_TABLES"] "|", "|" $3 "|"))
        print "native"
}

is_wanted && /^(-[NP] |:)/ {
    name = /^:/ ? substr($1, 2) : $2 ""
    if (exists)
        comes_later[name] = 1
    if (name == chain) {
        exists = 1
        print "home " table
    }
}

# Rules are printed in the order of their chains.
exists && !has_passed && ($0 == "COMMIT" || /^-A / && ($2 in comes_later)) {
    has_passed = 1
    print "passed"
}

/^-A / {
    is_own = is_wanted && $2 "" == chain
    rule_text = $0
    # Even in another chain, a text of several lines must be read to its end.
    if (is_own && (follows || is_listing))
        word_count = read_words()
    else
        skip_rule()
    if (!is_own)
        next
    if (!number && rule_count)
        print "ambiguous"
    if (++number > rule_count) {
        rule_count = number
        if (matches(number) && texts_left-- > 0)
            print "text " number " " substr(rule_text, length(chain) + 5)
    }
    if (!follows && !is_listing)
        next
    option_count = read_options(word_count)
    if (follows && agrees(option_count))
        agreeing += report_next(option_count)
    if (is_listing)
        report_likeness(number, option_count, follows)
}

END {
    if (exists) {
        print "count " rule_count + 0
        print "agreeing " agreeing + 0
    }
}
