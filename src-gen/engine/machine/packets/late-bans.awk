# Finds the ban of a source that comes after a rule which lets that source in.
#
# @use dead-rules.awk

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
