# Takes the rules that a file adds for typed ones, one at a time.
#
#   new_rule[] up to new_count, and position_of_new[RULE] in AFTER
#
# @use late-bans.awk report.awk

BEGIN {
    # Each takes a few walks.
    most_new_rules = 40
}

function list_new_rules(    chain, at, rule) {
    for (chain = 1; chain <= chain_total; chain++) {
        for (at = 1; at <= rule_count[chain_in(AFTER, chain)]; at++) {
            rule = rule_at[chain_in(AFTER, chain), at]
            if (rule > UNREAD && new_count < most_new_rules)
                position_of_new[new_rule[++new_count] = rule] = at
        }
    }
}

# Any other rule than a new one leaves no typed rule.
function adopt(rule) {
    is_adding = (rule in position_of_new)
    typed_rule = is_adding ? rule : 0
    line_chain = chain_of_added[typed_rule]
    line_table = table_of[line_chain]
    line_hooks = is_builtin(line_chain) ? chain_name[line_chain] : ""
    typed_verdict = verdict_of(typed_rule, line_table)
}

# Test whether a new rule does nothing because another does the opposite first.
function has_idle_rule(    i, position, row, verdict) {
    typed_set = AFTER
    for (i = 1; i <= new_count; i++) {
        adopt(new_rule[i])
        position = position_of_new[typed_rule]
        if (is_dead(position))
            row = "dead-line"
        else if (line_hooks !~ /OUTPUT|POSTROUTING/ && is_late_ban(position))
            row = "late-ban-line"
        else
            continue
        verdict = end_verdict[stopping_chain]
        if (verdict == typed_verdict ||
            is_blocking(verdict) && is_blocking(typed_verdict))
            continue
        warn(row, describe(chooser[stopping_chain]),
            verdict == "goes" ? "takes" : verdict)
        return 1
    }
    return 0
}
