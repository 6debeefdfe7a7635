# The generators that other completions can call.
#
# They take the start of a command line, which says what the names are for:
# "-t nat", or "ip6tables -A INPUT -p tcp".

# Generate plain names.
# @param $1 $2  One of our generators, and the kind of its names.
# @param $3...  Maybe a command's name, then its options.
# @var[in] cur
_comp_cmd_iptables__export_names()
{
    _comp_cmd_iptables__describe_line "${@:3}"
    _comp_cmd_iptables__parse
    _comp_cmd_iptables__set_slot "$2" "${cur-}"
    _comp_cmd_iptables__open_slot
    "_comp_cmd_iptables__compgen_$1"
    [[ $1 == tables || $1 == protocols ]] ||
        _comp_cmd_iptables__try_other_tables "$1"
    _comp_cmd_iptables__show_plain
}

# Complete a rule within another command's line.
# @param $1 $2...  As for _comp_xfunc_iptables_compgen_rule.
# @var[in] words cword cur
_comp_cmd_iptables__export_rule()
{
    [[ ${1-} == [1-9]*([0-9]) ]] || return 0
    (($1 <= cword)) || return 0
    _comp_cmd_iptables__describe_line "${@:2}"
    _comp_cmd_iptables__read_words "$1"
    _comp_cmd_iptables__parse
    _comp_cmd_iptables__validate
    _comp_cmd_iptables__fill_slot rule
    _comp_cmd_iptables__show
}

# Generate the tables.
# @param $@  The start of a line.
# @var[in] cur
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_tables()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_names \
        tables table "$@"
}

# Generate a table's chains, built-in and user-defined.
# @param $@  The start of a line.
# @var[in] cur
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_chains()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_names \
        chains chain "$@"
}

# Generate what can follow -j: targets and user-defined chains.
# @param $@  The start of a line.
# @var[in] cur
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_targets()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_names \
        targets target "$@"
}

# Generate what can follow -m.
# @param $@  The start of a line.
# @var[in] cur
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_matches()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_names \
        matches match "$@"
}

# Generate what can follow -p.
# @param $@  The start of a line.
# @var[in] cur
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_protocols()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_names \
        protocols protocol "$@"
}

# Complete a rule that is part of another command's line, quoted for insertion.
# @param $1  The index in `words` of the rule's first word.
# @param $2...  What iptables would have before it: "iptables -A INPUT".
# @var[in] words cword cur  As `_comp_initialize -n =:` sets them.
# @var[out] COMPREPLY
# @since 1.0.0
_comp_xfunc_iptables_compgen_rule()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_rule "$@"
}
