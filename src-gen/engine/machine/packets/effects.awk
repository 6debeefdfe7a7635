# Carries the typed command out on the model, and says what comes of it.
#
#   warning   a row of the section "warnings"; also subject, values and text
#   ground    the table of the rule that the warning rests on, if it does
#   checked   no session would be cut, as far as a walk can tell
#   position  the number of the rule that is added, replaced or deleted
#   rule      the text of the rule that goes
#   emptied   how many rules -F removes, and from how many chains
#   policy    the policy that the chain has now
#
# @use late-bans.awk lock-out.awk nat-traps.awk
# @env IPT_POSITION  The rule number on the line.
# @env IPT_HOOKS  The hooks that reach the chain, such as INPUT|OUTPUT.
# @env IPT_SESSIONS  What sessions.awk prints.
# @sample IPT_COMMAND=Dn IPT_TABLE=filter IPT_CHAIN=INPUT IPT_POSITION=1
# @sample IPT_TARGETS=ACCEPT=accepts
# @sample IPT_SESSIONS="own 192.0.2.9 5 192.0.2.1 22"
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

# Gives the row of a warning, "unsure" or "". Where it is not known which
# session is the user's, only a command that cuts them all gets a warning.
function judge_sessions(    count, line, outcome, worst, has_spared) {
    for (count = split(sessions, line, "\n"); count; count--) {
        if (line[count] == "unknown")
            return "unsure"
        split(line[count], session_part, " ")
        outcome = judge_session(substr(line[count],
            length(session_part[1]) + 2))
        if (outcome ~ /-/ && session_part[1] == "own")
            return outcome
        if (outcome == "" && line_table == "nat" &&
            is_nat_port(session_part[5]))
            outcome = "unsure"
        has_spared = has_spared || outcome !~ /-/
        worst = outcome != "" ? outcome : worst
    }
    return worst != "" && has_spared ? "unsure" : worst
}

function name_ground(place) {
    if (place != typed_rule && (place in chain_with))
        print "ground\t" table_of[chain_with[place]]
}

function look_for_lock_out(    outcome, only_opens) {
    only_opens = command ~ /^[AI]$/ && typed_verdict == "accepts" ||
        command == "P" && new_policy[line_chain] == "ACCEPT"
    outcome = only_opens ? "" : judge_sessions()
    if (outcome ~ /-/) {
        warn(outcome, session_part[2], "", lock_out_text)
        name_ground(culprit)
    } else if (outcome == "" && (has_all_jumps || only_opens)) {
        print "checked\tyes"
    }
}

# With no session to follow, -F and -P still warn if nothing gets through.
function look_for_closed_host(    chain) {
    if (!cuts_all(way_in) && !cuts_all(way_out) || culprit !~ /^policy /)
        return
    chain = substr(culprit, 8)
    warn(command == "F" ? "cuts-all-flush" : "cuts-all-policy",
        chain_name[chain], "", "")
}

# Test whether the typed rule may go first in a chain without a lock-out. Where
# no session is known, a login on SSH's own port stands in.
function may_go_first(chain,    position, gone, outcome) {
    position = added_position
    gone = removed_rule
    removed_rule = 0
    add_typed_rule(chain, 1)
    if (sessions ~ / /)
        outcome = judge_sessions()
    else
        outcome = judge_session("0/0 : 0/0 22")
    add_typed_rule(line_chain, position)
    removed_rule = gone
    return outcome !~ /-/
}

function warn_of_decider(row,    rule, verdict, above) {
    rule = decider
    above = decider_above
    verdict = verdict_of(rule, line_table)
    name_ground(rule)
    if ((verdict typed_verdict) != "acceptsaccepts" && may_go_first(above))
        row = row "-insert"
    warn(row, chain_name[chain_with[rule]],
        position_of[rule] " " (verdict == "goes" ? "takes" : verdict),
        above == line_chain ? "" : " " chain_name[above])
}

function look_for_idle_rule(    copy) {
    copy = find_copy(line_chain)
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
