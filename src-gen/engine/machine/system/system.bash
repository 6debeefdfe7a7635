# Reads the CPUs, the control groups and the name files of the system.

# List the numbers of the CPUs, from a file that reads "0-3,8".
# @var[out] found
_comp_cmd_iptables__read_cpus()
{
    local file=/sys/devices/system/cpu/present list="" range cpu
    _comp_cmd_iptables__readable "$file" && read -r list <"$file"
    [[ $list != *[!-,0-9]* ]] || return 0
    for range in ${list//,/ }; do
        for ((cpu = ${range%-*}; cpu <= ${range#*-}; cpu++)); do
            found+=("$cpu")
        done
    done
}

# Find a line such as "cgroup2 /sys/fs/cgroup cgroup2 rw 0 0" among the mounts.
# @var[out] REPLY  Where the control groups are mounted.
_comp_cmd_iptables__find_cgroups()
{
    local mount
    local -a lines=()
    _comp_cmd_iptables__read_lines /proc/self/mounts
    for mount in "${lines[@]#* }"; do
        REPLY=${mount%% *}
        [[ ${mount#* } == "cgroup2 "* ]] && return
    done
    return 1
}

# List folders by the start of their path.
# @param $1  The start of a path.
# @var[out] found  The folders that start so, each with a last slash.
_comp_cmd_iptables__read_folders()
{
    local start=$1
    _comp_cmd_iptables__api _comp_expand_glob found '"$start"*/'
}

# Read a file whose lines are such as "1 uplink".
# @param $1  A file of numbers and names.
# @var[out] numbers names
_comp_cmd_iptables__read_names()
{
    local number name
    numbers=() names=()
    _comp_cmd_iptables__readable "$1" || return 0
    while read -r number name _ || [[ $number ]]; do
        name=${name%$'\r'}
        [[ $number == [0-9]* && $name == [!#]* ]] || continue
        numbers+=("$number") names+=("$name")
    done <"$1"
}

# Print pf.os, from where the setting says or else where it is usually kept.
_comp_cmd_iptables__print_fingerprints()
{
    local REPLY dir
    if ! _comp_cmd_iptables__setting OSF_PF_OS; then
        for dir in /etc{,/xtables} /usr{/local,}/share/{x,ip}tables; do
            REPLY=$dir/pf.os
            [[ -f $REPLY ]] && break
        done
    fi
    _comp_cmd_iptables__print_text "$REPLY"
}
