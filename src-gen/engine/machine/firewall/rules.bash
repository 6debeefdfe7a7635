# Answers the questions about the rules of the line's chain.

# @param $1  The tables that may have the chain.
# @var[out] REPLY  What rules.awk prints.
_comp_cmd_iptables__query_rules()
{
    local table
    local -a rows=()
    for table in ${1//|/ }; do
        _comp_cmd_iptables__read_chain "$table"
    done
    _comp_cmd_iptables__rows protocols
    local -x IPT_CHAIN=$ipt_line_chain IPT_ITEM=$ipt_line_item
    local -x IPT_RULE=$ipt_line_rule IPT_NEGATED=${ipt_line_slot_negated:+!}
    local -x IPT_PROTOCOLS="${rows[*]}" IPT_TEXTS=$ipt_host_listing
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options IPT_FOLLOW=""
    [[ $ipt_line_command == [CD] ]] && IPT_FOLLOW=set
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_rules" "$1"
}

# @param $1  The key of an answer of rules.awk.
# @var[out] REPLY
_comp_cmd_iptables__ask_about_rules()
{
    REPLY=""
    # Another table's rule of the same number would mislead.
    [[ $ipt_line_chain == [!-]* && $ipt_line_table != *\|* ]] || return
    _comp_cmd_iptables__find_tables
    _comp_cmd_iptables__answer rules "$REPLY" "$1"
}

# Count the rules.
# @var[out] REPLY  How many there are.
# @return  False (1) if the chain does not exist, or was not read whole.
_comp_cmd_iptables__count_rules()
{
    _comp_cmd_iptables__ask_about_rules count
}

# Find why the rules were not counted, unless the chain does not exist.
# @var[out] REPLY  A row of the section "doubts".
_comp_cmd_iptables__doubt_about_rules()
{
    local table
    _comp_cmd_iptables__find_tables
    for table in ${REPLY//|/ }; do
        if [[ ! $ipt_line_hook ]] &&
            _comp_cmd_iptables__lacks_chain "$table" "$ipt_line_chain"; then
            continue
        fi
        _comp_cmd_iptables__doubt_about "$table" || continue
        [[ $REPLY == native ]] && REPLY=native-rules
        [[ $REPLY == @(large|hooked) ]] || return 0
    done
    REPLY=""
    return 1
}

# Get the texts of rules, for a listing.
# @var[in] found  Their numbers.
# @var[out] notes  Their texts, or that several tables have such rules.
_comp_cmd_iptables__look_up_rules()
{
    local REPLY number count tables choice=""
    _comp_cmd_iptables__ask_about_rules tables
    [[ $REPLY == *\|* ]] && choice="add -t ${REPLY//|/ or -t } to say which"
    _comp_cmd_iptables__count_rules
    count=$REPLY
    _comp_cmd_iptables__find_tables
    tables=$REPLY
    for number in "${found[@]}"; do
        _comp_cmd_iptables__answer rules "$tables" "text $number"
        ((number > count)) && REPLY="(the end)"
        notes+=("${choice:-$REPLY}")
    done
}

# Count the different rules that have all that the line has so far.
# @var[out] REPLY  How many there are.
# @return  False (1) if there is none.
_comp_cmd_iptables__count_agreeing_rules()
{
    _comp_cmd_iptables__ask_about_rules agreeing && ((REPLY))
}

# List what the rules that agree with the line have next.
# @param $1  option or value, or later for the matches that come after others.
# @var[out] found
_comp_cmd_iptables__list_next()
{
    local REPLY index text
    _comp_cmd_iptables__ask_about_rules "$1"
    _comp_cmd_iptables__split_long found $'\t'
    [[ $REPLY == *\\* ]] || return 0
    for index in "${!found[@]}"; do
        printf -v text %b "${found[index]}"
        found[index]=$text
    done
}

# Find the first rule that is like the typed one in some way.
# @param $1  The way, as rules.awk names it: maybe or near.
# @var[out] REPLY  The rule's number, and what it has besides.
_comp_cmd_iptables__find_like()
{
    _comp_cmd_iptables__ask_about_rules "like $1"
}

# Find the typed rule in another chain of the tables that were read.
# @param $1  The line's table.
# @var[out] REPLY  The rule's number, its table and its chain.
_comp_cmd_iptables__find_rule_elsewhere()
{
    local -x IPT_CHAIN=$ipt_line_chain IPT_TABLE=$1 IPT_RULE=$ipt_line_rule
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_elsewhere" \
        "$_comp_cmd_iptables__all_tables"
    [[ $REPLY ]]
}
