# Tells a line that is complete but for a last space, as a recalled one is.

# Test whether the line ends with the word at the cursor, and hides nothing.
_comp_cmd_iptables__ends_at_cursor()
{
    [[ $ipt_line_item ]] || return
    [[ $ipt_host_tool == iptables ]] || _comp_cmd_iptables__is_at_rule_file ||
        return
    [[ ! $ipt_line_mid_word$ipt_line_open$ipt_line_opaque ]] || return
    ((ipt_line_cursor == ${#ipt_line_words[@]} - 1)) &&
        ((${#ipt_line_unexpanded[@]} == 0))
}

# Test whether such a line, with that word, would change something.
_comp_cmd_iptables__may_be_finished()
{
    _comp_cmd_iptables__ends_at_cursor || return
    [[ $ipt_host_tool != iptables ]] && return
    case $ipt_line_command in
        [AIRD])
            [[ $ipt_line_other_chain ||
                $ipt_line_slot_kind == @(target|goto|rule) ]]
            ;;
        "") [[ $ipt_line_lead$ipt_line_item == @(-F|--flush) ]] ;;
        *) [[ $ipt_line_command != [CLS] ]] ;;
    esac
}

# Test whether that word is whole too, as far as the catalog alone can tell.
_comp_cmd_iptables__seems_finished()
{
    local REPLY
    _comp_cmd_iptables__may_be_finished || return
    [[ $ipt_line_item == +([0-9]) ]] ||
        _comp_cmd_iptables__row target "$ipt_line_item" ||
        _comp_cmd_iptables__row chains "$ipt_line_item"
}

# Read a line of which every word is whole, with the cursor after a space.
# @param $@  Its words, without the command's name.
_comp_cmd_iptables__parse_finished()
{
    ipt_line_words=("$@")
    _comp_cmd_iptables__take_cursor_word ""
    _comp_cmd_iptables__parse
}
