# Keeps track of what a reading of a table is sure of.
#
# What was read is true: a chain, a jump, a loop. Only a claim that there is
# nothing else needs a whole reading, so make none without asking is_sure.

# Test whether a table was read well enough to know all of something.
# @param $1  The table.
# @param $2  names, rules, or jumps.
_comp_cmd_iptables__is_sure()
{
    [[ " ${ipt_machine_sure[${1:-none}]-} " == *" $2 "* ]]
}

# Test for a table that does not exist yet, and so has no rules. Every other
# has an OUTPUT, which a listing's reading reports.
# @param $1  The table.
_comp_cmd_iptables__is_unloaded()
{
    [[ ! ${ipt_machine_chain_facts["$1 OUTPUT"]-} ]] &&
        _comp_cmd_iptables__is_sure "$1" rules
}

# Settle what the reading of a table by iptables is sure of.
# @param $1 $2  The table, and the status of the reading.
# @var[in] listed ended  The tables whose chains, and whose rules, all came.
_comp_cmd_iptables__settle_sureness()
{
    local doubt=${ipt_machine_doubts[$1]-} sure=""
    if [[ $doubt == large ]]; then
        [[ $listed == *"$1"* ]] && sure=names
    elif [[ $doubt != native && ($2 == 0 || $ended == *"$1"*) ]]; then
        sure="names rules"
        [[ $doubt == hooked ]] || sure+=" jumps"
    else
        [[ $listed == *"$1"* ]] && sure=names
        # iptables stops with 1 or 3 at what nft has written.
        doubt=failed
        [[ $ipt_host_backend == nft && $2 == [013] ]] && doubt=native
    fi
    ipt_machine_sure[$1]=$sure ipt_machine_doubts[$1]=$doubt
}
