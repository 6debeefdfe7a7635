# Keeps the caches whole: they outlast only a TAB that has run to its end.
#
# Ctrl-C may stop a TAB anywhere. More often it kills only a subshell, and the
# TAB goes on with half an answer. Either way the next TAB starts afresh, so
# code that fills a _mut_ cache needs no care of its own.

# How the latest TAB has gone: running, cut-short or finished.
_comp_cmd_iptables__mut_progress=""

# Drop all caches unless the previous TAB has finished.
_comp_cmd_iptables__begin_tab()
{
    local name
    if [[ ${_comp_cmd_iptables__mut_progress-} != finished ]]; then
        for name in "${!_comp_cmd_iptables__mut_@}"; do
            # To forget a refusal by sudo could cost a mail or a failed login.
            [[ $name == *_mut_sudo ]] || unset -v "$name"
        done
    fi
    _comp_cmd_iptables__mut_progress=running
}

# Record that a subshell was killed, or has run out of time.
_comp_cmd_iptables__mark_cut_short()
{
    _comp_cmd_iptables__mut_progress="cut-short"
}

# Let the caches stand, unless something was cut short.
_comp_cmd_iptables__finish_tab()
{
    [[ $_comp_cmd_iptables__mut_progress == running ]] || return 0
    _comp_cmd_iptables__mut_progress=finished
}
