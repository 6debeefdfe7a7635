# Reports the chains of one table at a time, in lines of these forms.
#
#   table NAME        the table that the next lines are about
#   listed            all its chains were printed, which comes before any rule
#   ended             all its rules were printed
#   doubt CAUSE       it is large, or has a native chain with a hook (hooked)
#   home              it has the line's chain, as a user-defined one
#   other             it has the line's other chain: its target, or a new name
#   blocked WHY       the line's chain cannot jump to that, as graph.awk says
#   closed            no rule in or below the line's chain accepts a packet
#   busy NAME         the first user-defined chain that -X cannot remove
#   hooks HOOK|HOOK   the hooks that reach the line's rule there
#   names NAME...     its user-defined chains that suit the slot
#   spare NAME...     those that would, if they were not in use
#   chain NAME POLICY COUNT JUMPERS   for a listing; the policy may be "-"
#   refused NAME WHY  the first that cannot be jumped to, as graph.awk says
#   native NAME       a table that iptables-save has left out
#
# @use ../match.awk
# @env IPT_TABLES  The tables of iptables, such as nat|raw.
# @env IPT_CHAIN  The line's chain.
# @env IPT_OTHER_CHAIN  The other.
# @env IPT_PURPOSE  What the slot wants of a chain: any, jump or unused. With
#   "hooks" it wants no names.

BEGIN {
    line_chain = ENVIRON["IPT_CHAIN"] ""
    other_chain = ENVIRON["IPT_OTHER_CHAIN"] ""
    purpose = ENVIRON["IPT_PURPOSE"]
}

function start_table(name) {
    table = index("|" ENVIRON["IPT_TABLES"] "|", "|" name "|") ? name : ""
    split("", list_length)
    if (table != "")
        print "table " table
}

# Test whether the slot may want a user-defined chain.
function is_wanted(name) {
    # nft allows names that iptables refuses.
    if (length(name) > 28 || name ~ /^[-!]/)
        return 0
    if (name == other_chain)
        print "other"
    if (name == line_chain) {
        print "home"
        if (purpose == "jump")
            return 0
    }
    return purpose != "hooks" && matches_in_any_case(name) &&
        !is_over_limit(name)
}

function add_to_list(key, name) {
    if (!matches(name))
        key = key " in another case"
    list[key, ++list_length[key]] = name
}

function report_list(title,    key, i) {
    key = list_length[title] ? title : title " in another case"
    if (!list_length[key])
        return
    printf "%s", title
    for (i = 1; i <= list_length[key]; i++)
        printf " %s", list[key, i]
    print ""
}
