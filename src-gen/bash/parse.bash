# Parse ipt_words as getopt_long would, and find the slot under the cursor.
_comp_cmd_iptables__parse()
{
    # The arguments that the last option still takes, such as "arg=chain ".
    local pending="" option="" owner=0 negated="" bang="" order="" implied=""
    local i j word lead
    for ((i = 0; i < ${#ipt_words[@]}; i++)); do
        word=${ipt_words[i]} lead=""
        [[ $pending == opt=* && $word == [-!]* ]] && pending=""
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
        pending=${pending#* }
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
    # @if values
    [[ $pending && ! ${2-} ]] && ipt_asked=${#ipt_typed[@]}
    # @end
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
    local unit name found=""
    for unit in 0 $order; do
        _comp_cmd_iptables__row "${ipt_units[unit]}" "|"
        [[ $REPLY == *" $1"* ]] || continue
        for name in $REPLY; do
            [[ $name == "$1"* ]] || continue
            _comp_cmd_iptables__row "${ipt_units[unit]}" "$name"
            [[ $found && $found != "$REPLY" ]] && return 1
            [[ $found ]] || found=$REPLY owner=$unit
        done
    done
    REPLY=$found
    [[ $found ]]
}

_comp_cmd_iptables__take_option()
{
    local REPLY token
    negated=$bang bang=""
    if ! _comp_cmd_iptables__find_option "$1"; then
        # Only now does iptables load the protocol's own match.
        [[ $implied && $1 == --* ]] || return 0
        order="$implied $order" implied=""
        # @if values
        REPLY=${ipt_units[${order%% *}]}
        ipt_typed+=($'\037\037-m\037text\037'"${REPLY#*:}")
        # @end
        _comp_cmd_iptables__find_option "$1" || return 0
    fi

    option=${REPLY%%[ |]*}
    for token in $REPLY; do
        case $token in
            arg=* | opt=*) pending+="$token " ;;
            is=*) [[ $token == is=Z && $ipt_command ]] || ipt_command=${token#*=} ;;
            command=*)
                [[ $REPLY == *" is="* || $token == "command=${ipt_fit[command]-}" ]] ||
                    _comp_cmd_iptables__narrow "$token"
                ;;
            chain=* | table=* | proto=*) _comp_cmd_iptables__narrow "$token" ;;
            # @if tables
            one-of) ipt_used[owner]+="one-of " ;;
            resets=*)
                token=${token#*=}
                for token in ${token//|/ }; do
                    ipt_used[owner]=${ipt_used[owner]// $token[ =]/ }
                done
                ;;
                # @end
        esac
    done
    ipt_used[owner]+="$option ${negated:+$option=! }"
    # @if values
    [[ $ipt_command == [!CD] ]] || _comp_cmd_iptables__record_option "$REPLY"
    # @end
}

_comp_cmd_iptables__take_value()
{
    local kind=${pending%% *}
    kind=${kind#*=}
    # @if validation
    [[ $ipt_validating && ! $ipt_invalid ]] && ((i < ipt_cursor)) &&
        _comp_cmd_iptables__validate "$kind" "$1"
    # @end
    # @if values
    [[ $ipt_recording ]] && _comp_cmd_iptables__record_value "$kind" "$1"
    # @end
    if ((owner)); then
        # @if tables
        local item
        [[ $1 == *[!a-z0-9,]* ]] || for item in ${1//,/ }; do
            ipt_used[owner]+="$option=$item "
        done
        # @end
        return
    fi
    case $kind in
        table) ipt_table=${1:-none} ;;
        chain | builtin-chain | user-chain) ipt_chain=$1 ;;
        rule) [[ $ipt_command == D ]] && ipt_command=Dn ;;
        counter) [[ $1 == *,* ]] && pending="" ;;
        protocol) _comp_cmd_iptables__take_protocol "${1,,}" ;;
        match | target)
            _comp_cmd_iptables__load "$kind" "$1" || return 0
            order="$((${#ipt_units[@]} - 1)) $order"
            [[ $implied && ${ipt_units[implied]} == "${ipt_units[-1]}" ]] &&
                implied=""
            ;;
    esac
}

_comp_cmd_iptables__take_protocol()
{
    local REPLY name=$1
    [[ ${ipt_unexpanded[i]-} ]] && return
    ipt_is[proto]=other
    [[ $name == @(0x+([0-9a-f])|0+([0-7])) ]] && name=$((name))
    [[ ! $negated && $name != *[\|#]* ]] &&
        _comp_cmd_iptables__row protocols "$name" || return 0
    name=${REPLY#* is=}
    ipt_is[proto]=${name%% *}
    [[ $REPLY == *" loads="* ]] || return 0
    name=${REPLY#* loads=} name=${name%% *}
    [[ " ${ipt_units[*]} " == *" match:$name "* ]] && return
    _comp_cmd_iptables__load match "$name" && implied=$((${#ipt_units[@]} - 1))
}

# Add an extension to ipt_units.
# @param $1  match or target
_comp_cmd_iptables__load()
{
    local name=$2 REPLY token
    [[ $name && $name != *[!A-Za-z0-9_-]* ]] || return
    _comp_cmd_iptables__compare_installed "$1"
    local missing=${REPLY%/*} added=${REPLY#*/}
    if _comp_cmd_iptables__row "$1" "$name"; then
        name=${REPLY%%[ |]*}
        for token in $REPLY; do
            case $token in
                chain=* | table=* | proto=*) _comp_cmd_iptables__narrow "$token" ;;
                builtin | never) return 1 ;;
            esac
        done
        [[ $missing != *" $name "* ]] || return
    else
        [[ $added == *" $name "* ]] || return
    fi
    ipt_units+=("$1:$name") ipt_used+=(" ")
}

# Settle the table, chain, protocol and command that conditions are held to.
_comp_cmd_iptables__settle()
{
    local row name tables=""
    local -a rows=()
    ipt_is[command]=${ipt_command:-${ipt_fit[command]-}}
    ipt_is[proto]=${ipt_is[proto]-${ipt_fit[proto]-}}
    case $ipt_chain in
        "") ipt_is[chain]=${ipt_fit[chain]-} ;;
        INPUT | FORWARD | OUTPUT | PREROUTING | POSTROUTING)
            ipt_is[chain]=$ipt_chain
            ;;
    esac

    if [[ $ipt_table ]]; then
        [[ $ipt_table != *[!a-z]* ]] &&
            _comp_cmd_iptables__row tables "$ipt_table" &&
            ipt_is[table]=$ipt_table
    elif [[ $ipt_chain == P*ROUTING || ! $ipt_chain && ${ipt_fit[table]-filter} != *filter* ]]; then
        _comp_cmd_iptables__rows tables
        for row in "${rows[@]}"; do
            name=${row%% *}
            _comp_cmd_iptables__allows "$row" &&
                _comp_cmd_iptables__fits table "$name" && tables+="|$name"
        done
        ipt_is[table]=${tables#|}
    else
        ipt_is[table]=filter
    fi
    for name in family backend command table chain proto; do
        ipt_context+="$name=${ipt_is[$name]-} "
    done
    # @if tables
    ipt_context+="release=$ipt_release"
    # @end
}
