# Compare the xtables folders with a table of extensions, once for each shell.
# @param $1  match or target
# @var[out] missing added  The names that only the table has, and those that
#   only the folders have, with a space on both sides of each.
_comp_cmd_iptables__compare_installed()
{
    missing=" " added=" "
    local key="$1 ${ipt_is[family]} $ipt_program ${XTABLES_LIBDIR-}"
    local kept_answer=${_comp_cmd_iptables__mut_probes[$key]-}
    if [[ $kept_answer ]]; then
        missing=${kept_answer%/*} added=${kept_answer#*/}
        return
    fi
    local -a dirs=() files=() rows=()
    local top=${ipt_program%/*/*} own=ipt initial="[a-z]" seen=" "
    local dir name REPLY
    [[ ${ipt_is[family]} == ipv6 ]] && own=ip6t
    [[ $1 == target ]] && initial="[A-Z]"
    _comp_cmd_iptables__api _comp_expand_glob files \
        '{"$top",/usr}/lib{,64,exec,/*-linux-*}/xtables/libxt_tcp.s[o]'
    dir=${files-}
    # A static iptables has no folder, and may have every extension.
    [[ $ipt_program ]] && _comp_cmd_iptables__api _comp_split -F : dirs \
        "${XTABLES_LIBDIR:-${dir%/*}}" || return 0
    for dir in "${dirs[@]}"; do
        _comp_cmd_iptables__api _comp_expand_glob files \
            '"$dir"/lib{xt,"$own"}_$initial*.so' || continue
        for name in "${files[@]#"$dir"/lib*_}"; do
            name=${name%.so}
            [[ $name == *[!A-Za-z0-9_]* || $seen == *" $name "* ]] && continue
            seen+="$name "
            _comp_cmd_iptables__row "$1" "$name" ||
                _comp_cmd_iptables__table "$1:$name" || added+="$name "
        done
    done
    _comp_cmd_iptables__rows "$1" && for name in "${rows[@]}"; do
        [[ $name == *" builtin "* || $seen == *" ${name%%[ |]*} "* ]] ||
            missing+="${name%%[ |]*} "
    done
    _comp_cmd_iptables__mut_probes[$key]=$missing/$added
}
