# Prints a page as it is installed: in one folder with the other pages, and
# without the contributor's. A link to a file that is not there becomes its text.
# SPDX-License-Identifier: GPL-2.0-or-later
#
# @env PAGES  The names of the installed pages, each between spaces.

function relink(label, target,    page) {
    if (target !~ /^(#|[a-z]+:)/) {
        sub(/^(docs|\.\.)\//, "", target)
        page = target
        sub(/#.*/, "", page)
        if (!index(ENVIRON["PAGES"], " " page " "))
            return label
    }
    return "[" label "](" target ")"
}

/^\| For contributors /, /^$/ {
    next
}

# A link's text may span lines.
{
    text = text $0 "\n"
}

END {
    while (match(text, /\[[^][]*\]\([^()]*\)/)) {
        printf "%s", substr(text, 1, RSTART - 1)
        link = substr(text, RSTART + 1, RLENGTH - 2)
        text = substr(text, RSTART + RLENGTH)
        middle = index(link, "](")
        printf "%s", relink(substr(link, 1, middle - 1), substr(link, middle + 2))
    }
    printf "%s", text
}
