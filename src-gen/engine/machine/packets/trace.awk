# Takes a connection through a rule set as the kernel does: its first packet,
# the reply, and a later packet each way. Those are its legs, from 1 to 4.
#
# passage.awk has the outcome, and translation.awk what NAT has done.
#
# @use translation.awk

BEGIN {
    tables_at["PREROUTING"] = "raw mangle nat"
    tables_at["INPUT"] = "mangle filter security nat"
    tables_at["FORWARD"] = "mangle filter security"
    tables_at["OUTPUT"] = "raw mangle nat filter security"
    tables_at["POSTROUTING"] = "mangle nat"
}

function trace(set) {
    rule_set = set
    outcome[set] = PASSES
    passage_count[set] = 0
    start_tracking()
    for (leg = 1; leg <= leg_count; leg++)
        send()
    # The packets that NAT may take another way were not followed.
    if (missed_nat) {
        outcome[set] = outcome[set] < MAY_FAIL ? MAY_PASS : MAY_FAIL
        open_step[set] = step_doubt[missed_nat]
    }
}

function trace_both() {
    trace(BEFORE)
    trace(AFTER)
}

function choose_leg() {
    is_reply = leg % 2 == 0
    copy_end(is_reply ? rule_set "-server" : "client", "source")
    copy_end(is_reply ? rule_set "-client" : "server", "destination")
    if (leg == 1)
        copy_field("first-flags", "tcp-flags")
    else if (leg == 2)
        set_field("tcp-flags", SYN_ACK_FLAGS, SYN_ACK_FLAGS)
    else
        set_field("tcp-flags", ACK_FLAGS, PUSH_FLAGS)
    if (leg > 1)
        forget_numbers()
    leg_outcome[rule_set, leg] = PASSES
    untracks = NO
    is_altered = has_state = 0
    set_state("")
}

# A mark may choose another route.
function link_ahead(    link) {
    link = is_reply ? reply_link : server_link[rule_set]
    return is_altered && link != "lo" ? "" : link
}

# A packet has the link "-" on the side where its hook has none.
function send(    from, to) {
    choose_leg()
    from = is_reply ? server_link[rule_set] : client_link
    if (from == "lo")
        pass_hook("OUTPUT", "-", link_ahead())
    else
        pass_hook("PREROUTING", from, "-")
    to = link_ahead()
    if (from != "lo" && to != "lo") {
        pass_hook("FORWARD", from, to)
        require(test_sysctl(is_ipv6 ? "" : from, "forwarding"), "forwarding")
    }
    # Only newer kernels still know there where a packet has come in.
    if (from == "lo" || to != "lo")
        pass_hook("POSTROUTING", from == "lo" ? "-" : "", to)
    if (from == "lo" && to == "lo")
        pass_hook("PREROUTING", from, "-")
    if (to == "lo")
        pass_hook("INPUT", from, "-")
}

function pass_hook(hook, in_link, out_link,    table, count, i) {
    set_link("in-link", in_link)
    set_link("out-link", out_link)
    for (i = 1; i <= native_count; i++)
        pass_table(native_table[i], hook)
    count = split(tables_at[hook], table, " ")
    for (i = 1; i <= count; i++) {
        if (table[i] == "nat") {
            pass_nat(hook, in_link, out_link)
        } else {
            pass_table(table[i], hook)
            pass_table(OTHER table[i], hook)
        }
        if (table[i] == "raw" && !has_state++)
            track()
    }
}
