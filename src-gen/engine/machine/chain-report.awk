# Collects the user-defined chains of one table at a time, and reports them:
#
#   table NAME        the table that the next lines are about
#   home              it has the line's chain
#   names NAME...     its chains that suit the slot
#
# @use match.awk
# @env IPT_TABLES  The tables of iptables, such as nat|raw.
# @env IPT_CHAIN  The line's chain.
# @env IPT_PURPOSE  What the slot wants of a chain: any, or jump.

BEGIN {
    line_chain = ENVIRON["IPT_CHAIN"] ""
    purpose = ENVIRON["IPT_PURPOSE"]
}

function start_table(name) {
    table = index("|" ENVIRON["IPT_TABLES"] "|", "|" name "|") ? name : ""
    is_home = 0
    name_count = 0
}

function add_chain(name) {
    if (name == line_chain) {
        is_home = 1
        if (purpose == "jump")
            return
    }
    if (matches(name) && !is_over_limit(name))
        names[++name_count] = name
}

function report_table(    i) {
    if (table == "")
        return
    print "table " table
    if (is_home)
        print "home"
    printf "names "
    for (i = 1; i <= name_count; i++)
        printf " %s", names[i]
    print ""
}
