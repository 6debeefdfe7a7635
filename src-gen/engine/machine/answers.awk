# Names the answers to a question that may be open.

BEGIN {
    NO = 0
    MAYBE = 1
    YES = 2
}

function least(one, other) {
    return one < other ? one : other
}
