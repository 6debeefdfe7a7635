# Answers the questions about a table's chains.

# @param $1  The table.
# @var[out] REPLY  What chains.awk prints.
_comp_cmd_iptables__query_chains()
{
    _comp_cmd_iptables__read_table "$1"
    _comp_cmd_iptables__row kinds "$ipt_line_slot_kind"
    _comp_cmd_iptables__trait "$REPLY" wants
    local -x IPT_PURPOSE=$REPLY IPT_ITEM=$ipt_line_item
    local -x IPT_CHAIN=$ipt_line_chain IPT_TARGET=$ipt_line_other_chain
    local -x IPT_BACKEND=$ipt_host_backend IPT_POSITION=$ipt_line_position
    local -x IPT_NOTES=${ipt_host_listing:+$_comp_cmd_iptables__most_notes}
    local -x IPT_HOOKS=$_comp_cmd_iptables__hooks
    local -x IPT_VERDICTS=$_comp_cmd_iptables__verdicts
    local -x IPT_LIMITS=$_comp_cmd_iptables__hook_limits
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_chains" "$1"
}

# Test whether a table was found to have a user-defined chain. If neither this
# nor lacks_chain holds, it is not known.
# @param $1 $2  The table, and the chain's name.
_comp_cmd_iptables__has_chain()
{
    [[ $1 && $2 ]] || return
    _comp_cmd_iptables__read_table "$1"
    [[ ${ipt_machine_texts[$1]-} == *$'\n'[:?]"$2 -"* ]]
}

# Test whether a table surely has no such user-defined chain.
# @param $1 $2  The table, and the chain's name.
_comp_cmd_iptables__lacks_chain()
{
    ! _comp_cmd_iptables__has_chain "$1" "$2" &&
        _comp_cmd_iptables__is_sure "$1" names
}

# List the user-defined chains that suit the slot, and start as typed.
# @param $1  The table.
# @param $2  "in-use" for those that would suit -X if they were not in use.
# @var[out] REPLY  The names, with spaces between them.
_comp_cmd_iptables__list_chains()
{
    _comp_cmd_iptables__answer chains "$1" "${2-names}"
}

# Find the hooks whose packets reach the place of the line's rule.
# @param $1  The table.
# @var[out] REPLY  Such as INPUT|OUTPUT. Empty if none is known to.
_comp_cmd_iptables__find_hooks()
{
    _comp_cmd_iptables__answer chains "$1" hooks
}

# Find why the line's chain cannot jump to the chain after -j or -g.
# @param $1  The table.
# @var[out] REPLY  The reason, as graph.awk gives it.
_comp_cmd_iptables__find_jump_refusal()
{
    _comp_cmd_iptables__answer chains "$1" blocked
}

# Find a chain that starts as typed, and that the line's chain cannot jump to.
# @param $1  The table.
# @var[out] REPLY  Its name, a space, and the reason as graph.awk gives it.
_comp_cmd_iptables__find_refused_chain()
{
    _comp_cmd_iptables__answer chains "$1" refused
}

# Find a user-defined chain that has rules, or that a rule jumps to.
# @param $1  The table.
# @var[out] REPLY  Its name.
_comp_cmd_iptables__find_chain_in_use()
{
    _comp_cmd_iptables__answer chains "$1" busy
}

# Get the facts of a chain, for a listing. Each is empty where there is none,
# or it was not read.
# @param $1 $2  The table and the chain.
# @var[out] policy count jumpers  Its policy, how many rules were read in it,
#   and chains that jump to it.
_comp_cmd_iptables__look_up_chain()
{
    local REPLY
    _comp_cmd_iptables__answer chains "$1" "chain $2"
    policy=${REPLY%% *} REPLY=${REPLY#* }
    policy=${policy#-} count=${REPLY%% *} jumpers=${REPLY#* }
}

# Look for a chain on the back end that the typed command does not use.
# @param $1  The chain's name.
# @param $2  "start" if that is only how it starts.
# @var[out] REPLY  Its name, a space, and the command that sees it.
_comp_cmd_iptables__find_on_other_backend()
{
    local command rest=${2:+"[^ ]*"}
    _comp_cmd_iptables__read_other_backend 0 || return
    [[ $REPLY =~ $'\n'[:?]("$1"$rest)" -" ]] || return
    REPLY="${BASH_REMATCH[1]} ${command##*/}"
}
