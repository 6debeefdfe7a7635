# Parse the words that describe a line, and run a source.
# @param $1  The source and its arguments.
# @param $2...  Maybe a command's name, then its options.
_comp_cmd_iptables__export_source()
{
    local source=$1 REPLY
    shift
    _comp_cmd_iptables__describe_line "$@"
    _comp_cmd_iptables__parse
    _comp_cmd_iptables__settle
    ipt_item=${cur-}
    # shellcheck disable=SC2086
    _comp_cmd_iptables__source_$source
    _comp_cmd_iptables__use_spares
}

# @param $@  Maybe a command's name, then its options.
_comp_cmd_iptables__describe_line()
{
    [[ ${1-} == [!-!]* ]] || set -- iptables "$@"
    _comp_cmd_iptables__identify "$1"
    ipt_words=("${@:2}")
}

_comp_cmd_iptables__export_rule()
{
    local REPLY
    [[ ${1-} == [1-9]*([0-9]) ]] && (($1 <= cword)) || return 0
    _comp_cmd_iptables__describe_line "${@:2}"
    _comp_cmd_iptables__read_words "$1"
    ipt_rule_only=set
    _comp_cmd_iptables__offer_slot
    _comp_cmd_iptables__insert
}

# The generators below take the start of a command line, which says what the
# names are for: "-t nat", or "ip6tables -A INPUT -p tcp". They give the names
# as they are, unquoted.

# Generate the tables.
# @since @version@
_comp_xfunc_iptables_compgen_tables()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_source \
        tables "$@"
}

# Generate a table's chains, built-in and user-defined.
# @since @version@
_comp_xfunc_iptables_compgen_chains()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_source \
        "chains builtin user" "$@"
}

# Generate what can follow -j: targets and user-defined chains.
# @since @version@
_comp_xfunc_iptables_compgen_targets()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_source \
        targets "$@"
}

# Generate what can follow -m.
# @since @version@
_comp_xfunc_iptables_compgen_matches()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_source \
        matches "$@"
}

# Generate what can follow -p.
# @since @version@
_comp_xfunc_iptables_compgen_protocols()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_source \
        protocols "$@"
}

# Complete a rule that is part of another command's line, quoted for insertion.
# @param $1  The index in `words` of the rule's first word.
# @param $2...  What iptables would have before it: "iptables -A INPUT".
# @var[in] words cword cur  As `_comp_initialize -n =:` sets them.
# @since @version@
_comp_xfunc_iptables_compgen_rule()
{
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__export_rule "$@"
}
