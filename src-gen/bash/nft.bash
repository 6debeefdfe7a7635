# Offer the user-defined chains through nft, which reads no rule to list them.
# Sample of its output:
#   table ip nat {
#           chain OUTPUT {
#                   type nat hook output priority -100; policy accept;
#           }
#           chain WEB {
#           }
# @param $1  The start of an AWK program, which defines found().
# @return  False (1) if nft cannot tell.
_comp_cmd_iptables__offer_nft_chains()
{
    local family=${ipt_is[family]/ipv4/ip} program=$1 REPLY
    [[ ${ipt_is[backend]-} == nft ]] && ((EUID == 0)) &&
        _comp_cmd_iptables__which nft || return
    set -- exec "$REPLY" list chains "${family/v/}"
    _comp_cmd_iptables__offer_few_chains "$@" && return
    _comp_cmd_iptables__offer_found "$program"'
        $0 == "\t}" { if (chain != "") found(chain); next }
        $1 == "chain" { chain = $2 ""; next }
        $1 == "type" { chain = "" }
        $1 == "table" { wanted = index(tables, "|" $3 "|") }' "$@"
}

# Offer the chains of a short listing without AWK or a watchdog, because an
# everyday TAB spends most of its time starting processes. The real nft waits
# for no lock, so only its CPU time needs a limit.
# @param $@  exec, nft and its arguments.
# @return  False (1) if nft is a script, fails, or lists many chains.
_comp_cmd_iptables__offer_few_chains()
{
    local REPLY line chain="" table="" met="" many="many chains $5"
    [[ ! $ipt_stalled$ipt_debug && -r $2 &&
        ! ${_comp_cmd_iptables__mut_probes[$many]-} ]] &&
        read -rn 4 <"$2" && [[ $REPLY == ?ELF ]] && REPLY=$(
            exec </dev/null 2>/dev/null
            ulimit -c 0 -t 1
            "$@"
        ) || return
    if ((${#REPLY} > 8192)); then
        _comp_cmd_iptables__mut_probes[$many]=set
        return 1
    fi
    # Leave a line for each table and each chain, with the hook on that line.
    line=$'\n\t}'
    REPLY=${REPLY//"$line"/} REPLY=${REPLY//$'\n\t\t'/}
    local -a lines=()
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY" || return 0
    for line in "${lines[@]}"; do
        case $line in
            "table "*)
                table=${line% *} table=${table##* }
                [[ $IPT_TABLES == *"|$table|"* ]] || table=""
                ;;
            *" {"*"type "* | [!$'\t']*) ;;
            $'\tchain '"$IPT_EXCEPT {"*) met+=$table ;;
            $'\tchain '"$ipt_item"*" {"*)
                chain=${line:7}
                [[ $table ]] && ipt_offers+=("${chain%% *}")
                ;;
        esac
    done
    [[ ! $met ]] || ipt_offers+=(" ")
}
