# Reads a rule file as iptables-restore does, up to the first line whose place
# or form is wrong. What the options of a line mean is left to the parser.
#
# The input is the snapshot, a line "file", the file, and a last "." that tells
# whether that ends in a newline. A NUL comes as \001 and a CR as \002, since
# the awks differ on both. The output has these records, with tabs between
# their fields. The samples come first, up to a line "rest".
#   SHAPE LINE TABLE WORD...         a sample: the first line of a shape
#   line SHAPE LINE TABLE WORD...    any line, with the number of its shape
#   change ...  printed ...          as change.awk reads them
#   commit LINE
#   stop LINE SECTION ROW SUBJECT VALUES TEXT   a finding, and the end
#
# @use shapes.awk table-hooks.awk
# @env IPT_BACKEND  nft or legacy.
# @env IPT_FAMILY  ipv4 or ipv6.
# @env IPT_ONLY_TABLE  The one table to load, if there is one.
# @env IPT_OPTIONS  The command's options, such as " --noflush ".
# @env IPT_VERDICTS  The built-in targets, such as DROP|RETURN.
# @env IPT_MOST_BYTES IPT_MOST_LINES  The limits of the file's size.
# @sample IPT_TABLES="raw chain=OUTPUT" IPT_OPTIONS=" --noflush "
# @sample IPT_MOST_BYTES=99 IPT_MOST_LINES=9
#   *raw
#   -A OUTPUT -j DROP
#   file
#   *raw
#   [1:40] -A OUTPUT -j DROP
#   COMMIT
#   .
# @output
#   rest
#   change	A	raw	OUTPUT		2
#   printed	-A OUTPUT -j DROP
#   commit	3

BEGIN {
    is_legacy = ENVIRON["IPT_BACKEND"] == "legacy"
    flushes = ENVIRON["IPT_OPTIONS"] !~ / --noflush /
    other_family = ENVIRON["IPT_FAMILY"] == "ipv6" ? 4 : 6
    ADDRESS_OPTION = "^(-[sd]|--(source|src|destination|dst))$"
}

function add_record(text) {
    if (!has_stopped)
        records[++record_count] = text
}

function add_change(command, chain, argument) {
    add_record("change\t" command "\t" table "\t" chain "\t" argument "\t" at)
}

function stop(line, section, row, subject, text) {
    add_record("stop\t" line "\t" section "\t" row "\t" subject "\t\t" text)
    has_stopped = 1
}

function fault(row, subject, text) {
    stop(at, "faults", /\002/ ? "windows-line" : row, subject, text)
}

function start_table(name,    count, hook) {
    if (table != "")
        return stop(table_line, "faults", "no-commit", table)
    is_skipping = ENVIRON["IPT_ONLY_TABLE"] != "" &&
        name != ENVIRON["IPT_ONLY_TABLE"]
    if (!(name in hooks) && !(is_skipping && is_legacy))
        return fault("unknown-table", name)
    if (is_skipping)
        return
    table = name
    table_line = at
    split("", is_declared)
    if (!flushes)
        return
    add_change("F")
    add_change("X")
    # Only the nft back end also resets the policies.
    if (is_legacy)
        return
    for (count = split(hooks[table], hook, "|"); count; count--)
        add_change("P", hook[count], "ACCEPT")
}

# A line such as ":INPUT DROP [0:0]" or ":web - [0:0]".
function declare_chain(name, policy, counters) {
    if (index("|" hooks[table] "|", "|" name "|")) {
        if (policy !~ /^(ACCEPT|DROP|-)$/)
            fault("no-policy", name, "ACCEPT or DROP")
        else if (policy == "-")
            return
        else if (ENVIRON["IPT_OPTIONS"] ~ / --counters / && counters !~ /^\[/)
            fault("odd-counters")
        add_change("P", name, policy)
    } else if (length(name) > 28 || name ~ "^(" ENVIRON["IPT_VERDICTS"] ")$") {
        fault("odd-chain", name)
    } else if (policy == "" || is_legacy && policy != "-") {
        fault("no-policy", name, "a -")
    } else {
        add_change("N", name, is_legacy && flushes ? "" : "anew")
        if (!flushes || (name in is_declared))
            add_change("F", name)
        is_declared[name] = 1
    }
}

# Fill word[], and give their number. Only double quotes group words, and a
# backslash escapes only within them.
function split_line(rest,    count, text) {
    if (rest !~ /"/)
        return split(rest, word, " ")
    while (match(rest, /[^ \t]/)) {
        rest = substr(rest, RSTART)
        match(rest, /^[^ \t"]*/)
        text = substr(rest, 1, RLENGTH)
        rest = substr(rest, RLENGTH + 1)
        if (sub(/^"/, "", rest)) {
            while (match(rest, /["\\]/) && substr(rest, RSTART, 1) != "\"") {
                text = text substr(rest, 1, RSTART - 1) \
                    substr(rest, RSTART + 1, 1)
                rest = substr(rest, RSTART + 2)
            }
            text = text (RSTART ? substr(rest, 1, RSTART - 1) : rest)
            rest = RSTART ? substr(rest, RSTART + 1) : ""
        }
        gsub(/\t/, " ", text)
        word[++count] = text
    }
    return count
}

function add_line(count,    fields, shape, i) {
    fields = at "\t" table
    for (i = 1; i <= count; i++)
        fields = fields "\t" word[i]
    shape = table shape_of(word, count, is_declared)
    if (!(shape in shape_number)) {
        shape_number[shape] = ++shape_count
        print shape_count "\t" fields
    }
    add_record("line\t" shape_number[shape] "\t" fields)
}

# iptables makes a rule for each address of a list. Look from word i on.
function add_lines(count, i,    list, items, item, at_item) {
    while (i <= count && (word[i - 1] !~ ADDRESS_OPTION ||
        word[i - 2] == "!" || word[i] !~ /^[^,]+(,[^,]+)+$/))
        i++
    if (i > count)
        return add_line(count)
    items = split(list = word[i], item, ",")
    for (at_item = 1; at_item <= items; at_item++) {
        word[i] = item[at_item]
        add_lines(count, i + 1)
    }
    word[i] = list
}

function take_command(    count, i) {
    count = split_line($0)
    for (i = 1; i <= count; i++) {
        # Such a line is for the other family, which may share the file.
        if (word[i] == "-" other_family || word[i] == "--ipv" other_family)
            return
    }
    if (word[1] == "-N")
        is_declared[word[2]] = 1
    add_lines(count, 3)
}

function take_line_of_table() {
    if ($0 == "COMMIT") {
        if (is_legacy && at == line_count)
            return fault("no-newline")
        add_record("commit\t" at)
        table = ""
    } else if (sub(/^:/, "")) {
        declare_chain($1, $2, $3)
    } else if (toupper($1) ~ /^COMMIT/) {
        fault("odd-commit")
    } else if (/^\[/ && !sub(/^\[[0-9]+:[0-9]+\][ \t]*/, "")) {
        fault("odd-counters")
    } else if ((table, $0) in is_running) {
        add_change("A", $2)
        add_record("printed\t" $0)
    } else {
        take_command()
    }
}

function take_file_line() {
    if (/^#/ || $0 == "" || is_skipping && !/^\*/)
        return
    if (at == 1 && /^[^\t\002 -~]/)
        fault("byte-order-mark")
    else if (!NF)
        fault("only-blanks")
    else if (/^[ \t]+[#*:[]/)
        fault("indented", substr($1, 1, 1))
    else if (sub(/^\*/, ""))
        start_table($1)
    else if ($1 ~ /^(sudo|[^-:]*tables|\$.*|[A-Za-z_0-9]+=.*)$/)
        fault("shell-command")
    else if (table == "")
        fault(lines[1] ~ /^#!.*sh/ ? "shell-command" : "outside-table")
    else
        take_line_of_table()
}

is_in_file {
    bytes += length($0) + 1
    # iptables-restore reads a line only up to a NUL.
    sub(/\001.*/, "")
    lines[++line_count] = $0
    next
}

/^\*/ {
    running_table = substr($0, 2)
}

/^-A / {
    is_running[running_table, $0] = 1
}

$0 == "file" {
    is_in_file = 1
}

END {
    sub(/\.$/, "", lines[line_count])
    if (bytes - 2 > ENVIRON["IPT_MOST_BYTES"] + 0 ||
        line_count - 1 > ENVIRON["IPT_MOST_LINES"] + 0)
        stop("", "effects", "unread-large")
    for (at = 1; at <= line_count && !has_stopped; at++) {
        $0 = lines[at]
        take_file_line()
    }
    if (table != "")
        stop(table_line, "faults", "no-commit", table)
    print "rest"
    for (at = 1; at <= record_count; at++)
        print records[at]
}
