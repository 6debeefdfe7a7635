# Reads the rules of the line's chain, and compares them with the typed one.

# Read the chain, unless this TAB has done so.
# @return  False (1) if it does not exist or cannot be read whole.
_comp_cmd_iptables__read_rules()
{
    if [[ ! $ipt_machine_rules_read ]]; then
        ipt_machine_rules_read=set
        [[ $ipt_line_chain == [!-]* ]] || return
        _comp_cmd_iptables__prepare_reading || return
        # Another table's rule of the same number would mislead.
        [[ $ipt_line_table != *\|* ]] || return
        local tables=$ipt_line_tables
        _comp_cmd_iptables__means_namesake && tables=$ipt_machine_homes
        _comp_cmd_iptables__read_rules_in "$tables"
        if [[ ! $ipt_machine_rule_count$ipt_machine_rules_doubt ]] &&
            _comp_cmd_iptables__may_be_elsewhere; then
            _comp_cmd_iptables__read_rules_in "$_comp_cmd_iptables__all_tables"
        fi
    fi
    [[ $ipt_machine_rule_count && ! $ipt_machine_rules_doubt ]]
}

# Test whether a chain that was not found may be in a table yet to be named.
_comp_cmd_iptables__may_be_elsewhere()
{
    [[ ! $ipt_machine_barrier ]] && _comp_cmd_iptables__chain_implies_table
}

# Read the line's chain from some tables.
# @param $1  The tables, such as nat|raw.
_comp_cmd_iptables__read_rules_in()
{
    [[ $1 ]] || return 0
    local REPLY line status=0 passed=""
    local -a rows=() lines=()
    _comp_cmd_iptables__rows protocols
    local -x IPT_TABLES=$1 IPT_CHAIN=$ipt_line_chain IPT_ITEM=$ipt_line_item
    local -x IPT_RULE=$ipt_line_rule IPT_NEGATED=${ipt_line_slot_negated:+!}
    local -x IPT_PROTOCOLS="${rows[*]}" IPT_FOLLOW="" IPT_TEXTS=""
    local -x IPT_FINAL=$_comp_cmd_iptables__final_targets
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options
    [[ $ipt_line_command == [CD] ]] && IPT_FOLLOW=set
    [[ $ipt_host_listing ]] && IPT_TEXTS=set

    _comp_cmd_iptables__read_dump "$_comp_cmd_iptables__awk_rules" \
        _comp_cmd_iptables__print_tables "$1" "$ipt_line_chain" || status=$?
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
    for line in "${lines[@]}"; do
        _comp_cmd_iptables__take_rule_fact "${line%% *}" "${line#* }"
    done
    if ((status)) && [[ ! $passed ]]; then
        _comp_cmd_iptables__doubt_rules "$1" "$status"
    fi
}

# Find out whether a failed reading means more than that the chain is missing.
# @param $1 $2  The tables, and the reading's status.
_comp_cmd_iptables__doubt_rules()
{
    local table
    [[ ! $ipt_machine_barrier ]] || return 0
    if [[ $ipt_machine_rule_count ]]; then
        ipt_machine_rules_doubt=failed
        (($2 == 3)) && ipt_machine_rules_doubt=native-rules
        return
    fi
    # iptables fails alike for a missing chain, and one that it cannot print.
    [[ $ipt_host_listing ]] || return 0
    for table in ${1//|/ }; do
        _comp_cmd_iptables__read_chains "$table"
        [[ ${ipt_machine_doubts[$table]-} == native ]] || continue
        if ! _comp_cmd_iptables__has_user_chain ||
            ! _comp_cmd_iptables__is_sure "$table" names ||
            [[ $ipt_machine_homes == *"$table"* ]]; then
            ipt_machine_rules_doubt=native-rules
        fi
    done
}

# Store one thing that AWK has found out about the rules.
# @param $1 $2  The key and the rest of a line that rules.awk prints.
# @var[out] passed status  Set by "passed", and 1 after "native".
_comp_cmd_iptables__take_rule_fact()
{
    local value=$2
    [[ $1 == @(value|later) && $value == *\\* ]] && printf -v value %b "$value"
    case $1 in
        home) _comp_cmd_iptables__add_home "$value" ;;
        like) ipt_machine_likeness[${value%% *}]=${value#* } ;;
        passed) passed=set ;;
        native) status=1 ;;
        ambiguous) ipt_machine_ambiguous=set ;;
        count) ipt_machine_rule_count=$value ;;
        agreeing) ipt_machine_agreeing=$value ;;
        option) ipt_machine_next_options+=" $value " ;;
        value) ipt_machine_next_values+=("$value") ;;
        later) ipt_machine_later_values+=("$value") ;;
        text) ipt_machine_rule_texts[${value%% *}]=${value#* } ;;
    esac
}
