# Validators for addresses, protocols and ports.

# Test for a protocol.
# @param $1  A protocol's name or number.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_protocol()
{
    local REPLY name=$1
    # -p takes a name in any case.
    [[ $kind == *" role=protocol "* ]] && name=${1,,}
    _comp_cmd_iptables__is_integer "$1" 0 255 ||
        _comp_cmd_iptables__row protocols "${1,,}" ||
        _comp_cmd_iptables__may_be_name protocols "$name"
}

# Test for the name of a protocol or a service.
# @param $1 $2 $3  The database, the name, and maybe a service's protocol.
# @var[out] REPLY  Its entry, if that is known.
# @return  False (1) if there is surely no such name.
_comp_cmd_iptables__may_be_name()
{
    # getent would take these for an option, a number or a port's protocol.
    [[ $2 == [A-Za-z0-9]* && $2 == *[A-Za-z]* && $2 != */* &&
        $2 != 0[xX]* ]] || return
    _comp_cmd_iptables__look_up "$1" "$2${3:+/$3}" || return 0
    [[ $REPLY ]]
}

# Test for one port.
# @param $1  A port or a service.
# @param $2  "lax" for the options that ask getaddrinfo, which takes any
#   decimal number and keeps its low 16 bits.
# @param $3  The protocol that a service must be for, if any.
# @var[out] REPLY  Its number, if that is known.
_comp_cmd_iptables__is_port()
{
    _comp_cmd_iptables__is_integer "$1" 0 65535 && return
    REPLY=""
    [[ $1 =~ ^-[1-9][0-9]{0,8}$ ]] && return 1
    [[ ! $1 || ${2-} && $1 == *([[:space:]])?([-+])+([0-9]) ]] && return
    _comp_cmd_iptables__may_be_name services "$1" "${3-}" || return
    # The entry reads "ssh  22/tcp".
    [[ $REPLY =~ [[:space:]]([0-9]+)/ ]]
    REPLY=${BASH_REMATCH[1]-}
}

# Test for a port or a range.
# @param $1  PORT[:PORT]
# @param $2  "lax" as above.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_ports()
{
    local REPLY protocol=""
    [[ $1 != *:*:* && ($1 || ${2-}) ]] || return
    # "-p tcp --dport ntp" fails, but getaddrinfo takes any protocol's service.
    if [[ ! ${2-} ]] && _comp_cmd_iptables__has_services; then
        protocol=$ipt_line_protocol
    fi
    _comp_cmd_iptables__is_port "${1%:*}" "${2-}" "$protocol" || return
    local from=$REPLY
    _comp_cmd_iptables__is_port "${1#*:}" "${2-}" "$protocol" || return
    # 010 is 8 to strtoul, and 10 to getaddrinfo.
    [[ $from && $REPLY && ! (${2-} && :$1 == *:*([ +])0[0-9]*) ]] || return 0
    ((from <= REPLY)) || ! _comp_cmd_iptables__must_rise
}

# Test whether a service must be one of the line's protocol. NAT has no ports
# for udplite, but multiport has.
_comp_cmd_iptables__has_services()
{
    _comp_cmd_iptables__has_ports || [[ $ipt_line_protocol == udplite ]]
}

# Test for an item of multiport's list, where a range needs two different ends.
# @param $1  PORT[:PORT]
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_ports_item()
{
    [[ $1 != @(:*|*:) && $1 != "${1#*:}:${1#*:}" ]] &&
        _comp_cmd_iptables__is_ports "$1"
}

# Test for the ports of a NAT target.
# @param $1  PORT[-PORT[/BASE]]
# @param $2  Not empty where a base is allowed.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_nat_ports()
{
    local REPLY
    # REDIRECT has always taken a service's name.
    if [[ $1 == [A-Za-z]* && $kind != *" source=services"* ]]; then
        _comp_cmd_iptables__can nat-port-names || return
    fi
    if [[ $1 ]] && _comp_cmd_iptables__is_port "$1"; then
        return 0
    fi
    local range=${1%/*}
    _comp_cmd_iptables__is_integer "${range%%-*}" 0 65535 || return
    _comp_cmd_iptables__is_integer "${range#*-}" "$REPLY" 65535 || return
    [[ $1 != */* ]] && return
    [[ ${2-} && ${1##*/} != 0 ]] && _comp_cmd_iptables__is_port "${1##*/}"
}

# @param $1  A numeric address of the command's family.
_comp_cmd_iptables__is_address()
{
    local REPLY part rest=$1.
    if [[ $ipt_host_family == ipv6 ]]; then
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

# @param $1  An address, or a name, which passes unresolved.
_comp_cmd_iptables__is_host()
{
    [[ $1 == *[A-Za-z]* && $1 != *[!-A-Za-z0-9_.]* ]] ||
        _comp_cmd_iptables__is_address "$1"
}

# Test for what may follow the slash of a network.
# @param $1  A prefix length or a netmask.
# @param $2  "loose" where a mask may be any numeric address, even "33".
_comp_cmd_iptables__is_prefix()
{
    local REPLY bits=32
    [[ $ipt_host_family == ipv6 ]] && bits=128
    _comp_cmd_iptables__is_integer "$1" 0 "$bits" && return
    [[ $1 == *[.:]* || ${2-} ]] && _comp_cmd_iptables__is_address "$1"
}

# Test for a host or a network.
# @param $1 $2  HOST[/PREFIX], and maybe "loose" as above.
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

# Test for the address of a NAT target.
# @param $1  ADDRESS[-ADDRESS][:PORTS], where IPv6 needs brackets for ports.
# @var[in] kind  The kind's row.
_comp_cmd_iptables__is_nat_address()
{
    local range=$1
    if [[ $1 == \[*\]* ]]; then
        range=${1%%\]*} range=${range#\[}
        if [[ $1 == *\]*:* ]]; then
            _comp_cmd_iptables__is_nat_ports "${1##*:}" base || return
        fi
    elif [[ $1 == *:* && $1 != *:*:* ]]; then
        range=${1%:*}
        _comp_cmd_iptables__is_nat_ports "${1#*:}" base || return
    fi
    [[ ! $range && $1 ]] || {
        _comp_cmd_iptables__is_address "${range%%-*}" &&
            _comp_cmd_iptables__is_address "${range#*-}"
    }
}

# @param $1  A MAC address.
_comp_cmd_iptables__is_mac()
{
    local byte='[-+ 0-9a-fA-F]?[0-9a-fA-F]?'
    [[ $1 =~ ^($byte:){5}$byte$ ]]
}
