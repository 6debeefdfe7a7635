# @since @version@
_comp_xfunc_iptables_compgen_tables()
{
    _comp_compgen -- -W '@tables@'
}

# @param $@ Executable and arguments of the line whose table to print
_comp_cmd_iptables__table()
{
    local words=("$@") cword=-1
    local -A rule
    _comp_cmd_iptables__parse "$1"
    printf '%s\n' "${rule[table]}"
}

# Generate the built-in and user-defined chains of a table, without quoting.
# @param $@ Start of a command line, e.g. `-t nat` or `ip6tables -t mangle`
# @since @version@
_comp_xfunc_iptables_compgen_chains()
{
    [[ ${1-} == [!-]* ]] || set -- iptables "$@"
    local PATH=$PATH:/usr/local/sbin:/usr/sbin:/sbin
    local _table=$(shopt -u nocasematch && _comp_cmd_iptables__table "$@")
    _comp_cmd_iptables__compgen_builtin_chains "$_table"
    _comp_compgen -a -i iptables user_chains "$1" "$_table"
}
