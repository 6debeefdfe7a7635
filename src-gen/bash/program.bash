# Learn from a command's name which family, back end and options it has.
_comp_cmd_iptables__identify()
{
    local name=${1##*/} REPLY
    local dir=${1%"$name"} base=iptables
    [[ $dir == \~/* ]] && dir=${HOME-}${dir#\~}
    [[ $name == ip6tables* ]] && base=ip6tables ipt_is[family]=ipv6
    case $name in
        *-legacy*) base+=-legacy ;;
        *-nft*) base+=-nft ;;
        *-translate) base+=-nft ;;
    esac
    case $name in
        *-restore-translate) ipt_units=(restore-translate) ;;
        *-save | *-restore | *-apply | *-xml | *-monitor)
            ipt_units=("${name##*-}")
            ;;
    esac
    _comp_cmd_iptables__which "$dir$base" || return 0
    ipt_program=$REPLY

    local key=$ipt_program
    # The back end can be switched at any time, so it is part of the key.
    [[ $key -ef $key-legacy ]] && key+=" legacy"
    REPLY=${_comp_cmd_iptables__mut_probes[$key]-}
    if [[ ! $REPLY ]]; then
        _comp_cmd_iptables__capture 'NR == 1' exec "$ipt_program" -V
        _comp_cmd_iptables__mut_probes[$key]=$REPLY
    fi
    [[ $REPLY ]] && ipt_is[backend]=legacy
    [[ $REPLY == *nf_tables* ]] && ipt_is[backend]=nft
    case $REPLY in
        *" v1."[0-7].*) ipt_release=0 ;;
        *" v1.8."[0-9]*)
            REPLY=${REPLY#*" v1.8."}
            ipt_release=$((10#${REPLY%%[!0-9]*}))
            ;;
    esac
}
