# @var[in] rule
_comp_cmd_iptables__compgen_matches()
{
    local _unusable=standard _family=ipt
    [[ ${rule[family]} == 6 ]] && _family=ip6t
    [[ ${rule[chain]} == @(@chains_without:mac@) ]] && _unusable+="|mac"
    [[ ${rule[chain]} == @(@chains_without:owner@) ]] && _unusable+="|owner"

    # Each has a plugin such as libxt_limit.so. Those of targets are uppercase.
    local _dirs='{,/usr,/usr/local}/lib{,64,/*}/xtables'
    local -a names
    _comp_expand_glob names "$_dirs/lib{xt,$_family}_[[:lower:]]*.so" || return
    names=("${names[@]##*/lib@(xt|ipt|ip6t)_}")
    _comp_compgen -U names -- -X "@($_unusable)" -W '"${names[@]%.so}"'
}

# Print the help of the extensions on the line.
# @var[in] rule
_comp_cmd_iptables__extension_help()
{
    local -a cmd=("${rule[cmd]}") extensions
    _comp_split extensions "${rule[extensions]}" || return
    # Before 1.8.8, the nf_tables variant needs privileges for this.
    _comp_have_command "${cmd%-nft}-legacy" && cmd=("${cmd%-nft}-legacy")
    # With privileges, it would have the kernel load the extensions' modules.
    ((EUID == 0)) && cmd=(setpriv --reuid=65534 -- "${cmd[@]}")

    # One at a time, because with any -m, the help leaves out that of -p.
    local ext
    for ext in "${extensions[@]}"; do
        _comp_cmd_iptables__run "${cmd[@]}" "${ext::2}" "${ext:2}" --help |
            command sed -e '1,/--version/d'
    done
}

# @var[in] rule
_comp_cmd_iptables__compgen_extension_options()
{
    # Too free-form for _comp_compgen_help, e.g. "[--random] [--persistent]"
    _comp_compgen_split -X "@(${rule[used]}!(--[a-z]*))" -- \
        "$(_comp_cmd_iptables__extension_help | tr -cs 'a-z0-9-' '\n')"
}

# Print the keywords that an extension's option takes. The help has them as in
# "--dir in|out", or for "--pkt-type type" in a list headed "Valid types:".
# @param $1 Option
# @var[in] rule
_comp_cmd_iptables__keywords()
{
    _comp_cmd_iptables__extension_help | _comp_awk -v option="$1" '
        { sub(/\[!\]/, "") }
        $1 == option && $2 ~ /\|/ { gsub(/[^A-Za-z_]/, " ", $2); print $2 }
        $1 == option { takes_type = ($2 ~ /type/) }
        /options:?$/ { takes_type = 0 }
        !NF { in_list = 0 }
        in_list && $2 != "alias" { print $1 }
        /^Valid / { in_list = takes_type }'
}

# Complete the argument of an extension's option.
# @param $1 Option
# @var[in] rule
# @var[in,out] cur Reduced to its last port where the argument has several
_comp_cmd_iptables__extension_argument()
{
    case $1 in
        --sport | --source-port | --dport | --destination-port | --ports | \
            --sports | --source-ports | --dports | --destination-ports)
            cur=${cur##*[,:]}
            _comp_compgen -- -s
            ;;
        --uid-owner) _comp_compgen -- -u ;;
        --gid-owner) _comp_compgen -- -g ;;
        --log-level) _comp_compgen -- -W '@keywords:LOG:--log-level@' ;;
        --tcp-flags) _comp_delimited , -W '@keywords:tcp:--tcp-flags@' ;;
        --zone*) ;; # the help's "ID|mark" is not two keywords
        *)
            local keywords=$(_comp_cmd_iptables__keywords "$1") unusable=""
            [[ ${rule[extensions]} == *-p@(tcp|6)" "* ]] || unusable=tcp-reset
            _comp_delimited , -X "$unusable" -W '$keywords'
            ;;
    esac
}
