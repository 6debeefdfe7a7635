# Answers the questions about the chains of one table, by these keys.
#
#   names       the user-defined chains that suit the slot
#   in-use      those that would, if they were not in use
#   refused     the first that cannot be jumped to, and why, as graph.awk says
#   hooks       the hooks that reach the line's rule, as INPUT|OUTPUT
#
# For a listing also:
#   blocked     why the line's chain cannot jump to its target
#   busy        the first user-defined chain that -X cannot remove
#   chain NAME  its policy or "-", how many rules it has, and who jumps to it
#
# @use ../match.awk graph.awk
# @env IPT_CHAIN  The line's chain.
# @env IPT_TARGET  The name after -j or -g.
# @env IPT_POSITION  The number that the line's rule gets, if not the last.
# @env IPT_PURPOSE  What the slot wants of a chain: any, jump or unused. If it
#   is empty, the slot wants no chain.
# @env IPT_NOTES  For how many chains to print facts, if for any.
# @sample IPT_CHAIN=WEB IPT_PURPOSE=jump IPT_HOOKS=OUTPUT IPT_LIMITS=SNAT=INPUT
#   *nat
#   :OUTPUT ACCEPT
#   :foreign ACCEPT
#   :HIDE -
#   :SPARE -
#   :WEB -
#   -A OUTPUT -j WEB
#   -A foreign -j WEB
#   -A HIDE -j SNAT --to-source 192.0.2.1
#   -A SPARE -m comment --comment "not -j WEB"
# @output
#   hooks	OUTPUT
#   refused	HIDE hook SNAT OUTPUT
#   names	SPARE

# The hooks that reach the place of the line's rule.
function hooks_of_line(    position) {
    position = ENVIRON["IPT_POSITION"] + 0
    if ((line_chain in end_of) && (!position || position > end_of[line_chain]))
        return ""
    return line_chain ? hooks_of(line_chain) : ""
}

function is_in_use(chain) {
    return rule_count[chain] || jumpers[chain] != ""
}

# Test whether the slot may want a chain.
function is_wanted(chain,    name) {
    name = chain_name[chain]
    if (!matches_in_any_case(name) || is_builtin(chain))
        return 0
    # nft allows names that iptables refuses.
    if (length(name) > 28 || name ~ /^[-!]/)
        return 0
    return !(purpose == "jump" && chain == line_chain) && !is_over_limit(name)
}

function add_to_list(key, name) {
    if (!matches(name))
        key = key " in another case"
    list[key, ++list_length[key]] = name
}

function report_list(title,    key, i) {
    key = list_length[title] ? title : title " in another case"
    if (!list_length[key])
        return
    printf "%s\t%s", title, list[key, 1]
    for (i = 2; i <= list_length[key]; i++)
        printf " %s", list[key, i]
    print ""
}

function report_names(refusal,    chain, has_refused) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (!is_wanted(chain))
            continue
        if (purpose == "unused" && is_in_use(chain))
            add_to_list("in-use", chain_name[chain])
        else if (purpose != "jump" || !(chain in refusal))
            add_to_list("names", chain_name[chain])
        else if (!has_refused++)
            print "refused\t" chain_name[chain], refusal[chain]
    }
    report_list("names")
    report_list("in-use")
}

function report_facts(left,    chain, busy) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (!busy && !is_builtin(chain) && is_in_use(chain))
            busy = chain
        if (is_builtin(chain) || chain == line_chain || purpose != "" &&
            matches_in_any_case(chain_name[chain]) && left-- > 0)
            print "chain " chain_name[chain] "\t" policy[chain],
                rule_count[chain], substr(jumpers[chain], 3)
    }
    if (busy)
        print "busy\t" chain_name[busy]
}

END {
    purpose = ENVIRON["IPT_PURPOSE"]
    most_notes = ENVIRON["IPT_NOTES"] + 0
    line_chain = find_chain(read_table, ENVIRON["IPT_CHAIN"])
    target = find_chain(read_table, ENVIRON["IPT_TARGET"])
    split("", refusals)
    if (rule_total && (purpose != "any" || most_notes)) {
        build_graph()
        line_hooks = hooks_of_line()
    }
    if (line_hooks != "") {
        print "hooks\t" line_hooks
        if (purpose == "jump" || target)
            refuse_jumps(line_chain, line_hooks, refusals)
    }
    if (target in refusals)
        print "blocked\t" refusals[target]
    if (most_notes)
        report_facts(most_notes)
    if (purpose != "")
        report_names(refusals)
}
