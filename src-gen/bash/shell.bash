# Run a command unaffected by the user's locale, IFS and shell options.
_comp_cmd_iptables__isolate()
{
    # Leaving the C locale warns if the user's own is not installed.
    _comp_cmd_iptables__in_c_locale "$@" 9>&2 2>/dev/null
}

_comp_cmd_iptables__in_c_locale()
{
    local -x LC_ALL=C
    local IFS=$' \t\n' _option _lifted="" _trap=""
    for _option in nocasematch localvar_inherit; do
        shopt -q "$_option" && _lifted+=" $_option"
    done
    # shellcheck disable=SC2086
    if [[ $_lifted ]]; then
        # Ctrl-C must not skip the restoring.
        _trap=$(trap -p INT)
        trap : INT
        shopt -u $_lifted
        "$@" 2>&9 9>&-
        shopt -s $_lifted
        # eval: the text is bash's own.
        eval "${_trap:-trap - INT}"
    else
        "$@" 2>&9 9>&-
    fi
}
