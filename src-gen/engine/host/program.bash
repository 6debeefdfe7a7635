# Learns from a command's name which program, family and back end it is.

# Set the tool, the family, and the iptables that will read the rules.
# @param $1  The command as typed, without quotes.
_comp_cmd_iptables__identify()
{
    local name=${1##*/} REPLY
    local dir=${1%"$name"} reader=iptables
    [[ $dir == \~/* ]] && dir=${HOME-}${dir#\~}
    [[ $name == ip6tables* ]] && reader=ip6tables ipt_host_family=ipv6
    case $name in
        *-legacy*) reader+=-legacy ;;
        *-nft* | *-translate) reader+=-nft ;;
    esac
    [[ $name == *-translate ]] && ipt_host_translates=set
    case $name in
        *-restore-translate) ipt_host_tool=restore-translate ;;
        *-save | *-restore | *-apply | *-xml | *-monitor)
            ipt_host_tool=${name##*-}
            ;;
    esac

    if [[ ${FUNCNAME[*]} == *_command_offset* && ! $ipt_host_earlier ]]; then
        _comp_cmd_iptables__detect_wrappers
    fi
    if _comp_cmd_iptables__shares_files &&
        _comp_cmd_iptables__which "$dir$reader" &&
        ! _comp_cmd_iptables__is_switcher "$REPLY"; then
        ipt_host_program=$REPLY
        _comp_cmd_iptables__probe_program
    fi
    ipt_host_id="$ipt_host_family $ipt_host_program $ipt_host_backend"
    ipt_host_id+=" ${XTABLES_LIBDIR-}"
}

# Read further words as iptables does, as iptables-restore reads a file's.
_comp_cmd_iptables__switch_to_iptables()
{
    ipt_host_tool=iptables
}

# Test for the scripts of Kubernetes and k3s that choose a back end. Any call,
# even -V, makes them rewrite the system's links.
# @param $1  The program's path.
_comp_cmd_iptables__is_switcher()
{
    local dir=${1%/*}
    [[ $1 -ef $dir/iptables-wrapper || $1 -ef $dir/iptables-detect.sh ||
        $1 -ef /usr/sbin/iptables-wrapper ]] || return
    _comp_cmd_iptables__debug "$1 is not run: it would switch links"
    return 0
}

# Learn the back end and the version from "iptables v1.8.9 (nf_tables)".
_comp_cmd_iptables__probe_program()
{
    local REPLY
    _comp_cmd_iptables__ask_version iptables "$ipt_host_program" -V || return 0
    ipt_host_backend=legacy
    [[ $REPLY == *nf_tables* ]] && ipt_host_backend=nft
    _comp_cmd_iptables__version_in "$REPLY" && ipt_host_version=$REPLY
}

# Ask a program for its version, once for each shell.
# @param $1 $2 $3  The source's name, the program's path, and the option.
# @param $4  Maybe a function that runs it.
# @var[out] REPLY  The first line of its answer.
_comp_cmd_iptables__ask_version()
{
    local key=$2
    # update-alternatives can switch the back end, which changes the answer.
    [[ $key -ef $key-legacy ]] && key+=" legacy"
    REPLY=${_comp_cmd_iptables__mut_versions[$key]-}
    [[ $REPLY ]] && return
    _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_first_line" \
        "$1" "${4-exec}" "$2" "$3"
    _comp_cmd_iptables__mut_versions[$key]=$REPLY
    [[ $REPLY ]]
}

# Pick the version out of an answer such as "iptables v1.8.9 (legacy)".
# @param $1  A program's answer.
# @var[out] REPLY  The version in it.
_comp_cmd_iptables__version_in()
{
    REPLY=${1#*" v"}
    REPLY=${REPLY%%[!0-9.]*}
    [[ $REPLY ]]
}
