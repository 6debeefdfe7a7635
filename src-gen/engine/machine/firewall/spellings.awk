# Reduces the spellings of a value to one, so that ssh is 22 and 0x10 is 16.
#
# @use ../address.awk

# Learn how to read a kind of value from its row.
function learn_kind(row,    trait, kind) {
    split(row, trait, " ")
    kind = trait[1]
    kind_row[kind] = row " "
}

# Learn a keyword or a protocol from its row. It means what iptables prints for
# it, or else its number, or else its first name.
function learn_keyword(kind, row,    trait, name, count, usual) {
    row = tolower(row)
    split(row, trait, " ")
    count = split(trait[1], name, "|")
    usual = name[count] ~ /^[0-9]+$/ ? name[count] : name[1]
    if (match(row, / saved=[^ ]+/))
        usual = substr(row, RSTART + 7, RLENGTH - 7)
    for (; count; count--)
        learn_name(kind, name[count], usual)
}

function learn_name(kind, name, usual) {
    if (!((kind, name) in means))
        means[kind, name] = usual
}

# Learn a file whose lines have names, and in one field what they mean.
function learn_names(kind, file, field,    line, word, count) {
    while ((getline line < file) > 0) {
        sub(/#.*/, "", line)
        count = split(tolower(line), word, " ")
        sub(/\/.*/, "", word[field])
        for (; count; count--) {
            if (count != field)
                learn_name(kind, word[count], word[field])
        }
    }
    close(file)
}

function learn_from_etc(kind, name, field) {
    learn_names(kind, "/etc/" name, field)
    learn_names(kind, "/usr/etc/" name, field)
}

function learn_owners(kind, file,    line, field) {
    while ((getline line < file) > 0) {
        split(tolower(line), field, ":")
        learn_name(kind, field[1], field[3])
    }
    close(file)
}

function learn_sources(kind,    row) {
    if (has_learnt_sources[kind]++)
        return
    row = kind_row[kind]
    if (row ~ / source=(services|nat_)/)
        learn_from_etc(kind, "services", 2)
    if (row ~ / source=protocols/)
        learn_from_etc(kind, "protocols", 2)
    if (row ~ / source=addresses/)
        learn_from_etc(kind, "hosts", 1)
    if (row ~ / source=owners:user/)
        learn_owners(kind, "/etc/passwd")
    if (row ~ / source=owners:group/)
        learn_owners(kind, "/etc/group")
}

function meaning(kind, name,    key) {
    if ((kind, name) in means)
        return means[kind, name]
    if (kind_row[kind] ~ / abbreviated / && name ~ /^[a-z]/) {
        for (key in means) {
            if (index(key, kind SUBSEP name) == 1)
                return means[key]
        }
    }
    return name
}

function decimal(text,    i, value) {
    if (text ~ /^0x[0-9a-f]+$/)
        return sprintf("%.0f", from_hex(substr(text, 3)))
    if (text !~ /^0[0-7]+$/)
        return text
    for (i = 2; i <= length(text); i++)
        value = value * 8 + substr(text, i, 1)
    return sprintf("%.0f", value)
}

# Gives "" for what is no address.
function plain_network(kind, text,    host, group, bits) {
    host = text
    sub(/\/.*/, "", host)
    text = meaning(kind, host) substr(text, length(host) + 1)
    bits = parse_network(text, group)
    return bits ? network(group, bits, group["prefix"]) : ""
}

function per_day(text,    part) {
    split(text, part, "/")
    if (part[2] ~ /^d/)
        return part[1] + 0
    if (part[2] ~ /^h/)
        return part[1] * 24
    return part[1] * (part[2] ~ /^m/ ? 1440 : 86400)
}

function plain_item(kind, text,    plain, end) {
    if (kind_row[kind] ~ / source=addresses/)
        plain = plain_network(kind, text)
    if (plain != "")
        return plain
    if (kind_row[kind] ~ / units / && text ~ /^[0-9]+(\/[smhd][a-z]*)?$/)
        return per_day(text) "/day"
    if (text ~ /^[0-9]*\.[0-9]+$/)
        return sprintf("%.6f", text)
    # A full mask is the same as none.
    sub(/\/(0xffffffff|4294967295)$/, "", text)
    while (match(text, /[:\/]/)) {
        end = RSTART
        plain = plain decimal(meaning(kind, substr(text, 1, end - 1)))
        plain = plain substr(text, end, 1)
        text = substr(text, end + 1)
    }
    return plain decimal(meaning(kind, text))
}

# The one spelling of a value. A list is sorted, unless its order has a
# meaning, as in src,dst.
function plain_value(kind, value,    text, entry, count, i, at, sorts) {
    if ((kind, value) in plain_values)
        return plain_values[kind, value]
    learn_sources(kind)
    text = tolower(value)
    if (meaning(kind, text) ~ /,/)
        text = meaning(kind, text)
    sorts = kind_row[kind] !~ / repeats /
    count = split(text, entry, ",")
    for (i = 1; i <= count; i++) {
        text = plain_item(kind, entry[i]) ""
        for (at = i; sorts && at > 1 && entry[at - 1] "" > text; at--)
            entry[at] = entry[at - 1]
        entry[at] = text
    }
    text = ""
    for (i = 1; i <= count; i++)
        text = text "," entry[i]
    plain_values[kind, value] = text
    return text
}

# Test whether plain_value() is sure to give what iptables prints for a value.
# iptables leaves out one that matches everything, and cuts a long text.
function has_one_meaning(kind, text,    entry, count, end) {
    if (kind == "" || kind == "-")
        return text !~ /^\+?$/ && length(text) < 256
    if (kind_row[kind] ~ / pool=nat /)
        return text ~ /^[0-9.]+(:[1-9][0-9]*)?$/ && text !~ /(^|\.)0[0-9]/ &&
            text ~ /\..*\..*\./
    if (kind_row[kind] ~ / pool=mac /)
        return length(text) == 17
    if (kind_row[kind] ~ / pool=address /)
        return text ~ /^[0-9]|:/ &&
            plain_network(kind, tolower(text)) ~ /\/[1-9]/
    if (kind_row[kind] ~ / keywords /)
        return 1
    if (text ~ /(^|[,:])0[0-9]/)
        return 0
    count = split(substr(plain_value(kind, text), 2), entry, ",")
    for (; count; count--) {
        if (entry[count] !~ /^[1-9][0-9]*(:[1-9][0-9]*)?$/)
            return 0
        if (split(entry[count], end, ":") == 2 && end[1] + 0 >= end[2] + 0)
            return 0
        if (kind_row[kind] ~ / pool=port / && end[1] + end[2] > 65535)
            return 0
    }
    return 1
}
