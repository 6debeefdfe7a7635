# Takes one leg of a trace through one built-in chain, and weighs its steps.
#
# By the rule set, a trace has:
#   outcome[]     FAILS or PASSES. If that depends on a maybe, it is MAY_PASS
#                 or MAY_FAIL, and would be the opposite if no maybe matched
#   leg_outcome[SET, LEG]
#   culprit[] culprit_verdict[] failed_leg[]   the worst that it meets
#   open_step[]   the maybe that could turn that
#   passage_at[SET, N]   up to passage_count[SET], each as LEG SUBSEP CHAIN
#   first_step[SET, PASSAGE] last_step[,] decider[,]
#
# The other back end's tables are called "other raw" and so on, and nft's own
# as "nft inet filter".
#
# @use walk.awk
# @env IPT_UNSURE  The tables whose jumps are not all known.

BEGIN {
    FAILS = 0
    MAY_PASS = 1
    MAY_FAIL = 2
    PASSES = 3
    OTHER = "other "
    learn_words(ENVIRON["IPT_UNSURE"], is_unsure)
    find_native_tables()
}

function find_native_tables(    chain, is_found) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (table_of[chain] ~ /^nft / && !is_found[table_of[chain]]++)
            native_table[++native_count] = table_of[chain]
    }
}

function note_outcome(result, place, verdict, step) {
    leg_outcome[rule_set, leg] = least(leg_outcome[rule_set, leg], result)
    if (result >= outcome[rule_set])
        return
    outcome[rule_set] = result
    culprit[rule_set] = place
    culprit_verdict[rule_set] = verdict
    failed_leg[rule_set] = leg
    open_step[rule_set] = step
}

# For something else than a rule that the packets need. It has a name.
function require(answer, name) {
    if (answer != YES)
        note_outcome(answer == NO ? FAILS : MAY_FAIL, name)
}

# A rule that did not come may jump to any chain that changes.
function take_unseen_jumps(table,    chain) {
    for (chain in successor) {
        if (table_of[chain] != table || is_builtin(chain))
            continue
        add_step(UNREAD, "jumps", 1)
        comes_back(chain, UNREAD)
        add_step(UNREAD, "varies", 1)
    }
}

# Gives the passage, or "" if the packets get to no such chain.
function pass_table(table, hook,    chain, passage) {
    chain = find_chain(table, hook)
    if (!chain && (table in is_unsure))
        require(MAYBE, "unread")
    if (leg_outcome[rule_set, leg] == FAILS || !chain || !is_builtin(chain))
        return ""
    passage = leg SUBSEP chain
    passage_at[rule_set, ++passage_count[rule_set]] = passage
    start_walk()
    first_step[rule_set, passage] = step_total + 1
    if ((table in is_unsure) && !(table in is_flushed))
        take_unseen_jumps(table)
    walk_hook(chain)
    last_step[rule_set, passage] = step_total
    decider[rule_set, passage] = chooser[chain]
    weigh_steps(first_step[rule_set, passage], chain)
    return passage
}

function weigh_steps(step, chain,    blocks, verdict, odd_step, result) {
    blocks = is_blocking(end_verdict[chain])
    for (; step <= step_total; step++) {
        verdict = step_verdict[step]
        if (!odd_step && verdict ~ (blocks ? MAY_ACCEPT : MAY_BLOCK))
            odd_step = step
        if (verdict == "untracks" && untracks != YES)
            untracks = step_doubt[step] ? MAYBE : YES
        is_altered = is_altered || verdict == "alters"
    }
    if (odd_step)
        result = blocks ? MAY_PASS : MAY_FAIL
    else
        result = blocks ? FAILS : PASSES
    note_outcome(result, chooser[chain], end_verdict[chain],
        step_doubt[odd_step])
}

# Test whether a trace has a step at a place.
function meets(set, place,    i, passage, step) {
    for (i = 1; i <= passage_count[set]; i++) {
        passage = set SUBSEP passage_at[set, i]
        for (step = first_step[passage]; step <= last_step[passage]; step++) {
            if (step_place[step] == place)
                return 1
        }
    }
    return 0
}
