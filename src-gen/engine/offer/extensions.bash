# Generates matches, targets and protocols.

_comp_cmd_iptables__compgen_matches()
{
    _comp_cmd_iptables__enter_chain
    _comp_cmd_iptables__compgen_extensions match
}

_comp_cmd_iptables__compgen_targets()
{
    _comp_cmd_iptables__enter_chain
    _comp_cmd_iptables__compgen_extensions target
    _comp_cmd_iptables__compgen_jumps
}

# Generate the installed extensions that suit the line.
# @param $1  match or target
_comp_cmd_iptables__compgen_extensions()
{
    local name missing added lacking hidden=" " REPLY
    local facts=" hooks=$ipt_offer_hooks$ipt_offer_facts"
    local -a rows=()
    _comp_cmd_iptables__compare_installed "$1"
    _comp_cmd_iptables__read_kernel
    _comp_cmd_iptables__setting HIDE && hidden+="${REPLY//[,:[:space:]]/ } "
    _comp_cmd_iptables__select_rows "$1" "$facts" "$missing$hidden$lacking"
    _comp_cmd_iptables__add_rows values "$1"
    for name in $added; do
        [[ $hidden != *" $name "* ]] || continue
        _comp_cmd_iptables__matches_in_any_case "$name" || continue
        # Some add-ons are for IPv4 alone, and only their help tells.
        if [[ $ipt_host_family == ipv4 ]] ||
            _comp_cmd_iptables__names "$1:$name"; then
            _comp_cmd_iptables__add values "$name"
        fi
    done
    _comp_cmd_iptables__explain_absent "$1" "$facts" \
        missing "$missing" hidden "$hidden" kernel "$lacking"
}

# Generate the protocols of the spec, and then those of /etc/protocols.
_comp_cmd_iptables__compgen_protocols()
{
    local fitting=${ipt_line_fitting["proto"]-} used=" " REPLY
    local -a rows=()
    # After -p, the rest of the line may limit the choice: -m tcp needs tcp.
    if ((ipt_line_slot_unit == 0)); then
        ipt_offer_any_case=set
        if [[ $fitting ]]; then
            _comp_cmd_iptables__compgen_fitting_protocols "$fitting"
            return
        fi
    fi
    [[ $ipt_line_slot_negated ]] && used=" all "
    _comp_cmd_iptables__select_rows protocols "" "$used"
    # Offer no numbers, or TAB would complete "-p 1" (icmp) toward 17 (udp).
    rows=("${rows[@]/|[0-9]* is=/ is=}")
    _comp_cmd_iptables__add_rows values protocols

    _comp_cmd_iptables__find_in_etc protocols || return 0
    local -x IPT_KNOWN=" ${rows[*]%% *} " IPT_NEGATED=$ipt_line_slot_negated
    IPT_KNOWN=${IPT_KNOWN//|/ }
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_protocols" \
        file "<" "$REPLY"
}

# Generate the protocols that the extensions on the line can work with.
# @param $1  The protocols that the rest of the line allows, such as tcp|udp.
_comp_cmd_iptables__compgen_fitting_protocols()
{
    local row REPLY
    local -a rows=()
    _comp_cmd_iptables__select_rows protocols ""
    for row in "${rows[@]}"; do
        _comp_cmd_iptables__name_of "${row%%[ |]*} " || continue
        if [[ ! $ipt_line_slot_negated && "|$1|" == *"|$REPLY|"* ]]; then
            _comp_cmd_iptables__add_row values protocols "$row" "$REPLY"
        else
            _comp_cmd_iptables__refuse "$REPLY" unfit
        fi
    done
}
