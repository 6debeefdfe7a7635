# What the machine stage has read of the firewall. It reads on demand, once.

# The first TAB drops every cache but this one.
unset -v _comp_cmd_iptables__mut_sudo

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
    local ipt_machine_only_saves=""
    # Why nothing more can be read, as a row of the section "doubts".
    local ipt_machine_denial=""
    # The tables that were asked for, and those whose chains all came, each
    # between spaces.
    local ipt_machine_asked="" ipt_machine_named=""
    # The snapshot: by table, its text as model.awk reads it.
    local -A ipt_machine_texts=()
    # By table, once it was printed, why that is not all of it: a row of the
    # section "doubts", or nothing.
    local -A ipt_machine_doubts=()
    # What the queries have found, by the query, its tables and a key.
    local -A ipt_machine_answers=()
    # What getent has answered, by the database and the name.
    local -A ipt_machine_entries=()
    "$@"
}
