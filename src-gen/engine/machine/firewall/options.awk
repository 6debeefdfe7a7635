# Groups the words of a rule into its options.
#
# @use dump.awk

# Fill option[], extension_of[], negation_of[], value[,] and value_count[] from
# what read_words() has split, and give the number of options.
function read_options(word_count,    i, count, extension, negation) {
    for (i = 3; i <= word_count; i++) {
        if (count && is_value(i, count)) {
            value[count, ++value_count[count]] = word[i]
            if (option[count] ~ /^-[mj]$/)
                extension = word[i]
        } else if (word[i] == "!") {
            negation = "!"
        } else {
            option[++count] = word[i]
            extension_of[count] = word[i] ~ /^--/ ? extension "" : ""
            negation_of[count] = negation ""
            value_count[count] = 0
            negation = ""
        }
    }
    return count
}

function is_value(i, owner) {
    if (quoted[i] || word[i] !~ /^(-.|!$)/)
        return 1
    return !value_count[owner] && (option[owner] in takes_text)
}
