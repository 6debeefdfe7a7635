# Works out the facts that the conditions of rows are held to.

# Rule out the commands, tables, chains or protocols that an option or an
# extension on the line does not allow.
# @param $1  The condition, such as table=nat|mangle.
_comp_cmd_iptables__narrow()
{
    local key=${1%%=*} REPLY=${1#*=}
    [[ ${ipt_line_fitting[$key]-$REPLY} == "$REPLY" ]] ||
        _comp_cmd_iptables__intersect "${ipt_line_fitting[$key]}" "$REPLY"
    ipt_line_fitting[$key]=$REPLY
}

# Set the facts from the whole line. Where it does not name the command, the
# chain or the protocol, those that its options allow stand in.
_comp_cmd_iptables__settle()
{
    local command=${ipt_line_command:-${ipt_line_fitting["command"]-}} chain=""
    if [[ ! $ipt_line_chain ]]; then
        chain=${ipt_line_fitting["chain"]-}
    elif _comp_cmd_iptables__is_builtin "$ipt_line_chain" \
        "$ipt_line_table"; then
        chain=$ipt_line_chain ipt_line_hook=$ipt_line_chain
    fi
    # iptables refuses -o in any chain called INPUT, even a user-defined one.
    if _comp_cmd_iptables__is_builtin "$ipt_line_chain" ""; then
        ipt_line_core_facts=" chain=$ipt_line_chain"
    fi
    # -I puts the rule first, and what -C and -D look for may be anywhere.
    [[ $ipt_line_command == [CDI] ]] && : "${ipt_line_position:=1}"
    ipt_line_protocols=${ipt_line_protocol:-${ipt_line_fitting["proto"]-}}
    _comp_cmd_iptables__settle_tables "$chain"

    ipt_line_facts=" family=$ipt_host_family backend=$ipt_host_backend"
    ipt_line_facts+=" command=$command table=$ipt_line_tables chain=$chain"
    ipt_line_facts+=" proto=$ipt_line_protocols "
}

# Set the tables that the line may be meant for. Without -t that is the
# default, unless the chain or the rule cannot be in it.
# @param $1  The built-in chains that the rule may be for.
_comp_cmd_iptables__settle_tables()
{
    local default=$_comp_cmd_iptables__default_table REPLY
    local fitting=${ipt_line_fitting["table"]-}
    local -a rows=()
    if [[ $ipt_line_table ]]; then
        ipt_line_tables=${ipt_line_table#none}
        return 0
    fi

    ipt_line_tables=$default REPLY=$default
    [[ $ipt_line_chain && $1 ]] && _comp_cmd_iptables__row chains "$1"
    if [[ $REPLY == *"$default"* &&
        ${fitting:-$default} == *"$default"* ]]; then
        return 0
    fi
    if ! _comp_cmd_iptables__select_rows tables " table=$fitting chain=$1 " &&
        [[ $ipt_line_hook ]]; then
        # No table suits both, so the chain counts and the rule is at fault.
        [[ $REPLY == *"$default"* ]] && return
        _comp_cmd_iptables__select_rows tables " chain=$1 "
    fi
    local IFS="|"
    ipt_line_tables="${rows[*]%% *}"
}

# Test whether a chain is built in.
# @param $1  Its name.
# @param $2  A table. Without one that exists, any will do.
_comp_cmd_iptables__is_builtin()
{
    local REPLY
    _comp_cmd_iptables__row chains "$1" || return
    [[ $2 != +([a-z]) || $2 == none || $REPLY == *"$2"* ]]
}

_comp_cmd_iptables__has_user_chain()
{
    [[ $ipt_line_chain == [!-]* && ! $ipt_line_hook ]]
}

# Test whether -p has named a protocol that has ports.
_comp_cmd_iptables__has_ports()
{
    [[ $ipt_line_protocol == @($_comp_cmd_iptables__service_protocols) ]]
}

# @param $1  A table's name.
_comp_cmd_iptables__is_table()
{
    [[ $1 != *\|* && "|$_comp_cmd_iptables__all_tables|" == *"|$1|"* ]]
}

# Test whether the line has a command that takes no rule.
_comp_cmd_iptables__has_no_rule()
{
    [[ $ipt_line_command == @([!ACDIR]|Dn) ]]
}
