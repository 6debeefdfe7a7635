# Offer the installed extensions that suit the line.
# @param $1  match or target
_comp_cmd_iptables__offer_extensions()
{
    local -a rows=()
    local count=${#ipt_offers[@]} name missing added REPLY
    _comp_cmd_iptables__compare_installed "$1"
    _comp_cmd_iptables__setting HIDE && missing+="${REPLY//[,:[:space:]]/ } "
    _comp_cmd_iptables__valid_rows "$1"
    _comp_cmd_iptables__offer_rows "$missing"
    [[ $ipt_hinting ]] && _comp_cmd_iptables__note_offers "$count" "$1" " "
    for name in $added; do
        [[ $name == "$ipt_item"* && $missing != *" $name "* ]] || continue
        # Some add-ons are for IPv4 alone, and only their help tells.
        [[ ${ipt_is[family]} == ipv4 ]] ||
            _comp_cmd_iptables__row "$1:$name" "|" || continue
        ipt_offers+=("$name")
    done
}

_comp_cmd_iptables__source_matches()
{
    _comp_cmd_iptables__offer_extensions match
}

_comp_cmd_iptables__source_targets()
{
    _comp_cmd_iptables__source_other_chains
    _comp_cmd_iptables__offer_extensions target
}

# Sample of /etc/protocols:  tcp  6  TCP  # transmission control protocol
_comp_cmd_iptables__source_protocols()
{
    local row name number REPLY
    local -a rows=()
    ((ipt_owner)) || ipt_any_case=set
    if ((ipt_owner == 0)) && [[ ${ipt_fit[proto]-} ]]; then
        # shellcheck disable=SC2086
        [[ $ipt_negated ]] || _comp_cmd_iptables__offer ${ipt_fit[proto]//|/ }
        return
    fi
    _comp_cmd_iptables__rows protocols
    for row in "${rows[@]}"; do
        [[ $ipt_negated && $row == all* || $row == *" never "* ]] ||
            _comp_cmd_iptables__offer_row "${row%|[0-9]*}"
    done
    _comp_cmd_iptables__readable /etc/protocols || return 0
    local offered=" ${ipt_offers[*]-} "
    while read -r name number _ || [[ $name ]]; do
        [[ $offered == *" $name "* ]] && continue
        # iptables lowers the name's case, and has a byte for the number.
        [[ $name != *[#A-Z]* && $number == [0-9]?([0-9])?([0-9]) ]] &&
            ((10#$number < 256 && (10#$number || !${#ipt_negated}))) &&
            _comp_cmd_iptables__offer "$name"
    done </etc/protocols
}
