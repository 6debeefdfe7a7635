# Chooses the packets that the typed rule is for.
#
# They are split into parts: one for each choice among the items of
# the rule's lists. What the rule tests in other ways is left open, which only
# adds packets.
#
# @use matches.awk routing.awk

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
    for (own = 1; own <= last_option[typed_rule]; own++)
        count *= count_choices(own) ? count_choices(own) : 1
    return count
}

# Make one part, from 0, the packets to follow.
function choose_part(part,    own, choices, choice) {
    clear_packet()
    for (own = 1; own <= last_option[typed_rule]; own++) {
        if (!(choices = count_choices(own)))
            continue
        choice = part % choices + 1
        part = int(part / choices)
        set_field(fields_of(own), range_low[own, choice],
            range_high[own, choice])
    }
    if (!("destination-type" in low) && is_local("destination-address"))
        set_value("destination-type", "local")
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
        set_field("tcp-flags", SYN_FLAGS, SYN_FLAGS)
    else
        forget_field("tcp-flags")
}

function tests_negated(field,    own) {
    for (own = 1; own <= last_option[typed_rule]; own++) {
        if (fields_of(own) == field && negation_of[own] != "")
            return 1
    }
    return 0
}
