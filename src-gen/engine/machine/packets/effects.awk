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
# @use ../firewall/likeness.awk lock-out.awk nat-traps.awk
# @env IPT_COMMAND  A, I, R, D, Dn, F or P.
# @env IPT_TABLE IPT_CHAIN IPT_POSITION  What the line names.
# @env IPT_POLICY  The policy that -P sets.
# @env IPT_HOOKS  The hooks that reach the chain, such as INPUT|OUTPUT.
# @env IPT_ALL_JUMPS  Not empty if the table's jumps are all known.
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

function add_typed_rule(chain, position) {
    added_chain = chain
    added_position = position > rule_count[chain] ? \
        rule_count[chain] + 1 : position
}

function remove_rule(position) {
    if (position < 1 || position > rule_count[line_chain])
        return 0
    removed_rule = rule_at[line_chain, position]
    print "position\t" position "\nrule\t" rule_body(removed_rule)
    return 1
}

function empty_chains(    chain, rules, chains, is_unread) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (table_of[chain] != line_table || line_chain && chain != line_chain)
            continue
        is_emptied[chain] = 1
        rules += rule_count[chain]
        chains += rule_count[chain] > 0
        is_unread = is_unread || is_partial[chain]
    }
    if (!is_unread && (line_chain || has_all_jumps))
        print "emptied\t" rules + 0, chains + 0
}

# Gives 0 if it is not clear what the command changes.
function prepare_change(position) {
    if (command == "F") {
        empty_chains()
    } else if (command == "P") {
        new_policy[line_chain] = ENVIRON["IPT_POLICY"]
        print "policy\t" policy[line_chain]
    } else if (command == "A" || command == "I") {
        add_typed_rule(line_chain,
            command == "A" ? rule_count[line_chain] + 1 : position)
        if (command == "I" || !is_partial[line_chain])
            print "position\t" (command == "I" ? position : added_position)
    } else {
        if (command == "R")
            add_typed_rule(line_chain, position)
        return remove_rule(command == "D" ? find_copy(line_chain) : position)
    }
    return 1
}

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
    command = ENVIRON["IPT_COMMAND"]
    sessions = ENVIRON["IPT_SESSIONS"]
    has_all_jumps = ENVIRON["IPT_ALL_JUMPS"] != ""
    line_table = ENVIRON["IPT_TABLE"]
    line_chain = find_chain(line_table, ENVIRON["IPT_CHAIN"])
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
