# Finds out whether the change can harm the connection that was traced.
#
# It cannot if each passage has the same steps after it as before, but for
# rules that drop and have gone, and rules that accept and have come. Once the
# steps differ in another way, nothing that follows may stop the packets, or
# act on them. A maybe that both ways share is thus no risk.
#
# @use trace.awk

# What a list holds matters only where a maybe does.
function has_side_effect(step,    verdict) {
    verdict = step_verdict[step]
    if (verdict == "remembers")
        return outcome[AFTER] != PASSES
    return verdict ~ TRANSLATES || verdict ~ /^(alters|untracks)$/ ||
        verdict == "varies" && line_table != "filter"
}

function step_key(step) {
    return step_place[step] " " step_verdict[step]
}

function collect_steps(from, to, has_step) {
    for (; from <= to; from++)
        has_step[step_key(from)] = 1
}

# Each passage is given by its first and its last step. Gives the step that is
# a risk, or else 0.
function compare_steps(old, last_old, new, last_new,    in_old, in_new,
    is_bypassed) {
    collect_steps(old, last_old, in_old)
    collect_steps(new, last_new, in_new)
    while (old <= last_old && new <= last_new) {
        if (step_verdict[new] == "accepts" && !(step_key(new) in in_old)) {
            is_bypassed = 1
            new++
        } else if (is_blocking(step_verdict[old]) &&
            !(step_key(old) in in_new)) {
            old++
        } else if (step_key(old) == step_key(new) &&
            !(is_bypassed && has_side_effect(new))) {
            old++
            new++
        } else {
            break
        }
    }
    # The packets that get further than before were dropped then.
    if (old > last_old && is_blocking(step_verdict[last_old]))
        return 0
    for (; new <= last_new; new++) {
        if (step_verdict[new] ~ MAY_BLOCK || step_verdict[new] == "rejoins" ||
            has_side_effect(new))
            return new
    }
    for (; old <= last_old; old++) {
        if (has_side_effect(old))
            return old
    }
    return 0
}

# After trace_both(). A passage that only one trace has follows a difference in
# an earlier one.
function find_risk(    i, j, passage, step) {
    for (i = 1; i <= passage_count[AFTER] && !step; i++) {
        passage = passage_at[AFTER, i]
        for (j = 1; j <= passage_count[BEFORE]; j++) {
            if (passage_at[BEFORE, j] == passage)
                step = compare_steps(first_step[BEFORE, passage],
                    last_step[BEFORE, passage], first_step[AFTER, passage],
                    last_step[AFTER, passage])
        }
    }
    return step
}

function is_cut() {
    return outcome[BEFORE] != FAILS && outcome[AFTER] == FAILS
}
