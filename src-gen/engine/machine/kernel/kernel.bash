# Finds out what the running kernel lacks, without loading a module.

# Find the matches, targets and tables that it surely lacks. The answer is kept
# until modules are installed or removed.
# @var[out] lacking  Their names, with a space on both sides of each.
_comp_cmd_iptables__read_kernel()
{
    lacking=" "
    [[ $ipt_host_program && ! $ipt_host_translates ]] || return 0
    _comp_cmd_iptables__enabled KERNEL on || return 0
    local REPLY release=""
    read -r release 2>/dev/null </proc/sys/kernel/osrelease
    _comp_cmd_iptables__count_changed_modules "$release"
    local key="$ipt_host_id $REPLY"
    if [[ ! ${_comp_cmd_iptables__mut_lacking[$key]-} ]]; then
        _comp_cmd_iptables__list_kernel_needs
        local -x IPT_WANTED=$REPLY IPT_FAMILY=$ipt_host_family
        _comp_cmd_iptables__capture "$_comp_cmd_iptables__awk_kernel" \
            kernel _comp_cmd_iptables__print_kernel "$release" || REPLY=""
        _comp_cmd_iptables__mut_lacking[$key]=" ${REPLY//$'\n'/ } "
    fi
    lacking=${_comp_cmd_iptables__mut_lacking[$key]}
}

# Count the installed modules, if they may have changed during this shell's
# life. Most TABs can skip that long file: /proc dates from before the shell.
# @param $1  The kernel's release.
# @var[out] REPLY  Their number, or else 0.
_comp_cmd_iptables__count_changed_modules()
{
    local index=/lib/modules/$1/modules.dep
    local -a modules=()
    [[ $index -nt /proc && -r $index ]] && mapfile modules <"$index"
    REPLY=${#modules[@]}
}

# List what needs code of its own in the kernel, on this back end.
# @var[out] REPLY  The words, as kernel.awk wants them.
_comp_cmd_iptables__list_kernel_needs()
{
    local type row table needs=""
    local -a rows=()
    for type in match target; do
        _comp_cmd_iptables__rows "$type"
        for row in "${rows[@]}"; do
            [[ $row == *\ @(builtin|never|every-kernel)\ * ]] && continue
            _comp_cmd_iptables__needs_no_module "$row" && continue
            _comp_cmd_iptables__trait "$row" kernel
            needs+=" $type:${row%%[ |]*}${REPLY:+:}${REPLY//|/:}"
        done
    done
    # nft's tables have no modules.
    if [[ $ipt_host_backend == legacy ]]; then
        for table in ${_comp_cmd_iptables__all_tables//|/ }; do
            needs+=" table:$table"
        done
    fi
    REPLY=$needs
}

# Test whether the back end may turn an extension into nft's own expressions.
# @param $1  The extension's row.
_comp_cmd_iptables__needs_no_module()
{
    local REPLY
    [[ $1 == *" nft-expression="* && $ipt_host_backend != legacy ]] || return
    _comp_cmd_iptables__trait "$1" nft-expression
    _comp_cmd_iptables__at_least "$ipt_host_version" "$REPLY"
}

# Print what the kernel has, as kernel.awk reads it. Runs in a subshell.
# @param $1  The kernel's release.
_comp_cmd_iptables__print_kernel()
{
    local net=/proc/net/ip_tables_
    [[ $ipt_host_family == ipv6 ]] && net=/proc/net/ip6_tables_
    local index=/lib/modules/$1/modules config=/boot/config-$1
    [[ -r /proc/config.gz ]] && config=/proc/config.gz

    printf '[loaded]\n'
    command cat /proc/modules "$net"{matches,targets}
    # The index comes first, because a module may be built but not installed.
    if [[ -s $index.builtin && -r $index.dep && -r $index.alias ]]; then
        printf '[index]\n'
        exec cat "$index".{builtin,dep,alias}
    elif [[ -r $config ]]; then
        printf '[config]\n'
        exec gzip -cdf "$config"
    elif [[ ! -e /proc/modules ]]; then
        printf '[built-in]\n'
        exec cat "$net"{matches,targets}
    fi
}
