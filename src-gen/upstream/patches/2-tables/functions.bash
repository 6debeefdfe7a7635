# @param $1 Table
_comp_cmd_iptables__compgen_builtin_chains()
{
    # From the TABLES section of iptables(8)
    local _chains=""
    case $1 in
        filter | security) _chains="@chains:filter@" ;;
        mangle) _chains="@chains:mangle@" ;;
        nat) _chains="@chains:nat@" ;;
        raw) _chains="@chains:raw@" ;;
    esac
    _comp_compgen -- -W '$_chains'
}

# @param $1 Executable
# @param $2 Table
_comp_cmd_iptables__compgen_user_chains()
{
    # Asking about a table must not bring it into being, as it does with the
    # legacy variant, and with the nf_tables one before 1.8.7.
    local _loaded=/proc/net/ip_tables_names
    local -a _list=("$1" -t "$2" -S)
    case $("$1" -V 2>&1) in
        *v1.8.[0-6]" (nf_tables)") _list=("$1-save") ;;
        *"(nf_tables)") ;;
        *) command grep -qsxF -- "$2" "$_loaded" || _list=(true) ;;
    esac
    _comp_compgen_split -- "$("${_list[@]}" 2>&1 | table=$2 _comp_awk '
        /^-N / { print $2 }
        /^\*/ { wanted = ($0 == "*" ENVIRON["table"]) }
        wanted && $2 == "-" { print substr($1, 2) }')"
}

# @param $1 Executable
# @param $2 Table
_comp_cmd_iptables__targets()
{
    local targets="ACCEPT LOG"
    case $2 in
        filter) targets+=" DROP REJECT" ;;
        mangle) targets+=" DROP MARK TOS" ;;
        nat) targets+=" DNAT MASQUERADE SNAT" ;;
        raw | security) targets+=" DROP" ;;
    esac
    _comp_compgen -- -W '$targets'
    _comp_compgen -a -i iptables user_chains "$1" "$2"
}
