# Finds out what readline, or what stands in its place, does with the results.

# Set ipt_host_inserting, and ipt_host_listing if readline is about to list the
# results itself.
_comp_cmd_iptables__detect_key()
{
    # COMP_TYPE is 9 for a TAB that only inserts, and 63 for one that only
    # lists. With show-all-if-ambiguous (33) or -unmodified (64), it does both.
    [[ ${COMP_TYPE-} == @(9|33|64) ]] && ipt_host_inserting=set
    [[ ${COMP_TYPE-} == @(33|63|64) ]] || return 0
    _comp_cmd_iptables__can_show_hints || return 0

    # A wrapper may pick one result and have that inserted.
    local caller
    for caller in "${FUNCNAME[@]}"; do
        case $caller in
            _comp_* | _command | _command_offset | _root_command | _sudo) ;;
            *) ((COMP_TYPE == 63)) || return 0 ;;
        esac
    done
    ipt_host_listing=set
}

# Test whether a listing would be readline's own, and the user wants hints.
_comp_cmd_iptables__can_show_hints()
{
    [[ $BASH_SUBSHELL == 0 && ! ${READLINE_LINE+set} ]] || return
    [[ ! $ipt_host_editor ]] && _comp_cmd_iptables__enabled HINTS on &&
        ! _comp_cmd_iptables__is_under_fzf
}

# Run a command as in a TAB that lists.
# @param $@  The command.
_comp_cmd_iptables__as_listing()
{
    # In posix mode, an assignment in front of the command could outlast it.
    local was_listing=$ipt_host_listing
    ipt_host_listing=set
    "$@"
    ipt_host_listing=$was_listing
}
