# Reads a rule file, as the user. Nothing in it is run or expanded.

_comp_cmd_iptables__most_file_bytes=1000000

# Test whether the user cannot tell if a file exists, for want of rights.
# @param $1  Its path.
_comp_cmd_iptables__is_out_of_sight()
{
    local path=$1
    while [[ ! -e $path && $path == */* ]]; do
        path=${path%/*}
    done
    [[ -d $path && ! -x $path ]]
}

# Print what file-lines.awk makes of a file. Runs in a subshell.
# @param $1  The file, which must be a regular one.
_comp_cmd_iptables__print_file_lines()
{
    local REPLY
    local -a rows=()
    _comp_cmd_iptables__rows tables
    printf -v REPLY '%s\n' "${rows[@]}"
    local -x IPT_TABLES=$REPLY IPT_ONLY_TABLE=$ipt_line_table
    local -x IPT_BACKEND=$ipt_host_backend IPT_FAMILY=$ipt_host_family
    local -x IPT_OPTIONS=${ipt_line_used[0]}
    local -x IPT_VERDICTS=$_comp_cmd_iptables__verdicts
    local -x IPT_POOLS=$_comp_cmd_iptables__pooled_options
    local -x IPT_MOST_BYTES=$_comp_cmd_iptables__most_file_bytes
    local -x IPT_MOST_LINES=$_comp_cmd_iptables__most_lines
    {
        printf %s "${ipt_machine_texts[@]}" $'file\n'
        # A file of /proc claims to be empty, and reading it may block.
        if [[ -s $1 ]]; then
            command head -c "$((IPT_MOST_BYTES + 1))" <"$1" |
                command tr '\000\r\001\002\037' '\001\002???' || exit
        fi
        printf '.\n'
    } | command awk "$_comp_cmd_iptables__awk_file_lines"
}

# Answer no more questions about chains and rules, so that the judge lets them
# pass. A file's lines meet other chains than those that exist now.
_comp_cmd_iptables__forget_firewall()
{
    ipt_machine_texts=() ipt_machine_doubts=() ipt_machine_named=""
    ipt_machine_asked=" ${_comp_cmd_iptables__all_tables//|/ } "
}

# @param $1  The tables.
# @var[out] REPLY  What loading.awk prints.
_comp_cmd_iptables__query_loading()
{
    local table missing added
    local -a rows=()
    local -x IPT_UNSURE="" IPT_TARGETS="*" IPT_BACKEND=$ipt_host_backend
    for table in ${1//|/ }; do
        _comp_cmd_iptables__is_sure "$table" rules || IPT_UNSURE+=" $table"
    done
    if _comp_cmd_iptables__list_installed target; then
        _comp_cmd_iptables__compare_installed target
        _comp_cmd_iptables__names target
        IPT_TARGETS=$REPLY$added
    fi
    _comp_cmd_iptables__rows tables
    printf -v REPLY '%s\n' "${rows[@]}"
    local -x IPT_TABLES=$REPLY IPT_MANAGED=$_comp_cmd_iptables__managed_chains
    local -x IPT_VERDICTS=$_comp_cmd_iptables__verdicts
    local -x IPT_LIMITS=$_comp_cmd_iptables__hook_limits
    local -x IPT_SAVED=$_comp_cmd_iptables__saved_options
    _comp_cmd_iptables__query "$_comp_cmd_iptables__awk_loading" "$1" \
        "$ipt_line_changes"
}

# @param $1  A key of loading.awk.
# @var[out] REPLY
_comp_cmd_iptables__ask_about_loading()
{
    _comp_cmd_iptables__answer loading "$_comp_cmd_iptables__all_tables" "$1"
}
