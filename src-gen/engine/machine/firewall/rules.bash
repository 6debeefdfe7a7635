# Reads the rules of the line's chain, and compares them with the typed one.

# Read the chain, unless this TAB has done so.
# @return  False (1) if it does not exist or cannot be read.
_comp_cmd_iptables__read_rules()
{
    if [[ ! $ipt_machine_rules_read ]]; then
        ipt_machine_rules_read=set
        [[ $ipt_line_chain == [!-]* ]] || return
        _comp_cmd_iptables__prepare_reading || return
        # Another table's rule of the same number would mislead.
        [[ $ipt_line_table != *\|* ]] || return
        _comp_cmd_iptables__read_rules_in "$ipt_line_tables"
        if [[ ! $ipt_machine_rule_count$ipt_machine_barrier ]] &&
            _comp_cmd_iptables__chain_implies_table; then
            _comp_cmd_iptables__read_rules_in "$_comp_cmd_iptables__all_tables"
        fi
    fi
    [[ $ipt_machine_rule_count ]]
}

# Read the line's chain from some tables.
# @param $1  The tables, such as nat|raw.
_comp_cmd_iptables__read_rules_in()
{
    [[ $1 ]] || return 0
    local REPLY line
    local -a rows=() lines=()
    _comp_cmd_iptables__rows protocols
    local -x IPT_TABLES=$1 IPT_CHAIN=$ipt_line_chain IPT_ITEM=$ipt_line_item
    local -x IPT_RULE=$ipt_line_rule IPT_NEGATED=${ipt_line_slot_negated:+!}
    local -x IPT_TEXT_OPTIONS=$_comp_cmd_iptables__text_options
    local -x IPT_PROTOCOLS="${rows[*]}" IPT_FOLLOW="" IPT_TEXTS=""
    [[ $ipt_line_command == [CD] ]] && IPT_FOLLOW=set
    [[ $ipt_host_listing ]] && IPT_TEXTS=set

    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_rules" iptables \
        _comp_cmd_iptables__print_rules "$1" "$ipt_line_chain"
    _comp_cmd_iptables__note_failure "$?"
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
    for line in "${lines[@]}"; do
        _comp_cmd_iptables__take_rule_fact "${line%% *}" "${line#* }"
    done
}

# Store one thing that AWK has found out about the rules.
# @param $1 $2  The key and the rest of a line that rules.awk prints.
_comp_cmd_iptables__take_rule_fact()
{
    local value=$2
    [[ $1 != text && $value == *\\* ]] && printf -v value %b "$value"
    case $1 in
        home) _comp_cmd_iptables__add_home "$value" ;;
        ambiguous) ipt_machine_ambiguous=set ;;
        count) ipt_machine_rule_count=$value ;;
        agreeing) ipt_machine_agreeing=$value ;;
        option) ipt_machine_next_options+=" $value " ;;
        value) ipt_machine_next_values+=("$value") ;;
        later) ipt_machine_later_values+=("$value") ;;
        text) ipt_machine_rule_texts[${value%% *}]=${value#* } ;;
    esac
}

# Print a chain of each of some tables. Runs in a subshell.
# @param $1 $2  The tables, such as nat|raw, and the chain.
_comp_cmd_iptables__print_rules()
{
    local table
    if [[ $1 != *\|* || $ipt_machine_reads_all ]]; then
        _comp_cmd_iptables__print_table "$1" "$2"
    fi
    for table in ${1//|/ }; do
        (_comp_cmd_iptables__print_table "$table" "$2")
    done
}
