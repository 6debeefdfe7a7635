# @since @version@
_comp_xfunc_iptables_compgen_tables()
{
    _comp_cmd_iptables__compgen_tables
}

# Generate the built-in and user-defined chains of a table, without quoting.
# @param $@ Start of a command line, e.g. `-t nat` or `ip6tables -t mangle`
# @since @version@
_comp_xfunc_iptables_compgen_chains()
{
    local -A rule
    _comp_cmd_iptables__parse "$@"
    _comp_compgen -U rule -i iptables chains "${rule[cmd]}" "${rule[table]}"
}
