# Generates the values of a kind: its keywords, and what its sources find.

# Generate the values of a kind.
# @param $1  The kind.
# @var[in] cur
_comp_cmd_iptables__compgen_values()
{
    local REPLY kind
    if ! _comp_cmd_iptables__row kinds "$1"; then
        # An add-on's help gives its keywords in the place of a kind.
        # shellcheck disable=SC2086  # help.awk has checked them
        _comp_cmd_iptables__add_words values ${1//|/ }
        return
    fi
    kind=$REPLY
    [[ $kind == *" any-case "* ]] && ipt_offer_any_case=set
    if [[ $kind == *" pool=nat "* ]]; then
        _comp_cmd_iptables__split_nat_address || return 0
    fi
    _comp_cmd_iptables__split_item "$kind" || return 0

    if [[ $kind == *" units "* ]]; then
        # A unit needs a number before it.
        if [[ $ipt_line_item == [0-9]* ]]; then
            _comp_cmd_iptables__compgen_keywords "$kind"
        fi
        _comp_cmd_iptables__rejoin_amount
    elif [[ $kind == *" keywords "* ]]; then
        _comp_cmd_iptables__compgen_keywords "$kind"
    fi
    [[ $kind == *" pool="* ]] && _comp_cmd_iptables__compgen_used "$kind"
    _comp_cmd_iptables__compgen_sources "$kind"
    if [[ $kind == *" list=usual "* || $ipt_offer_taken ]]; then
        _comp_cmd_iptables__leave_list_open "$kind"
    fi
}

# Generate the values that existing rules give to options of the same sort. For
# example, --dport also gets the ports that follow --sport or --dports.
# @param $1  The kind's row.
_comp_cmd_iptables__compgen_used()
{
    local -a found=() notes=()
    _comp_cmd_iptables__enabled USED_VALUES on || return 0
    # iptables prints ports as numbers, so no rule can have a service's name.
    [[ $1 == *" pool=port "* && $ipt_offer_item == [!0-9]* ]] && return
    if [[ $1 == *" pool=mac "* ]]; then
        _comp_cmd_iptables__wants_macs_from system || return 0
    fi
    [[ $1 == *\ pool=@(address|nat|mac)\ * ]] && ipt_offer_any_case=set
    _comp_cmd_iptables__read_used_values "$1" \
        "$ipt_offer_item" "$ipt_offer_floor" "$ipt_offer_any_case"
    _comp_cmd_iptables__add_matching used
}

# Run the generator of each of a kind's sources.
# @param $1  The kind's row.
# @var[in] cur
_comp_cmd_iptables__compgen_sources()
{
    local trait
    for trait in $1; do
        [[ $trait == source=* ]] || continue
        trait=${trait#*=}
        # shellcheck disable=SC2086
        _comp_cmd_iptables__compgen_${trait//:/ }
        ((${#ipt_offer_words[@]})) ||
            _comp_cmd_iptables__debug "source $trait has nothing for the word"
    done
}

# Generate the keywords of a kind that suit the line.
# @param $1  The kind's row.
_comp_cmd_iptables__compgen_keywords()
{
    local section=keywords:${1%% *} used REPLY
    local -a rows=()
    used=${ipt_line_used[ipt_line_slot_unit]}${ipt_line_used[0]}
    [[ $1 == *" repeats "* ]] || used+=${ipt_offer_taken//,/ }
    _comp_cmd_iptables__facts_for_options "$section"
    _comp_cmd_iptables__select_rows "$section" "$REPLY" "$used"
    if [[ $1 == *" list="* && $1 != *" repeats "* ]]; then
        _comp_cmd_iptables__drop_taken_keywords
    fi
    _comp_cmd_iptables__add_rows values "$section"
    _comp_cmd_iptables__explain_rows "$section" "$REPLY" "$used"
}
