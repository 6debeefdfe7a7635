# Lists what a user may run as root, from what "sudo -l" prints.
#
# Each line has "free", "password", "denied", or "maybe" for a rule that may
# want the password. Patterns follow for the program's folder, and for its name
# and arguments. As in sudoers, the last match counts. A last line "free -"
# says that some rule, for any user, needs no password.
#
# @sample
#   User ann may run the following commands on gate:
#       (ALL : ALL) ALL
#       (www) NOPASSWD: ALL
#       (ALL, !root) NOPASSWD: ALL
#       (root) NOPASSWD: /usr/sbin/iptables-save "", /sbin/ipset list -terse
#       (www, #0) NOPASSWD: /usr/sbin/ip6tables-save \"\"
#       (root) /usr/*/, !/usr/bin/su -, !/usr/sbin/nft ^add.*$
#       (ALL, !ALIAS) NOPASSWD: ALL, PASSWD: /sbin/ipset ""
# @output
#   password * *
#   free /usr/sbin iptables-save
#   free /sbin ipset list -terse
#   free /usr/sbin ip6tables-save
#   password /usr/*([!/]) *
#   password /usr/*([!/]) * *
#   denied /usr/bin su -
#   denied /usr/sbin nft *
#   maybe /sbin ipset
#   free -

function report_command(command,    need, folder, program) {
    while (match(command, /^[A-Z_]+(:|=[^ ]*) /)) {
        if (command ~ /^(NO)?PASSWD:/)
            tagged = command ~ /^NO/ ? "free" : "password"
        command = substr(command, RLENGTH + 1)
    }
    need = sub(/^!/, "", command) ? "denied" : tagged
    # A rule that we cannot read for sure may restrict, but never grants.
    if (sub(/^\^.*/, "ALL", command) || sub(/ \^.*/, " *", command) ||
        as_root == "maybe") {
        if (need == "free")
            return
        sub(/password/, "maybe", need)
    }
    if (command == "ALL")
        print need, "*", "*"
    if (!match(command, /^[^ ]*\//))
        return
    folder = substr(command, 1, RLENGTH - 1)
    program = substr(command, RLENGTH + 1)
    gsub(/\*/, "*([!/])", folder)
    sub(/^$/, "*", program)
    # "" forbids arguments. Before 1.9.10, sudo prints it with backslashes.
    if (!sub(/ \\?"\\?"$/, "", program) && program !~ / /) {
        print need, folder, program
        program = program " *"
    }
    print need, folder, program
}

# Say whether a rule's "(USERS : GROUPS)" covers root: yes, no or maybe. The
# last entry that does counts. A group may, and so may an alias, which sudo-rs
# prints by its name.
function covers_root(rule,    user, i, answer, said) {
    sub(/^[ \t]+\(/, "", rule)
    sub(/ *[:)].*/, "", rule)
    answer = "no"
    for (i = 1; i <= split(rule, user, /, */); i++) {
        # sudo prints !%wheel as %!wheel.
        said = sub(/!/, "", user[i]) ? "no" : "yes"
        if (user[i] ~ /^(ALL|%?(root|#0))$/)
            answer = said
        else if (user[i] ~ /^[A-Z%+]/ && answer != said)
            answer = "maybe"
    }
    return answer
}

/^[ \t]+\(/ && (as_root = covers_root($0)) != "no" {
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
