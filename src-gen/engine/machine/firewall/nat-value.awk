# Splits the value of a NAT option, such as 192.0.2.9, [2001:db8::9]:80 or :80.
#
# A part that the value lacks is empty.

function nat_ports(text) {
    return sub(/^(\[.*\]|[^:]*):/, "", text) && text !~ /:/ ? text : ""
}

function nat_address(text) {
    if (nat_ports(text) != "")
        sub(/:[^:]*$/, "", text)
    gsub(/\[|\]/, "", text)
    return text
}
