# Finds out which extensions the xtables folders hold.

# Compare the folders with the spec, once for each shell.
# @param $1  match or target
# @var[out] missing added  The names that only the spec has, and those that
#   only the folders have, with a space on both sides of each.
_comp_cmd_iptables__compare_installed()
{
    local key="$ipt_host_id $1"
    [[ ${_comp_cmd_iptables__mut_missing[$key]-} ]] ||
        _comp_cmd_iptables__compare_folders "$1" "$key"
    missing=${_comp_cmd_iptables__mut_missing[$key]}
    added=${_comp_cmd_iptables__mut_added[$key]}
}

# Find which extensions are missing or added, and keep the answer.
# @param $1 $2  match or target, and the key under which to keep the answer.
_comp_cmd_iptables__compare_folders()
{
    local REPLY installed name row missing=" " added=" "
    local -a rows=()
    # A static iptables has no folder, and may have every extension.
    if _comp_cmd_iptables__list_installed "$1"; then
        installed=$REPLY
        for name in $installed; do
            _comp_cmd_iptables__row "$1" "$name" && continue
            _comp_cmd_iptables__section "$1:$name" || added+="$name "
        done
        _comp_cmd_iptables__rows "$1"
        for row in "${rows[@]}"; do
            name=${row%%[ |]*}
            [[ $row == *" builtin "* || $installed == *" $name "* ]] ||
                missing+="$name "
        done
    fi
    _comp_cmd_iptables__mut_missing[$2]=$missing
    _comp_cmd_iptables__mut_added[$2]=$added
}

# List the extensions that have a file in the xtables folders.
# @param $1  match or target
# @var[out] REPLY  The names, with a space on both sides of each.
# @return  False (1) if no folder is known.
_comp_cmd_iptables__list_installed()
{
    [[ $ipt_host_program ]] || return
    local dir name family=ipt initial="[a-z]"
    local -a dirs=() files=()
    [[ $ipt_host_family == ipv6 ]] && family=ip6t
    [[ $1 == target ]] && initial="[A-Z]"
    _comp_cmd_iptables__find_xtables
    _comp_cmd_iptables__api _comp_split -F : dirs "$REPLY" || return

    REPLY=" "
    for dir in "${dirs[@]}"; do
        _comp_cmd_iptables__api _comp_expand_glob files \
            '"$dir"/lib{xt,"$family"}_$initial*.so' || continue
        for name in "${files[@]#"$dir"/lib*_}"; do
            name=${name%.so}
            [[ $name == *[!A-Za-z0-9_]* || $REPLY == *" $name "* ]] ||
                REPLY+="$name "
        done
    done
}

# Find the folders from which iptables loads its extensions.
# @var[out] REPLY  The xtables folders, with a colon between them.
_comp_cmd_iptables__find_xtables()
{
    REPLY=${XTABLES_LIBDIR-}
    [[ $REPLY ]] && return
    local top=${ipt_host_program%/*/*}
    local -a files=()
    # A folder of 32-bit libraries may stand beside that of the machine's own.
    local libs='lib{64,/"$cpu"-linux-*,/*-linux-*,,exec}' cpu=${HOSTTYPE-}
    if _comp_cmd_iptables__api _comp_expand_glob files \
        '{"$top",/usr}/'"$libs"'/xtables/libxt_tcp.s[o]'; then
        REPLY=${files[0]%/*}
    fi
}
