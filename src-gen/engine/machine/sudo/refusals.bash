# Keeps a refusal by sudo from being repeated, or from locking the user out.

# Test whether a refusal could count as a failed login that we must not add.
_comp_cmd_iptables__risks_lockout()
{
    # A setting that we cannot see, noninteractive_auth, makes any sudo count.
    # This file then shows the failure, until the user's next sudo clears it.
    local failures=/run/faillock/${USER:-${LOGNAME:-none}}
    [[ $ipt_machine_sudo_manner == logs-in || -s $failures ]] &&
        _comp_cmd_iptables__counts_failed_logins
}

# Test whether PAM has a module that locks an account after failed logins.
_comp_cmd_iptables__counts_failed_logins()
{
    local file line
    local -a files=() lines=()
    _comp_cmd_iptables__api _comp_expand_glob files \
        '{/etc,/usr/lib,/usr/etc}/pam.d/{sudo*,*auth*}'
    for file in "${files[@]}"; do
        _comp_cmd_iptables__read_lines "$file" || continue
        for line in "${lines[@]%%#*}"; do
            [[ $line == *pam_@(faillock|tally)* ]] && return
        done
    done
    return 1
}

# Do not run sudo again until the user has.
_comp_cmd_iptables__remember_refusal()
{
    local hits number
    _comp_cmd_iptables__trace_sudo_use
    _comp_cmd_iptables__mut_sudo["refusal"]=$ipt_machine_denial
    _comp_cmd_iptables__mut_sudo["hits"]=$hits
    _comp_cmd_iptables__mut_sudo["number"]=$number
}

# Test whether sudo has refused this shell, and the user has not run it since.
_comp_cmd_iptables__is_still_refused()
{
    [[ ${_comp_cmd_iptables__mut_sudo["refusal"]-} ]] || return
    local hits number
    _comp_cmd_iptables__trace_sudo_use
    local old_hits=${_comp_cmd_iptables__mut_sudo["hits"]}
    local old_number=${_comp_cmd_iptables__mut_sudo["number"]}
    if ((hits && hits != old_hits || number > old_number)); then
        _comp_cmd_iptables__mut_sudo["refusal"]=""
        return 1
    fi
}

# Find two signs of the user's own use of sudo. The hash table misses a
# pipeline, and the history misses an alias or a repeated line.
# @var[out] hits  How often bash has looked sudo up.
# @var[out] number  The last line of the history that starts it.
_comp_cmd_iptables__trace_sudo_use()
{
    local pattern=$'([0-9]+)\t[^\t]*/sudo(\n|$)'
    hits=0
    [[ $(builtin hash) =~ $pattern ]] && hits=${BASH_REMATCH[1]}
    number=$(HISTTIMEFORMAT="" builtin history 200 |
        command awk "$_comp_cmd_iptables__awk_history")
} 2>/dev/null
