# Brings what iptables-save or -S prints into the form that model.awk reads.
#
# It prints four fields for each table, each after a tab:
#   its name
#   "none", or why it is not all there: large, native, hooked or failed
#   "named" if it has all its chains, or else "unnamed"
#   its text
#
# @use words.awk
# @env IPT_BACKEND  nft or legacy.
# @env IPT_TABLES  The tables to take, such as nat|raw.
# @env IPT_MOST_LINES  How many lines a table may have, to keep its rules.
# @env IPT_CHAIN  A chain whose rules are kept even so.
# @sample IPT_TABLES=nat IPT_MOST_LINES=9 IPT_BACKEND=nft
#   *nat
#   -P OUTPUT ACCEPT
#   -N WEB
#   -A OUTPUT -m comment --comment "two
#   lines"
#   -A WEB -j DNAT --to-dest
#   # status 137
# @output
#   	nat	failed	named	*nat
#   :OUTPUT ACCEPT
#   ?WEB -
#   -A OUTPUT -m comment --comment "two\nlines"

BEGIN {
    most_lines = ENVIRON["IPT_MOST_LINES"] + 0
    kept_chain = ENVIRON["IPT_CHAIN"] ""
    # More names would not fit into the shell, and more rules would take a
    # query past its time limit.
    most_chains = 200000
    most_rules = 25000
}

function start_table(name) {
    if (name == table)
        return
    report_table()
    table = index("|" ENVIRON["IPT_TABLES"] "|", "|" name "|") ? name : ""
    chain_count = rule_count = has_ended = is_large = is_native = 0
    last_chain = ""
}

function doubt() {
    if (is_large)
        return "large"
    if (has_ended && !is_native)
        return (table in is_hooked) ? "hooked" : "none"
    # iptables stops with 1 or 3 at what nft has written.
    if (is_native || ENVIRON["IPT_BACKEND"] == "nft" && status ~ /^[13]$/)
        return "native"
    return "failed"
}

function report_table(    is_named, i) {
    if (table == "")
        return
    is_named = chain_count && (has_ended || last_chain != "" || status == 3)
    # The last line may have been cut.
    if (!has_ended && rule_count && is_last_kept)
        rule_count--
    else if (!is_named && chain_count)
        chain_count--
    printf "\t%s\t%s\t", table, doubt()
    print (is_named ? "named" : "unnamed") "\t*" table
    report_chains()
    for (i = 1; i <= rule_count; i++) {
        if (!is_large || rule_chain[i] == kept_chain)
            print rule[i]
    }
}

# Rules come in the order of their chains.
function report_chains(    i, is_cut, is_partial) {
    is_cut = !has_ended && last_chain == ""
    for (i = 1; i <= chain_count; i++) {
        if (!has_ended && chain[i] == last_chain)
            is_cut = 1
        is_partial = is_cut || is_large && chain[i] != kept_chain
        print (is_partial ? "?" : ":") chain[i], policy[i]
    }
}

function add_chain(name, its_policy) {
    chain[++chain_count] = name ""
    policy[chain_count] = its_policy
    if (chain_count > most_chains)
        exit
}

# A quoted text may run over several lines.
function whole_rule(    text, line) {
    text = $0
    while (has_open_quote(text) && (getline line) > 0)
        text = text "\\n" line
    return replace(text, "\t", "\\t")
}

/^-A / {
    # A line that was cut within the name does not tell its chain.
    if (NF > 2)
        last_chain = $2 ""
    if (chain_count + rule_count >= most_lines)
        is_large = 1
    if (is_large && kept_chain == "" && table == ENVIRON["IPT_TABLES"])
        exit
    text = whole_rule()
    is_last_kept = !is_large || $2 "" == kept_chain
    if (!is_last_kept)
        next
    rule[++rule_count] = text
    rule_chain[rule_count] = $2 ""
    if (rule_count > most_rules)
        exit
    next
}

/^\*/ {
    start_table(substr($0, 2))
}

/^:/ {
    add_chain(substr($1, 2), $2)
}

$1 == "-N" || $1 == "-P" {
    add_chain($2, $1 == "-P" ? $3 : "-")
}

# Such as: # Table `nat' is incompatible, use 'nft' tool.
/^# Table .*incompatible/ {
    gsub(/[^a-z]/, "", $3)
    if ($4 == "is") {
        start_table($3)
        is_native = 1
    } else {
        is_hooked[$3] = 1
    }
}

/^# status / {
    status = $3
}

$0 == "COMMIT" || $0 == "# status 0" {
    has_ended = 1
}

END {
    report_table()
}
