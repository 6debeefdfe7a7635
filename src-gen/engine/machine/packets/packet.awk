# Holds the packets that are being followed.
#
# They are all packets whose every field is from low[FIELD] to high[FIELD]. A
# field that is not there may have any value. The spec names the fields.
#
# @use keys.awk

BEGIN {
    # A key of TCP's flags has a digit for SYN, ACK, FIN, RST, URG and PSH.
    ACK_FLAGS = "f010000"
    PUSH_FLAGS = "f010001"
    SYN_FLAGS = "f100000"
    SYN_ACK_FLAGS = "f110000"
}

function clear_packet() {
    split("", low)
    split("", high)
}

function set_field(field, from, to) {
    low[field] = from
    high[field] = to
}

# Give a field a value that is written as in a rule, or with "" any value.
function set_value(field, text,    keys) {
    if (text != "" && read_item(field, text, keys))
        set_field(field, keys[1], keys[2])
    else
        forget_field(field)
}

# A link that is not known is at least not lo.
function set_link(field, name) {
    set_field(field, link_key(name), link_key(name) (name == "" ? LAST : ""))
}

function copy_field(from, to) {
    if (from in low)
        set_field(to, low[from], high[from])
    else
        forget_field(to)
}

function forget_field(field) {
    delete low[field]
    delete high[field]
}

function has_one_value(field) {
    return (field in low) && low[field] == high[field]
}

function number_in(field) {
    return substr(low[field], 2) + 0
}
