# Finds out whether the packets that the typed rule is for would get to it.
#
# @use passage.awk typed-packets.awk

function tracks_all() {
    clear_packet()
    return state_after_raw("in", "tracked") == "tracked" &&
        state_after_raw("out", "tracked") == "tracked"
}

# The states to try one by one. A rule for a port or a source is meant for
# connections, and not for the few packets that belong to none.
function states_to_try(table,    has_port) {
    if (table == "nat")
        return "new"
    has_port = option_testing(typed_rule, "destination-port")
    if (table == "raw" || tests_negated("state") || !tracks_all() ||
        !has_port && !option_testing(typed_rule, "source-address"))
        return ""
    # The kernel does not track neighbour discovery.
    return "new established related" \
        (family_bits == 128 && !has_port ? " untracked" : "")
}

# Test whether no packet gets to a position, from any hook. decider is then the
# rule that takes the last of them, and decider_above the chain of the walk.
function is_unreached(chain, position) {
    start_walk()
    if (!walk(chain, position)) {
        decider = stopper[chain]
        decider_above = chain
        return 1
    }
    return !is_builtin(chain) && has_all_jumps && no_jump_is_reached(chain)
}

# A chain that nothing jumps to is still being built, and passes.
function no_jump_is_reached(callee,    chain, position, rule, ending, count) {
    if (callee in is_entered)
        return is_entered[callee] == "no"
    is_entered[callee] = "yes"
    ending = " " chain_name[callee]
    for (chain = 1; chain <= chain_total; chain++) {
        for (position = 1; position <= rule_count[chain] &&
            table_of[chain] == table_of[callee]; position++) {
            rule = rule_at[chain, position]
            if (!index(rule_body(rule), ending) || test_rule(rule) == NO ||
                verdict_of(rule, table_of[chain]) == "" ||
                callee_of[rule] != callee)
                continue
            if (!is_unreached(chain, position))
                return 0
            count++
        }
    }
    is_entered[callee] = count ? "no" : "yes"
    return count > 0
}

# Test whether the typed rule would be dead at a position.
function is_dead(chain, position,    part, states, count, state) {
    if (count_parts() > most_parts)
        return 0
    states = states_to_try(table_of[chain])
    for (part = count_parts() - 1; part >= 0; part--) {
        count = split(states, state, " ")
        do {
            choose_part(part)
            choose_state(state[count])
            split("", is_entered)
            if (!is_unreached(chain, position))
                return 0
        } while (--count > 0)
    }
    return 1
}
