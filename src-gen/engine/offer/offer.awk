# The emitter for the programs that _comp_cmd_iptables__add_found runs.
#
# @use ../machine/match.awk
# @env IPT_ANY_CASE  Not empty if iptables ignores the case of the words.

BEGIN {
    any_case = ENVIRON["IPT_ANY_CASE"] != ""
}

function offer(word) {
    if (!(any_case ? matches_in_any_case(word) : matches(word)))
        return
    if (offered[any_case ? tolower(word) : word]++)
        return
    if (is_over_limit(word))
        exit
    print word
}
