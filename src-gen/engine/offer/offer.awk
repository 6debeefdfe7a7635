# The emitter for the programs that _comp_cmd_iptables__add_found runs.
#
# It is joined after them, so that its END comes last. A last line with only a
# tab says that the program has called hold().
#
# @use ../machine/match.awk
# @env IPT_ANY_CASE  Not empty if iptables ignores the case of the words.
# @env IPT_NOTES  Not empty to print a tab and the group, and a tab and the
#   note, after each word.

BEGIN {
    with_notes = ENVIRON["IPT_NOTES"] != ""
    any_case = ENVIRON["IPT_ANY_CASE"] != ""
}

# The note and the group may be left out.
function offer(word, note, group,    line) {
    if (!matches_in_any_case(word))
        return
    if (offered[any_case ? tolower(word) : word]++)
        return
    if (is_over_limit(word))
        exit
    line = word
    if (with_notes) {
        gsub(/\t/, " ", note)
        line = word "\t" (group != "" ? group : "values") "\t" note
    }
    if (any_case || matches(word)) {
        has_printed = 1
        print line
    } else {
        in_other_case[++other_case_count] = line
    }
}

# Have TAB insert nothing, and only list what is offered.
function hold() {
    is_held = 1
}

END {
    for (i = 1; i <= other_case_count && !has_printed; i++)
        print in_other_case[i]
    if (is_held && offered_words)
        print "\t"
}
