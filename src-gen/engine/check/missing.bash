# Finds what the line lacks, and can still be given.

# Leave "required" and "one-of" on just the rows that the rule still needs.
# @param $1  Their unit.
# @var[in,out] rows
_comp_cmd_iptables__settle_required()
{
    local used=${ipt_line_used[$1]} index name REPLY
    # A match that -p implies, or a variable may name, need not be in the rule.
    if [[ $ipt_line_certain != *" $1 "* ]]; then
        rows=("${rows[@]/ required / }")
        rows=("${rows[@]/ one-of / }")
        return
    fi
    for index in "${!rows[@]}"; do
        if _comp_cmd_iptables__trait "${rows[index]}" required &&
            [[ $used == *\ @($REPLY)\ * ]]; then
            rows[index]+="required "
        fi
    done
    for name in $used; do
        _comp_cmd_iptables__row "${ipt_line_units[$1]}" "$name"
        [[ $REPLY == *" one-of "* ]] && rows=("${rows[@]/ one-of / }")
    done
}
