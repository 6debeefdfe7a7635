# Reports the chains in what iptables-save or -S prints.
#
# @use chain-report.awk graph.awk
# @env IPT_POSITION  The number that the line's rule gets, if not the last.
# @env IPT_LARGE  The tables that are known to be too large, such as nat|raw.
# @env IPT_NOTES  For how many chains to print notes, if for any.
# @env IPT_MOST_LINES  How many lines a table may have.
# @env IPT_ONE_TABLE  Not empty if the input has only one table.
# @sample IPT_TABLES=nat IPT_CHAIN=WEB IPT_PURPOSE=jump IPT_HOOKS=OUTPUT
# @sample IPT_LIMITS=SNAT=INPUT IPT_MOST_LINES=99
#   *nat
#   :OUTPUT ACCEPT [0:0]
#   :foreign ACCEPT [0:0]
#   :HIDE - [0:0]
#   :SPARE - [0:0]
#   :WEB - [0:0]
#   -A OUTPUT -j WEB
#   -A foreign -j WEB
#   -A HIDE -j SNAT --to-source 192.0.2.1
#   -A SPARE -m comment --comment "not -j WEB"
# @output
#   table nat
#   listed
#   home
#   hooks OUTPUT
#   refused HIDE hook SNAT OUTPUT
#   names SPARE

BEGIN {
    position = ENVIRON["IPT_POSITION"] + 0
    most_notes = ENVIRON["IPT_NOTES"] + 0
    most_lines = ENVIRON["IPT_MOST_LINES"] + 0
}

# The hooks that reach the place of the line's rule.
function hooks_of_line() {
    if (!(line_chain in is_builtin))
        return ""
    if ((line_chain in end_of) && (!position || position > end_of[line_chain]))
        return ""
    return hooks_of(line_chain)
}

function is_in_use(name) {
    return rule_count[name] || jumpers[name] != ""
}

function report_for_listing(refusal,    i, name, left, busy, is_open) {
    left = purpose == "hooks" ? 0 : most_notes
    split("", is_open)
    for (i = 1; i <= chain_count; i++) {
        name = chain[i]
        if (name in has_accepting_rule)
            mark_upwards(name, 1, is_open)
        if (busy == "" && !is_builtin[name] && is_in_use(name))
            busy = name
        if (is_builtin[name] || name == line_chain ||
            matches_in_any_case(name) && left-- > 0)
            print "chain", name, is_builtin[name] ? policy[name] : "-",
                rule_count[name], substr(jumpers[name], 3)
    }
    if (other_chain in refusal)
        print "blocked " refusal[other_chain]
    if (!(line_chain in is_open))
        print "closed"
    if (busy != "")
        print "busy " busy
}

function report_table(    hooks, refusal, i, name, has_refused) {
    if (table == "")
        return
    if (chain_count)
        print "listed"
    if (table in is_hooked)
        print "doubt hooked"
    split("", refusal)
    hooks = has_graph ? hooks_of_line() : ""
    if (hooks != "" && (purpose == "jump" || (other_chain in is_builtin)))
        refuse_jumps(line_chain, hooks, refusal)
    for (i = 1; i <= chain_count; i++) {
        name = chain[i]
        if (is_builtin[name] || !is_wanted(name))
            continue
        if (purpose == "jump" && (name in refusal))
            has_refused = has_refused ? has_refused : i
        else if (purpose == "unused" && has_graph && is_in_use(name))
            add_to_list("spare", name)
        else
            add_to_list("names", name)
    }
    if (most_notes && has_graph)
        report_for_listing(refusal)
    if (hooks != "")
        print "hooks " hooks
    if (has_refused)
        print "refused " chain[has_refused] " " refusal[chain[has_refused]]
    report_list("names")
    report_list("spare")
}

# Such as: # Table `nat' is incompatible, use 'nft' tool.
/^# Table .*incompatible/ {
    gsub(/[^a-z]/, "", $3)
    if ($4 == "is")
        print "native " $3
    else
        is_hooked[$3] = 1
}

$0 == "COMMIT" && table != "" {
    print "ended"
}

/^\*/ {
    report_table()
    start_table(substr($0, 2))
    clear_graph()
    first_line = NR
    has_graph = (purpose != "any" || most_notes) &&
        !index("|" ENVIRON["IPT_LARGE"] "|", "|" table "|")
    next
}

$1 == "-A" {
    if (has_graph && NR - first_line > most_lines) {
        has_graph = 0
        print "doubt large"
    }
    if (!has_graph && ENVIRON["IPT_ONE_TABLE"] != "")
        exit
    if (!has_graph) {
        skip_rule()
        next
    }
    word_count = read_words()
    rule_count[word[2]]++
    add_rule(word_count)
    next
}

$1 == "-N" || $1 == "-P" {
    add_node($2 "", $1 == "-P")
    policy[$2] = $3
}

/^:/ {
    add_node(substr($1, 2), $2 != "-")
    policy[substr($1, 2)] = $2
}

END {
    report_table()
}
