# Prints the first warning, by the keys that effects.awk explains.

function warn(row, subject, values, text) {
    if (has_warned++)
        return
    print "warning\t" row "\nsubject\t" subject
    print "values\t" values "\ntext\t" text
}
