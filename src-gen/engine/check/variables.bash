# What the check stage finds wrong with the line, missing from it, or suspect.

# @param $@  The command to run with these variables.
_comp_cmd_iptables__with_check()
{
    # The first thing that would be refused, or else the gravest that is
    # suspect, or else what the command does: the section and the row of its
    # sentence.
    local ipt_check_section="" ipt_check_finding=""
    # What that sentence is about, its lists of values, and its text.
    local ipt_check_subject="" ipt_check_values="" ipt_check_text=""
    # The number of the line in a rule file that it is about.
    local ipt_check_file_line=""
    # The ports that the command opens and closes, in words.
    local ipt_check_ports=""
    # More sentences, each as its row, subject, values and text: the answer to
    # -C and a remark, of "remarks", and the doubt about SSH, of "risks".
    local -a ipt_check_answer=() ipt_check_remark=() ipt_check_doubt=()
    # Set if TAB is to offer nothing, because of a value left of the cursor.
    local ipt_check_stops=""
    # By its name, what an option of iptables itself is still needed for.
    local -A ipt_check_missing=()

    # The facts that the whole line is held to, and the hooks among them.
    local ipt_check_facts="" ipt_check_hooks=""
    # The table whose chains and rules the line is held to, if it is known.
    local ipt_check_table=""
    # The protocols that the rule can have, if it needs one and has none.
    local ipt_check_protocols=""
    # What only some kernels let the rule put below a hook, and that hook.
    local ipt_check_risky_hook=""
    # Set once a word may load options that we do not know, as $OPTIONS may.
    local ipt_check_unsure=""
    "$@"
}
