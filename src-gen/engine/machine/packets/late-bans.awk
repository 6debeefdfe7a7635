# Finds the ban of a source that comes after a rule which lets that source in.
#
# @use dead-rules.awk

# Choose the banned source's new connections. With an accepting rule, narrow
# them down to those that it is for, without choosing their link.
function choose_banned(rule,    own) {
    choose_typed(0, "new")
    if (!("in-link" in low))
        set_link("in-link", "")
    for (own = first_option[rule]; rule && own <= last_option[rule]; own++) {
        if (count_choices(own) && !(range_field[own, 1] in low))
            choose_range(own, 1)
    }
    rule_set = typed_set
    start_walk()
}

# Test whether a rule before a position lets in the source that the typed one
# bans. One that names a source is meant as an exception.
function is_late_ban(position,    step, count, accepting, i) {
    choose_banned(0)
    if (!is_blocking(typed_verdict) || is_any("source-address"))
        return 0
    step = step_total
    walk(line_chain, position)
    while (++step <= step_total && count < 20) {
        if (step_verdict[step] == "accepts" &&
            option_testing(step_place[step], "destination-port") &&
            !option_testing(step_place[step], "source-address"))
            accepting[++count] = step_place[step]
    }
    stopping_chain = line_chain
    for (i = 1; i <= count; i++) {
        choose_banned(accepting[i])
        if (test_rule(typed_rule) == YES && walk(line_chain, position) &&
            end_verdict[line_chain] == "accepts")
            return 1
    }
    return 0
}
