# Makes a change of each line of a rule file, from the sample of its shape.
#
# The input is what the parser has made of the samples, and then the output of
# file-lines.awk from its line "rest" on. A sample has become
#   sample SHAPE COMMAND CHAIN ARGUMENT   and the records of its rule or a stop
#
# @sample
#   sample	1	A	INPUT
#   option	--source|-s
#   value	192.0.2.1	networks	5
#   rest
#   line	1	2	filter	-A	INPUT	-s	192.0.2.1
#   line	1	3	filter	-A	INPUT	-s	192.0.2.7
# @output
#   change	A	filter	INPUT		2
#   option	--source|-s
#   value	192.0.2.1	networks	5
#   change	A	filter	INPUT		3
#   option	--source|-s
#   value	192.0.2.7	networks

BEGIN {
    FS = OFS = "\t"
    # The field of a line's word is its index among the parser's, plus this.
    # The parser has had -t and the table in front.
    WORD_OFFSET = 3
}

function take_sample_record(    count) {
    if ($1 == "stop") {
        stop[sample] = $0
    } else if ($1 == "sample") {
        sample = $2
        command[sample] = $3
        chain[sample] = $4
        argument[sample] = $5
    } else if ($1 == "kind" || $1 == "keyword") {
        if (!is_learnt[$0]++)
            new_kinds[sample] = new_kinds[sample] $0 "\n"
    } else {
        count = ++record_count[sample]
        record[sample, count] = $0
        if ($1 != "option" && NF == 4)
            field_of[sample, count] = $4 + WORD_OFFSET
    }
}

function print_rule(sample,    i, own, part) {
    for (i = 1; i <= record_count[sample]; i++) {
        own = ((sample, i) in field_of) ? $field_of[sample, i] "" : ""
        if (!(sample in has_come))
            sample_word[sample, i] = own
        if (own == sample_word[sample, i]) {
            print record[sample, i]
        } else {
            split(record[sample, i], part, "\t")
            print part[1], own, part[3]
        }
    }
}

$0 == "rest" {
    has_all_samples = 1
    next
}

!has_all_samples {
    take_sample_record()
    next
}

has_stopped {
    next
}

$1 != "line" {
    print
    next
}

$2 in stop {
    print stop[$2]
    has_stopped = 1
    next
}

command[$2] ~ /^[^LSZ]/ {
    print "change", command[$2], $4, ($5 ~ /^-[AI]$/ ? $6 : chain[$2]),
        argument[$2], $3
    if (!($2 in has_come))
        printf "%s", new_kinds[$2]
    print_rule($2)
    has_come[$2] = 1
}
