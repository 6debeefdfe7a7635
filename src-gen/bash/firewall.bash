# Print the line's tables as iptables-save does, or as much of them as a
# further argument of -S selects.
_comp_cmd_iptables__print_tables()
{
    local table
    if _comp_cmd_iptables__uses_sudo; then
        _comp_cmd_iptables__exec_as_root "${ipt_program##*/}-save"
    fi
    for table in ${ipt_is[table]//|/ }; do
        if [[ ${ipt_is[backend]-} == nft ]]; then
            printf '*%s\n' "$table"
            "$ipt_program" -t "$table" -S "$@"
        else
            # Naming a table would load it, and -S would take the lock.
            local names=/proc/net/ip_tables_names
            [[ ${ipt_is[family]} == ipv6 ]] && names=${names/ip_/ip6_}
            [[ -r $names && $(<"$names") == *"$table"* ]] &&
                "$ipt_program-save" -t "$table"
        fi
    done
    return 0
}

# Without -t, let a user-defined chain imply its table.
# @return  True (0) if that is another than filter.
_comp_cmd_iptables__locate_chain()
{
    [[ $ipt_program && $ipt_chain == [!-]* &&
        ! $ipt_table${ipt_is[chain]-} ]] || return
    local REPLY table=${ipt_is[table]}
    local -x IPT_CHAIN=$ipt_chain
    ipt_is[table]="filter|nat|mangle|raw|security"
    _comp_cmd_iptables__capture '
        /^\*(filter|nat|mangle|raw|security)$/ { table = substr($0, 2) }
        $0 == "-N " ENVIRON["IPT_CHAIN"] || $1 == ":" ENVIRON["IPT_CHAIN"] {
            printf "|%s", table
        }' _comp_cmd_iptables__print_tables "$ipt_chain"
    ipt_is[table]=$table
    [[ $REPLY ]] && _comp_cmd_iptables__narrow "table=${REPLY:1}" &&
        [[ $REPLY != *filter* ]] || return
    ipt_table=${REPLY:1} ipt_is[table]=${REPLY:1} ipt_context+=" table=$REPLY"
}

_comp_cmd_iptables__uses_sudo()
{
    local REPLY
    ((EUID != 0)) && _comp_cmd_iptables__setting SUDO
}

# Like _comp_cmd_iptables__exec, through sudo if the user asked for that.
_comp_cmd_iptables__exec_as_root()
{
    _comp_cmd_iptables__uses_sudo && set -- sudo -n "$@"
    _comp_cmd_iptables__exec "$@"
}
