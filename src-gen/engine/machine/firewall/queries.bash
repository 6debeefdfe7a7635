# Runs a query over the snapshot, and keeps its answers for this TAB.

# Get one answer of a query. The first that is asked for runs it.
# @param $1  The query: the NAME of a function _comp_cmd_iptables__query_NAME.
# @param $2 $3  The tables that it is about, and the key of the answer.
# @var[out] REPLY
# @return  False (1) if there is no such answer.
_comp_cmd_iptables__answer()
{
    if [[ $2 && ! ${ipt_machine_answers["$1 $2"]-} ]]; then
        local line key="$1 $2"
        local -a lines=()
        ipt_machine_answers[$key]=asked
        "_comp_cmd_iptables__query_$1" "$2"
        _comp_cmd_iptables__split_long lines $'\n'
        for line in "${lines[@]}"; do
            key="$1 $2 ${line%%$'\t'*}"
            ipt_machine_answers[$key]=${line#*$'\t'}
        done
    fi
    REPLY=${ipt_machine_answers["$1 $2 $3"]-}
    ((${#REPLY}))
}

# Have the queries run again, because the line or the snapshot has changed.
_comp_cmd_iptables__forget_answers()
{
    ipt_machine_answers=()
}

# Run an AWK program that uses model.awk on tables that have been read.
# @param $1 $2  The program, and the tables, such as nat|raw.
# @param $3  More lines for it to read.
# @var[out] REPLY  What it prints, or nothing if it fails.
_comp_cmd_iptables__query()
{
    local table text=""
    local -x IPT_TEXT_OPTIONS=$_comp_cmd_iptables__text_options
    local -x IPT_BARE_OPTIONS=$_comp_cmd_iptables__bare_options IPT_SNAPSHOT=""
    local -a input=(_comp_cmd_iptables__print_snapshot)
    for table in ${2//|/ }; do
        text+=${ipt_machine_texts[$table]-}
    done
    REPLY=""
    text+=${3-}
    ((${#text})) || return 0
    # A pipe takes two more processes, which a small table is not worth.
    ((${#text} < 30000)) && IPT_SNAPSHOT=$text input=("<" /dev/null)
    _comp_cmd_iptables__capture "$1" model "${input[@]}" && return
    REPLY=""
    _comp_cmd_iptables__has_stalled model && : "${ipt_machine_denial:=time}"
    : "${ipt_machine_denial:=awk}"
}

# As an argument, a long text would be copied at each call on the way here.
# @var[in] text
_comp_cmd_iptables__print_snapshot()
{
    printf %s "$text"
}
