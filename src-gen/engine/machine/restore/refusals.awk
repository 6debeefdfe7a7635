# Holds a file's changes to the chains and rules that they meet.
#
# The first that iptables or the kernel would refuse leaves a stop in refusal.
# is_deleted[] has the chains that AFTER lacks.
#
# @use ../firewall/graph.awk ../packets/change.awk table-hooks.awk
# @env IPT_UNSURE  The tables that were not read whole.
# @env IPT_TARGETS  The installed targets, or "*" if they are not known.

function refuse(row, subject, values, text, section) {
    if (refusal == "")
        refusal = "stop\t" file_line "\t" (section ? section : "faults") \
            "\t" row "\t" subject (values text == "" ? "" : \
            "\t" values "\t" text)
}

function give_up(word) {
    refuse("unread-option", word, "", "", "effects")
}

function was_read(table) {
    return !index(ENVIRON["IPT_UNSURE"], table)
}

function is_known(table) {
    return was_read(table) || (table in is_replaced)
}

# A file that replaces a table tells all about it.
function know_table(table,    count, hook) {
    is_replaced[table] = 1
    for (count = split(hooks[table], hook, "|"); count; count--) {
        if (!find_chain(table, hook[count]))
            add_chain(hook[count], "ACCEPT", 0)
        if (!was_read(table))
            rule_count[edited(find_chain(table, hook[count]))] = 0
    }
}

function live_chain(name,    chain) {
    chain = find_chain(read_table, name)
    return (chain in is_deleted) ? 0 : chain
}

function callee_of_rule(rule,    own) {
    own = target_option(rule)
    return own ? live_chain(value[own, 1]) : 0
}

function delete_chains(name,    chain, version, at, callee) {
    for (chain = 1; chain <= chain_total; chain++) {
        version = chain_in(AFTER, chain)
        for (at = table_of[chain] == read_table ? rule_count[version] : 0;
            at; at--) {
            callee = callee_of_rule(rule_at[version, at])
            if (callee && (name == "" || name == chain_name[callee]))
                refuse("in-use", chain_name[callee], "", chain_name[chain])
        }
    }
    for (chain = 1; chain <= chain_total; chain++) {
        if (table_of[chain] != read_table ||
            (name == "" ? is_builtin(chain) : name != chain_name[chain]))
            continue
        if (rule_count[chain_in(AFTER, chain)])
            refuse("not-empty", chain_name[chain])
        # The nft back end has a built-in chain only once it was needed.
        if (is_builtin(chain))
            give_up("-X")
        is_deleted[chain] = 1
    }
}

# Before a change. With the argument "anew", N also takes a chain that exists.
function check_chain(command, name, argument) {
    if (command == "N") {
        if (live_chain(name) && argument != "anew")
            refuse("exists", name, read_table)
        delete is_deleted[find_chain(read_table, name)]
    } else if (name != "" && !live_chain(name)) {
        if (index("|" hooks[read_table] "|", "|" toupper(name) "|"))
            refuse("chain-case", name, "", toupper(name))
        refuse("undeclared", name)
    } else if (command == "X") {
        delete_chains(name)
    } else if (command == "F" && name != "") {
        was_emptied[live_chain(name)] = 1
    }
}

function is_target(name) {
    return index(ENVIRON["IPT_TARGETS"], " " name " ")
}

function check_target(own,    name) {
    name = value[own, 1]
    if (live_chain(name)) {
        if (is_builtin(live_chain(name)))
            refuse("builtin", name, "", "", "reasons")
    } else if (option[own] == "-g") {
        refuse("undeclared", name)
    } else if (!is_target(name) && is_target(toupper(name))) {
        refuse("target-case", name, "", toupper(name))
    } else if (!is_target(name) && ENVIRON["IPT_TARGETS"] != "*") {
        refuse("undeclared-target", name)
    }
}

# After a change to one rule.
function check_rule(position,    version, at) {
    version = chain_in(AFTER, line_chain)
    if (target_option(typed_rule))
        check_target(target_option(typed_rule))
    if (command == "D" && is_unclear) {
        for (at = rule_count[version]; at; at--) {
            if (compare_rules(typed_rule, rule_at[version, at]) == MAYBE)
                give_up("-D")
        }
        refuse("no-rule-there", chain_name[line_chain])
    } else if (is_unclear || command == "I" && line_position != position) {
        # The nft back end may still count the rules that it has just removed.
        if (!is_legacy && (line_chain in was_emptied))
            give_up(position)
        refuse("past-end", position, rule_count[version] - (command == "R") "")
    }
}

# On the nft back end, only some kernels hold an option to its hooks.
function check_limits(rule, hook,    i, what) {
    add_limits("rule " rule, rule)
    for (i = limit_count["rule " rule]; i > 0; i--) {
        what = limit_of["rule " rule, i]
        if (!index(hooks_allowing[what], "|" hook "|") &&
            (is_legacy || what !~ /:/))
            refuse("hook", replace(what, ":", " "), hook, "", "reasons")
    }
}

# Follow the jumps below a hook, as the kernel does at a COMMIT. The line is
# that of the latest rule on the way that the file has.
function check_below(chain, hook, line, depth,    version, at, rule, callee) {
    is_on_way[chain] = was_checked[chain, hook] = 1
    version = chain_in(AFTER, chain)
    for (at = 1; at <= rule_count[version] && refusal == ""; at++) {
        rule = rule_at[version, at]
        file_line = (rule in line_of) ? line_of[rule] : line
        callee = callee_of_rule(rule)
        if (depth)
            check_limits(rule, hook)
        if (is_on_way[callee])
            refuse("jump-loop", chain_name[callee], "", "", "reasons")
        else if (callee && depth == most_levels && !is_legacy)
            refuse("jump-depth", chain_name[callee], "", "", "reasons")
        else if (callee && !((callee, hook) in was_checked))
            check_below(callee, hook, file_line, depth + 1)
        # The legacy back end does not look past an unconditional verdict.
        if (is_legacy && first_option[rule] == last_option[rule] &&
            value[first_option[rule], 1] ~ verdict)
            break
    }
    is_on_way[chain] = 0
}

function check_table(table,    count, hook) {
    split("", was_checked)
    for (count = split(hooks[table], hook, "|"); count; count--)
        check_below(find_chain(table, hook[count]), hook[count], "", 0)
}
