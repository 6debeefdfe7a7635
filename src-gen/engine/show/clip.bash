# Makes a text from the machine safe to show, and short enough.

# Make a text printable, and cut off its end if it is too wide.
# @param $1 $2  The text, and the most columns.
# @var[out] REPLY
_comp_cmd_iptables__clip()
{
    REPLY=$1
    [[ $REPLY == *[![:print:]]* ]] && _comp_cmd_iptables__make_printable
    ((${#REPLY} > $2)) || return 0
    # No character is wider than its bytes. Do not cut one in two.
    local end=$(($2 - 3))
    while ((end > 0)) && [[ ${REPLY:end:1} == [$'\x80'-$'\xbf'] ]]; do
        ((end--))
    done
    REPLY=${REPLY:0:end}...
}

# Shorten a rule before its verdict, so that the verdict stays in sight.
# @param $1 $2  The rule, and the most columns.
# @var[out] REPLY
_comp_cmd_iptables__clip_rule()
{
    local start=${1% -[jg] *} verdict room=$(($2 / 2))
    ((${#start} < $2 - room)) && room=$(($2 - ${#start}))
    _comp_cmd_iptables__clip "${1:${#start}}" "$room"
    verdict=$REPLY
    _comp_cmd_iptables__clip "$start" "$(($2 - ${#verdict}))"
    REPLY+=$verdict
}

# Replace control characters, and all above ASCII in what is not UTF-8.
# @var[in,out] REPLY
_comp_cmd_iptables__make_printable()
{
    local more=$'[\x80-\xbf]'
    local utf8=$'^([ -~]|[\xc2-\xdf]'$more$'|[\xe0-\xef]'$more$more
    utf8+=$'|[\xf0-\xf4]'$more$more$more')*$'
    REPLY=${REPLY//[[:cntrl:]]/?}
    REPLY=${REPLY//$'\xc2'[$'\x80'-$'\x9f']/?}
    [[ $REPLY =~ $utf8 ]] || REPLY=${REPLY//[![:print:]]/?}
}
