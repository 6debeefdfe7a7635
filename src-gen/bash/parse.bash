# Parse ipt_words as getopt_long would, and find the slot under the cursor.
_comp_cmd_iptables__parse()
{
    # The arguments that the last option still takes, such as "arg=chain ".
    local pending="" option="" owner=0 negated="" bang="" order="" implied=""
    local i j word lead valued=""
    for ((i = 0; i < ${#ipt_words[@]}; i++)); do
        word=${ipt_words[i]} lead=""
        # Only an option's first, required argument may look like an option.
        [[ $word == [-!]* && ($pending == opt=* ||
            $valued == $((i - 1)) && $i != "$ipt_cursor") ]] && pending=""
        if [[ $pending ]]; then
            :
        elif [[ $word == --?*=* ]]; then
            lead=${word%%=*}=
            _comp_cmd_iptables__take_option "${lead%=}"
        elif [[ $word == -[!-]* ]]; then
            for ((j = 1; j < ${#word} && !${#pending}; j++)); do
                if ((i == ipt_cursor && j == ${#word} - 1)); then
                    _comp_cmd_iptables__mark_slot "${word:0:j}" options
                    continue 2
                fi
                _comp_cmd_iptables__take_option "-${word:j:1}"
            done
            ((j < ${#word})) || continue
            lead=${word:0:j}
        else
            if ((i == ipt_cursor)); then
                _comp_cmd_iptables__mark_slot "" options
            elif [[ $word == --?* ]]; then
                _comp_cmd_iptables__take_option "$word"
            elif [[ $word == \! ]]; then
                bang=set
            else
                ipt_used[0]+="operand "
            fi
            continue
        fi

        if ((i != ipt_cursor)); then
            [[ $pending ]] && _comp_cmd_iptables__take_value "${word:${#lead}}"
        elif [[ $pending == opt=* && ! $word ]]; then
            _comp_cmd_iptables__mark_slot "" options
        else
            _comp_cmd_iptables__mark_slot "$lead"
        fi
        pending=${pending#* } valued=$i
    done
}

# Note what is known at the cursor.
# @param $1  The part of the word that is before the thing to complete.
# @param $2  "options" if an option can stand here.
_comp_cmd_iptables__mark_slot()
{
    ipt_lead=$1 ipt_item=${word:${#1}} ipt_negated=$bang bang=""
    [[ ${2-} ]] && ipt_loaded="0 $order" ipt_implied=$implied
    if [[ $pending ]]; then
        ipt_kind=${pending%% *} ipt_kind=${ipt_kind#*=}
        ipt_option=$option ipt_owner=$owner
        [[ ${2-} ]] || ipt_negated=$negated
    fi
    [[ $pending && ! ${2-} ]] && ipt_asked=${#ipt_typed[@]}
}

# Find an option by a spelling or its start. The core comes first, then the
# latest extension.
# @var[out] REPLY owner  Its row, and the index of its unit.
_comp_cmd_iptables__find_option()
{
    for owner in 0 $order; do
        _comp_cmd_iptables__row "${ipt_units[owner]}" "$1" && return
    done
    [[ $1 == --* ]] || return
    local unit name only=""
    for unit in 0 $order; do
        _comp_cmd_iptables__row "${ipt_units[unit]}" "|"
        [[ $REPLY == *" $1"* ]] || continue
        for name in $REPLY; do
            [[ $name == "$1"* ]] || continue
            _comp_cmd_iptables__row "${ipt_units[unit]}" "$name"
            [[ $only && $only != "$REPLY" ]] && return 1
            [[ $only ]] || only=$REPLY owner=$unit
        done
    done
    REPLY=$only
    [[ $only ]]
}

_comp_cmd_iptables__take_option()
{
    local REPLY token name
    negated=$bang bang=""
    if ! _comp_cmd_iptables__find_option "$1"; then
        # Only now does iptables load the protocol's own match.
        [[ $implied && $1 == --* ]] || return 0
        ipt_typed+=($'\037\037-m\037text\037'"${ipt_units[implied]#*:}")
        order="$implied $order" implied=""
        _comp_cmd_iptables__find_option "$1" || return 0
    fi

    option=${REPLY%%[ |]*}
    for token in $REPLY; do
        case $token in
            arg=* | opt=*) pending+="$token " ;;
            is=Z) ipt_command=${ipt_command:-Z} ;;
            command=* | chain=* | table=* | proto=*)
                [[ $REPLY == *" is="* ]] ||
                    [[ ${token#*=} == "${ipt_fit[${token%%=*}]-}" ]] ||
                    _comp_cmd_iptables__narrow "$token"
                ;;
            one-of) ipt_used[owner]+="one-of " ;;
            resets=*)
                for name in ${token//[=|]/ }; do
                    ipt_used[owner]=${ipt_used[owner]// ${name}[ =]/ }
                done
                ;;
            is=*) ipt_command=${token#*=} ;;
        esac
    done
    ipt_used[owner]+="$option ${negated:+$option=! }"
    [[ $ipt_command == [!CD] ]] || _comp_cmd_iptables__record_option "$REPLY"
}
