# Prints the first sentence of each kind, and words the places in it.
#
# @use passage.awk
# @env IPT_OTHER_COMMAND  The command of the other back end.

# The kinds are warning, answer, remark and doubt. spec/findings.ts has the
# rows, whose %, @ and ~ the others fill.
function say(kind, row, subject, values, text) {
    if (kind in has_said)
        return
    has_said[kind] = 1
    print kind "\t" row "\n" kind " subject\t" subject
    print kind " values\t" values "\n" kind " text\t" text
    if (is_adding && (typed_rule in line_of))
        print kind " line\t" line_of[typed_rule]
}

function warn(row, subject, values, text) {
    say("warning", row, subject, values, text)
}

# The chain of a place. A rule's position there is then in found_position: the
# one that it has now, or 0 if it is new.
function chain_with(place,    chain) {
    for (chain = 1; place > 0 && chain <= chain_total; chain++) {
        for (found_position = rule_count[chain]; found_position;
            found_position--) {
            if (rule_at[chain, found_position] == place)
                return chain
        }
    }
    found_position = 0
    return place < 0 ? -place : chain_of_added[place]
}

function is_in_table(place, pattern) {
    return table_of[chain_with(place)] ~ pattern
}

function describe_chain(chain,    table) {
    table = table_of[chain]
    if (sub(/^nft /, "", table))
        return "the nft table " table
    if (index(table, OTHER))
        return chain_name[chain] " in " ENVIRON["IPT_OTHER_COMMAND"]
    return chain_name[chain] (table == "filter" ? "" : " in -t " table)
}

# With is_short, a policy comes without its chain.
function describe(place, is_short,    chain) {
    if (place in line_of)
        return "line " line_of[place]
    if (place == UNREAD || place == "unread")
        return "rules that were not read"
    chain = chain_with(place)
    if (place < 0)
        return "policy " policy[chain_in(AFTER, chain)] \
            (is_short && table_of[chain] == "filter" ? "" : \
            " of " describe_chain(chain))
    if (table_of[chain] ~ /^nft /)
        return describe_chain(chain)
    if (!found_position || place == line_rule)
        return "this rule"
    return "rule " found_position " of " describe_chain(chain)
}

# A step's place, with an option, or else the one that makes it a maybe.
function describe_cause(step, own,    place, name) {
    place = step_place[step]
    own = own ? own : step_option[step]
    if (place in is_misprinted)
        return describe(place) ", which nft wrote"
    if (!own || place == UNREAD || is_in_table(place, "^nft "))
        return describe(place)
    if (option[own] ~ /^-[mj]$/)
        name = option[own] " " value[own, 1]
    else
        name = is_unknown[own] ? "-m " extension_of[own] : option[own]
    return name " in " describe(place)
}
