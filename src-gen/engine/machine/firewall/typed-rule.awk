# Reads the rule that the line holds so far.
#
# @use spellings.awk
# @env IPT_RULE  A record on each line, with tabs between its fields. Within a
#   value, %n is a newline, %t a tab, and %p a percent sign.
#     option NAME|NAME... EXTENSION [!]   an option, by all its spellings
#     text VALUE       its next value, which has only one spelling
#     value VALUE KIND   its next value, of a kind
#     saved VALUE      a value that iptables prints in the place of the option
#     cursor           its next value is the one being completed
#     kind ROW         how to read a kind
#     keyword ROW KIND   one of the names that a kind has

BEGIN {
    read_typed_rule()
}

function read_typed_rule(    record, count, field, i) {
    count = split(ENVIRON["IPT_RULE"], record, /\n/)
    for (i = 1; i <= count; i++) {
        split(record[i], field, /\t/)
        if (field[1] == "option")
            add_typed_option(field[2], field[3], field[4])
        else if (field[1] ~ /^(text|value|saved)$/)
            add_typed_value(unescape(field[2]), field[1] == "text", field[3])
        else if (field[1] == "cursor")
            asked = typed_count
        else if (field[1] == "kind")
            learn_kind(field[2])
        else if (field[1] == "keyword")
            learn_keyword(field[3], field[2])
    }
}

function add_typed_option(names, extension, negation) {
    typed_names[++typed_count] = "|" names "|"
    typed_extension[typed_count] = extension ""
    typed_negation[typed_count] = negation ""
    typed_value_count[typed_count] = 0
}

function add_typed_value(value, is_text, kind,    at) {
    at = ++typed_value_count[typed_count]
    typed_value[typed_count, at] = value ""
    typed_is_text[typed_count, at] = is_text
    typed_kind[typed_count, at] = kind ""
}

# Test whether a value is what was typed at a place of an option.
function is_typed_value(option, at, value,    kind) {
    if (typed_is_text[option, at])
        return typed_value[option, at] == value ""
    kind = typed_kind[option, at]
    value = plain_value(kind, value)
    return plain_value(kind, typed_value[option, at]) == value
}

function unescape(text) {
    gsub(/%n/, "\n", text)
    gsub(/%t/, "\t", text)
    gsub(/%p/, "%", text)
    return text
}
