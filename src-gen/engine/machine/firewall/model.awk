# Reads the snapshot into chains and rules, for a query to look at in its END.
#
#   *filter             the table of the next lines
#   :INPUT DROP         a chain, and its policy or "-"
#   ?WEB -              the same for one that may have more rules than came
#   -A INPUT -j WEB     a rule, on one line
# Any other line is kept for the query, in record[] up to record_count.
#
# Chains, rules and options are numbered from 1:
#   chain_of[TABLE, NAME]
#   a chain   chain_name[] table_of[] policy[] is_partial[] rule_count[]
#             rule_at[CHAIN, POSITION]
#   a rule    rule_text[], and after parse_rule() first_option[] last_option[]
#   an option option[] extension_of[] negation_of[] value_count[]
#             value[OPTION, POSITION]
#
# @use words.awk
# @env IPT_SNAPSHOT  The snapshot, unless it is the input.
# @env IPT_TEXT_OPTIONS  The options whose value may look like an option.

BEGIN {
    learn_words(ENVIRON["IPT_TEXT_OPTIONS"], takes_text)
    read_snapshot()
}

function read_snapshot(    count, line, i) {
    count = split(ENVIRON["IPT_SNAPSHOT"], line, "\n")
    for (i = 1; i <= count; i++) {
        $0 = line[i]
        take_line()
    }
    while ((getline) > 0)
        take_line()
}

function add_chain(name, its_policy, lacks_rules,    key, chain) {
    key = read_table SUBSEP name
    # A chain that comes again was read anew.
    if ((chain = chain_of[key]))
        rule_count[chain] = 0
    else
        chain = chain_of[key] = ++chain_total
    chain_name[chain] = name ""
    table_of[chain] = read_table
    policy[chain] = its_policy
    is_partial[chain] = lacks_rules
}

# Gives 0 for a chain that the model lacks.
function find_chain(table, name) {
    return ((table, name) in chain_of) ? chain_of[table, name] : 0
}

function is_builtin(chain) {
    return policy[chain] != "-"
}

# A rule without its "-A CHAIN ".
function rule_body(rule,    text) {
    text = rule_text[rule]
    sub(/^-A [^ ]* ?/, "", text)
    return text
}

# Start a rule's options. add_option() and add_value() then add to it.
function open_rule(rule) {
    open_rule_number = rule
    first_option[rule] = option_total + 1
    last_option[rule] = option_total + 0
}

function add_option(name, extension, negation) {
    option[++option_total] = name
    extension_of[option_total] = extension ""
    negation_of[option_total] = negation ""
    value_count[option_total] = 0
    last_option[open_rule_number] = option_total
}

function add_value(text) {
    value[option_total, ++value_count[option_total]] = text ""
}

# Group a rule's words into options. That takes ten times as long as reading
# it, so it waits until a query needs the rule.
function parse_rule(rule,    count, i, extension, negation) {
    if (rule in first_option)
        return
    open_rule(rule)
    count = split_words(rule_text[rule])
    for (i = 3; i <= count; i++) {
        if (option_total >= first_option[rule] && is_value(i)) {
            add_value(word[i])
            if (option[option_total] ~ /^-[mj]$/)
                extension = word[i]
        } else if (word[i] == "!") {
            negation = "!"
        } else {
            add_option(word[i], word[i] ~ /^--/ ? extension : "", negation)
            negation = ""
        }
    }
}

function is_value(i) {
    if (quoted[i] || word[i] !~ /^(-.|!$)/)
        return 1
    return !value_count[option_total] && (option[option_total] in takes_text)
}

# The -j or -g of a rule, or else 0.
function target_option(rule,    own) {
    parse_rule(rule)
    for (own = last_option[rule]; own >= first_option[rule]; own--) {
        if (option[own] == "-j" || option[own] == "-g")
            return own
    }
    return 0
}

function take_line(    chain) {
    if (/^-A /) {
        rule_text[++rule_total] = $0
        chain = find_chain(read_table, $2)
        rule_at[chain, ++rule_count[chain]] = rule_total
    } else if (/^[:?]/) {
        add_chain(substr($1, 2), $2, $0 ~ /^[?]/)
    } else if (/^\*/) {
        read_table = substr($0, 2)
    } else if (NF) {
        record[++record_count] = $0
    }
}
