# Prints the number of the last line of "history" that starts sudo.
#
# @sample
#      7  sudo -v
#      8  echo secret | /usr/bin/sudo -S true
#      9  man sudo
# @output
#   8

/(^ *[0-9]+|[;&|(]) *([^ ]*\/)?sudo(-rs)?( |$)/ && $1 + 0 > last {
    last = $1 + 0
}

END {
    print last + 0
}
