# Carries the changes out on the model, and says what comes of them.
#
# report.awk has the keys of the sentences. The others are:
#   followed  the changes were clear, so without a doubt SSH survives
#   ports     those that open and close
#   position  the number of the rule that is added, replaced or deleted
#   rule      the text of the rule that goes
#   emptied   how many rules -F removes, and from how many chains
#   policy    the policy that the chain has now
#
# @use idle-rules.awk inquiry.awk
# @env IPT_IS_TYPED  Not empty if the one change is a typed command.
# @sample IPT_IS_TYPED=set IPT_VERDICTS=ACCEPT=accepts
# @sample IPT_TYPES="destination-port=port protocol=protocol"
#   *filter
#   :INPUT DROP
#   -A INPUT -j ACCEPT
#   session 192.0.2.9 5 192.0.2.1 22
#   change	Dn	filter	INPUT	1
# @output
#   position	1
#   rule	-j ACCEPT
#   followed	yes
#   warning	cuts-session
#   warning subject	192.0.2.9
#   warning values	
#   warning text	

function report_flush(    chain, rules, chains) {
    for (chain in successor) {
        if (is_partial[chain])
            return
        rules += rule_count[chain]
        chains += rule_count[chain] > 0
    }
    if (line_chain || !(line_table in is_unsure))
        print "emptied\t" rules + 0, chains + 0
}

function report_command() {
    if (command == "F")
        report_flush()
    else if (command == "P")
        print "policy\t" policy[line_chain]
    else if (line_position && (command != "A" || !is_partial[line_chain]))
        print "position\t" line_position
    if (gone_rule)
        print "rule\t" rule_body(gone_rule)
}

function look_at_traffic() {
    judge_logins()
    if (1 in cut) {
        warn(cut[1], cut[2], cut[3], cut[4])
        return
    }
    if (1 in doubt)
        say("doubt", doubt[1], doubt[2], doubt[3], doubt[4])
    look_for_harm()
    if (is_adding && !("warning" in has_said) && is_idle())
        return
    if (new_count && !("warning" in has_said) && has_idle_rule())
        return
    if (route_count && look_at_clients() || ("warning" in has_said))
        return
    if (new_count)
        adopt(line_rule = new_count == 1 ? new_rule[1] : 0)
    if (is_adding && (typed_verdict == "accepts" && line_table == "filter" ||
        typed_verdict ~ TRANSLATES))
        look_for_obstacle()
}

END {
    read_changes()
    if (is_unclear)
        exit
    if (command == "C") {
        answer_inquiry()
        exit
    }
    if (ENVIRON["IPT_IS_TYPED"] != "") {
        report_command()
        is_adding = command ~ /^[AIR]$/
        line_rule = is_adding ? typed_rule : gone_rule
        typed_verdict = verdict_of(typed_rule, line_table)
    } else {
        command = "file"
        list_new_rules()
        adopt(0)
    }
    print "followed\tyes"
    look_at_traffic()
}
