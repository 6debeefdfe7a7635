# Follows packets through a chain of rule_set as the kernel does, and both ways
# where a rule may or may not match.
#
# Whatever may happen to them on the way is a step, up to step_total:
#   step_place[]    the rule, or for a policy the negative of its chain
#   step_verdict[]  what that does
#   step_option[]   the option that makes it a maybe
#   step_doubt[]    the walk's latest step so far that is a maybe, or else 0
#
# Where a chain takes all packets, ender[CHAIN] is the rule that ends the way
# of the last, and chooser[CHAIN] the one that has chosen them for that.
#
# While seeks_any_accept is set, a rule that may accept ends the walk.
#
# @use shortlist.awk

function start_walk() {
    walk_number++
    latest_doubt = 0
}

function add_step(place, verdict, is_maybe, cause) {
    step_place[++step_total] = place
    step_verdict[step_total] = verdict
    step_option[step_total] = cause
    if (is_maybe)
        latest_doubt = step_total
    step_doubt[step_total] = latest_doubt
}

# The position of the rule that takes the last packets, or else 0. With a goal,
# only the rules before that position count.
function walk(chain, goal,    version, position, count, i) {
    version = chain_in(rule_set, chain)
    count = split(shortlist(version), position, " ")
    for (i = 1; i <= count && (!goal || position[i] + 0 < goal); i++) {
        if (!gets_past(rule_at[version, position[i]], chain))
            return position[i] + 0
    }
    return 0
}

# Test whether some packet comes back from a chain. Each is walked once.
function comes_back(chain, jump,    visit, steps_before) {
    visit = walk_number SUBSEP chain
    if (!(visit in may_return)) {
        may_return[visit] = has_return[chain] = 0
        steps_before = step_total
        may_return[visit] = !walk(chain, 0) || has_return[chain]
        has_steps[visit] = step_total > steps_before
    } else if (has_steps[visit]) {
        add_step(jump, "rejoins")
    }
    return may_return[visit]
}

function stop_at(chain, rule, verdict) {
    ender[chain] = chooser[chain] = rule
    end_verdict[chain] = verdict
}

# A rule without matches, as in a chain that logs and drops, chooses nothing.
function stop_in_callee(chain, jump, callee,    rule) {
    stop_at(chain, ender[callee], end_verdict[callee])
    rule = chooser[callee]
    chooser[chain] = target_option(rule) == first_option[rule] ? jump : rule
}

# Test whether some packet goes on to the rule after this one.
function gets_past(rule, chain,    own, answer, verdict, callee) {
    own = remembering_match(rule)
    if (own && test_rule(rule, own) != NO)
        add_step(rule, "remembers", 0, own)
    if ((answer = test_rule(rule)) == NO)
        return 1
    verdict = verdict_of(rule, table_of[chain])
    if (verdict ~ /^(varies|queues)$/)
        add_step(rule, verdict, 1, target_option(rule))
    else if (verdict != "observes" &&
        (answer == MAYBE || verdict !~ /^(jumps|returns)$/))
        add_step(rule, verdict, answer == MAYBE, open_option)
    # The chains that were walked have seen other packets.
    if (verdict ~ /^(alters|varies)$/ && forget_numbers())
        walk_number++

    callee = callee_of[rule]
    if (callee && !comes_back(callee, rule))
        stop_in_callee(chain, rule, callee)
    else if (verdict ~ /^(jumps|observes|remembers|alters|untracks|varies)$/)
        return 1
    else
        stop_at(chain, rule, verdict)
    if (end_verdict[chain] ~ /^(goes|returns)$/)
        has_return[chain] = 1
    return answer == MAYBE && !(seeks_any_accept && verdict == "accepts")
}

# Walk a built-in chain, up to its policy.
function walk_hook(chain,    verdict) {
    if (!comes_back(chain))
        return
    verdict = policy[chain_in(rule_set, chain)] == "DROP" ? "drops" : "accepts"
    add_step(-chain, verdict)
    stop_at(chain, -chain, verdict)
}
