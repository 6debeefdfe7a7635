# Takes packets into this machine or out of it, through the tables in the
# kernel's order. A direction is "in" or "out".
#
# @use translation.awk

function set_direction(direction, link) {
    set_link(direction "-link", link)
    set_field(direction == "in" ? "out-link" : "in-link", "-", "-")
}

# The state that packets of a connection's state have after the raw table, or
# "" if it may or may not stop their tracking.
function state_after_raw(direction, state,    place, untracks, tracks) {
    forget_field("state")
    seeks_untracked = 1
    start_walk()
    walk_hook("raw", direction == "in" ? "PREROUTING" : "OUTPUT")
    seeks_untracked = 0
    for (place in ends) {
        if (ends[place] == "untracks")
            untracks = 1
        else if (!is_blocking(ends[place]))
            tracks = 1
    }
    return !untracks ? state : tracks ? "" : "untracked"
}

function gets_through_raw(direction, state) {
    state = state_after_raw(direction, state)
    start_walk()
    if (!gets_through("raw", direction == "in" ? "PREROUTING" : "OUTPUT"))
        return 0
    set_value("state", state)
    return 1
}

# Test whether an end of a way in nat takes the packets from their port.
function is_diverted(place) {
    return ends[place] ~ /^(forwards|redirects|maps)$/ &&
        (renumbers(place) || leads_to_other_machine(place))
}

# For a connection's first packet. One that goes elsewhere counts as dropped.
function gets_through_nat(    i, is_through) {
    if (low["in-link"] == "lo" || ("state" in low) && low["state"] != "wnew")
        return 1
    i = end_count
    walk_hook("nat", "PREROUTING")
    while (++i <= end_count) {
        if (is_diverted(end_at[i]))
            ends[end_at[i]] = "drops"
        else if (!is_blocking(ends[end_at[i]]))
            is_through = 1
    }
    # A packet that may be untracked may pass NAT by.
    return is_through || !("state" in low)
}

function comes_in(state) {
    copy_field("original-destination-port", "destination-port")
    if (!gets_through_raw("in", state) ||
        !gets_through("mangle", "PREROUTING") ||
        state == "new" && !gets_through_nat())
        return 0
    copy_field("socket-port", "destination-port")
    return gets_through("mangle", "INPUT") &&
        gets_through("filter", "INPUT") &&
        gets_through("security", "INPUT") &&
        (state != "new" || gets_through("nat", "INPUT"))
}

function goes_out(state) {
    return gets_through_raw("out", state) &&
        gets_through("mangle", "OUTPUT") &&
        gets_through("filter", "OUTPUT") &&
        gets_through("security", "OUTPUT") &&
        gets_through("mangle", "POSTROUTING")
}

function passes(direction, state) {
    return direction == "in" ? comes_in(state) : goes_out(state)
}

function may_have_blocked(    place) {
    for (place in ends) {
        if (is_blocking(ends[place]) || ends[place] ~ /^(varies|queues)$/)
            return 1
    }
    return 0
}

# iptables may have left nft's match out of a rule that seems to accept all.
function note_bare_accept(    i) {
    for (i = 1; i <= end_count; i++) {
        if (ends[end_at[i]] == "accepts" && end_at[i] != typed_rule &&
            rule_body(end_at[i]) == "-j ACCEPT")
            bare_accept = end_at[i]
    }
}

# What becomes of the packets once the command has run:
#   open    they all pass
#   risky   some may not
#   cut     none does, and culprit is the place that stops the last
#   closed  none passes today either
function judge_passage(direction, state,    is_passable, last_end) {
    is_applied = 1
    is_passable = passes(direction, state)
    is_applied = 0
    last_end = end_at[end_count]
    note_bare_accept()
    if (!may_have_blocked())
        return "open"
    if (!passes(direction, state))
        return "closed"
    if (is_passable)
        return "risky"
    culprit = last_end
    return "cut"
}
