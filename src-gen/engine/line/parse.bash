# Walks over the words as getopt_long would, and finds the cursor's slot.

# Read all words, and then work out the facts.
_comp_cmd_iptables__parse()
{
    local word
    ipt_line_units=("$ipt_host_tool")
    [[ $ipt_host_listing ]] && ipt_line_judged=set
    for word in "${ipt_line_words[@]}"; do
        _comp_cmd_iptables__parse_word "$word"
        ((ipt_line_index++))
    done
    [[ $ipt_host_appends ]] && _comp_cmd_iptables__mark_opaque
    _comp_cmd_iptables__mark_no_value
    _comp_cmd_iptables__settle
}

# Read a word as a value, an option, a bundle of options or a "!".
# @param $1  The word.
_comp_cmd_iptables__parse_word()
{
    local at_cursor=$((ipt_line_index == ipt_line_cursor)) name
    # Only an option's first, required argument may look like an option.
    if [[ $1 == [-!]* ]]; then
        [[ $ipt_line_pending == opt=* ]] && ipt_line_pending=""
        if ((ipt_line_given && !at_cursor)); then
            _comp_cmd_iptables__mark_no_value
            ipt_line_pending=""
        fi
    fi

    if [[ $ipt_line_pending ]]; then
        _comp_cmd_iptables__parse_value "" "$1"
    elif [[ ${ipt_line_unexpanded[ipt_line_index]-} && $1 != --*=* ]] &&
        ((!at_cursor)); then
        _comp_cmd_iptables__take_operand "$1"
    elif [[ $1 == --?*=* ]]; then
        name=${1%%=*}
        _comp_cmd_iptables__take_option "$name"
        _comp_cmd_iptables__parse_value "$name=" "${1:${#name}+1}"
    elif [[ $1 == -[!-] || $1 == --?* ]] && ((!at_cursor)); then
        _comp_cmd_iptables__take_option "$1"
    elif [[ $1 == -[!-]* ]]; then
        _comp_cmd_iptables__parse_bundle "$1"
    elif ((at_cursor)); then
        _comp_cmd_iptables__mark_option_slot "" "$1"
    elif [[ $1 == \! ]]; then
        [[ $ipt_line_bang ]] && _comp_cmd_iptables__add_step negation "$1"
        ipt_line_bang=set
    else
        _comp_cmd_iptables__take_operand "$1"
    fi
}

# Take a word that is neither an option nor a value.
# @param $1  The word.
_comp_cmd_iptables__take_operand()
{
    ipt_line_has_operand=set
    if [[ ${ipt_line_unexpanded[ipt_line_index]-} ]]; then
        ipt_line_maybe_loaded="match target"
        _comp_cmd_iptables__mark_opaque
    elif [[ $1 == -- || ! $ipt_line_in_file && $1 == @(\;|\#*) ]] ||
        _comp_cmd_iptables__may_expand "$1"; then
        # getopt, find -exec or the shell reads these in a way of its own.
        _comp_cmd_iptables__mark_opaque
    else
        _comp_cmd_iptables__add_step operand "$1"
    fi
}

# Read the letters of a bundle one by one.
# @param $1  Short options, the last maybe with its argument: -nvL, -tnat.
_comp_cmd_iptables__parse_bundle()
{
    local at last=$((${#1} - 1))
    for ((at = 1; at <= last; at++)); do
        if [[ $ipt_line_pending ]]; then
            _comp_cmd_iptables__parse_value "${1:0:at}" "${1:at}"
            return
        elif ((at == last && ipt_line_index == ipt_line_cursor)); then
            _comp_cmd_iptables__mark_option_slot "${1:0:at}" "${1:at}"
        else
            _comp_cmd_iptables__take_option "-${1:at:1}"
        fi
    done
}

# Give a value to the option that waits for one.
# @param $1 $2  What the word has before the value, and the value.
_comp_cmd_iptables__parse_value()
{
    local argument=${ipt_line_pending%% *}
    ipt_line_pending=${ipt_line_pending#* }
    if ((ipt_line_index == ipt_line_cursor)); then
        _comp_cmd_iptables__mark_value_slot "$1" "$2" "$argument"
    elif [[ $argument ]]; then
        _comp_cmd_iptables__take_value "${argument#*=}" "$2"
    else
        _comp_cmd_iptables__add_step surplus "$2"
    fi
    ((++ipt_line_given))
}

# Record that an option can stand at the cursor.
# @param $1 $2  The lead and the item.
_comp_cmd_iptables__mark_option_slot()
{
    ipt_line_lead=$1 ipt_line_item=$2
    ipt_line_slot_options=set ipt_line_slot_in_rule=set
    ipt_line_slot_loaded=$ipt_line_loaded
    # "! -p tcp --dport 80" may be taken, but is a slip for "! --dport 80".
    [[ $ipt_line_negated_protocol ]] || ipt_line_slot_implied=$ipt_line_implied
    ipt_line_slot_negated=$ipt_line_bang ipt_line_bang=""
}

# Record that a value can stand at the cursor.
# @param $1 $2 $3  The lead, the item, and the argument, such as opt=chain.
_comp_cmd_iptables__mark_value_slot()
{
    ipt_line_slot_kind=${3#*=} ipt_line_slot_option=$ipt_line_option
    ipt_line_slot_unit=$ipt_line_unit
    ipt_line_slot_argument=$((ipt_line_given + 1))
    if [[ $3 == opt=* && ! $1$2 ]]; then
        _comp_cmd_iptables__mark_option_slot "" ""
        return
    fi
    ipt_line_lead=$1 ipt_line_item=$2 ipt_line_slot_negated=$ipt_line_negated
    [[ $3 && $ipt_line_in_rule ]] || return 0
    ipt_line_slot_in_rule=set
    _comp_cmd_iptables__record cursor
}
