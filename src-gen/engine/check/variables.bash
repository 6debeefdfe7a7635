# What the check stage finds wrong with the line, missing from it, or suspect.

# @param $@  The command to run with these variables.
_comp_cmd_iptables__with_check()
{
    "$@"
}
