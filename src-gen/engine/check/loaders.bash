# Says which -m, -j or -p an option needs, as --ctstate needs -m conntrack.

# Find an option among all extensions, and what would load one that has it.
# @param $1  The option, or its start.
# @var[out] subject reason values  What the reason is about, and the reason.
# @return  False (1) if no extension has such an option.
_comp_cmd_iptables__find_loader()
{
    local type
    subject="" reason="" values=""
    _comp_cmd_iptables__find_full_name "$1" || return
    for type in match target; do
        _comp_cmd_iptables__find_usable_owners "$type" "$subject" && return
    done
    _comp_cmd_iptables__find_unusable_owner
}

# Find the full name of an option that may be cut short. An exact name wins,
# and then one such as --dport, whose match -p loads: those are typed most.
# @param $1  The start.
# @var[out] subject  Its name.
_comp_cmd_iptables__find_full_name()
{
    local row type REPLY all=""
    local -a rows=()
    _comp_cmd_iptables__rows protocols
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__trait "$row" loads || continue
        _comp_cmd_iptables__row match "$REPLY" || continue
        _comp_cmd_iptables__section "match:${REPLY%%[ |]*}" && all+=$REPLY
    done
    for type in match target; do
        _comp_cmd_iptables__rows_of_any_family "$type"
        for row in "${rows[@]}"; do
            _comp_cmd_iptables__section "$type:${row%%[ |]*}" && all+=$REPLY
        done
    done
    # The names of a row stand between its indent and the next space.
    local row_start=$'\n    ([-a-z0-9|]*[|])?'
    [[ $1 != *[!-a-z0-9]* ]] || return
    [[ $all =~ $row_start($1)[\ |] || $all =~ $row_start($1[-a-z0-9]*) ]] ||
        return
    subject=${BASH_REMATCH[2]}
}

# Name the installed extensions of this family that have an option, or the
# protocols that load them.
# @param $1 $2  match or target, and the option.
# @var[out] reason values
_comp_cmd_iptables__find_usable_owners()
{
    local name row having="" protocols="" REPLY
    local -a owners=() rows=()
    _comp_cmd_iptables__find_owners "$1" "$2"
    for name in "${owners[@]}"; do
        _comp_cmd_iptables__row "$1:$name" "$2" && having+="|$name"
    done
    [[ $having ]] || return
    reason=$1-first values=${having#|}

    _comp_cmd_iptables__rows protocols
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__trait "$row" loads || continue
        [[ "$having|" == *"|$REPLY|"* ]] && protocols+="|${row%%[ |]*}"
    done
    [[ $protocols ]] || return 0
    # A spelling such as -p 135 gives the protocol without its match.
    if [[ "$protocols|" != *"|$ipt_line_protocol|"* ||
        "${ipt_line_units[*]} " == *\ match:@(${having#|})\ * ]]; then
        reason=proto-first values=${protocols#|}
    fi
}

# Find why the extensions that have an option cannot be loaded.
# @var[in,out] subject  The option, and afterwards maybe its extension.
# @var[out] reason values
_comp_cmd_iptables__find_unusable_owner()
{
    local type row name missing added REPLY
    local -a rows=()
    for type in match target; do
        _comp_cmd_iptables__compare_installed "$type"
        _comp_cmd_iptables__rows_of_any_family "$type"
        for row in "${rows[@]}"; do
            name=${row%%[ |]*}
            _comp_cmd_iptables__section "$type:$name" || continue
            [[ $REPLY == *[\ \|]"$subject"[\ \|]* ]] || continue
            if [[ $missing == *" $name "* ]]; then
                subject=$name reason=missing
                return 0
            fi
            _comp_cmd_iptables__find_family_reason "$type:$name" "$subject" &&
                return
            _comp_cmd_iptables__find_family_reason "$type" "$name" && return
        done
    done
    return 1
}
