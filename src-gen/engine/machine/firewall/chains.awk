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

# The key under which a chain is to be listed, or else "".
function list_of(chain, is_exact,    name) {
    name = chain_name[chain]
    if (is_exact ? !matches(name) : !matches_in_any_case(name))
        return ""
    # nft allows names that iptables refuses.
    if (policy[chain] != "-" || length(name) > 28 || name ~ /^[-!]/)
        return ""
    if (purpose == "jump" && chain == line_chain)
        return ""
    if (purpose == "jump" && (chain in refusals))
        return "refused"
    return purpose == "unused" && is_in_use(chain) ? "in-use" : "names"
}

# Gives how many chains it has printed.
function report_list(key, is_exact,    chain, count) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (list_of(chain, is_exact) != key)
            continue
        printf "%s%s", count++ ? " " : key "\t", chain_name[chain]
        if (key == "refused") {
            printf " %s", refusals[chain]
            break
        }
    }
    if (count)
        print ""
    return count
}

# Names in another case than the typed one are a last resort.
function report_names(key) {
    if (!report_list(key, 1) && item != "")
        report_list(key, 0)
}

function report_facts(left,    chain, busy) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (!busy && !is_builtin(chain) && is_in_use(chain))
            busy = chain
        if (is_builtin(chain) || chain == line_chain || purpose != "" &&
            matches_in_any_case(chain_name[chain]) && left-- > 0)
            print "chain " chain_name[chain] "\t" policy[chain],
                rule_count[chain] + 0, substr(jumpers[chain], 3)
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
    if (purpose == "jump" && line_hooks != "")
        report_names("refused")
    if (purpose != "")
        report_names("names")
    if (purpose == "unused")
        report_names("in-use")
}
