# Holds the packets that are being followed.
#
# They are all packets whose every field is from low[FIELD] to high[FIELD]. A
# field that is not there may have any value. An end, such as "source", is
# three fields: source-address, source-port and source-type.
#
# @use ../answers.awk ../firewall/words.awk values.awk
# @env IPT_TYPES  Each field's type, as source-port=port.

BEGIN {
    # A key of TCP's flags has a digit for SYN, ACK, FIN, RST, URG and PSH.
    ACK_FLAGS = "f010000"
    PUSH_FLAGS = "f010001"
    SYN_FLAGS = "f100000"
    SYN_ACK_FLAGS = "f110000"
    learn_pairs(ENVIRON["IPT_TYPES"], type_of)
}

# Learn words of the form KEY=VALUE.
function learn_pairs(text, pairs,    count, entry, part) {
    for (count = split(text, entry, " "); count; count--) {
        split(entry[count], part, "=")
        pairs[part[1]] = part[2]
    }
}

function clear_packet() {
    split("", low)
    split("", high)
}

function set_field(field, from, to) {
    low[field] = from
    high[field] = to
}

function forget_field(field) {
    delete low[field]
    delete high[field]
}

# Unlike a field that is not there, this one gets no default.
function set_any(field) {
    set_field(field, "", LAST)
}

function is_any(field) {
    return !(field in low) || low[field] == ""
}

# Give a field a value that is written as in a rule, or with "" any value. A
# field that the spec lacks needs its type.
function set_value(field, text, type,    keys) {
    if (field in type_of)
        type = type_of[field]
    if (text != "" && read_value(type, text, keys))
        set_field(field, keys[1], keys[2])
    else
        set_any(field)
}

# A link that is not known, "", is at least not lo.
function set_link(field, name) {
    if (name == "")
        set_field(field, "other ", "other " LAST)
    else
        set_value(field, name)
}

function copy_field(from, to) {
    if (from in low)
        set_field(to, low[from], high[from])
    else
        forget_field(to)
}

function copy_end(from, to) {
    copy_field(from "-address", to "-address")
    copy_field(from "-port", to "-port")
    copy_field(from "-type", to "-type")
}

# Gives how many fields there were that a target may alter.
function forget_numbers(    field, count) {
    for (field in type_of) {
        if (type_of[field] == "number" && (field in low) && ++count)
            forget_field(field)
    }
    return count
}

# The one comparison: whether a field is within a range of keys for all the
# packets, for some, or for none.
function test_range(field, from, to) {
    if (!(field in low))
        return from == "" && to == LAST ? YES : MAYBE
    if (from > high[field] || to < low[field])
        return NO
    return from <= low[field] && to >= high[field] ? YES : MAYBE
}

# The same for a value of a type, written as in a rule.
function test_value(field, type, text,    keys) {
    if (!read_value(type, text, keys))
        return MAYBE
    return test_range(field, keys[1], keys[2])
}

function has_protocol(name) {
    return test_value("protocol", "protocol", name) == YES
}

# As 80 or 80:90.
function describe_ports(field) {
    return number_of(low[field]) \
        (low[field] == high[field] ? "" : ":" number_of(high[field]))
}
