# Validators for dates and times.

# Test the fields of a time or a date against their bounds.
# @param $1  Decimal fields, any of which may be empty, with colons between.
# @param $2...  The upper bound of each.
_comp_cmd_iptables__is_clock()
{
    local rest=$1: field
    shift
    while [[ $rest ]]; do
        field=${rest%%:*} rest=${rest#*:}
        # A huge number wraps around, maybe into the bounds.
        [[ $field =~ [0-9]{10} ]] && field=""
        (($#)) || return
        [[ $field =~ ^[[:space:]]*\+?0*([0-9]{0,4})$ ]] || return
        ((10#0${BASH_REMATCH[1]} <= $1)) || return
        shift
    done
}

# @param $1  HH:MM[:SS]
_comp_cmd_iptables__is_time()
{
    [[ $1 == *:* ]] && _comp_cmd_iptables__is_clock "$1" 23 59 59
}

# @param $1  YYYY[-MM[-DD[THH[:MM[:SS]]]]]
_comp_cmd_iptables__is_date()
{
    local year='(19[7-9][0-9]|20[0-2][0-9]|203[0-8]|[0-9]{10,})'
    [[ $1 =~ ^[[:space:]]*\+?0*$year(-[^-T:]*(-[^-T:]*(T[^-T]*)?)?)?$ ]] &&
        _comp_cmd_iptables__is_clock "0${BASH_REMATCH[2]//[-T]/:}" \
            0 12 31 23 59 59
}

# @param $1  A day. iptables reads two letters of a name, and three characters
#   of a number.
_comp_cmd_iptables__is_weekday()
{
    local REPLY start=${1:0:3}
    [[ $1 == @(Mo|Tu|We|Th|Fr|Sa|Su)* || $start == ?( )-*(0)[1-9]* ]] ||
        _comp_cmd_iptables__is_integer "$start" 1 999
}

# @param $1  A day. iptables reads a longer word two characters at a time, and
#   skips the third.
_comp_cmd_iptables__is_monthday()
{
    local REPLY
    [[ $1 == [-+[:space:]0-9]??* ]] ||
        _comp_cmd_iptables__is_integer "$1" 0 31 || [[ $1 == -0 ]]
}
