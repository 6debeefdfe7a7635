# Reads a rule as iptables-save or -S prints it.
#
#   -A INPUT ! -s 192.0.2.9/32 -m comment --comment "a \"b\"" -j DROP
#
# @env IPT_TEXT_OPTIONS  The options whose value may look like an option.
# @env IPT_BARE_OPTIONS  Those whose value is never quoted, as recent:--name.

BEGIN {
    learn_words(ENVIRON["IPT_TEXT_OPTIONS"], takes_text)
    learn_bare_options()
}

# Make each word of a text a key of an array.
function learn_words(text, keys,    count, name) {
    for (count = split(text, name, " "); count; count--)
        keys[name[count]] = 1
}

function learn_bare_options(    count, name) {
    count = split(ENVIRON["IPT_BARE_OPTIONS"], name, " ")
    for (; count; count--) {
        is_bare[name[count]] = 1
        sub(/.*:/, "", name[count])
        may_be_bare[name[count]] = 1
    }
}

# Split the rule into word[] and quoted[], and give the number of words. A
# quoted text may run over several lines, which rule_text then joins.
function read_words(    part, at, count) {
    rule_text = $0
    split("", quoted)
    if (!index($0, " \""))
        return split($0, word, " ")
    if (split($0, part, /"/) != 3 || part[1] !~ / --[^ ]* $/ ||
        index(part[2], "\\"))
        return read_words_slowly()
    # Most rules with a quote have just one plain text.
    at = split(part[1], word, " ") + 1
    if (word[at - 1] in may_be_bare)
        return read_words_slowly()
    count = split(part[1] "- " part[3], word, " ")
    word[at] = part[2]
    quoted[at] = 1
    return count
}

function read_words_slowly(    rest, count, line, extension, before) {
    rest = $0
    while (rest != "") {
        count++
        before = count > 2 ? word[count - 1] : ""
        if (count > 2 && word[count - 2] ~ /^-[mj]$/ && !quoted[count - 2])
            extension = before
        # The name of a chain, a link or a list may start with a quote.
        quoted[count] = rest ~ /^"/ && before ~ /^--/ &&
            !((extension ":" before) in is_bare)
        while (quoted[count] && !match(rest, /^"([^\\"]|\\.)*"/)) {
            if ((getline line) <= 0)
                return count - 1
            rest = rest "\n" line
            rule_text = rule_text " " line
        }
        if (!quoted[count])
            match(rest, /^[^ ]*/)
        word[count] = substr(rest, 1, RLENGTH)
        rest = substr(rest, RLENGTH + 1)
        sub(/^ +/, "", rest)
        if (quoted[count])
            word[count] = unquote(word[count])
    }
    return count
}

function unquote(text,    plain) {
    text = substr(text, 2, length(text) - 2)
    while (match(text, /\\./)) {
        plain = plain substr(text, 1, RSTART - 1) substr(text, RSTART + 1, 1)
        text = substr(text, RSTART + 2)
    }
    return plain text
}

# Pass over the rule. It is split only if a text may go on in the next line.
function skip_rule(    part, count) {
    count = split($0, part, /"/)
    if (count == 2 || count > 3 || count == 3 && part[2] ~ /\\$| --[^ ]* $/)
        read_words()
}
