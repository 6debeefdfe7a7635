# Shields the engine from the user's locale, IFS and shell options.

# Run a command in the C locale, with the usual IFS and shell options.
# @param $@  The command to run.
_comp_cmd_iptables__isolate()
{
    # Leaving the C locale warns if the user's own is not installed.
    _comp_cmd_iptables__in_c_locale "$@" 9>&2 2>/dev/null
}

# Do the work of isolate, while bash's own warnings are silenced.
# @param $@  The command to run, which gets descriptor 9 as its stderr.
_comp_cmd_iptables__in_c_locale()
{
    local -x LC_ALL=C
    local IFS=$' \t\n' _option _lifted=""
    for _option in nocasematch localvar_inherit; do
        shopt -q "$_option" && _lifted+=" $_option"
    done
    # Before 4.4, an empty array counts as unset.
    [[ $- == *u* && $BASH_VERSION == 4.[23].* ]] && _lifted+=" nounset"
    if [[ $_lifted ]]; then
        _comp_cmd_iptables__without_options "$@"
    else
        "$@" 2>&9 9>&-
    fi
}

# Run a command with some shell options off, and turn them on again.
# @param $@  The command to run, as above.
# @var[in] _lifted  The shell options to turn off meanwhile.
_comp_cmd_iptables__without_options()
{
    # Ctrl-C must not skip the restoring.
    local _option="" _trap=$(trap -p INT)
    trap : INT
    for _option in $_lifted; do
        shopt -u "$_option" || shopt -uo "$_option"
    done
    "$@" 2>&9 9>&-
    for _option in $_lifted; do
        shopt -s "$_option" || shopt -so "$_option"
    done
    # eval: the text is bash's own.
    eval "${_trap:-trap - INT}"
}
