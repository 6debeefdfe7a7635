# Tests values against their kind. A validator _comp_cmd_iptables__is_NAME gets
# the value, then the arguments from the kind's row, and is as lax as iptables.

# Test a whole value: each item of a list, and both ends of a range.
# @param $1 $2  The kind and the value.
# @return  False (1) if iptables is sure to refuse the value.
_comp_cmd_iptables__may_be_valid()
{
    _comp_cmd_iptables__may_expand "$2" && return
    local REPLY kind item count=0
    local -a items=("$2")
    _comp_cmd_iptables__row kinds "$1" || return 0
    kind=$REPLY
    [[ $kind == *" check="* || $kind == *" keywords "* ]] || return 0

    if [[ $kind == *" list="* ]]; then
        [[ $kind == *" skips-empty=last "* && ,$2 == *,,* ]] && return 1
        [[ $kind == *" skips-empty=some "* && $2 != *[!,]* ]] && return 1
        # The added comma keeps a last item that is empty.
        _comp_cmd_iptables__api _comp_split -F , items "$2,"
    elif [[ $kind == *" check=ports"* ]]; then
        : # Their validator takes a whole range.
    elif _comp_cmd_iptables__is_falling "$2" &&
        _comp_cmd_iptables__must_rise; then
        return 1
    elif _comp_cmd_iptables__trait "$kind" range; then
        [[ $2 == *"$REPLY"* ]] && items=("${2%%"$REPLY"*}" "${2#*"$REPLY"}")
    fi
    _comp_cmd_iptables__trait "$kind" most
    for item in "${items[@]}"; do
        [[ ! $item && $kind == *" skips-empty"* ]] && continue
        # A range counts as two items.
        [[ $kind == *" range=: "* && $item == *:* ]] && ((++count))
        ((++count <= ${REPLY:-999})) || return
        _comp_cmd_iptables__is_item "$item" || return
    done
}

# Test whether the installed release is sure to refuse a reversed range.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__must_rise()
{
    local REPLY
    [[ $kind == *" rising "* ]] && return
    [[ $ipt_host_version ]] && _comp_cmd_iptables__trait "$kind" rising &&
        _comp_cmd_iptables__at_least "$ipt_host_version" "$REPLY"
}

# Test one item against the kind's keywords and its validator.
# @param $1  A value, an item of a list, or an end of a range.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_item()
{
    local REPLY
    if [[ $kind != *" units "* ]] && _comp_cmd_iptables__is_keyword "$1"; then
        return
    fi
    _comp_cmd_iptables__trait "$kind" check || return
    # shellcheck disable=SC2086
    set -- "$1" ${REPLY//:/ }
    "_comp_cmd_iptables__is_$2" "$1" "${@:3}"
}

# Test for one of the kind's keywords, in any form that iptables takes.
# @param $1  The value.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_keyword()
{
    [[ $kind == *" keywords "* && $1 ]] || return
    local REPLY keyword value=$1
    _comp_cmd_iptables__names "keywords:${kind%% *}"
    [[ $kind == *" any-case "* ]] && value=${value,,} REPLY=${REPLY,,}
    for keyword in $REPLY; do
        [[ $keyword == "$value" ]] && return
        [[ $kind == *" abbreviated "* && $keyword == "$value"* ]] && return
        [[ $kind == *" extended "* && $value == "$keyword"* ]] && return
    done
    [[ $kind == *" unambiguous "* ]] && _comp_cmd_iptables__is_unambiguous "$1"
}

# Test whether just one keyword of the installed release starts with a text.
# @param $1  The text, in any case.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_unambiguous()
{
    local -a rows=()
    _comp_cmd_iptables__select_rows "keywords:${kind%% *}" ""
    local IFS="|" start=${1,,}
    local keywords="|${rows[*]%% *}"
    keywords=${keywords,,}
    [[ $keywords == *"|$start"* && $keywords != *"|$start"*"|$start"* ]]
}
