# Offer the options that can still be added.
_comp_cmd_iptables__offer_options()
{
    local count=${#ipt_offers[@]} typed=$ipt_item
    if [[ $ipt_lead ]]; then
        # In a bundle such as -nv, the last letter is the option.
        ipt_item=-$typed
        _comp_cmd_iptables__offer_units "$ipt_negated"
        ((${#ipt_offers[@]} + ${#ipt_spares[@]})) && ipt_offers=("$typed")
        ipt_item=$typed
        return
    fi
    # Offer "!" where an option can be negated.
    if [[ $ipt_following ]]; then
        [[ $ipt_following == *" ! "* ]] && _comp_cmd_iptables__offer \!
    elif [[ ! $ipt_negated${typed#\!} ]]; then
        ipt_item=""
        _comp_cmd_iptables__offer_units negated
        ((${#ipt_offers[@]} > count)) &&
            ipt_offers=("${ipt_offers[@]:0:count}" \!)
        ipt_item=$typed
    fi
    [[ $typed == [!-]* ]] || _comp_cmd_iptables__offer_units "$ipt_negated"
}

# Offer the options of the core and of each loaded extension.
# @param $1  Not empty for those that can be negated.
_comp_cmd_iptables__offer_units()
{
    local unit table used count later="" start=""
    local -a rows=()
    for unit in $ipt_loaded $ipt_implied; do
        table=${ipt_units[unit]} used=${ipt_used[unit]} count=${#ipt_offers[@]}
        # An option goes to the latest extension that has it.
        [[ $later == *" $table "* ]] && continue
        # The implied match loads only for a word that does not even abbreviate
        # a known option.
        [[ $unit == "$ipt_implied" ]] && start=start
        _comp_cmd_iptables__valid_rows "$table" "$later" "$start"
        [[ $1 && $used != " " ]] &&
            _comp_cmd_iptables__keep_rows "!(* !alone *)"
        [[ $1 ]] && _comp_cmd_iptables__keep_rows "* ! *"
        if [[ $ipt_following ]]; then
            _comp_cmd_iptables__keep_rows \
                "?(+([!\ ])\|)@(${ipt_following// /|})[\ \|]*"
            rows=("${rows[@]/ unlisted / }")
        fi
        ((unit)) || _comp_cmd_iptables__style_core_rows
        _comp_cmd_iptables__offer_rows "$used${ipt_used[0]}"
        [[ $ipt_hinting ]] &&
            _comp_cmd_iptables__note_offers "$count" "$table" "$used"
        ((unit)) && later+=" $table "
    done
}

# Keep those of `rows` that match a pattern.
_comp_cmd_iptables__keep_rows()
{
    local row
    local -a matching=()
    for row in ${rows[@]+"${rows[@]}"}; do
        # shellcheck disable=SC2053
        [[ $row == $1 ]] && matching+=("$row")
    done
    rows=(${matching[@]+"${matching[@]}"})
}

# Apply the settings to the core's `rows`.
_comp_cmd_iptables__style_core_rows()
{
    local i names REPLY
    [[ $ipt_rule_only ]] && _comp_cmd_iptables__keep_rows '* command=A\|C*'
    if [[ $ipt_cursor$ipt_units == 0iptables ]] &&
        _comp_cmd_iptables__setting OPTS_ON_START &&
        [[ $REPLY == actions ]]; then
        for i in "${!rows[@]}"; do
            [[ ${rows[i]} == @(*" is="*|*\|-[tmgjhvw]\ *) ]] ||
                rows[i]+="unlisted "
        done
    fi
    if [[ $ipt_item != --* ]] && _comp_cmd_iptables__setting OPT_STYLE &&
        [[ $REPLY != long ]]; then
        for i in "${!rows[@]}"; do
            names=${rows[i]%% *}
            [[ $names == *\|-? ]] || continue
            # The long name is the one that is recorded as used.
            [[ ${rows[i]} == *" repeat "* ]] || rows[i]+="not=${names%%|*} "
            rows[i]="${names##*|} ${rows[i]#* }"
        done
    fi
}
