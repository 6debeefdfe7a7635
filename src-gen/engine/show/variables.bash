# What the show stage hands to readline.

# @param $@  The command to run with these variables.
_comp_cmd_iptables__with_show()
{
    # What readline is to insert, or the rows that it is to list.
    local -a ipt_show_results=()
    # Set if the candidates go before those, as they are. That spares a long
    # list one of its copies.
    local ipt_show_unchanged=""
    # How many columns and rows a listing may fill.
    local ipt_show_width=0 ipt_show_height=0
    # The entries of a listing in their order: words, groups and notes.
    local -a ipt_show_words=() ipt_show_groups=() ipt_show_notes=()
    # How many columns each of them takes in a shared row.
    local -a ipt_show_widths=()
    # Set if the entries cannot all fit, even without their notes.
    local ipt_show_overflows=""
    # How many different candidates there are, also beyond those entries.
    local ipt_show_total=0
    "$@"
}
