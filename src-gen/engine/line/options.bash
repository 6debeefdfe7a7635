# Takes an option into what the line says.

# Take in an option: which arguments it takes, and what it says of the line.
# @param $1  The option as it is spelt on the line.
_comp_cmd_iptables__take_option()
{
    local REPLY trait
    ipt_line_negated=$ipt_line_bang ipt_line_bang="" ipt_line_given=0
    ipt_line_unit=0 ipt_line_in_rule=""
    if ! _comp_cmd_iptables__row "$ipt_host_tool" "$1"; then
        if ! _comp_cmd_iptables__find_option "$1"; then
            _comp_cmd_iptables__add_step unknown "$1" "${REPLY:+ambiguous}"
            return
        fi
    fi

    ipt_line_option=${REPLY%%[ |]*}
    if [[ $ipt_line_judged ]]; then
        _comp_cmd_iptables__add_step option "$1" "$REPLY"
    fi
    for trait in ${REPLY#* }; do
        case $trait in
            arg=* | opt=*) ipt_line_pending+="$trait " ;;
            # -Z goes with -L and -S, which then decide what else is valid.
            is=Z) ipt_line_command=${ipt_line_command:-Z} ;;
            is=*) ipt_line_command=${trait#*=} ;;
            resets=*) _comp_cmd_iptables__forget_used "${trait#*=}" ;;
            command=* | table=* | chain=* | proto=*)
                [[ $REPLY == *\ @(is|any-chain-with)=* ]] ||
                    _comp_cmd_iptables__narrow "$trait"
                ;;
        esac
    done
    ipt_line_used[ipt_line_unit]+="$ipt_line_option "
    if [[ $ipt_line_negated ]]; then
        ipt_line_used[ipt_line_unit]+="$ipt_line_option=! "
    fi
    # Only -C, -D and a listing compare the rule with the firewall's, but the
    # command may come later on the line.
    if [[ $ipt_line_command != [!CD] || $ipt_host_listing ]]; then
        _comp_cmd_iptables__record_option "$REPLY"
    fi
}

# Find an option that is not one of the program's own, spelt in full.
# @param $1  The option.
# @var[out] REPLY  Its row. After a failure, not empty if several start so.
_comp_cmd_iptables__find_option()
{
    [[ $1 == --* ]] || return
    _comp_cmd_iptables__find_loaded "$1" && return
    _comp_cmd_iptables__load_implied "$1" ||
        _comp_cmd_iptables__load_guessed "$1"
    _comp_cmd_iptables__find_loaded "$1"
}

# Find an option's row in the latest extension that has it, and set
# ipt_line_unit.
# @param $1  A spelling, or its start.
# @var[out] REPLY  The row.
_comp_cmd_iptables__find_loaded()
{
    local unit
    for unit in $ipt_line_loaded; do
        if _comp_cmd_iptables__row "${ipt_line_units[unit]}" "$1"; then
            ipt_line_unit=$unit
            return
        fi
    done
    _comp_cmd_iptables__find_abbreviated "$1"
}

# Find the one option that starts so, as getopt_long does, and set
# ipt_line_unit.
# @param $1  The start of a spelling.
# @var[out] REPLY  The row, if there is only one.
_comp_cmd_iptables__find_abbreviated()
{
    local unit section name only=""
    for unit in 0 $ipt_line_loaded; do
        section=${ipt_line_units[unit]}
        _comp_cmd_iptables__names "$section"
        [[ $REPLY == *" $1"* ]] || continue
        for name in $REPLY; do
            [[ $name == "$1"* ]] || continue
            _comp_cmd_iptables__row "$section" "$name"
            [[ $only && $only != "$REPLY" ]] && return 1
            [[ $only ]] || only=$REPLY ipt_line_unit=$unit
        done
    done
    REPLY=$only
    [[ $only ]]
}

# Let options of the current unit be given again.
# @param $1  Their names, with "|" between them.
_comp_cmd_iptables__forget_used()
{
    local name used=${ipt_line_used[ipt_line_unit]}
    for name in ${1//|/ }; do
        used=${used// ${name}[ =]/ }
    done
    ipt_line_used[ipt_line_unit]=$used
}
