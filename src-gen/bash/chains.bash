# Print the line's tables as iptables-save does, or as much of them as a
# further argument of -S selects.
_comp_cmd_iptables__print_tables()
{
    local table
    # @if values
    if _comp_cmd_iptables__uses_sudo; then
        _comp_cmd_iptables__exec_as_root "${ipt_program##*/}-save"
    fi
    # @end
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

# Offer the user-defined chains, from a listing in one of these forms:
#   table ip nat {          *nat             *nat
#           chain WEB {     -N WEB           :WEB - [0:0]
#           }
# @param $1  A chain to leave out. If it is there, the last offer is " ".
_comp_cmd_iptables__offer_user_chains()
{
    [[ $ipt_program && ${ipt_is[table]-} ]] || return 0
    local -x IPT_TABLES="|${ipt_is[table]}|" IPT_EXCEPT=$1
    local family=${ipt_is[family]/ipv4/ip} REPLY program='
        function found(name) {
            if (wanted && name == except) met = 1; else if (wanted) offer(name)
        }
        END { if (met) print " " }
        BEGIN { except = ENVIRON["IPT_EXCEPT"] ""; tables = ENVIRON["IPT_TABLES"] }
        $0 == "\t}" { if (chain != "") found(chain); next }
        $1 == "chain" { chain = $2 ""; next }
        $1 == "type" { chain = "" }
        $1 == "table" { wanted = index(tables, "|" $3 "|") }
        /^\*/ { table = "|" substr($0, 2) "|"; wanted = index(tables, table) }
        $1 == "-N" { found($2 "") }
        /^:/ && $2 == "-" { found(substr($1, 2)) }
        $1 == "-A" { if (table == tables) exit; wanted = 0 }'
    # nft can list chains without reading every rule.
    if [[ ${ipt_is[backend]-} == nft ]] && ((EUID == 0)) &&
        _comp_cmd_iptables__which nft; then
        set -- exec "$REPLY" list chains "${family/v/}"
        # @if standalone
        _comp_cmd_iptables__offer_few_chains "$@" && return
        # @end
        _comp_cmd_iptables__offer_found "$program" "$@" && return
    fi
    _comp_cmd_iptables__offer_found "$program" _comp_cmd_iptables__print_tables
}

# @if standalone
# Offer the chains of a short listing without awk or a watchdog, because an
# everyday TAB spends most of its time starting processes. The real nft waits
# for no lock, so only its CPU time needs a limit.
# @param $@  exec, nft and its arguments.
# @return  False (1) if nft is a script, fails, or lists many chains.
_comp_cmd_iptables__offer_few_chains()
{
    local REPLY line chain="" table="" met="" many="many chains ${ipt_is[family]}"
    [[ ! $ipt_stalled$ipt_debug${_comp_cmd_iptables__mut_probes[$many]-} && -r $2 ]] &&
        read -rn 4 <"$2" && [[ $REPLY == ?ELF ]] && REPLY=$(
            exec </dev/null 2>/dev/null
            ulimit -c 0 -t 1
            "$@"
        ) || return
    if ((${#REPLY} > 8192)); then
        _comp_cmd_iptables__mut_probes[$many]=set
        return 1
    fi
    local -a lines=()
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY" || return 0
    for line in "${lines[@]}"; do
        case $line in
            $'\tchain '*) chain=${line:7:${#line}-9} ;;
            $'\t}')
                [[ $table && $chain ]] || continue
                [[ $chain == "$IPT_EXCEPT" ]] && met=set && continue
                [[ $chain == "$ipt_item"* ]] && _offers+=("$chain")
                ;;
            $'\t\ttype '*) chain="" ;;
            "table "*)
                table=${line% *} table=${table##* }
                [[ $IPT_TABLES == *"|$table|"* ]] || table=""
                ;;
        esac
    done
    [[ ! $met ]] || _offers+=(" ")
}

# @end
# @param $@  builtin, user, or both.
_comp_cmd_iptables__source_chains()
{
    local row chain listed=" " unlisted=" "
    local -a rows=()
    [[ $* == *user ]] && _comp_cmd_iptables__offer_user_chains ""
    [[ $1 == builtin ]] || return 0
    _comp_cmd_iptables__rows tables
    for row in "${rows[@]}"; do
        for chain in ${row//[|=]/ }; do
            [[ $chain == "$ipt_item"* && $chain == [A-Z]* &&
                $listed != *" $chain "* ]] &&
                _comp_cmd_iptables__fits chain "$chain" || continue
            if [[ "|${ipt_is[table]:-${row%% *}}|" == *"|${row%% *}|"* ]]; then
                _offers+=("$chain") listed+="$chain "
            elif [[ ! $ipt_table && $unlisted != *" $chain "* ]]; then
                # The table may still follow.
                ipt_spares+=("$chain") unlisted+="$chain "
            fi
        done
    done
}

_comp_cmd_iptables__source_other_chains()
{
    _comp_cmd_iptables__offer_user_chains "$ipt_chain"
    local last=$((${#_offers[@]} - 1))
    ((last >= 0)) && [[ ${_offers[last]} == " " ]] &&
        unset -v '_offers[last]' && return
    # @if values
    _comp_cmd_iptables__locate_chain || return 0
    _offers=()
    _comp_cmd_iptables__source_other_chains
    # @end
}

_comp_cmd_iptables__source_tables()
{
    local row
    local -a rows=()
    # @if values
    _comp_cmd_iptables__locate_chain
    # @end
    _comp_cmd_iptables__rows tables
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__allows "$row" &&
            _comp_cmd_iptables__fits table "${row%% *}" &&
            _comp_cmd_iptables__offer "${row%% *}"
    done
}
# @if values

# Without -t, let a user-defined chain imply its table.
# @return  True (0) if that is another than filter.
_comp_cmd_iptables__locate_chain()
{
    [[ $ipt_program && $ipt_chain == [!-]* && ! $ipt_table${ipt_is[chain]-} ]] ||
        return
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
# @end
