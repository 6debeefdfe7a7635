# Sums up how the tables in is_loaded[] differ after a file's changes.
#
#   tables   those that differ, or that were not read
#   tally    what differs, in words, if they were all read
#   managed  the chains that go, of those that a program has made
#
# @use refusals.awk
# @env IPT_MANAGED  How the names of such chains start, between blanks.

BEGIN {
    running_chains = chain_total
    learn_words(ENVIRON["IPT_MANAGED"], starts_managed)
}

function append(list, item) {
    return list (list == "" ? "" : ", ") item
}

function counted(count, noun) {
    return count " " noun (count == 1 ? "" : "s")
}

# Two running rules may be the same.
function identity_of(rule) {
    return rule_text[rule] == "" ? rule : rule_text[rule]
}

# Count the rules that come and go. Test whether the chain's rules differ.
function tally_rules(chain,    version, at, copies, key, differs) {
    version = chain_in(AFTER, chain)
    for (at = rule_count[chain]; at; at--)
        copies[identity_of(rule_at[chain, at])]--
    for (at = rule_count[version]; at; at--) {
        copies[key = identity_of(rule_at[version, at])]++
        differs = differs || key != identity_of(rule_at[chain, at])
    }
    for (key in copies) {
        added += copies[key] > 0 ? copies[key] : 0
        removed -= copies[key] < 0 ? copies[key] : 0
    }
    return differs || rule_count[version] != rule_count[chain]
}

function note_managed(name,    start) {
    for (start in starts_managed) {
        if (index(name, start) == 1 && !is_named[name]++)
            managed[++managed_count] = name
    }
}

# Test whether a chain differs.
function tally_chain(chain,    differs, new_policy) {
    differs = tally_rules(chain)
    new_policy = policy[chain_in(AFTER, chain)]
    if (chain > running_chains)
        return !(chain in is_deleted) && ++made
    if (chain in is_deleted) {
        note_managed(chain_name[chain])
        return ++deleted
    }
    if (new_policy != policy[chain])
        policies = policy_count++ ? policy_count " policies" : \
            chain_name[chain] " to " new_policy
    return differs || new_policy != policy[chain]
}

function describe_tally(    text) {
    if (added)
        text = "adds " counted(added, "rule")
    if (removed)
        text = append(text,
            "removes " (added ? removed : counted(removed, "rule")))
    if (policies != "")
        text = append(text, "sets " policies)
    # Beside rules, chains are not worth their room.
    if (text == "" && made)
        text = "makes " counted(made, "chain")
    if (!added && !removed && deleted)
        text = append(text, "deletes " counted(deleted, "chain"))
    return text == "" ? "reorders rules" : text
}

function report_tally(    chain, differs, name, i, count, tables, is_unread) {
    for (chain = 1; chain <= chain_total; chain++) {
        if ((table_of[chain] in is_loaded) && tally_chain(chain))
            differs[table_of[chain]] = 1
    }
    for (i = 1; i in table_at; i++) {
        name = table_at[i]
        if ((name in is_loaded) && !was_read(name))
            is_unread = differs[name] = 1
        if (name in differs)
            tables = ++count > 2 ? count " tables" : append(tables, name)
    }
    if (tables != "")
        print "tables\t" tables (is_unread ? "" : "\ntally\t" describe_tally())
    if (managed_count)
        print "managed\t" managed[1] (managed_count == 1 ? "" : " and " \
            (managed_count == 2 ? managed[2] : managed_count - 1 " more"))
}
