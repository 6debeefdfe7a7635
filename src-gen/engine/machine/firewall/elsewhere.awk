# Finds the typed rule in another chain than the line's.
#
# It prints the first that is the typed one, or else the first that differs
# only in its target, as a ban with REJECT does from one with DROP.
#
# @use likeness.awk
# @env IPT_CHAIN  The line's chain.
# @env IPT_TABLE  Its table.
# @sample IPT_CHAIN=INPUT IPT_TABLE=filter IPT_RULE="option	-f"
#   *filter
#   :INPUT ACCEPT
#   :banned -
#   -A banned -j LOG
#   -A banned -f -j DROP
# @output
#   2 filter banned

function report_copy(    chain, position) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (chain != find_chain(ENVIRON["IPT_TABLE"], ENVIRON["IPT_CHAIN"]) &&
            (position = find_copy(typed_rule, chain))) {
            print position, table_of[chain], chain_name[chain]
            exit
        }
    }
}

END {
    report_copy()
    # A rule without matches is like too many others.
    ignores_targets = 1
    if (!is_ignored(first_option[typed_rule]) ||
        !is_ignored(last_option[typed_rule]))
        report_copy()
}
