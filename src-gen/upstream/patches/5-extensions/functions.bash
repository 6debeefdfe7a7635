# @var[in] rule
_comp_cmd_iptables__compgen_matches()
{
    local _unusable=standard _family=ipt
    [[ ${rule[family]} == 6 ]] && _family=ip6t
    [[ ${rule[chain]} == @(@chains_without:mac@) ]] && _unusable+="|mac"
    [[ ${rule[chain]} == @(@chains_without:owner@) ]] && _unusable+="|owner"

    # Each has a plugin such as libxt_limit.so. Those of targets are uppercase.
    local _dirs='{,/usr,/usr/local}/lib{,64,/*}/xtables' names
    _comp_expand_glob names "$_dirs/lib{xt,$_family}_[[:lower:]]*.so" || return
    names=("${names[@]##*/lib@(xt|ipt|ip6t)_}")
    _comp_compgen -U names -- -X "@($_unusable)" -W '"${names[@]%.so}"'
}

# Run iptables without privileges, so that it loads no kernel module.
# @param $1 Arguments, separated by spaces or "="
# @var[in] rule
_comp_cmd_iptables__ask()
{
    local -a cmd=("${rule[cmd]}") args
    _comp_split -F " =" args "$1"
    # Before 1.8.8, the nf_tables variant needs privileges to load extensions.
    _comp_have_command "${cmd%-nft}-legacy" && cmd=("${cmd%-nft}-legacy")
    ((EUID == 0)) && cmd=(setpriv --reuid=65534 -- "${cmd[@]}")
    "${cmd[@]}" "${args[@]}" 2>&1
}

# Print the help of extensions. With any -m, iptables leaves out that of -p.
# @param $1 Extensions, e.g. "-p=tcp -j=LOG"
_comp_cmd_iptables__extension_help()
{
    [[ $1 == *-m=* && $1 =~ -p=[^[:space:]]+ ]] &&
        _comp_cmd_iptables__extension_help "$BASH_REMATCH"
    [[ $1 && $(_comp_cmd_iptables__ask "$1 --help") =~ --version(.*) ]] &&
        printf '%s\n' "${BASH_REMATCH[1]#*$'\n'}"
}

# Print the keywords that an extension's option takes. The help has them as in
# "--dir in|out", or for "--pkt-type type" in a list headed "Valid types:".
# @var[in] rule
_comp_cmd_iptables__keywords()
{
    _comp_cmd_iptables__extension_help "${rule[extensions]}" |
        _comp_awk -v opt="${rule[slot]}" '
            { sub(/\[!\]/, "") }
            $1 == opt && $2 ~ /\|/ { gsub(/[^A-Za-z_]/, " ", $2); print $2 }
            $1 == opt { takes_type = ($2 ~ /type/) }
            /options:?$/ { takes_type = 0 }
            !NF { in_list = 0 }
            in_list && $2 != "alias" { print $1 }
            /^Valid / { in_list = takes_type }'
}
