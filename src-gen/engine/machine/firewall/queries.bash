# Gives the answers that the readings have found.

# @param $1 $2 $3  The query, the table, and the key of the answer.
# @var[out] REPLY
_comp_cmd_iptables__answer()
{
    [[ $1 == chains && $2 ]] && _comp_cmd_iptables__read_chains "$2"
    local table=${2:-none}
    case $3 in
        names) REPLY=${ipt_machine_chains[$table]-} ;;
        in-use) REPLY=${ipt_machine_used_chains[$table]-} ;;
        hooks) REPLY=${ipt_machine_hooks[$table]-} ;;
        refused) REPLY=${ipt_machine_refusals[$table]-} ;;
        chain\ *) REPLY=${ipt_machine_chain_facts["$2 ${3#* }"]-} ;;
        count) REPLY=$ipt_machine_rule_count ;;
        like\ *) REPLY=${ipt_machine_likeness[${3#* }]-} ;;
        *) REPLY=${ipt_machine_findings["$2 $3"]-} ;;
    esac
    [[ $REPLY ]]
}

# Find why a table was not read whole.
# @param $1  The table, or nothing to ask about the sets.
# @var[out] REPLY  A row of the section "doubts".
_comp_cmd_iptables__doubt_about()
{
    REPLY=${ipt_machine_barrier:-${ipt_machine_doubts[${1:-none}]-}}
    [[ $REPLY ]]
}
