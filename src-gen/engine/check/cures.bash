# Finds the cure for a value that has the wrong form.

# Object to a value. An everyday slip gets its own cure, and any other the form
# that is wanted.
# @param $1 $2 $3  The option, the kind and the value.
_comp_cmd_iptables__fault_value()
{
    local REPLY kind shown=${3:-\"\"}
    ((${#shown} > 24)) && shown=${shown:0:21}...
    _comp_cmd_iptables__row kinds "$2"
    kind=$REPLY

    if [[ $kind == *" list="* && $3 == *?, ]]; then
        _comp_cmd_iptables__fault last-comma "$shown"
    elif [[ $kind == *\ pool=@(address|nat)\ * ]]; then
        if _comp_cmd_iptables__is_of_other_family "$3"; then
            _comp_cmd_iptables__fault other-family "$shown" "" "$REPLY"
        fi
    elif [[ $kind == *" check=ports"* && $kind != *" list="* &&
        $3 == *?,?* ]]; then
        _comp_cmd_iptables__fault port-list "$shown"
    elif _comp_cmd_iptables__respell "$2" "$3"; then
        _comp_cmd_iptables__fault respelt "$1 $shown" "" "$REPLY"
    elif [[ $kind == *" check=ports"* ]]; then
        _comp_cmd_iptables__fault_service "$2" "$3"
    fi
    _comp_cmd_iptables__text_of kinds "$2"
    _comp_cmd_iptables__fault wrong "$1 $shown" "" "$REPLY"
}

# Name the service that the line's protocol lacks, if there is one.
# @param $1 $2  A kind of ports, and the value.
_comp_cmd_iptables__fault_service()
{
    _comp_cmd_iptables__has_services || return 0
    local name
    local -a names=()
    _comp_cmd_iptables__api _comp_split -F ,: names "$2"
    for name in "${names[@]}"; do
        [[ $name == [A-Za-z]* ]] || continue
        _comp_cmd_iptables__may_be_valid "$1" "$name" ||
            _comp_cmd_iptables__fault no-service "$name" "$ipt_line_protocol"
    done
}

# Test whether a text starts as an address of the other family does.
# @param $1  The text.
# @var[out] REPLY  The command for that family.
_comp_cmd_iptables__is_of_other_family()
{
    if [[ $ipt_host_family == ipv6 ]]; then
        REPLY=iptables
        [[ $1 == +([0-9]).+([0-9]).+([0-9]).[0-9]* ]]
    else
        REPLY=ip6tables
        [[ $1 == ?(\[)*([0-9a-fA-F]):*([0-9a-fA-F]):* ]]
    fi
}

# Find a valid value that differs only in its case, in colons for dashes, or in
# the ends of a range: swapped, or filled in with the first or the last port.
# @param $1 $2  The kind, and the wrong value.
# @var[out] REPLY
_comp_cmd_iptables__respell()
{
    local spelling
    local -a guesses=("${2//-/:}" "${2//:/-}" "${2,,}" "${2^^}")
    [[ $2 == +([0-9]):+([0-9]) ]] && guesses+=("${2#*:}:${2%:*}")
    [[ $1 == port-list ]] && guesses+=("${2/%:/:65535}" "${2/#:/0:}")
    for spelling in "${guesses[@]}"; do
        # A first dash is a sign, and not half of a range.
        [[ $spelling != "$2" && $2 != -* ]] || continue
        if _comp_cmd_iptables__may_be_valid "$1" "$spelling"; then
            REPLY=$spelling
            return
        fi
    done
    return 1
}
