# Knows which options iptables prints as they were given, and which it adds.
#
# @env IPT_SAVED  The options that iptables prints exactly if they were given,
#   as tcp:--dport, and those that it adds, as limit:--limit=3/hour.

BEGIN {
    learn_saved()
}

function learn_saved(    count, entry, part) {
    for (count = split(ENVIRON["IPT_SAVED"], entry, " "); count; count--) {
        if (split(entry[count], part, "=") == 1)
            is_as_given[part[1]] = 1
        else
            defaults_of[part[1]] = "|" part[2] "|"
    }
}

# Test whether iptables may have added an option by itself.
function is_default(own,    key) {
    key = extension_of[own] ":" option[own]
    return (key in defaults_of) &&
        index(defaults_of[key], "|" value[own, 1] "|")
}
