# Makes a text from the machine safe to show, and short enough.

# Make a text printable, and cut off its end if it is too wide.
# @param $1 $2  The text, and the most columns.
# @var[out] REPLY
_comp_cmd_iptables__clip()
{
    REPLY=$1
    [[ $1 == *[![:print:]]* ]] && _comp_cmd_iptables__make_printable '?%.0s'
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

# Replace each character that a terminal would obey or hide, such as ESC, or
# U+202E, which reverses a row. In what is not UTF-8, that is all above ASCII.
# @param $1  What to put in its place, as a format of printf.
# @var[in,out] REPLY
_comp_cmd_iptables__make_printable()
{
    local more=$'[\x80-\xbf]' rest=$REPLY char
    local utf8=$'^([^\x80-\xff]|[\xc2-\xdf]'$more$'|[\xe0-\xef]'$more$more
    utf8+=$'|[\xf0-\xf4]'$more$more$more')*$'
    # Unicode's controls, line separators and "default ignorable" characters.
    local unsafe=$'[[:cntrl:]]|\xc2[\x80-\x9f\xad]|\xcd\x8f|\xd8\x9c'
    unsafe+=$'|\xe1(\x85[\x9f\xa0]|\x9e[\xb4\xb5]|\xa0[\x8b-\x8f])'
    unsafe+=$'|\xe2(\x80[\x8b-\x8f\xa8-\xae]|\x81[\xa0-\xaf])|\xe3\x85\xa4'
    unsafe+=$'|\xef(\xb8[\x80-\x8f]|\xbb\xbf|\xbe\xa0|\xbf[\xb0-\xbb])'
    unsafe+=$'|\xf0(\x93\x90[\xb0-\xbf]|\x9b\xb2[\xa0-\xa3]'
    unsafe+=$'|\x9d\x85[\xb3-\xba])|\xf3\xa0..'
    [[ $rest =~ $utf8 ]] || unsafe='[^[:print:]]'
    REPLY=""
    while [[ $rest =~ $unsafe ]]; do
        char=${BASH_REMATCH[0]}
        printf -v REPLY "%s$1" "$REPLY${rest%%"$char"*}" "$char"
        rest=${rest#*"$char"}
    done
    REPLY+=$rest
}
