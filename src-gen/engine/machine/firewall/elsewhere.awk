# Finds the typed rule in another chain than the line's.
#
# It prints the first rule that has all that was typed, or else the first that
# differs only in its target, as a ban with REJECT does from one with DROP.
#
# @use agreement.awk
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

function find_agreeing(    chain, position) {
    for (chain = 1; chain <= chain_total; chain++) {
        if (chain == find_chain(ENVIRON["IPT_TABLE"], ENVIRON["IPT_CHAIN"]))
            continue
        for (position = 1; position <= rule_count[chain]; position++) {
            if (agrees(rule_at[chain, position]))
                return position " " table_of[chain] " " chain_name[chain]
        }
    }
    return ""
}

END {
    found = find_agreeing()
    if (found == "" && target_option(typed_rule) > 1) {
        typed_count = target_option(typed_rule) - 1
        found = find_agreeing()
    }
    if (found != "")
        print found
}
