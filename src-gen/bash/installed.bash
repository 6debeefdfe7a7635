# Compare the xtables folders with a table of extensions, once for each shell.
# @param $1  match or target
# @var[out] REPLY  The names that only the table has, a slash, and those that
#   only the folders have, with a space on both sides of each.
_comp_cmd_iptables__compare_installed()
{
    local key="$1 ${ipt_is[family]} $ipt_program ${XTABLES_LIBDIR-}"
    REPLY=${_comp_cmd_iptables__mut_probes[$key]-}
    [[ $REPLY ]] && return

    local -a dirs=() files=() rows=()
    local prefix=${ipt_program%/*/*}
    local own=ipt initial="[a-z]" installed=" " missing=" " added=" " name
    [[ ${ipt_is[family]} == ipv6 ]] && own=ip6t
    [[ $1 == target ]] && initial="[A-Z]"
    if [[ ${XTABLES_LIBDIR-} ]]; then
        _comp_cmd_iptables__api _comp_split -F : dirs "$XTABLES_LIBDIR"
    elif _comp_cmd_iptables__api _comp_expand_glob files \
        '{"$prefix",/usr}/lib{,64,exec,/*-linux-*}/xtables/libxt_tcp.s[o]'; then
        dirs=("${files%/*}")
    fi
    # A static iptables has no folder, and may have every extension.
    if [[ $ipt_program ]] && ((${#dirs[@]})); then
        _comp_cmd_iptables__row "$1" "|"
        local known=$REPLY
        for name in "${dirs[@]}"; do
            _comp_cmd_iptables__api _comp_expand_glob files \
                '"$name"/lib{xt,"$own"}_$initial*.so' || continue
            for name in "${files[@]#"$name"/lib*_}"; do
                name=${name%.so} installed+="$name "
                [[ $name == *[!A-Za-z0-9_]* || $known$added == *" $name "* ]] ||
                    _comp_cmd_iptables__table "$1:$name" || added+="$name "
            done
        done
        _comp_cmd_iptables__rows "$1" && for name in "${rows[@]}"; do
            [[ $name == *" builtin "* || $installed == *" ${name%%[ |]*} "* ]] ||
                missing+="${name%%[ |]*} "
        done
    fi
    REPLY=$missing/$added
    _comp_cmd_iptables__mut_probes[$key]=$REPLY
}
