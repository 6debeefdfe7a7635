# Makes a text from the machine safe to show, and short enough.

# Make a text printable, and cut off its end if it is too wide.
# @param $1 $2  The text, and the most columns.
# @var[out] REPLY
_comp_cmd_iptables__clip()
{
    REPLY=$1
    [[ $REPLY == *[![:print:]]* ]] && _comp_cmd_iptables__make_printable
    # No character is wider than its bytes.
    ((${#REPLY} > $2)) || return 0
    local width
    _comp_cmd_iptables__measure "$REPLY"
    ((width > $2)) || return 0

    while ((width > $2 - 3)); do
        # Cut at the start of a character. Of each byte, at most a column goes.
        local end=$((${#REPLY} - (width - $2 + 3)))
        while ((end > 0)) && [[ ${REPLY:end:1} == [$'\x80'-$'\xbf'] ]]; do
            ((end--))
        done
        REPLY=${REPLY:0:end}
        _comp_cmd_iptables__measure "$REPLY"
    done
    REPLY+=...
}

# Count the columns of a text in UTF-8, by the first byte of each character.
# East Asian scripts and emoji take two, and combining accents none.
# @param $1  The text.
# @var[out] width
_comp_cmd_iptables__measure()
{
    width=${#1}
    [[ $1 == *[![:print:]]* ]] || return 0
    local text=${1//$'\xef'[$'\xbc\xbd']/..}
    text=${text//[$'\x80'-$'\xbf\xcc']/}
    text=${text//[$'\xe3'-$'\xed\xf0']/..}
    width=${#text}
}

# Fill a text up with spaces.
# @param $1 $2  The text, and the least columns.
# @var[out] REPLY
_comp_cmd_iptables__pad()
{
    local width
    _comp_cmd_iptables__measure "$1"
    printf -v REPLY '%-*s' "$(($2 + ${#1} - width))" "$1"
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
