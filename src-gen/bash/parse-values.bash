_comp_cmd_iptables__take_value()
{
    local kind=${pending%% *}
    kind=${kind#*=}
    [[ $ipt_validating && ! $ipt_invalid ]] && ((i < ipt_cursor)) &&
        _comp_cmd_iptables__validate "$kind" "$1"
    [[ $ipt_recording ]] && _comp_cmd_iptables__record_value "$kind" "$1"
    local item
    ((owner)) && [[ $1 != *[!a-z0-9,]* ]] && for item in ${1//,/ }; do
        ipt_used[owner]+="$option=$item "
    done
    ((owner)) && return
    case $kind in
        table) ipt_table=${1:-none} ;;
        chain | builtin-chain | user-chain) ipt_chain=$1 ;;
        rule) [[ $ipt_command == D ]] && ipt_command=Dn ;;
        counter) [[ $1 == *,* ]] && pending="" ;;
        protocol) _comp_cmd_iptables__take_protocol "${1,,}" ;;
        match | target)
            _comp_cmd_iptables__load "$kind" "$1" || return 0
            order="$((${#ipt_units[@]} - 1)) $order"
            [[ $implied && ${ipt_units[implied]} == "${ipt_units[-1]}" ]] &&
                implied=""
            ;;
    esac
}

_comp_cmd_iptables__take_protocol()
{
    local REPLY name=$1
    [[ ${ipt_unexpanded[i]-} ]] && return
    ipt_is[proto]=other
    [[ $name == @(0x+([0-9a-f])|0+([0-7])) ]] && name=$((name))
    [[ ! $negated && $name != *[\|#]* ]] &&
        _comp_cmd_iptables__row protocols "$name" || return 0
    name=${REPLY#* is=}
    ipt_is[proto]=${name%% *}
    [[ $REPLY == *" loads="* ]] || return 0
    name=${REPLY#* loads=} name=${name%% *}
    [[ " ${ipt_units[*]} " == *" match:$name "* ]] && return
    _comp_cmd_iptables__load match "$name" && implied=$((${#ipt_units[@]} - 1))
}

# Add an extension to ipt_units.
# @param $1  match or target
_comp_cmd_iptables__load()
{
    local name=$2 missing added
    [[ $name && $name != *[!A-Za-z0-9_-]* ]] || return
    _comp_cmd_iptables__compare_installed "$1"
    local REPLY token
    if _comp_cmd_iptables__row "$1" "$name"; then
        name=${REPLY%%[ |]*}
        for token in $REPLY; do
            case $token in
                builtin) missing+="$name " ;;
                never) return 1 ;;
                chain=* | table=* | proto=*)
                    _comp_cmd_iptables__narrow "$token"
                    ;;
            esac
        done
        [[ $missing == *" $name "* ]] || added+="$name "
    fi
    [[ $added == *" $name "* ]] && ipt_units+=("$1:$name") ipt_used+=(" ")
}

# Settle the table, chain, protocol and command that conditions are held to.
_comp_cmd_iptables__settle()
{
    local row name REPLY tables=""
    local -a rows=()
    ipt_is[command]=$ipt_command ipt_is[table]=filter
    [[ $ipt_chain == @(INPUT|FORWARD|OUTPUT|PREROUTING|POSTROUTING) ]] &&
        ipt_is[chain]=$ipt_chain
    [[ $ipt_command ]] || ipt_is[command]=${ipt_fit[command]-}
    [[ $ipt_chain ]] || ipt_is[chain]=${ipt_fit[chain]-}
    ipt_is[proto]=${ipt_is[proto]-${ipt_fit[proto]-}}

    if [[ $ipt_table ]]; then
        ipt_is[table]=""
        [[ $ipt_table != *[!a-z]* ]] &&
            _comp_cmd_iptables__row tables "$ipt_table" &&
            ipt_is[table]=$ipt_table
    elif [[ $ipt_chain == P@(RE|OST)ROUTING ||
        ! $ipt_chain && ${ipt_fit[table]-filter} != *filter* ]]; then
        _comp_cmd_iptables__rows tables
        for row in "${rows[@]}"; do
            _comp_cmd_iptables__fits table "${row%% *}" || continue
            _comp_cmd_iptables__allows "$row" && tables+="|${row%% *}"
        done
        ipt_is[table]=${tables#|}
    fi
    for name in family backend command table chain proto; do
        ipt_context+="$name=${ipt_is[$name]-} "
    done
    ipt_context+="release=$ipt_release"
}
