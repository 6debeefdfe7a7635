# Learns from a command's name which program, family and back end it is.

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
    case $name in
        *-restore-translate) ipt_host_tool=restore-translate ;;
        *-save | *-restore | *-apply | *-xml | *-monitor)
            ipt_host_tool=${name##*-}
            ;;
    esac

    if _comp_cmd_iptables__which "$dir$reader"; then
        ipt_host_program=$REPLY
        _comp_cmd_iptables__ask_version
    fi
    ipt_host_id="$ipt_host_family $ipt_host_program $ipt_host_backend"
    ipt_host_id+=" ${XTABLES_LIBDIR-}"
}

# Sample of "iptables -V":  iptables v1.8.9 (nf_tables)
_comp_cmd_iptables__ask_version()
{
    local key=$ipt_host_program
    # The back end can be switched at any time, so it is part of the key.
    [[ $key -ef $key-legacy ]] && key+=" legacy"
    local REPLY=${_comp_cmd_iptables__mut_versions[$key]-}
    if [[ ! $REPLY ]]; then
        _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_first_line" \
            exec "$ipt_host_program" -V
        _comp_cmd_iptables__mut_versions[$key]=$REPLY
    fi

    case $REPLY in
        *nf_tables*) ipt_host_backend=nft ;;
        ?*) ipt_host_backend=legacy ;;
    esac
    if [[ $REPLY == *" v"[0-9]* ]]; then
        REPLY=${REPLY#*" v"}
        ipt_host_version=${REPLY%%[!0-9.]*}
    fi
}
