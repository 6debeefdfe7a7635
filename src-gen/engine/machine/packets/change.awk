# Makes the rule set AFTER from the one BEFORE, by the changes in the input.
#
# A rule set has a version of each chain, which chain_in() gives. A rule that
# stays keeps its number. The input's records have tabs between their fields:
#   change COMMAND TABLE CHAIN ARGUMENT LINE
#       COMMAND is A, I, R, D, Dn, F, P, N, X, or C for no change. ARGUMENT is
#       the rule number or the policy. LINE is where a file has the command.
#       The rule follows, as typed-rule.awk reads it, or as the next record.
#   printed TEXT        the rule, spelt as iptables-save would
#   misprinted TABLE CHAIN POSITION [SIGN]
#       nft has more in that rule than iptables prints, unless it prints SIGN
#
# The last change stays in command, line_table, line_chain (0 for all of them),
# typed_rule, line_position, and for the rule that it takes out, gone_rule.
# is_unclear says that the model lacks a chain or a rule that a change names.
#
# @use staying.awk

BEGIN {
    BEFORE = "before"
    AFTER = "after"
    NEXT_CHANGE = "^(change|commit|stop)\t"
    stand_in_for_unread()
}

function chain_in(set, chain) {
    return set == AFTER && (chain in successor) ? successor[chain] : chain
}

# A target that nothing knows stands for the rules that did not come.
function stand_in_for_unread(    chain) {
    rule_text[UNREAD = ++rule_total] = "-A - -j unread"
    for (chain = 1; chain <= chain_total; chain++) {
        if (is_partial[chain])
            rule_at[chain, ++rule_count[chain]] = UNREAD
    }
}

# The version of a chain in AFTER, which starts as a copy.
function edited(chain,    copy, position) {
    if (chain in successor)
        return successor[chain]
    copy = successor[chain] = "copy " (++copy_count)
    policy[copy] = policy[chain]
    rule_count[copy] = rule_count[chain] + 0
    for (position = 1; position <= rule_count[chain]; position++)
        rule_at[copy, position] = rule_at[chain, position]
    return copy
}

# With position 0, the rule goes last. Gives where it stands.
function insert_rule(chain, position, rule,    at) {
    chain_of_added[rule] = chain
    chain = edited(chain)
    for (at = ++rule_count[chain]; position && at > position; at--)
        rule_at[chain, at] = rule_at[chain, at - 1]
    rule_at[chain, at] = rule
    return at
}

function remove_rule(chain, position) {
    chain = edited(chain)
    gone_rule = position <= rule_count[chain] ? rule_at[chain, position] : 0
    if (!gone_rule || gone_rule == UNREAD) {
        is_unclear = 1
        return
    }
    for (rule_count[chain]--; position <= rule_count[chain]; position++)
        rule_at[chain, position] = rule_at[chain, position + 1]
}

# -X needs no more: no rule jumps to a chain that goes.
function empty_chains(    chain) {
    if (command == "F" && !line_chain)
        is_flushed[line_table] = 1
    for (chain = 1; chain <= chain_total; chain++) {
        if (line_chain ? chain != line_chain : table_of[chain] != line_table)
            continue
        if (command == "F" || !is_builtin(chain))
            rule_count[edited(chain)] = 0
    }
}

# The running rule of the line's chain that has this text, or else a new one.
function printed_rule(text,    position, rule) {
    if (!is_indexed[line_chain]++) {
        for (position = 1; position <= rule_count[line_chain]; position++) {
            rule = rule_at[line_chain, position]
            if (!(rule in is_misprinted))
                rule_with[line_chain, rule_text[rule]] = rule
        }
    }
    if ((line_chain, text) in rule_with)
        return rule_with[line_chain, text]
    rule_text[++rule_total] = text
    return rule_total
}

# The typed rule is among those that did not come. It stands for itself there.
function remove_unread_rule() {
    edited(line_chain)
    rule_at[line_chain, rule_count[line_chain]++] = typed_rule
    rule_at[line_chain, rule_count[line_chain]] = UNREAD
    chain_of_added[typed_rule] = line_chain
}

function apply_change(argument, line) {
    if (command == "D")
        argument = find_copy(typed_rule, chain_in(AFTER, line_chain))
    if (command == "D" && !argument && is_partial[line_chain] && line == "") {
        remove_unread_rule()
        return
    }
    line_position = argument + 0
    if (command ~ /^(R|D|Dn)$/)
        remove_rule(line_chain, line_position)
    if (command ~ /^[AIR]$/)
        line_position = insert_rule(line_chain, line_position, typed_rule)
    else if (command == "P")
        policy[edited(line_chain)] = argument
    else if (command ~ /^[FX]$/)
        empty_chains()
    # A policy's place is the negative of its chain.
    if (line != "")
        line_of[command == "P" ? -line_chain : typed_rule] = line
}

# Carry out the change at a record. Gives the last record of its rule.
function read_change(at,    field) {
    split(record[at], field, /\t/)
    command = field[2]
    read_table = line_table = field[3]
    if (command == "N" && !find_chain(line_table, field[4]))
        add_chain(field[4], "-", 0)
    # The nft back end makes a built-in chain only when it is first used.
    if (field[4] ~ /^(PREROUTING|INPUT|FORWARD|OUTPUT|POSTROUTING)$/ &&
        field[6] == "" && !find_chain(line_table, field[4]))
        add_chain(field[4], "ACCEPT", 0)
    line_chain = find_chain(line_table, field[4])
    if (record[at + 1] ~ /^printed\t/) {
        typed_rule = printed_rule(substr(record[++at], 9))
    } else {
        open_rule(typed_rule = ++rule_total)
        while (at < record_count && record[at + 1] !~ NEXT_CHANGE)
            add_to_open_rule(record[++at])
        if (field[6] != "" && command ~ /^[AIR]$/)
            typed_rule = running_copy(typed_rule, line_chain)
    }
    if (line_chain || field[4] == "")
        apply_change(field[5], field[6])
    else
        is_unclear = 1
    return at
}

function read_changes(    at, field, rule) {
    for (at = 1; at <= record_count; at++) {
        split(record[at], field, /\t/)
        if (field[1] == "change") {
            at = read_change(at)
        } else if (field[1] == "misprinted") {
            rule = rule_at[find_chain(field[2], field[3]), field[4]]
            if (rule && rule != UNREAD &&
                (field[5] == "" || !index(rule_text[rule], field[5])))
                is_misprinted[rule] = 1
        }
    }
}
