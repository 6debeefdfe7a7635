# Writes the typed rule into ipt_line_rule, as typed-rule.awk explains it.

# Add a line to the typed rule.
# @param $@  The fields of a record.
_comp_cmd_iptables__record()
{
    local IFS=$'\t'
    ipt_line_rule+="$*"$'\n'
}

# Record an option, if it is part of the rule.
# @param $1  The option's row.
_comp_cmd_iptables__record_option()
{
    local extension="" saved value REPLY
    if ((ipt_line_unit)); then
        extension=${ipt_line_units[ipt_line_unit]#*:}
    elif [[ $1 != *" in-rule "* ]]; then
        return
    fi

    ipt_line_in_rule=set
    _comp_cmd_iptables__trait "$1" saved
    # iptables prints its own options in their short form, which comes last.
    ((ipt_line_unit)) && : "${REPLY:=${1%%[ |]*}}"
    saved=$REPLY:
    _comp_cmd_iptables__record option "${1%% *}${REPLY:+|}${saved%%:*}" \
        "$extension" "${ipt_line_negated:+!}"
    saved=${saved#*:}
    for value in ${saved//:/ }; do
        _comp_cmd_iptables__record saved "$value"
    done
}

# Record a "-m NAME" that was not typed, but that iptables will print.
# @param $1  The match that iptables loads by itself.
_comp_cmd_iptables__record_match()
{
    _comp_cmd_iptables__record option -m
    _comp_cmd_iptables__record text "$1"
}

# Record a value, and how to compare it with what iptables prints. The index of
# its word comes last, for file-changes.awk.
# @param $1 $2  The value's kind, and the value.
_comp_cmd_iptables__record_value()
{
    # Escape with %: releases of bash differ on a backslash in a replacement.
    local value=${2//%/%p} REPLY
    value=${value//$'\n'/%n} value=${value//$'\t'/%t}
    _comp_cmd_iptables__row kinds "$1"
    if [[ $1 == target && $2 == CONTINUE ]] &&
        _comp_cmd_iptables__can continue-target; then
        # iptables prints such a rule without its -j, so take that back.
        ipt_line_rule=${ipt_line_rule%option$'\t'--jump*}
    elif [[ $REPLY == *" role=match "* ]]; then
        _comp_cmd_iptables__row match "$2" && value=${REPLY%%[ |]*}
        _comp_cmd_iptables__record text "$value"
    elif [[ ! $REPLY || $REPLY == *" literal "* ]]; then
        _comp_cmd_iptables__record text "$value" "" "$ipt_line_index"
    else
        _comp_cmd_iptables__record_kind "$1" "$REPLY"
        _comp_cmd_iptables__record value "$value" "$1" "$ipt_line_index"
    fi
}

# Record a kind and its keywords, once.
# @param $1 $2  A kind, and its row.
_comp_cmd_iptables__record_kind()
{
    [[ $ipt_line_rule == *$'\nkind\t'"$1 "* ]] && return
    local row
    local -a rows=()
    _comp_cmd_iptables__record kind "$2"
    if [[ $2 == *" keywords "* ]]; then
        _comp_cmd_iptables__rows "keywords:$1"
    elif [[ $2 == *" source=protocols "* ]]; then
        _comp_cmd_iptables__rows protocols
    fi
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__record keyword "$row" "$1"
    done
}
