# Finds the running rule that a line of a file stands for, so that the rule can
# keep its number.
#
# @use ../firewall/likeness.awk

BEGIN {
    # After so many comparisons in vain, a file's rules are mostly new ones.
    misses_left = 10000
}

# Gives the typed rule itself if the chain lacks it. A file has its rules in
# much the same order, so the search starts behind the last one that was found.
function running_copy(typed, chain,    count, i, position, rule) {
    count = rule_count[chain]
    for (i = 0; i < count && (i == 0 || misses_left-- > 0); i++) {
        position = (last_found[chain] + i) % count + 1
        rule = rule_at[chain, position]
        if (!(rule in is_misprinted) && compare_rules(typed, rule) == YES) {
            last_found[chain] = position
            return rule
        }
    }
    return typed
}
