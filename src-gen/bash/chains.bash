# Offer the user-defined chains, which -S prints as "-N WEB" and iptables-save
# as ":WEB - [0:0]".
# @param $1  A chain to leave out.
#   If it is there, the last offer is " ".
_comp_cmd_iptables__offer_user_chains()
{
    [[ $ipt_program && ${ipt_is[table]} ]] || return 0
    local -x IPT_TABLES="|${ipt_is[table]}|" IPT_EXCEPT=$1
    local program='
        function found(name) {
            if (wanted && name == except) met = 1; else if (wanted) offer(name)
        }
        BEGIN {
            except = ENVIRON["IPT_EXCEPT"] ""; tables = ENVIRON["IPT_TABLES"]
        }
        END { if (met) print " " }'
    _comp_cmd_iptables__offer_nft_chains "$program" ||
        _comp_cmd_iptables__offer_found "$program"'
        /^\*/ { table = "|" substr($0, 2) "|"; wanted = index(tables, table) }
        $1 == "-N" { found($2 "") }
        /^:/ && $2 == "-" { found(substr($1, 2)) }
        $1 == "-A" { if (table == tables) exit; wanted = 0 }' \
            _comp_cmd_iptables__print_tables
}

# @param $@  builtin, user, or both.
_comp_cmd_iptables__source_chains()
{
    local row chain listed=" "
    local -a rows=()
    [[ $* == *user ]] && _comp_cmd_iptables__offer_user_chains ""
    [[ $1 == builtin ]] && _comp_cmd_iptables__rows tables || return 0
    for row in "${rows[@]}"; do
        for chain in ${row//[|=]/ }; do
            [[ $chain == "$ipt_item"* && $chain == [[:upper:]]* &&
                $listed != *" $chain "* ]] || continue
            _comp_cmd_iptables__fits chain "$chain" || continue
            if _comp_cmd_iptables__allows "table=${row%% *}"; then
                ipt_offers+=("$chain") listed+="$chain "
            elif [[ ! $ipt_table && ${ipt_spares[*]-} != *"$chain"* ]]; then
                # The table may still follow.
                ipt_spares+=("$chain")
            fi
        done
    done
}

_comp_cmd_iptables__source_other_chains()
{
    _comp_cmd_iptables__offer_user_chains "$ipt_chain"
    local last=$((${#ipt_offers[@]} - 1))
    if ((last >= 0)) && [[ ${ipt_offers[last]} == " " ]]; then
        unset -v 'ipt_offers[last]'
    elif _comp_cmd_iptables__locate_chain; then
        ipt_offers=()
        _comp_cmd_iptables__source_other_chains
    fi
}

_comp_cmd_iptables__source_tables()
{
    local -a rows=()
    _comp_cmd_iptables__locate_chain
    _comp_cmd_iptables__valid_rows tables
    [[ ${ipt_fit[table]-} ]] &&
        _comp_cmd_iptables__keep_rows "@(${ipt_fit[table]}) *"
    _comp_cmd_iptables__offer_rows " "
}
