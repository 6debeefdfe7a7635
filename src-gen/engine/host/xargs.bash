# Finds out what xargs will put into the command that it runs.

# Learn from its options whether xargs replaces a text or adds words.
# @param $1  The text before our command's name, with xargs in it.
_comp_cmd_iptables__read_xargs()
{
    local option=' (-[0oprtx]*(I *|i)|--replace=?)([^ ]*)' placeholder
    if [[ ${1#*xargs} =~ $option ]]; then
        placeholder=${BASH_REMATCH[3]//[\\\'\"]/}
        ipt_host_placeholders+=("${placeholder:-"{}"}")
    else
        ipt_host_appends=set
    fi
}

# bash-completion 2.11 hides the wrapper, and has one function for xargs, time
# and others. So assume xargs, with any of the usual placeholders.
_comp_cmd_iptables__allow_for_xargs()
{
    ipt_host_placeholders+=(% @ _ "[]")
    ipt_host_appends=set
}
