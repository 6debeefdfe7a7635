# Keeps what the parser has made of each word, for the check stage.
#
# The types of step, with their text and their detail:
#   option    an option as it was spelt, and its row
#   unknown   an option that no unit has, and "ambiguous" if several do
#   value     a value, and its kind
#   surplus   a value after the "=" of an option that takes none
#   short     an option that lacks a value, and that value's kind
#   operand   a word that is neither
#   negation  a "!" after another
#   opaque    a word that may load anything, or change how the rest is read

# @param $1 $2 $3  The step's type, its text, and maybe its detail.
_comp_cmd_iptables__add_step()
{
    ipt_line_steps+=("$1") ipt_line_step_texts+=("$2")
    ipt_line_step_details+=("${3-}")
    ipt_line_step_words+=("$ipt_line_index")
    ipt_line_step_units+=("$ipt_line_unit")
    ipt_line_step_negations+=("$ipt_line_negated")
    ipt_line_step_used+=("${ipt_line_used[ipt_line_unit]}${ipt_line_used[0]}")
    ipt_line_step_options+=("$ipt_line_option")
}

# Add a step if the current option does not get a value that it needs.
_comp_cmd_iptables__mark_no_value()
{
    [[ $ipt_line_judged && $ipt_line_pending == arg=* ]] || return 0
    local kind=${ipt_line_pending%% *}
    _comp_cmd_iptables__add_step short "$ipt_line_option" "${kind#*=}"
}

# Record that the line may hold more than it shows, such as a -t.
_comp_cmd_iptables__mark_opaque()
{
    ipt_line_opaque=set
    _comp_cmd_iptables__add_step opaque ""
}
