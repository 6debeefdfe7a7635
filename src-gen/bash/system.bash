# Sample of /proc/net/dev, which unlike /sys follows the network namespace:
#     lo:  1024  12  0 ...
_comp_cmd_iptables__source_interfaces()
{
    local line
    local -a lines=()
    _comp_cmd_iptables__read_lines /proc/net/dev || return 0
    for line in "${lines[@]:2}"; do
        line=${line%%:*} line=${line##* }
        [[ $line == "$ipt_item"* ]] && ipt_offers+=("$line")
    done
}

# Sample of /etc/services:  http  80/tcp  www  # WorldWideWeb HTTP
# @param $1  "nat" for the targets, which take a leading digit for a number.
_comp_cmd_iptables__source_services()
{
    _comp_cmd_iptables__readable /etc/services || return 0
    local -x IPT_FLOOR=$ipt_floor IPT_PROTOCOLS=${ipt_is[proto]}
    [[ $IPT_PROTOCOLS == *@(tcp|udp|sctp|dccp)* ]] || IPT_PROTOCOLS="tcp|udp"
    local -x IPT_FOR=${1-}
    _comp_cmd_iptables__offer_found '
        BEGIN {
            lower = ENVIRON["IPT_FLOOR"] ""
            wanted = "^[0-9]+/(" ENVIRON["IPT_PROTOCOLS"] ")$"
        }
        index($0, item) || item == "" || lower != "" {
            sub(/[#\r].*/, "")
            if ($2 ~ wanted)
                for (i = 1; i <= NF; i++)
                    if (i != 2 && !($i in port)) port[$i] = $2 + 0
        }
        END {
            lowest = lower in port ? port[lower] : lower + 0
            for (name in port)
                if (port[name] > lowest &&
                    !(ENVIRON["IPT_FOR"] && name ~ /^[0-9]/))
                    offer(name)
        }' "<" /etc/services
}

# @param $1 $2  An action of compgen, and the file for a static bash, which
#   cannot ask the name service.
_comp_cmd_iptables__source_owners()
{
    local program='{ sub(/:.*/, ""); offer($0) }'
    _comp_cmd_iptables__offer_found "$program" compgen -A "$1" ||
        _comp_cmd_iptables__offer_found "$program" "<" "$2"
}

# Sample of the file:  0-3,8
_comp_cmd_iptables__source_cpus()
{
    local file=/sys/devices/system/cpu/present list range i
    _comp_cmd_iptables__readable "$file" && read -r list <"$file" &&
        [[ $list != *[!-,0-9]* ]] || return 0
    for range in ${list//,/ }; do
        for ((i = ${range%-*}; i <= ${range#*-}; i++)); do
            _comp_cmd_iptables__offer "$i"
        done
    done
}

# Sample of /proc/self/mounts:  cgroup2 /sys/fs/cgroup cgroup2 rw 0 0
_comp_cmd_iptables__source_cgroups()
{
    local root="" path
    local -a lines=() found=() below=()
    _comp_cmd_iptables__read_lines /proc/self/mounts || return 0
    for path in "${lines[@]}"; do
        path=${path#* }
        [[ ${path#* } == "cgroup2 "* ]] && root=${path%% *} && break
    done
    [[ $root && /$ipt_item != */..* ]] || return 0
    [[ $ipt_item == /* ]] || root+=/
    _comp_cmd_iptables__api _comp_expand_glob found '"$root$ipt_item"*/' ||
        return 0
    for path in "${found[@]}"; do
        if _comp_cmd_iptables__api _comp_expand_glob below '"$path"*/'; then
            ipt_nospace=set
            [[ $path == "$root$ipt_item/" ]] && path+=/
        fi
        path=${path#"$root"}
        ipt_offers+=("${path%/}")
    done
}

# Offer the names in a file of numbers and names, such as "1 uplink".
# @param $2  A second such file. iptables does not read it, so its names
#   complete to their numbers.
_comp_cmd_iptables__source_names()
{
    local file number name
    for file; do
        _comp_cmd_iptables__readable "$file" || continue
        while read -r number name _ || [[ $number ]]; do
            name=${name%$'\r'}
            [[ $number == [0-9]* && $name == [!#]* ]] || continue
            if [[ $file == "$1" ]]; then
                _comp_cmd_iptables__offer "$name"
            elif [[ $name == "$ipt_item"* || $number == "$ipt_item"* ]]; then
                ipt_spares+=("$number")
            fi
        done <"$file"
    done
}

# Sample of pf.os:  S4:64:1:60:M*,S,T,N,W0:  Linux:2.4::Linux 2.4
_comp_cmd_iptables__source_genres()
{
    local REPLY
    _comp_cmd_iptables__setting OSF_PF_OS ||
        for REPLY in {/etc{,/xtables},/usr{/local,}/share/{x,ip}tables}; do
            REPLY+=/pf.os
            [[ -f $REPLY ]] && break
        done
    _comp_cmd_iptables__offer_found '!/^[ \t]*#/ && split($0, field, ":") > 6 {
        gsub(/^[ \t@*]+|[ \t]+$/, "", field[6]); offer(field[6])
    }' _comp_cmd_iptables__print_text "$REPLY"
}
