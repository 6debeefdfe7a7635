# Answers the questions about the rules of the line's chain.

# Ask rules.awk about the line's chain.
# @param $1  The key of the answer.
# @var[out] REPLY
_comp_cmd_iptables__ask_about_rules()
{
    _comp_cmd_iptables__answer rules "" "$1"
}

# Count the rules.
# @var[out] REPLY  How many there are.
# @return  False (1) if the chain does not exist, or was not read whole.
_comp_cmd_iptables__count_rules()
{
    _comp_cmd_iptables__read_rules &&
        _comp_cmd_iptables__ask_about_rules count
}

# Find why the rules were not all read.
# @var[out] REPLY  A row of the section "doubts".
_comp_cmd_iptables__doubt_about_rules()
{
    REPLY=${ipt_machine_barrier:-$ipt_machine_rules_doubt}
    [[ $REPLY ]]
}

# Get the texts of rules, for a listing.
# @var[in] found  Their numbers.
# @var[out] notes  Their texts. None where they could be of several tables.
_comp_cmd_iptables__look_up_rules()
{
    local number
    [[ ! $ipt_machine_ambiguous ]] || return 0
    for number in "${found[@]}"; do
        notes+=("${ipt_machine_rule_texts[number]-(the end)}")
    done
}

# Test whether a rule has all that the line has so far.
_comp_cmd_iptables__has_agreeing_rule()
{
    ((ipt_machine_agreeing))
}

# List what the rules that agree with the line have next.
# @param $1  option or value, or later for the matches that come after others.
# @var[out] found
_comp_cmd_iptables__list_next()
{
    local REPLY=$ipt_machine_next_options
    case $1 in
        option) _comp_cmd_iptables__split_long found " " ;;
        value) found=("${ipt_machine_next_values[@]}") ;;
        later) found=("${ipt_machine_later_values[@]}") ;;
    esac
}

# Find the first rule that is like the typed one in some way.
# @param $1  The way, as likeness.awk names it.
# @var[out] REPLY  The rule's number, and what else likeness.awk says.
_comp_cmd_iptables__find_like()
{
    _comp_cmd_iptables__ask_about_rules "like $1"
}
