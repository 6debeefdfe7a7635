# The emitter for the programs that _comp_cmd_iptables__add_found runs.
#
# It is joined after them, so that its END comes last.
#
# @use ../machine/match.awk
# @env IPT_ANY_CASE  Not empty if iptables ignores the case of the words.

BEGIN {
    any_case = ENVIRON["IPT_ANY_CASE"] != ""
}

function offer(word) {
    if (!matches_in_any_case(word))
        return
    if (offered[any_case ? tolower(word) : word]++)
        return
    if (is_over_limit(word))
        exit
    if (any_case || matches(word)) {
        has_printed = 1
        print word
    } else {
        in_other_case[++other_case_count] = word
    }
}

END {
    for (i = 1; i <= other_case_count && !has_printed; i++)
        print in_other_case[i]
}
