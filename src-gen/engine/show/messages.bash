# Words the one line that says why there is nothing, or what is missing.

# @var[out] REPLY  What to say in the place of candidates.
_comp_cmd_iptables__message()
{
    REPLY=$ipt_line_problem
    [[ $REPLY ]] || _comp_cmd_iptables__say_unread ||
        _comp_cmd_iptables__say_syntax
}

# @var[out] REPLY
_comp_cmd_iptables__say_unread()
{
    local what=$ipt_machine_unread setting=BASH_COMPLETION_CMD_IPTABLES_SUDO
    case $ipt_machine_unread_reason in
        root) REPLY="only root sees the $what: set $setting=1 to use sudo" ;;
        password) REPLY="sudo wants a password for the $what: run sudo -v" ;;
        time) REPLY="the $what could not be read in time" ;;
        place) REPLY="TAB cannot see the $what where this command will run" ;;
        *) return 1 ;;
    esac
}

# @var[out] REPLY
_comp_cmd_iptables__say_syntax()
{
    [[ ! $ipt_line_slot_options$ipt_offer_style ]] || return
    _comp_cmd_iptables__note kinds "$ipt_line_slot_kind" || return
    REPLY="$ipt_line_slot_option wants $REPLY"
}
