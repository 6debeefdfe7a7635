# Prints the first word of each line of a list file, if it may be an address,
# and the rest of the line as its comment.
#
# @use ../match.awk
# @sample
#   Office hosts
#     203.0.113.9  # printer
#   "2001:db8::9",gate
# @output
#   203.0.113.9 printer
#   2001:db8::9 gate

# BusyBox would take seconds to match each line of a long list.
item != "" && !index(tolower($0), lower_item) {
    next
}

# Blanks, a byte-order mark or the quote of a spreadsheet may come first.
match($0, /^[^!-~]*"?[0-9A-Fa-f:.\/]+([^!-~]|[#;,"]|$)/) {
    address = substr($0, 1, RLENGTH)
    comment = substr($0, RLENGTH)
    gsub(/[^0-9A-Fa-f:.\/]/, "", address)
    if (comment ~ /^[0-9A-Fa-f:.\/]$/)
        comment = ""
    gsub(/^[ \t#;,"]+|[ \t,;"]+$/, "", comment)
    if (comment != "")
        address = address " " comment
    print address
}
