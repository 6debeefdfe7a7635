# What the show stage hands to readline.

# @param $@  The command to run with these variables.
_comp_cmd_iptables__with_show()
{
    # What readline is to insert, or the rows that it is to list.
    local -a ipt_show_results=()
    # How many columns a row may fill, and how many rows the screen has.
    local ipt_show_width=79 ipt_show_height=24
    "$@"
}
