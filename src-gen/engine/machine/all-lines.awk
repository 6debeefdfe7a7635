# Prints its input as it is.
#
# @sample
#   one
#   two
# @output
#   one
#   two

{
    print
}
