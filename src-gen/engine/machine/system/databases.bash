# Looks up protocols, services, users and groups, as iptables will.

# Look a name up with getent. One at a time, since musl's stops at the first
# that it lacks.
# @param $1 $2  The database, such as services or passwd, and the name.
# @var[out] REPLY  The entry. Empty if there is none.
# @return  False (1) if that could not be found out.
_comp_cmd_iptables__look_up()
{
    _comp_cmd_iptables__shares_files || return
    local key="$1 $2"
    REPLY=${ipt_machine_entries[$key]-}
    if [[ ! $REPLY ]]; then
        _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_first_line" \
            getent _comp_cmd_iptables__print_entry "$1" "$2" || return 1
        ipt_machine_entries[$key]=$REPLY
    fi
    [[ $REPLY ]] || return
    REPLY=${REPLY#-}
}

# Print an entry, or "-" if there is none. A status could not say that, because
# an AWK that fails exits with 2 too. Runs in a subshell.
# @param $1 $2  The database and the name.
_comp_cmd_iptables__print_entry()
{
    local no_such_key=2
    (_comp_cmd_iptables__exec getent "$1" "$2") && return
    (($? == no_such_key)) && printf -- '-\n'
}
