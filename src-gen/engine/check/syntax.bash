# Judges the words that iptables cannot place, and the options that it can.

# Name the fault of a step that is neither an option nor a value.
# @param $1  The step.
_comp_cmd_iptables__judge_syntax()
{
    [[ $ipt_check_unsure ]] && return
    local text=${ipt_line_step_texts[$1]} detail=${ipt_line_step_details[$1]}
    local option=${ipt_line_step_options[$1]} REPLY
    case ${ipt_line_steps[$1]} in
        unknown) _comp_cmd_iptables__judge_unknown "$text" "$detail" ;;
        operand) _comp_cmd_iptables__judge_operand "$1" ;;
        negation) _comp_cmd_iptables__fault double-negation \! ;;
        surplus) _comp_cmd_iptables__fault no-value "$option" ;;
        short)
            _comp_cmd_iptables__text_of kinds "$detail"
            _comp_cmd_iptables__fault lacks-value "$text" "" "$REPLY"
            ;;
    esac
}

# Say why iptables does not know an option.
# @param $1 $2  The option, and "ambiguous" if several start so.
_comp_cmd_iptables__judge_unknown()
{
    local subject reason values
    if [[ $2 ]]; then
        _comp_cmd_iptables__fault ambiguous "$1"
    elif _comp_cmd_iptables__find_family_reason iptables "$1"; then
        _comp_cmd_iptables__fault_for_reason "$1"
    elif [[ $1 == --* ]] && _comp_cmd_iptables__find_loader "$1"; then
        _comp_cmd_iptables__fault_for_reason "$subject"
    elif _comp_cmd_iptables__knows_release; then
        _comp_cmd_iptables__fault unknown "$1"
    else
        ipt_check_unsure=set
    fi
}

# Test whether the spec has every option of the installed release.
_comp_cmd_iptables__knows_release()
{
    _comp_cmd_iptables__at_least "$_comp_cmd_iptables__newest_release" \
        "$ipt_host_version"
}

# Say what a word that belongs to no option was probably meant to be.
# @param $1  The step.
_comp_cmd_iptables__judge_operand()
{
    local text=${ipt_line_step_texts[$1]} at=${ipt_line_step_words[$1]}
    local previous=""
    ((at > 0)) && previous=${ipt_line_words[at - 1]}
    # Hyphens, dashes and the minus sign of a web page, in UTF-8.
    if [[ $text == @($'\xe2\x80'[$'\x90'-$'\x95']|$'\xe2\x88\x92')* ]]; then
        _comp_cmd_iptables__fault pasted-dash "$text"
    elif _comp_cmd_iptables__has_curly_quotes "$previous $text"; then
        _comp_cmd_iptables__fault curly-quotes "$previous $text"
    elif [[ $text == +([0-9]) &&
        ${ipt_line_step_options[$1]} == --append ]]; then
        _comp_cmd_iptables__fault append-number -A
    elif _comp_cmd_iptables__lacks_a_dash "$previous"; then
        _comp_cmd_iptables__fault single-dash "$previous"
    else
        _comp_cmd_iptables__fault stray "${text:-\"\"}"
    fi
}

# Test for a long option with one dash, such as -dport.
# @param $1  A word.
_comp_cmd_iptables__lacks_a_dash()
{
    local subject
    [[ $1 == -[!-]??* ]] && _comp_cmd_iptables__find_full_name "-$1"
}

# Test whether a text starts or ends with a typographic quote, which the shell
# takes for a letter. Those are U+2018 to U+201F and the guillemets, in UTF-8.
# @param $1  The text.
_comp_cmd_iptables__has_curly_quotes()
{
    local quote=$'@(\xe2\x80[\x98-\x9f]|\xc2[\xab\xbb])'
    [[ $1 == @($quote*|*$quote) ]]
}

# Hold an option to its row.
# @param $1  The step.
_comp_cmd_iptables__judge_option()
{
    local text=${ipt_line_step_texts[$1]} row=${ipt_line_step_details[$1]}
    local unit=${ipt_line_step_units[$1]} used=${ipt_line_step_used[$1]} REPLY
    local reason values
    _comp_cmd_iptables__is_judged_unit "$unit" || return 0
    # -L and -F ignore -m and its options.
    if _comp_cmd_iptables__has_no_rule; then
        [[ $unit == 0 && $row != --match* ]] || return 0
    fi

    _comp_cmd_iptables__trait "$row" tolerates
    if [[ $used == *" ${row%%[ |]*} "* && $row != *" repeat "* &&
        $REPLY != *repeat* ]]; then
        _comp_cmd_iptables__fault twice "$text"
    elif [[ ${ipt_line_step_negations[$1]} && $row != *" !"* &&
        $REPLY != *negation* ]]; then
        reason=negated values=""
        _comp_cmd_iptables__fault_for_reason "$text"
    fi
    [[ $REPLY == *exclusion* ]] && used=""
    # "-D CHAIN 1" is the command Dn, which the row of -D does not name.
    [[ $row == *" is=D "* && $ipt_line_command == Dn ]] && return
    # The -p that --dport must follow may be in a variable.
    [[ $ipt_check_unsure ]] && row=${row// after=/ }
    # The option that lifts a limit may also come later, or be in a variable.
    _comp_cmd_iptables__lift_chain_limit "$row" "${ipt_line_used[unit]}"
    [[ $ipt_line_opaque && $row == *" any-chain-with="* ]] && return
    row=$REPLY
    _comp_cmd_iptables__facts_for_unit "$unit"
    _comp_cmd_iptables__judge_row "$text" "$row" "$REPLY" "$used"
}

# Test whether a unit is surely in the rule, and the spec has all about it.
# @param $1  The unit.
_comp_cmd_iptables__is_judged_unit()
{
    local REPLY
    (($1 == 0)) && return
    [[ $ipt_line_certain == *" $1 "* ]] &&
        _comp_cmd_iptables__section "${ipt_line_units[$1]}"
}

# Get the facts that a unit's options are held to, as facts_for_options does.
# @param $1  The unit.
# @var[out] REPLY
_comp_cmd_iptables__facts_for_unit()
{
    REPLY=$ipt_check_facts
    if (($1 == 0)); then
        REPLY=$ipt_line_core_facts$REPLY
    elif [[ $ipt_host_backend == legacy ]]; then
        REPLY=" hooks=$ipt_check_hooks$REPLY"
    else
        # In a user-defined chain, only some kernels enforce an option's limit.
        REPLY=" risky-hooks=$ipt_check_hooks$REPLY"
    fi
}

# Hold a row to its conditions, and keep the protocols that it needs.
# @param $1  What a fault is to name.
# @param $2 $3 $4  The row, the facts, and the used names.
_comp_cmd_iptables__judge_row()
{
    local reason values facts=$3 REPLY
    if [[ $ipt_line_negated_protocol ]] &&
        _comp_cmd_iptables__takes_negated_protocol "$2"; then
        facts=" proto=$ipt_line_negated_protocol$facts"
    fi
    # Where -m policy cannot be used, it is its --dir that gets the row.
    if _comp_cmd_iptables__find_reason "${2/ one-way / }" "$facts" "$4"; then
        _comp_cmd_iptables__fault_for_reason "$1"
        return
    fi
    if _comp_cmd_iptables__trait "$2" proto; then
        _comp_cmd_iptables__intersect "$ipt_check_protocols" "$REPLY"
        ipt_check_protocols=$REPLY
    fi
    if _comp_cmd_iptables__trait "$2" chain &&
        ! _comp_cmd_iptables__takes_hooks "$REPLY" "${3/ risky-/ }"; then
        ipt_check_risky_hook="$1 $REPLY"
    fi
}
