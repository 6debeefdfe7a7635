# Finds out whether the packets that the typed rule is for would get to it.
#
# If none would, stopping_chain is the chain that takes the last of them.
#
# @use network.awk walk.awk
# @env IPT_UNSURE  The tables whose jumps are not all known.

BEGIN {
    most_parts = 100
    # The rule set that has what stands before the typed rule.
    typed_set = BEFORE
}

# Choose a part of the typed rule's packets, and with a state, those in it.
function choose_typed(part, state,    link) {
    choose_part(typed_rule, part)
    if (!("destination-type" in low) && link_to("destination-address") == "lo")
        set_value("destination-type", "local")
    # The packets of one other machine come in where its route leads.
    if (!("in-link" in low) && !is_any("source-address") &&
        low["source-address"] == high["source-address"] && route_count &&
        (link = link_to("source-address")) != "lo")
        set_link("in-link", link)
    if (state == "" || option_testing(typed_rule, "state"))
        return
    set_value("state", state)
    if (state == "new" && !("tcp-flags" in low) &&
        !option_testing(typed_rule, "tcp-flags", "!"))
        set_field("tcp-flags", SYN_FLAGS, SYN_FLAGS)
}

# The states to try one by one. A rule for a port or a source is meant for
# connections, and not for the few packets that belong to none.
function states_to_try(    has_port, found) {
    if (line_table == "nat")
        return "new"
    has_port = option_testing(typed_rule, "destination-port")
    if (line_table == "raw" || option_testing(typed_rule, "state", "!") ||
        !has_port && !option_testing(typed_rule, "source-address") ||
        list_rules(typed_set, "raw$", "NOTRACK|CT", found))
        return ""
    # The kernel does not track neighbour discovery.
    return "new established related" (is_ipv6 && !has_port ? " untracked" : "")
}

# List where the jumps to a chain stand.
function find_jumps(callee,    chain, version, position, rule, ending) {
    jump_count[callee] = 0
    ending = " " chain_name[callee]
    for (chain = 1; chain <= chain_total; chain++) {
        version = chain_in(typed_set, chain)
        for (position = 1; position <= rule_count[version] &&
            table_of[chain] == table_of[callee]; position++) {
            rule = rule_at[version, position]
            if (rule_text[rule] != "" &&
                !index(substr(rule_text[rule], 4), ending) ||
                verdict_of(rule, table_of[chain]) == "" ||
                callee_of[rule] != callee)
                continue
            jump_chain[callee, ++jump_count[callee]] = chain
            jump_position[callee, jump_count[callee]] = position
        }
    }
}

# A chain that nothing jumps to is still being built, and counts as entered.
function is_entered(callee,    i, chain, position, is_sought) {
    if (callee in entry_of)
        return entry_of[callee]
    entry_of[callee] = 1
    if (is_builtin(callee) || index(ENVIRON["IPT_UNSURE"], line_table))
        return 1
    if (!(callee in jump_count))
        find_jumps(callee)
    for (i = 1; i <= jump_count[callee]; i++) {
        chain = jump_chain[callee, i]
        position = jump_position[callee, i]
        if (test_rule(rule_at[chain_in(typed_set, chain), position]) == NO)
            continue
        is_sought = 1
        if (!(chain in stop_of))
            stop_of[chain] = walk(chain, 0)
        if (stop_of[chain] && stop_of[chain] < position)
            stopping_chain = chain
        else if (is_entered(chain))
            return 1
    }
    return entry_of[callee] = !is_sought
}

# Test whether some of the packets get to a position in the line's chain.
function is_reached(position) {
    rule_set = typed_set
    start_walk()
    split("", entry_of)
    split("", stop_of)
    stopping_chain = line_chain
    return !walk(line_chain, position) && is_entered(line_chain)
}

function is_dead(position,    part, states, count, state) {
    if (count_parts(typed_rule) > most_parts)
        return 0
    states = states_to_try()
    for (part = count_parts(typed_rule) - 1; part >= 0; part--) {
        count = split(states, state, " ")
        do {
            # One source mostly tells, and passes a long list of bans by.
            choose_typed(part, state[count])
            if (!("source-address" in low))
                set_value("source-address", STRANGER)
            if (is_reached(position))
                return 0
            choose_typed(part, state[count])
            if (is_reached(position))
                return 0
        } while (--count > 0)
    }
    return 1
}
