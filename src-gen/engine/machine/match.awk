# Compares words with the typed start of the item.
#
# @env IPT_ITEM  The typed start.

BEGIN {
    item = ENVIRON["IPT_ITEM"] ""
    lower_item = tolower(item)
    item_length = length(item)
}

function matches(word) {
    return substr(word, 1, item_length) == item
}

function matches_in_any_case(word) {
    return tolower(substr(word, 1, item_length)) == lower_item
}

# Count a word against the limits of one source.
function is_over_limit(word) {
    offered_bytes += length(word)
    return ++offered_words > 200000 || offered_bytes > 8000000
}
