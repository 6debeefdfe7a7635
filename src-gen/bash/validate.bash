# Set ipt_invalid if iptables is sure to refuse a value.
# @param $1 $2  The kind and the value.
_comp_cmd_iptables__validate()
{
    # Braces, globs and ~ are still to be expanded, too.
    [[ ${ipt_unexpanded[i]-} || $2 == @(*[*?\{]*|\~*) ]] && return
    local REPLY traits check="" item rest=$2 keywords="" separator=$'\037'
    _comp_cmd_iptables__row kinds "$1" || return 0
    traits=$REPLY
    if [[ $traits == *" check="* ]]; then
        check=${traits#* check=} check=${check%% *}
    fi
    _comp_cmd_iptables__row keywords "$1" && keywords=$REPLY
    [[ $check$keywords ]] || return 0
    [[ $traits == *" list="* ]] && separator=,
    # The validators for ports know their own ranges.
    [[ $traits == *" range="* && $check != ports* ]] &&
        item=${traits#* range=} && rest=${rest/"${item:0:1}"/"$separator"}

    local count=0 most=999
    [[ $traits == *" most="* ]] && most=${traits#* most=} most=${most%% *}
    rest+=$separator
    while [[ $rest ]]; do
        item=${rest%%"$separator"*} rest=${rest#*"$separator"}
        # Some of iptables's parsers skip an empty item.
        [[ ! $item && $traits == *\ @(list|range)=* ]] && continue
        ((++count <= most)) && _comp_cmd_iptables__is_item "$item" && continue
        _comp_cmd_iptables__row kinds "$1 #"
        ((${#2} > 24)) && set -- "$1" "${2:0:21}..."
        ipt_invalid="'$2' is wrong: $option wants ${REPLY% }"
        return
    done
}

# @var[in] traits keywords check
_comp_cmd_iptables__is_item()
{
    [[ $traits != *" units "* ]] && _comp_cmd_iptables__is_keyword "$1" &&
        return
    [[ $check ]] || return
    # shellcheck disable=SC2086
    set -- "$1" ${check//:/ }
    "_comp_cmd_iptables__is_$2" "$1" "${@:3}"
}

# @var[in] traits keywords
_comp_cmd_iptables__is_keyword()
{
    local word value=$1 words=${keywords//|/ }
    [[ $traits == *" any-case "* ]] && value=${value,,} words=${words,,}
    for word in $words; do
        word=${word%%:*}
        [[ $word == *=* || $word == "${traits%% *}" ]] && continue
        [[ $word == "$value" ||
            $traits == *" abbreviated "* && $word == "$value"* ||
            $traits == *" extended "* && $value == "$word"* ]] && return
    done
    return 1
}

# A number as strtoul reads it: decimal, hex or octal.
# @param $2 $3  The bounds. Without them, any 64 bits.
# @var[out] REPLY  Its value, where there are bounds.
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

# A number where iptables ignores what follows it.
_comp_cmd_iptables__is_counter()
{
    [[ $1 == *([[:space:]])?([-+])[0-9]* ]]
}

# [FROM][:[TO]], up to $2.
_comp_cmd_iptables__is_range()
{
    local end
    [[ $1 != *:*:* ]] || return
    for end in "${1%:*}" "${1#*:}"; do
        [[ ! $end ]] || _comp_cmd_iptables__is_integer "$end" ${2:+0 "$2"} ||
            return
    done
}

# VALUE[/MASK], up to $2.
_comp_cmd_iptables__is_masked()
{
    _comp_cmd_iptables__is_integer "${1%%/*}" 0 "$2" &&
        _comp_cmd_iptables__is_integer "${1#*/}" 0 "$2"
}

_comp_cmd_iptables__is_named_mark()
{
    [[ $1 == *[A-Za-z_-]* && $1 != 0[xX]* ]] ||
        _comp_cmd_iptables__is_masked "$1" 4294967295
}

_comp_cmd_iptables__is_length()
{
    ((${#1} >= $2 && ${#1} <= ${3:-${#1}}))
}

_comp_cmd_iptables__is_table()
{
    [[ $1 != *[!a-z]* ]] && _comp_cmd_iptables__row tables "$1"
}

_comp_cmd_iptables__is_protocol()
{
    _comp_cmd_iptables__is_integer "$1" 0 255 ||
        _comp_cmd_iptables__row protocols "${1,,}" ||
        _comp_cmd_iptables__is_known protocols "$1" "${1,,}"
}

# Look a name up as iptables will.
# @param $1 $2...  The database, and the name's spellings.
_comp_cmd_iptables__is_known()
{
    [[ $2 == [A-Za-z0-9]* && $2 == *[A-Za-z]* && $2 != */* &&
        $2 != 0[xX]* ]] || return
    _comp_cmd_iptables__which getent || return 0
    _comp_cmd_iptables__capture 'NR == 1' exec "$REPLY" "$@"
    [[ $REPLY || $ipt_stalled ]]
}

# @param $2  "lax" for the options that ask getaddrinfo, which takes any
#   decimal number and keeps its low 16 bits.
# @var[out] REPLY  The port, if it is written as a number.
_comp_cmd_iptables__is_port()
{
    _comp_cmd_iptables__is_integer "$1" 0 65535 && return
    [[ ! $1 || ${2-} && $1 == *([[:space:]])?([-+])+([0-9]) ]] ||
        _comp_cmd_iptables__is_known services "$1" || return
    REPLY=""
}

# @param $2  "lax" as above; those options may also take a reversed range.
_comp_cmd_iptables__is_ports()
{
    [[ $1 != *:*:* ]] && _comp_cmd_iptables__is_port "${1%:*}" "${2-}" ||
        return
    local from=$REPLY
    _comp_cmd_iptables__is_port "${1#*:}" "${2-}" || return
    [[ ${2-} || ! $from || ! $REPLY ]] || ((from <= REPLY))
}

# PORT[-PORT[/BASE]]
_comp_cmd_iptables__is_nat_ports()
{
    [[ $1 ]] && _comp_cmd_iptables__is_port "$1" && return
    local range=${1%/*}
    _comp_cmd_iptables__is_integer "${range%%-*}" 0 65535 &&
        _comp_cmd_iptables__is_integer "${range#*-}" "$REPLY" 65535 &&
        {
            [[ $1 != */* ]] || _comp_cmd_iptables__is_port "${1##*/}"
        }
}

# A numeric address of the command's family.
_comp_cmd_iptables__is_address()
{
    local part rest=$1.
    if [[ ${ipt_is[family]} == ipv6 ]]; then
        rest=${1%%\%*}
        [[ $rest == *:*.* ]] && rest=${rest%:*}:0:0
        part=${rest//[!:]/}
        [[ $rest != @(*[!0-9a-fA-F:]*|*:::*|*::*::*|:[!:]*|*[!:]:) &&
            $rest != *[!:][!:][!:][!:][!:]* ]] || return
        [[ ${#part} == 7 || $rest == *::* && ${#part} == [2-8] ]]
        return
    fi
    # Parts may be missing, and then the last one may fill their room.
    part=${1//[!.]/}
    ((${#part} <= 3)) || return
    local most=$(((1 << 8 * (4 - ${#part})) - 1))
    while [[ $rest ]]; do
        part=${rest%%.*} rest=${rest#*.}
        _comp_cmd_iptables__is_integer "$part" 0 \
            "$((${#rest} ? 255 : most))" || return
    done
}

# A name passes unresolved.
_comp_cmd_iptables__is_host()
{
    [[ $1 == *[A-Za-z]* && $1 != *[!-A-Za-z0-9_.]* ]] ||
        _comp_cmd_iptables__is_address "$1"
}

_comp_cmd_iptables__is_prefix()
{
    local bits=32
    [[ ${ipt_is[family]} == ipv6 ]] && bits=128
    _comp_cmd_iptables__is_integer "$1" 0 "$bits" ||
        {
            [[ $1 == *[.:]* || ${2-} ]] && _comp_cmd_iptables__is_address "$1"
        }
}

# @param $2  "loose" where a mask may be any numeric address, even "33".
_comp_cmd_iptables__is_network()
{
    local host=${1%/*}
    host=${host#"${host%%[![:space:]]*}"}
    if [[ $1 == */* ]]; then
        _comp_cmd_iptables__is_prefix "${1##*/}" "${2-}" || return
        # With an empty mask, iptables never looks at the address.
        [[ ${1##*/} != *[1-9a-fA-F]* ]] && return
    fi
    _comp_cmd_iptables__is_host "$host"
}

# ADDRESS[-ADDRESS][:PORTS], where IPv6 needs brackets to have ports.
_comp_cmd_iptables__is_nat_address()
{
    local range=$1
    if [[ $1 == \[*\]* ]]; then
        range=${1%%\]*} range=${range#\[}
        [[ $1 != *\]*:* ]] || _comp_cmd_iptables__is_nat_ports "${1##*:}" ||
            return
    elif [[ $1 == *:* && $1 != *:*:* ]]; then
        range=${1%:*}
        _comp_cmd_iptables__is_nat_ports "${1#*:}" || return
    fi
    [[ ! $range && $1 ]] || {
        _comp_cmd_iptables__is_address "${range%%-*}" &&
            _comp_cmd_iptables__is_address "${range#*-}"
    }
}

_comp_cmd_iptables__is_mac()
{
    local byte='[-+ 0-9a-fA-F]?[0-9a-fA-F]?'
    [[ $1 =~ ^($byte:){5}$byte$ ]]
}

# COUNT[/UNIT]. iptables ignores what follows the count's digits.
# @param $2  "bytes" if the count may be of bytes a second.
_comp_cmd_iptables__is_rate()
{
    local unit=${1#*/}
    [[ $1 == *([[:space:]])?([-+])*(0)[1-9]* ]] || return
    [[ $1 != */* || ${2-} && $1 == *b/s* ||
        $unit && " second minute hour day" == *" ${unit,,}"* ]]
}

# A decimal number, and maybe a unit.
_comp_cmd_iptables__is_quantity()
{
    local number='(0x[0-9a-f.]+|[0-9]+\.?[0-9]*|\.[0-9]+|inf|nan)'
    [[ ${1,,} =~ ^[[:space:]]*[-+]?$number([ep][-+]?[0-9]+)?(.*)$ ]] || return
    local unit=${BASH_REMATCH[3]}
    [[ ! $unit || ${1,,} == *0x* ]] || _comp_cmd_iptables__is_keyword "$unit"
}

_comp_cmd_iptables__is_probability()
{
    # Exponents and hex are left to iptables.
    local exotic='[-+]?([0-9.]+e[-+]?[0-9]+|0x.*|nan)|-[0.]+'
    [[ ${1,,} =~ ^[[:space:]]*(\+?(0*\.[0-9]+|0+\.?|0*1(\.0*)?)|$exotic)$ ]]
}

# Decimal fields, any of which may be empty, each up to its bound.
# @param $1  The fields, with a colon between them.
_comp_cmd_iptables__is_clock()
{
    local rest=$1: field
    shift
    while [[ $rest ]]; do
        field=${rest%%:*} rest=${rest#*:}
        # A huge number wraps around, maybe into the bounds.
        [[ $field =~ [0-9]{10} ]] && field=""
        (($#)) && [[ $field =~ ^[[:space:]]*\+?0*([0-9]{0,4})$ ]] &&
            ((10#0${BASH_REMATCH[1]} <= $1)) || return
        shift
    done
}

_comp_cmd_iptables__is_time()
{
    [[ $1 == *:* ]] && _comp_cmd_iptables__is_clock "$1" 23 59 59
}

_comp_cmd_iptables__is_date()
{
    local year='(19[7-9][0-9]|20[0-2][0-9]|203[0-8]|[0-9]{10,})'
    [[ $1 =~ ^[[:space:]]*\+?0*$year(-[^-T:]*(-[^-T:]*(T[^-T]*)?)?)?$ ]] &&
        _comp_cmd_iptables__is_clock "0${BASH_REMATCH[2]//[-T]/:}" \
            0 12 31 23 59 59
}

# iptables reads two letters of a name, and three characters of a number.
_comp_cmd_iptables__is_weekday()
{
    [[ $1 == @(Mo|Tu|We|Th|Fr|Sa|Su)* ]] || _comp_cmd_iptables__is_counter "$1"
}

# iptables reads a longer word two characters at a time, and skips the third.
_comp_cmd_iptables__is_monthday()
{
    [[ $1 == [-+[:space:]0-9]??* ]] ||
        _comp_cmd_iptables__is_integer "$1" 0 31 || [[ $1 == -0 ]]
}

# TYPE[/CODE]; either may be a range.
_comp_cmd_iptables__is_type_code()
{
    _comp_cmd_iptables__is_range "${1%%/*}" 255 &&
        _comp_cmd_iptables__is_range "${1#*/}" 255
}

# KEYWORD:FLAGS
_comp_cmd_iptables__is_flagged()
{
    _comp_cmd_iptables__is_keyword "${1%%:*}"
}

# A name passes, since the name service may be slow.
_comp_cmd_iptables__is_owner()
{
    [[ $1 == *[!-:0-9]* ]] || {
        _comp_cmd_iptables__is_integer "${1%%[-:]*}" 0 4294967294 &&
            _comp_cmd_iptables__is_integer "${1#*[-:]}" "$REPLY" 4294967294
    }
}

_comp_cmd_iptables__is_class()
{
    [[ $1 =~ ^[-+[:space:]]*[0-9a-fA-FxX]+:[-+[:space:]]*[0-9a-fA-F] ]]
}
