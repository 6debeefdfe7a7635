# Warns of a new rule that would do nothing where it stands.
#
# @use clients.awk late-bans.awk lock-out.awk

# Test whether the typed rule may go first in a chain, with no lock-out and no
# doubt. Without a session, a login on SSH's own port stands in. This leaves
# AFTER as that command would.
function may_go_first(chain) {
    split("", successor)
    insert_rule(chain, 1, typed_rule)
    if (judge_logins() || (1 in doubt))
        return !(1 in cut) && !(1 in doubt)
    choose_port("tcp", 22)
    set_any("source-address")
    connect("", "lo")
    trace_both()
    return !is_cut()
}

function warn_of_chooser(row,    rule, verdict, chain, values, place) {
    rule = chooser[stopping_chain]
    verdict = end_verdict[stopping_chain]
    chain = chain_with(rule)
    values = found_position " " (verdict == "goes" ? "takes" : verdict)
    # A line that has -I already needs another number.
    if (command != "A")
        place = " " chain_name[stopping_chain] " 1"
    else if (stopping_chain != line_chain)
        place = " " chain_name[stopping_chain]
    # Where both accept, or both block, another order would change nothing.
    if (!(verdict == "accepts" && typed_verdict == "accepts") &&
        !(is_blocking(verdict) && is_blocking(typed_verdict)) &&
        may_go_first(stopping_chain))
        row = row "-insert"
    warn(row, chain_name[chain], values, place)
}

# Test whether there is such a warning.
function is_idle(    copy, rule) {
    copy = find_copy(typed_rule, line_chain)
    rule = rule_at[line_chain, copy]
    # A copy that does nothing is the reason for this rule.
    if (copy && rule != gone_rule && !(rule in is_misprinted) &&
        !is_dead(copy) && !(copy >= line_position && is_late_ban(copy)))
        warn("duplicate", copy)
    else if (is_dead(line_position))
        warn_of_chooser("dead")
    else if (line_hooks !~ /OUTPUT|POSTROUTING/ && is_late_ban(line_position))
        warn_of_chooser("late-ban")
    else
        return 0
    return 1
}
