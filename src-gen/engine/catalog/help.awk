# Turns the help of an extension into rows. It fails if there is no such help.
#
# @sample
#   [!] --version -V  print package version.
#   geoip match options:
#   [!] --src-cc, --source-country country[,country...]
#     --addr {src|dst}    use source or destination ip address
#     --to port[-port]
#   [--random] [--seed value]
# @output
#   --src-cc|--source-country ! arg=text
#   --addr arg=src|dst
#   --to arg=port
#   --random
#   --seed arg=text

function add_row(names, traits) {
    if (seen[names]++)
        return
    row_names[++row_count] = names
    row_traits[row_count] = traits
}

# The arguments that the text after an option's names describes.
function arguments(text,    word, kind) {
    split(text, word, " ")
    # After more than one blank the description starts, unless it is one word.
    if (!(text ~ /^ [^ \t]/ && word[1] !~ /^\[(--|!)/) &&
        text !~ /^  [a-z]+(  |\t)/)
        return ""
    kind = word[1]
    gsub(/^[[{(<]|[]})>].*/, "", kind)
    if (kind ~ /[^-A-Za-z0-9_|]/ || kind !~ /.\|./)
        kind = "text"
    if (word[1] ~ /^port($|\[)/)
        kind = "port"
    if (text ~ /^ [a-z]+ [a-z]+($|  |\t| \[)/)
        return " arg=" kind " arg=text"
    return " arg=" kind
}

# The help of iptables itself ends with this option.
!in_extension {
    in_extension = $0 ~ /--version/
    next
}

NF {
    has_help = 1
}

# An option at the start of a line.
match($0, /^[ \t]*(\[!\] *)?--[-A-Za-z0-9]+(, --[-A-Za-z0-9]+)*/) {
    names = substr($0, 1, RLENGTH)
    $0 = substr($0, RLENGTH + 1)
    negation = sub(/\[!\]/, "", names) ? " !" : ""
    gsub(/[ \t]/, "", names)
    gsub(/,/, "|", names)
    # "--other ..." is one more name for the option above.
    if ($1 == "..." && row_count) {
        row_names[row_count] = row_names[row_count] "|" names
        next
    }
    add_row(names, negation arguments($0))
}

# Options in brackets, anywhere on a line.
{
    while (match($0, /[[|] *(! *|\[!\] *)?--[-A-Za-z0-9]+ ?[a-z]?/)) {
        names = substr($0, RSTART, RLENGTH)
        $0 = substr($0, RSTART + RLENGTH)
        traits = names ~ /!/ ? " !" : ""
        if (sub(/ [a-z]$/, "", names))
            traits = traits " arg=text"
        gsub(/^[^-]*| $/, "", names)
        add_row(names, traits)
    }
}

END {
    for (i = 1; i <= row_count; i++)
        print row_names[i] row_traits[i]
    exit !has_help
}
