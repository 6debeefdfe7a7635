# Keep a rule's option in ipt_typed, to compare it with the rules that exist.
# A record holds, with \037 between them: the extension, "!", the option's
# spellings, then for each value how to read it and the value.
# @param $1  The option's row.
_comp_cmd_iptables__record_option()
{
    local unit="" names=${1%% *} saved="" apart=$'\037'
    ipt_recording=""
    if ((owner)); then
        unit=${ipt_units[owner]#*:}
    elif [[ $1 != *command=A\|C* ]]; then
        return
    fi
    if [[ $1 == *" saved="* ]]; then
        saved=${1#* saved=} saved=${saved%% *}
        names+="|${saved%%:*}" saved=${saved#"${saved%%:*}"}
    fi
    saved=${saved//:/"$apart$apart"}
    ipt_typed+=("$unit$apart${negated:+!}$apart$names$saved")
    ipt_recording=set
}

# @param $1  The value's kind.
_comp_cmd_iptables__record_value()
{
    local REPLY reading=text
    local -a rows=()
    if [[ $1 == match ]]; then
        _comp_cmd_iptables__row match "$2" && set -- "$1" "${REPLY%%[ |]*}"
    elif _comp_cmd_iptables__row kinds "$1" &&
        [[ $REPLY != *" literal "* ]]; then
        reading=$REPLY
        _comp_cmd_iptables__row keywords "$1" && reading+=" $REPLY"
        [[ $1 == *protocol ]] && _comp_cmd_iptables__rows protocols &&
            reading+=" ${rows[*]%% *}"
    fi
    ipt_typed[${#ipt_typed[@]} - 1]+=$'\037'$reading$'\037'$2
}

# Read the chain once for each TAB.
# @var[out] ipt_rules  The number of rules, the number of those that agree
#   with ipt_typed, the options that they have next, and a line for each value
#   (v), each value that may come later (l) and each rule to show (t).
_comp_cmd_iptables__read_rules()
{
    if [[ ! $ipt_rules_read ]]; then
        ipt_rules_read=set
        [[ $ipt_program && $ipt_chain == [!-]* && ${ipt_is[table]} ]] ||
            return
        local REPLY
        _comp_cmd_iptables__capture_rules
        [[ ! $REPLY ]] && _comp_cmd_iptables__locate_chain &&
            _comp_cmd_iptables__capture_rules
        _comp_cmd_iptables__api _comp_split -l ipt_rules "$REPLY"
    fi
    ((${#ipt_rules[@]}))
}

# @var[out] REPLY
_comp_cmd_iptables__capture_rules()
{
    _comp_cmd_iptables__row values text
    local -x IPT_TABLES="|${ipt_is[table]}|" IPT_CHAIN=$ipt_chain \
        IPT_ITEM=$ipt_item IPT_ASKED=$ipt_asked IPT_NEGATED=${ipt_negated:+!} \
        IPT_FOLLOW="" IPT_TEXTS=0 IPT_TAKES_TEXT=$REPLY IPT_TYPED=""
    ((${#ipt_typed[@]})) && printf -v IPT_TYPED '%s\036' "${ipt_typed[@]}"
    [[ $ipt_command == [CD] ]] && IPT_FOLLOW=set
    [[ $ipt_hinting && $ipt_kind == @(rule|position) ]] && IPT_TEXTS=1000
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_addresses
        $_comp_cmd_iptables__awk_spellings $_comp_cmd_iptables__awk_rules" \
        _comp_cmd_iptables__print_tables "$ipt_chain"
}

# @param $1  "end" to offer the place after the last rule too.
_comp_cmd_iptables__source_rule_numbers()
{
    # -D takes a rule's number or its options.
    [[ $ipt_command == D && ${ipt_fit[command]-} ]] && return
    _comp_cmd_iptables__read_rules && [[ $ipt_rules == +([0-9]) ]] || return 0
    local i last=$((ipt_rules + $#))
    for ((i = 1; i <= last && i <= 200000; i++)); do
        [[ $i == "$ipt_item"* ]] && ipt_offers+=("$i")
    done
    compopt -o nosort 2>/dev/null
    [[ $ipt_hinting ]] && _comp_cmd_iptables__note_rules "$last"
}

# After -D or -C, offer what the rules that agree with the line have next.
# @return  False (1) if none agrees, and ordinary completion applies.
_comp_cmd_iptables__follow_rules()
{
    [[ ! ${ipt_unexpanded[*]-} ]] || return
    # Only the options of a rule are recorded.
    [[ $ipt_loaded || $ipt_owner != 0 ||
        $ipt_kind == @(protocol|networks|interface|match|target|goto) ]] &&
        _comp_cmd_iptables__read_rules && [[ ${ipt_rules[1]-0} != 0 ]] ||
        return

    if [[ $ipt_loaded ]]; then
        [[ $ipt_kind ]] && _comp_cmd_iptables__offer_values
        ipt_following=" ${ipt_rules[2]-} "
        _comp_cmd_iptables__offer_options
        ipt_following=""
        [[ ${ipt_item//-/} ]] || return 0
    else
        local line value
        for line in "${ipt_rules[@]:3}"; do
            value=${line:1}
            [[ $value == *\\* ]] && printf -v value %b "$value"
            [[ $line == v* ]] && ipt_offers+=("$value")
            [[ $line == l* ]] && ipt_spares+=("$value")
        done
    fi
    _comp_cmd_iptables__use_spares
    ((${#ipt_offers[@]}))
}
