# Validators for numbers, rates and other plain values.

# Test for a number as strtoul reads it: decimal, hex or octal.
# @param $1 $2 $3  The value and its bounds. Without bounds, any 64 bits.
# @var[out] REPLY  The number, where there are bounds.
_comp_cmd_iptables__is_integer()
{
    local forms='0x0*([0-9a-f]+)|0+([0-7]*)|([1-9][0-9]*)'
    [[ ${1,,} =~ ^[[:space:]]*\+?($forms)$ ]] || return
    local hex=${BASH_REMATCH[2]} octal=${BASH_REMATCH[3]}
    local decimal=${BASH_REMATCH[4]}
    if (($# == 1)); then
        ((${#hex} <= 16 && ${#octal} <= 22 && ${#decimal} <= 20)) &&
            [[ ${#decimal} != 20 || ! :$decimal > :18446744073709551615 ]]
    else
        ((${#hex} + ${#octal} + ${#decimal} <= 15)) || return
        REPLY=$((16#0$hex + 8#0$octal + 10#0$decimal))
        ((REPLY >= $2 && REPLY <= $3))
    fi
}

# Test for a word that starts with a number.
# @param $1  A number where iptables ignores what follows it.
_comp_cmd_iptables__is_counter()
{
    [[ $1 == *([[:space:]])?([-+])[0-9]* ]]
}

# Test for a range of numbers, of which either end may be left out.
# @param $1 $2  [FROM][:[TO]], and maybe the upper bound.
_comp_cmd_iptables__is_range()
{
    local REPLY end
    [[ $1 != *:*:* ]] || return
    for end in "${1%:*}" "${1#*:}"; do
        [[ $end ]] || continue
        _comp_cmd_iptables__is_integer "$end" ${2:+0 "$2"} || return
    done
}

# Test for a range of two numbers, of which the second is the lower.
# @param $1  FROM:TO
_comp_cmd_iptables__is_falling()
{
    local REPLY most=999999999999999
    [[ $1 == *:* ]] || return
    _comp_cmd_iptables__is_integer "${1%%:*}" 0 "$most" || return
    _comp_cmd_iptables__is_integer "${1#*:}" 0 "$((REPLY - 1))"
}

# Test for a range of at least two queues, and not of all.
# @param $1  FROM:TO
_comp_cmd_iptables__is_queues()
{
    local REPLY
    [[ $1 == *:* ]] || return
    _comp_cmd_iptables__is_range "$1" 65535 || return
    _comp_cmd_iptables__is_integer "${1%:*}" 0 65535 || return 0
    local first=$REPLY
    _comp_cmd_iptables__is_integer "${1#*:}" 0 65535 || return 0
    ((REPLY > first && REPLY - first < 65535))
}

# Test for a connection label: a bit's number, or a name from a file.
# @param $1 $2  The value, and the file.
_comp_cmd_iptables__is_label()
{
    local REPLY
    local -a numbers=() names=()
    _comp_cmd_iptables__shares_files || return 0
    # Root may be able to read what we cannot.
    [[ -r $2 || ! -e $2 && (-x ${2%/*} || ! -e ${2%/*}) ]] || return 0
    _comp_cmd_iptables__read_names "$2"
    [[ $1 && " ${names[*]} " == *" $1 "* ]] && return
    # iptables keeps the low 16 bits of a larger number.
    _comp_cmd_iptables__is_counter "$1" &&
        ! _comp_cmd_iptables__is_integer "$1" 128 65535
}

# Test for a number with an optional mask.
# @param $1 $2  VALUE[/MASK], and the upper bound.
_comp_cmd_iptables__is_masked()
{
    local REPLY
    _comp_cmd_iptables__is_integer "${1%%/*}" 0 "$2" &&
        _comp_cmd_iptables__is_integer "${1#*/}" 0 "$2"
}

# @param $1  A name, or VALUE[/MASK].
_comp_cmd_iptables__is_named_mark()
{
    [[ $1 == *[A-Za-z_-]* && $1 != 0[xX]* ]] ||
        _comp_cmd_iptables__is_masked "$1" 4294967295
}

# Test the length of a text.
# @param $1 $2 $3  A text, its least length, and maybe its greatest.
_comp_cmd_iptables__is_length()
{
    ((${#1} >= $2 && ${#1} <= ${3:-${#1}}))
}

# @param $1  COUNT[/UNIT]. iptables ignores what follows the count's digits.
# @param $2  "bytes" if the count may be of bytes a second.
_comp_cmd_iptables__is_rate()
{
    local unit=${1#*/}
    [[ $1 == *([[:space:]])?([-+])*(0)[1-9]* ]] || return
    [[ $1 != */* || ${2-} && $1 == *b/s* ||
        $unit && " second minute hour day" == *" ${unit,,}"* ]]
}

# Test for an amount such as 8mbit.
# @param $1  A decimal number, and maybe a unit.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_quantity()
{
    local number='(0x[0-9a-f.]+|[0-9]+\.?[0-9]*|\.[0-9]+|inf|nan)'
    [[ ${1,,} =~ ^[[:space:]]*[-+]?$number([ep][-+]?[0-9]+)?(.*)$ ]] || return
    local unit=${BASH_REMATCH[3]}
    [[ ! $unit || ${1,,} == *0x* ]] || _comp_cmd_iptables__is_keyword "$unit"
}

# @param $1  A fraction from 0 to 1.
_comp_cmd_iptables__is_probability()
{
    # Exponents and hex are left to iptables.
    local exotic='[-+]?([0-9.]+e[-+]?[0-9]+|0x.*|nan)|-[0.]+'
    [[ ${1,,} =~ ^[[:space:]]*(\+?(0*\.[0-9]+|0+\.?|0*1(\.0*)?)|$exotic)$ ]]
}

# Test for an ICMP type that is written as numbers.
# @param $1  TYPE[/CODE]; either may be a range.
_comp_cmd_iptables__is_type_code()
{
    [[ $1 != @(|/*|*/) ]] && _comp_cmd_iptables__is_range "${1%%/*}" 255 &&
        _comp_cmd_iptables__is_range "${1#*/}" 255
}

# Test for a keyword that may have flags.
# @param $1  KEYWORD:FLAGS
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_flagged()
{
    _comp_cmd_iptables__is_keyword "${1%%:*}"
}

# Test for the form of a user or a group. Only a listing looks a name up, since
# the name service may be slow.
# @param $1  An id, a range of ids, or a name.
_comp_cmd_iptables__is_owner()
{
    [[ $1 == [!-]* && $1 == *[!-:0-9]* ]] ||
        _comp_cmd_iptables__is_id_range "$1"
}

# @param $1  The id of a user or a group, or two joined by a dash or a colon.
_comp_cmd_iptables__is_id_range()
{
    local REPLY most=4294967294
    _comp_cmd_iptables__is_integer "${1%%[-:]*}" 0 "$most" &&
        _comp_cmd_iptables__is_integer "${1#*[-:]}" "$REPLY" "$most"
}

# Test for a class of traffic control.
# @param $1  MAJOR:MINOR, in hex.
_comp_cmd_iptables__is_class()
{
    [[ $1 =~ ^[-+[:space:]]*[0-9a-fA-FxX]+:[-+[:space:]]*[0-9a-fA-F] ]]
}
