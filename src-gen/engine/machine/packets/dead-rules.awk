# Finds out whether the packets that the typed rule is for would get to it.
#
# Those packets are split into parts: one for each choice among the items of
# the rule's lists. What the rule tests in other ways is left open, which only
# adds packets.
#
# @use walk.awk routing.awk

BEGIN {
    most_parts = 100
}

# How many ranges of a field an option asks for. Gives 0 if that is not clear.
function count_choices(own,    field) {
    field = fields_of(own)
    if (field !~ /^[-a-z]+$/ || negation_of[own] != "")
        return 0
    read_ranges(own, field)
    return (own in is_vague) ? 0 : range_count[own]
}

function count_parts(    own, count) {
    count = 1
    for (own = 1; own <= typed_count; own++)
        count *= count_choices(own) ? count_choices(own) : 1
    return count
}

# Make one part, from 0, the packets to follow.
function choose_part(part,    own, choices, choice) {
    clear_packet()
    for (own = 1; own <= typed_count; own++) {
        if (!(choices = count_choices(own)))
            continue
        choice = part % choices + 1
        part = int(part / choices)
        set_field(fields_of(own), range_low[own, choice],
            range_high[own, choice])
    }
    # The packets of one other machine come in where its route leads.
    if (!("in-link" in low) && has_one_value("source-address") &&
        is_foreign("source-address"))
        set_link("in-link", link_to("source-address"))
}

# Narrow the packets down to one state, unless the typed rule has done so.
function choose_state(state) {
    if (state == "" || option_testing(typed_rule, "state"))
        return
    set_value("state", state)
    if (option_testing(typed_rule, "tcp-flags") || tests_negated("tcp-flags"))
        return
    if (state == "new")
        set_field("tcp-flags", "f100000", "f100000")
    else
        forget_field("tcp-flags")
}

function tests_negated(field,    own) {
    for (own = 1; own <= typed_count; own++) {
        if (fields_of(own) == field && negation_of[own] != "")
            return 1
    }
    return 0
}

# The states to try one by one. A rule for a port or a source is meant for
# connections, and not for the few packets that belong to none.
function states_to_try(table) {
    if (table == "nat")
        return "new"
    if (table == "raw" || tests_negated("state") ||
        !option_testing(typed_rule, "destination-port") &&
        !option_testing(typed_rule, "source-address"))
        return ""
    return "new established related"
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
function is_dead(chain, position,    part, count, state) {
    if (count_parts() > most_parts)
        return 0
    for (part = count_parts() - 1; part >= 0; part--) {
        count = split(states_to_try(table_of[chain]), state, " ")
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

# Narrow the packets down to those that an accepting rule is for, without
# choosing their link.
function choose_service(rule,    own, field) {
    for (own = first_option[rule]; own <= last_option[rule]; own++) {
        field = fields_of(own)
        if (count_choices(own) && !(field in low) && field != "in-link")
            set_field(field, range_low[own, 1], range_high[own, 1])
    }
}

function choose_banned() {
    choose_part(0)
    choose_state("new")
    if (!("in-link" in low))
        set_link("in-link", "")
}

# Test whether an earlier rule lets in the source that the typed one bans.
# decider is then that rule. One that names a source is meant as an exception.
function is_late_ban(chain, position,    count, accepting, i) {
    if (!is_blocking(verdict_of(typed_rule, table_of[chain])) ||
        !option_testing(typed_rule, "source-address"))
        return 0
    choose_banned()
    # "-s 0/0" is a catch-all.
    if (!("source-address" in low) || low["source-address"] == "a")
        return 0
    start_walk()
    walk(chain, position)
    for (i = 1; i <= end_count && count < 20; i++) {
        if (ends[end_at[i]] == "accepts" &&
            option_testing(end_at[i], "destination-port") &&
            !option_testing(end_at[i], "source-address"))
            accepting[++count] = end_at[i]
    }
    for (i = 1; i <= count; i++) {
        choose_banned()
        choose_service(accepting[i])
        start_walk()
        if (test_rule(typed_rule) == YES && !walk(chain, position) &&
            ends[stopper[chain]] == "accepts") {
            decider = stopper[chain]
            decider_above = chain
            return 1
        }
    }
    return 0
}
