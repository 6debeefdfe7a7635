# Carries the typed command out on the model, and says what comes of it.
#
#   warning   a row of the section "warnings"; also subject, values and text
#   ground    the table of a rule that the warning or the check rests on
#   checked   no session would be cut, as far as a walk can tell
#   position  the number of the rule that is added, replaced or deleted
#   rule      the text of the rule that goes
#   emptied   how many rules -F removes, and from how many chains
#   policy    the policy that the chain has now
#
# @use late-bans.awk lock-out.awk nat-traps.awk
# @env IPT_CHAIN IPT_POSITION  The chain and the rule number on the line.
# @env IPT_HOOKS  The hooks that reach the chain, such as INPUT|OUTPUT.
# @env IPT_SESSIONS  What sessions.awk prints.
# @sample IPT_COMMAND=Dn IPT_TABLE=filter IPT_CHAIN=INPUT IPT_POSITION=1
# @sample IPT_TARGETS=ACCEPT=accepts
# @sample IPT_SESSIONS="192.0.2.9 5 192.0.2.1 22"
#   *filter
#   :INPUT DROP
#   -A INPUT -j ACCEPT
# @output
#   position	1
#   rule	-j ACCEPT
#   warning	cuts-session
#   subject	192.0.2.9
#   values	
#   text	

# Where it is not known which session is the user's, only a command that cuts
# them all gets a warning. cut_count says how many it cuts.
function judge_sessions(lines,    count, line, i, verdict, is_unsure) {
    count = split(lines, line, "\n")
    cut_count = 0
    for (i = 1; i <= count; i++) {
        verdict = line[i] == "unknown" ? "unsure" : judge_session(line[i])
        cut_count += is_lock_out(verdict)
        is_unsure = is_unsure || verdict != "safe"
    }
    if (count && cut_count == count)
        return verdict
    return is_unsure ? "unsure" : "safe"
}

function name_ground(place) {
    if (place != typed_rule && table_at(place) != "")
        print "ground\t" table_at(place)
}

# In the other tables, ACCEPT may skip a rule that the session needs.
function only_opens() {
    if (command == "P")
        return new_policy[line_chain] == "ACCEPT"
    return command ~ /^[AI]$/ && typed_verdict == "accepts" &&
        line_table == "filter"
}

function warn_of_lock_out(row) {
    if (row == "diverts-login")
        warn(row, "", "", describe_translation(culprit))
    else if (row != "cuts-login")
        warn(row, session[1], "", "")
    else if (culprit == typed_rule || table_at(culprit) == "")
        warn(row, "", "", describe_end(culprit))
    else
        warn("cuts-login-rule", chain_name[chain_with[culprit]],
            position_of[culprit], "")
    name_ground(culprit)
}

function look_for_lock_out(    verdict) {
    verdict = only_opens() ? "safe" : judge_sessions(sessions)
    if (is_lock_out(verdict))
        warn_of_lock_out(verdict)
    else if (verdict == "safe" && (has_all_jumps || only_opens()))
        print "checked\tyes"
    if (verdict == "safe" && bare_accept)
        name_ground(bare_accept)
}

# With no session to follow, -F and -P still warn if nothing gets through.
function look_for_closed_host(    chain) {
    if (!cuts_all("in") && !cuts_all("out") || culprit !~ /^policy /)
        return
    chain = substr(culprit, 8)
    warn(command == "F" ? "cuts-all-flush" : "cuts-all-policy",
        chain_name[chain], "", "")
}

# Test whether the typed rule may go first in a chain without a lock-out. Where
# no session is known, a login on SSH's own port stands in.
function may_go_first(chain,    position, gone) {
    position = added_position
    gone = removed_rule
    removed_rule = 0
    add_typed_rule(chain, 1)
    judge_sessions(sessions ~ / / ? sessions : "0/0 : 0/0 22")
    add_typed_rule(line_chain, position)
    removed_rule = gone
    return !cut_count
}

function warn_of_decider(row,    rule, verdict, above, place) {
    rule = decider
    above = decider_above
    verdict = verdict_of(rule, line_table)
    name_ground(rule)
    # Where both accept, another order would change nothing.
    if ((verdict != "accepts" || typed_verdict != "accepts") &&
        may_go_first(above))
        row = row "-insert"
    # A line that has -I already needs another number.
    if (command != "A")
        place = " " chain_name[above] " 1"
    else if (above != line_chain)
        place = " " chain_name[above]
    warn(row, chain_name[chain_with[rule]],
        position_of[rule] " " (verdict == "goes" ? "takes" : verdict), place)
}

function look_for_idle_rule(    copy) {
    copy = find_copy(typed_rule, line_chain)
    # A copy that does nothing is the reason for this rule.
    if (copy && rule_at[line_chain, copy] != removed_rule &&
        !is_dead(line_chain, copy) &&
        !(copy >= added_position && is_late_ban(line_chain, copy))) {
        warn("duplicate", copy, "", "")
        print "ground\t" line_table
    } else if (is_dead(line_chain, added_position)) {
        warn_of_decider("dead")
    } else if (ENVIRON["IPT_HOOKS"] !~ /OUTPUT|POSTROUTING/ &&
        is_late_ban(line_chain, added_position)) {
        warn_of_decider("late-ban")
    }
    if (line_table == "filter")
        look_for_published_port(ENVIRON["IPT_HOOKS"],
            is_blocking(typed_verdict))
    if (line_table == "nat")
        look_for_closed_forward(ENVIRON["IPT_HOOKS"], typed_verdict)
}

END {
    sessions = ENVIRON["IPT_SESSIONS"]
    typed_verdict = verdict_of(typed_rule, line_table)
    if (!line_chain && ENVIRON["IPT_CHAIN"] != "" ||
        !prepare_change(ENVIRON["IPT_POSITION"] + 0))
        exit
    look_for_lock_out()
    if (!has_warned && command ~ /^[FP]$/)
        look_for_closed_host()
    if (!has_warned && added_chain)
        look_for_idle_rule()
}
