# Adds the rule that the line holds so far to the model, as typed_rule.
#
# Its options also have spellings[], and its values kind_of[,]. asked is the
# option whose value is being completed.
#
# @use spellings.awk model.awk
# @env IPT_RULE  A record on each line, with tabs between its fields. Within a
#   value, %n is a newline, %t a tab, and %p a percent sign.
#     option NAME|NAME... EXTENSION [!]   an option, by all its spellings, of
#                      which iptables prints the last
#     text VALUE       its next value, which has only one spelling
#     value VALUE KIND   its next value, of a kind
#     saved VALUE      a value that iptables prints in the place of the option
#     cursor           its next value is the one being completed
#     kind ROW         how to read a kind
#     keyword ROW KIND   one of the names that a kind has

BEGIN {
    read_typed_rule()
}

function read_typed_rule(    line, count, i) {
    open_rule(typed_rule = ++rule_total)
    count = split(ENVIRON["IPT_RULE"], line, /\n/)
    for (i = 1; i <= count; i++)
        add_to_open_rule(line[i])
}

function add_to_open_rule(line,    field) {
    split(line, field, /\t/)
    if (field[1] == "option")
        add_typed_option(field[2], field[3], field[4])
    else if (field[1] ~ /^(text|value|saved)$/)
        add_typed_value(field[2], field[1] == "saved" ? "-" : field[3])
    else if (field[1] == "cursor")
        asked = option_total
    else if (field[1] == "kind")
        learn_kind(field[2])
    else if (field[1] == "keyword")
        learn_keyword(field[3], field[2])
}

function add_typed_option(names, extension, negation,    name) {
    name = names
    sub(/.*\|/, "", name)
    add_option(name, extension, negation)
    spellings[option_total] = "|" names "|"
}

function add_typed_value(text, kind) {
    gsub(/%n/, "\n", text)
    gsub(/%t/, "\t", text)
    gsub(/%p/, "%", text)
    add_value(text)
    kind_of[option_total, value_count[option_total]] = kind ""
}
