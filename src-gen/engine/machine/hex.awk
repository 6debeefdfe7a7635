# Reads hexadecimal numbers.

# The digits must be in lower case.
function from_hex(digits,    i, value) {
    for (i = 1; i <= length(digits); i++)
        value = value * 16 + index("123456789abcdef", substr(digits, i, 1))
    return value + 0
}
