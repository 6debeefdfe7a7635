# Lists what a user may run as root, from what "sudo -l" prints.
#
# Each line has "free", "password" or "denied", and then a pattern for the
# program's name and its arguments. As in sudoers, the last match counts. A
# last line "free -" says that some rule, for any user, needs no password.
#
# @sample
#   User ann may run the following commands on gate:
#       (ALL : ALL) ALL
#       (www) NOPASSWD: ALL
#       (ALL, !root) NOPASSWD: ALL
#       (root) NOPASSWD: /usr/sbin/iptables-save "", /sbin/ipset list -terse
#       (www, #0) NOPASSWD: /usr/sbin/ip6tables-save \"\"
#       (root) /usr/bin/*, !/usr/bin/su
# @output
#   password *
#   free iptables-save
#   free ipset list -terse
#   free ip6tables-save
#   password *
#   password * *
#   denied su
#   denied su *
#   free -

function report_command(command,    need, program) {
    while (match(command, /^[A-Z_]+(:|=[^ ]*) /)) {
        if (command ~ /^(NO)?PASSWD:/)
            tagged = command ~ /^NO/ ? "free" : "password"
        command = substr(command, RLENGTH + 1)
    }
    need = sub(/^!/, "", command) ? "denied" : tagged
    if (command == "ALL") {
        print need, "*"
        return
    }
    # The programs that we run are in a bin or an sbin.
    if (!sub(/^(\/usr)?(\/local)?\/s?bin\//, "", command))
        return
    program = command == "" ? "*" : command
    # "" forbids arguments. Before 1.9.10, sudo prints it with backslashes.
    if (!sub(/ \\?"\\?"$/, "", program) && program !~ / /) {
        print need, program
        program = program " *"
    }
    print need, program
}

# Test a rule's "(USERS : GROUPS)". The last entry that covers root counts.
function may_run_as_root(rule,    user, i) {
    sub(/^[ \t]+\(/, "", rule)
    sub(/ *[:)].*/, "", rule)
    for (i = split(rule, user, /, */); i > 0; i--) {
        if (user[i] ~ /^!?(ALL|%?(root|#0))$/)
            return user[i] !~ /^!/
    }
    return 0
}

/^[ \t]+\(/ && may_run_as_root($0) {
    sub(/^[^)]*\) */, "")
    tagged = "password"
    count = split($0, commands, /, /)
    for (i = 1; i <= count; i++)
        report_command(commands[i])
}

/NOPASSWD:/ {
    has_free_rule = 1
}

END {
    if (has_free_rule)
        print "free -"
}
