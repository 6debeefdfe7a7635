# Knows the built-in chains of each table: hooks["raw"] is PREROUTING|OUTPUT.
# table_at[] has the tables in their usual order.
#
# @env IPT_TABLES  The rows of the section "tables", one on each line.

BEGIN {
    learn_tables()
}

function learn_tables(    count, row, name) {
    for (count = split(ENVIRON["IPT_TABLES"], row, "\n"); count; count--) {
        split(row[count], name, " ")
        table_at[count] = name[1]
        if (match(row[count], /chain=[A-Z|]+/))
            hooks[name[1]] = substr(row[count], RSTART + 6, RLENGTH - 6)
    }
}
