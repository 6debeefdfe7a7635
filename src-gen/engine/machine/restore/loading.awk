# Makes a file's changes one by one, as far as iptables-restore would get.
#
#   stop       the finding at the first that fails, as file-lines.awk has it
#   committed  the line of the last COMMIT before that
#   read       this has run to its end
# tally.awk has the other keys.
#
# @use refusals.awk tally.awk
# @sample IPT_TABLES="raw chain=OUTPUT" IPT_UNSURE=raw
#   change	X	raw			1
#   commit	2
#   change	F	raw	web		4
# @output
#   committed	2
#   stop	4	faults	undeclared	web
#   read	yes

function take_change(at,    field) {
    split(record[at], field, "\t")
    file_line = field[6]
    read_table = field[3]
    if (field[2] == "X" && field[4] == "")
        know_table(read_table)
    if (!is_known(read_table))
        return at
    check_chain(field[2], field[4], field[5])
    if (refusal != "")
        return at
    at = read_change(at)
    if (command ~ /^([AIRD]|Dn)$/)
        check_rule(field[5])
    return at
}

END {
    for (at = 1; at <= record_count && refusal == ""; at++) {
        if (record[at] ~ /^change\t/) {
            at = take_change(at)
        } else if (record[at] ~ /^commit\t/) {
            check_table(read_table)
            if (refusal == "") {
                is_loaded[read_table] = 1
                print "committed\t" substr(record[at], 8)
            }
        } else if (record[at] ~ /^stop\t/) {
            refusal = record[at]
        }
    }
    if (refusal != "")
        print refusal
    else
        report_tally()
    print "read\tyes"
}
