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
#       (root) NOPASSWD: /usr/sbin/iptables-save "", /sbin/ipset list -terse
#       (root) /usr/bin/*, !/usr/bin/su
# @output
#   password *
#   free iptables-save
#   free ipset list -terse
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
    if (!sub(/ ""$/, "", program) && program !~ / /) {
        print need, program
        program = program " *"
    }
    print need, program
}

/^[ \t]+\(([^:)]*[ ,])?(ALL|root)[ ,:)]/ {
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
