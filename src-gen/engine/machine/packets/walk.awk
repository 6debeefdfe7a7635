# Follows packets through chains as the kernel does, and both ways where a rule
# may or may not match.
#
# Each way ends at a place: a rule, by its number in the model, or a policy, as
# "policy CHAIN". After start_walk(), the walks add to these:
#   ends[PLACE]      its verdict
#   end_at[N]        the places in the order in which they were met
#   chain_with[RULE] position_of[RULE]   where such a rule stands
#
# While is_applied is set, a walk sees the rules as the command leaves them. It
# sets meets_change if the packets may come upon what the command has changed.
# With seeks_untracked, NOTRACK ends a way. With seeks_any_accept, a rule that
# may accept does, which is enough to tell whether anything gets through.
#
# @use change.awk matches.awk
# @env IPT_TARGETS  What each target does, as DROP=drops or LOG=.

BEGIN {
    learn_verdicts()
}

function learn_verdicts(    count, entry, part) {
    for (count = split(ENVIRON["IPT_TARGETS"], entry, " "); count; count--) {
        split(entry[count], part, "=")
        verdicts[part[1]] = part[2]
    }
}

# A verdict of the spec, or "jumps" or "goes" to the chain in callee_of[].
function verdict_of(rule, table,    own, name) {
    own = target_option(rule)
    if (!own)
        return ""
    name = value[own, 1]
    if ((callee_of[rule] = find_chain(table, name)))
        return option[own] == "-j" ? "jumps" : "goes"
    for (own++; name == "CT" && own <= last_option[rule]; own++) {
        if (option[own] == "--notrack")
            return "untracks"
    }
    return (name in verdicts) ? verdicts[name] : "varies"
}

function is_blocking(verdict) {
    return verdict == "drops" || verdict == "rejects"
}

function start_walk() {
    split("", ends)
    split("", may_return)
    end_count = 0
}

function add_end(place, verdict) {
    ends[place] = verdict
    end_at[++end_count] = place
}

# For a rule that comes or goes.
function note_change(rule) {
    meets_change = meets_change || test_rule(rule) != NO
}

# Test whether some packet gets to a position in a chain, or with 0 past its
# end. If none does, stopper[chain] is the rule that takes the last of them.
function walk(chain, goal,    position, rule, is_empty) {
    is_empty = is_applied && (chain in is_emptied)
    for (position = 1; position != goal; position++) {
        if (position > rule_count[chain] && is_partial[chain] && !is_empty)
            add_end("unread " chain, "varies")
        if (is_applied && chain == added_chain && position == added_position) {
            note_change(typed_rule)
            if (!gets_past(typed_rule, chain, position))
                return 0
        }
        if (position > rule_count[chain])
            return 1
        rule = rule_at[chain, position]
        if (is_empty || is_applied && rule == removed_rule)
            note_change(rule)
        else if (!gets_past(rule, chain, position))
            return 0
    }
    return 1
}

# Test whether some packet comes back from a chain. Each is walked once.
function comes_back(chain) {
    if (!(chain in may_return)) {
        may_return[chain] = 0
        if (walk(chain, 0))
            may_return[chain] = 1
    }
    return may_return[chain]
}

# Test whether some packet goes on to the rule after this one.
function gets_past(rule, chain, position,    answer, verdict, callee) {
    answer = test_rule(rule)
    if (answer == NO)
        return 1
    verdict = verdict_of(rule, table_of[chain])
    if (verdict == "" || verdict == "untracks" && !seeks_untracked)
        return 1
    chain_with[rule] = chain
    position_of[rule] = position

    callee = callee_of[rule]
    if (callee && !comes_back(callee))
        rule = stopper[callee]
    else if (verdict == "jumps")
        return 1
    else if (verdict == "goes" || verdict == "returns")
        may_return[chain] = 1
    else
        add_end(rule, verdict)
    stopper[chain] = rule
    if (seeks_any_accept && verdict == "accepts")
        return 0
    return answer == MAYBE || verdict == "varies"
}

# Add the ends of the ways through a table, from one of its hooks.
function walk_hook(table, hook,    chain, its_policy) {
    chain = find_chain(table, hook)
    split("", may_return)
    if (!chain || !is_builtin(chain)) {
        add_end("policy " table hook, "accepts")
    } else if (comes_back(chain)) {
        its_policy = policy[chain]
        if (is_applied && (chain in new_policy)) {
            meets_change = meets_change || its_policy != new_policy[chain]
            its_policy = new_policy[chain]
        }
        add_end("policy " chain, its_policy == "DROP" ? "drops" : "accepts")
    }
}

# Test whether some packet gets through a hook of a table.
function gets_through(table, hook,    i) {
    i = end_count
    walk_hook(table, hook)
    while (++i <= end_count) {
        if (!is_blocking(ends[end_at[i]]))
            return 1
    }
    return 0
}

# The table of a place that is a rule, or else "".
function table_at(place) {
    return (place in chain_with) ? table_of[chain_with[place]] : ""
}

# Where a way ends, in words.
function describe_end(place) {
    if (place == typed_rule)
        return "this rule"
    if (place ~ /^policy/)
        return "policy DROP"
    return "rule " position_of[place] " of " chain_name[chain_with[place]]
}
