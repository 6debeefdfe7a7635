# Makes the rows of an extension that the spec lacks from its help.

# Make the rows of an extension from "iptables -m NAME -h".
# @param $1  match:NAME or target:NAME
# @var[out] REPLY  The rows.
# @return  False (1) if the program has no such help.
_comp_cmd_iptables__read_help()
{
    local program=$ipt_host_program name=${1#*:} flag=-m
    [[ $program && $name && $name != *[!A-Za-z0-9_]* ]] || return
    [[ $1 == target:* ]] && flag=-j
    # Before 1.8.8, iptables-nft shows no help without privileges. The legacy
    # program does, and has the same extensions.
    if ! _comp_cmd_iptables__can unprivileged-help &&
        [[ -x ${program%-nft}-legacy ]]; then
        program=${program%-nft}-legacy
    fi
    # With privileges, iptables would have the kernel load the extension.
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_help" iptables \
        _comp_cmd_iptables__exec_unprivileged "$program" "$flag" "$name" -h
}
