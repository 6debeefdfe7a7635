# Notes what the typed command changes, and leaves the model as it is.
#
#   line_table line_chain   what the line names; the chain is 0 for a bare -F
#   added_chain added_position   the typed rule goes before that rule
#   removed_rule            the rule that is deleted or replaced
#   is_emptied[CHAIN]       its rules go
#   new_policy[CHAIN]       the policy that is set
#
# @use ../firewall/likeness.awk
# @env IPT_COMMAND  A, I, R, D, Dn, F or P.
# @env IPT_TABLE IPT_CHAIN  What the line names.
# @env IPT_POLICY  The policy that -P sets.
# @env IPT_ALL_JUMPS  Not empty if the table's jumps are all known.

BEGIN {
    command = ENVIRON["IPT_COMMAND"]
    has_all_jumps = ENVIRON["IPT_ALL_JUMPS"] != ""
    line_table = ENVIRON["IPT_TABLE"]
    line_chain = find_chain(line_table, ENVIRON["IPT_CHAIN"])
}

function add_typed_rule(chain, position) {
    added_chain = chain
    added_position = position > rule_count[chain] ? \
        rule_count[chain] + 1 : position
}

function remove_rule(position) {
    if (position < 1 || position > rule_count[line_chain])
        return 0
    removed_rule = rule_at[line_chain, position]
    print "position\t" position "\nrule\t" rule_body(removed_rule)
    return 1
}

function empty_chains(    chain, rules, chains, is_unread) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (table_of[chain] != line_table || line_chain && chain != line_chain)
            continue
        is_emptied[chain] = 1
        rules += rule_count[chain]
        chains += rule_count[chain] > 0
        is_unread = is_unread || is_partial[chain]
    }
    if (!is_unread && (line_chain || has_all_jumps))
        print "emptied\t" rules + 0, chains + 0
}

# Gives 0 if it is not clear what the command changes.
function prepare_change(position) {
    if (command == "F") {
        empty_chains()
    } else if (command == "P") {
        new_policy[line_chain] = ENVIRON["IPT_POLICY"]
        print "policy\t" policy[line_chain]
    } else if (command == "A" || command == "I") {
        add_typed_rule(line_chain,
            command == "A" ? rule_count[line_chain] + 1 : position)
        if (command == "I" || !is_partial[line_chain])
            print "position\t" (command == "I" ? position : added_position)
    } else {
        if (command == "R")
            add_typed_rule(line_chain, position)
        return remove_rule(command != "D" ? position : \
            find_copy(typed_rule, line_chain))
    }
    return 1
}
