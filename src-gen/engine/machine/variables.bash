# What the machine stage has read of the firewall. It reads on demand, once.

unset -v _comp_cmd_iptables__mut_large _comp_cmd_iptables__mut_sudo

# @param $@  The command to run with these variables.
_comp_cmd_iptables__with_machine()
{
    # When a table was found too large to read, in $SECONDS. Trying again would
    # add about 100 ms to each TAB.
    declare -gA _comp_cmd_iptables__mut_large
    # What the kernel lacks, by ipt_host_id and the number of its modules.
    declare -gA _comp_cmd_iptables__mut_lacking
    # What sudo has refused this shell, and the signs of its use at that time.
    declare -gA _comp_cmd_iptables__mut_sudo

    # Set once this TAB has asked sudo, and if the password is cached.
    local ipt_machine_consulted="" ipt_machine_has_password=""
    # What sudo grants, as grants.awk lists it.
    local -a ipt_machine_grants=()
    # How sudo refuses: "quiet", "logs-in" if it tries PAM, or else by mail.
    local ipt_machine_sudo_manner=""
    # Set if sudo can leave the cached password to lapse as if TAB had not run.
    local ipt_machine_keeps_ticket=""

    # Set if only iptables-save without arguments can be used.
    local ipt_machine_reads_all=""
    # The tables whose chains were asked for, between spaces, and those that
    # have the line's chain, as nat|raw.
    local ipt_machine_tables_read="" ipt_machine_homes=""
    # By table, the user-defined chains that suit the slot, as words.
    local -A ipt_machine_chains=()
    # By table, those that would suit -X if they were not in use.
    local -A ipt_machine_used_chains=()
    # By table, what its reading is sure of, and why not of more: a row of the
    # section "doubts".
    local -A ipt_machine_sure=() ipt_machine_doubts=()
    # For a listing, what recall_chain gives, by the table and the chain.
    local -A ipt_machine_chain_facts=()
    # By table, a chain that cannot be jumped to, and why, as graph.awk says.
    local -A ipt_machine_refusals=()
    # By table and first word, the lines other, blocked, closed and busy.
    local -A ipt_machine_findings=()
    # By table, the hooks that reach the line's rule, as INPUT|OUTPUT.
    local -A ipt_machine_hooks=()

    # Why nothing more can be read, as a row of the section "doubts".
    local ipt_machine_barrier=""

    # Set once the line's chain has been asked for its rules.
    local ipt_machine_rules_read=""
    # Why they could not all be read, as a row of the section "doubts".
    local ipt_machine_rules_doubt=""
    # How many rules it has, if it exists, and how many agree with the line.
    local ipt_machine_rule_count="" ipt_machine_agreeing=0
    # The options that those have next, with spaces between them.
    local ipt_machine_next_options=""
    # The values that those have at the cursor, and the matches that they have
    # only after others.
    local -a ipt_machine_next_values=() ipt_machine_later_values=()
    # For a listing, the text of each rule, by its number.
    local -a ipt_machine_rule_texts=()
    # For a listing, what likeness.awk finds, by the first word of its lines.
    local -A ipt_machine_likeness=()
    # Set if a number may mean a rule of one table or of another.
    local ipt_machine_ambiguous=""
    "$@"
}
