# Generates matches, targets and protocols.

_comp_cmd_iptables__compgen_matches()
{
    _comp_cmd_iptables__enter_chain hooks
    _comp_cmd_iptables__compgen_extensions match
}

_comp_cmd_iptables__compgen_targets()
{
    _comp_cmd_iptables__compgen_jumps
    _comp_cmd_iptables__compgen_extensions target
}

# Generate the installed extensions that suit the line.
# @param $1  match or target
_comp_cmd_iptables__compgen_extensions()
{
    local name missing added REPLY
    local -a rows=()
    _comp_cmd_iptables__compare_installed "$1"
    _comp_cmd_iptables__setting HIDE && missing+="${REPLY//[,:[:space:]]/ } "
    _comp_cmd_iptables__select_rows "$1" \
        " hooks=$ipt_offer_hooks$ipt_offer_facts" "$missing"
    _comp_cmd_iptables__add_rows values "$1"
    for name in $added; do
        [[ $missing != *" $name "* ]] || continue
        _comp_cmd_iptables__matches_in_any_case "$name" || continue
        # Some add-ons are for IPv4 alone, and only their help tells.
        if [[ $ipt_host_family == ipv4 ]] ||
            _comp_cmd_iptables__names "$1:$name"; then
            _comp_cmd_iptables__add values "$name"
        fi
    done
}

_comp_cmd_iptables__compgen_protocols()
{
    local fitting=${ipt_line_fitting["proto"]-} used=" " REPLY
    local -a rows=()
    # Where -p itself is completed, the used rows limit it.
    if ((ipt_line_slot_unit == 0)); then
        ipt_offer_any_case=set
        if [[ $fitting ]]; then
            [[ $ipt_line_slot_negated ]] && return
            # shellcheck disable=SC2086
            _comp_cmd_iptables__add_words values ${fitting//|/ }
            return
        fi
    fi
    [[ $ipt_line_slot_negated ]] && used=" all "
    _comp_cmd_iptables__select_rows protocols "" "$used"
    # A number is complete as it is.
    rows=("${rows[@]/|[0-9]* is=/ is=}")
    _comp_cmd_iptables__add_rows values protocols

    _comp_cmd_iptables__find_in_etc protocols || return 0
    local -x IPT_KNOWN=" ${ipt_offer_words[*]} "
    local -x IPT_NEGATED=$ipt_line_slot_negated
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_protocols" \
        file "<" "$REPLY"
}
