# Splits a rule as iptables-save or -S prints it into its words.
#
#   -A INPUT ! -s 192.0.2.9/32 -m comment --comment "a \"b\"" -j DROP
#
# @env IPT_BARE_OPTIONS  The options whose value is never quoted, as
#   recent:--name.

BEGIN {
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

# Fill word[] and quoted[]. Gives the number of words, or 0 if a quote is left
# open.
function split_words(text,    part, at, count) {
    split("", quoted)
    if (!index(text, " \""))
        return split(text, word, " ")
    if (split(text, part, "\"") != 3 || part[1] !~ / --[^ ]* $/ ||
        index(part[2], "\\"))
        return split_words_slowly(text)
    # Most rules with a quote have just one plain text.
    at = split(part[1], word, " ") + 1
    if (word[at - 1] in may_be_bare)
        return split_words_slowly(text)
    count = split(part[1] "- " part[3], word, " ")
    word[at] = part[2]
    quoted[at] = 1
    return count
}

function split_words_slowly(rest,    count, extension, before) {
    while (rest != "") {
        count++
        before = count > 2 ? word[count - 1] : ""
        if (count > 2 && word[count - 2] ~ /^-[mj]$/ && !quoted[count - 2])
            extension = before
        # The name of a chain, a link or a list may start with a quote.
        quoted[count] = rest ~ /^"/ && before ~ /^--/ &&
            !((extension ":" before) in is_bare)
        if (!quoted[count])
            match(rest, /^[^ ]*/)
        else if (!match(rest, /^"([^\\"]|\\.)*"/))
            return 0
        word[count] = substr(rest, 1, RLENGTH)
        rest = substr(rest, RLENGTH + 1)
        sub(/^ +/, "", rest)
        if (quoted[count])
            word[count] = unquote(word[count])
    }
    return count
}

# iptables escapes quotes and backslashes. \n and \t are from snapshot.awk.
function unquote(text,    plain, escaped) {
    text = substr(text, 2, length(text) - 2)
    while (match(text, /\\./)) {
        escaped = substr(text, RSTART + 1, 1)
        escaped = escaped == "n" ? "\n" : escaped == "t" ? "\t" : escaped
        plain = plain substr(text, 1, RSTART - 1) escaped
        text = substr(text, RSTART + 2)
    }
    return plain text
}

# A rule is split for this only if counting its quotes does not tell.
function has_open_quote(text,    part, count) {
    count = split(text, part, "\"")
    if (count < 2 || count == 3 && part[2] !~ /\\$| --[^ ]* $/)
        return 0
    return !split_words(text)
}

# Replace a character. Not gsub, whose backslashes differ between awks.
function replace(text, character, replacement,    at, done) {
    while ((at = index(text, character))) {
        done = done substr(text, 1, at - 1) replacement
        text = substr(text, at + 1)
    }
    return done text
}
