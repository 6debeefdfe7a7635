# Finds what the line lacks, and can still be given.

# Find the options of iptables itself that the line lacks, and object where an
# extension lacks one that can no longer reach it.
_comp_cmd_iptables__find_missing()
{
    local unit
    [[ ! $ipt_line_opaque ]] || return 0
    if [[ $ipt_check_protocols &&
        ${ipt_line_used[0]} != *" --protocol "* ]]; then
        ipt_check_missing["--protocol"]="it needs -p $ipt_check_protocols"
    fi
    [[ $ipt_check_unsure ]] && return
    _comp_cmd_iptables__has_no_rule && return
    for unit in $ipt_line_certain; do
        [[ " $ipt_line_loaded " == *" $unit "* ]] && continue
        _comp_cmd_iptables__judge_replaced_unit "$unit"
    done
}

# Object if a match lacks an option, and a later -m of its name would get that.
# @param $1  The unit.
_comp_cmd_iptables__judge_replaced_unit()
{
    local REPLY name=${ipt_line_units[$1]#*:}
    _comp_cmd_iptables__find_required "$1" || return 0
    _comp_cmd_iptables__fault lacks-option "$name" "" "$REPLY"
}

# Find an option that an extension of the rule still needs.
# @param $1  Its unit.
# @var[out] REPLY  The option.
_comp_cmd_iptables__find_required()
{
    local -a rows=()
    _comp_cmd_iptables__select_rows "${ipt_line_units[$1]}" "" \
        "${ipt_line_used[$1]}${ipt_line_used[0]}"
    _comp_cmd_iptables__settle_required "$1"
    _comp_cmd_iptables__keep_rows "* @(required|one-of) *"
    ((${#rows[@]})) && REPLY=${rows[0]%%[ |]*}
}

# Test whether iptables would ask for a further option.
_comp_cmd_iptables__lacks_option()
{
    local unit REPLY
    ((${#ipt_check_missing[@]})) && return
    _comp_cmd_iptables__has_no_rule && return 1
    for unit in $ipt_line_certain; do
        _comp_cmd_iptables__find_required "$unit" && return
    done
    return 1
}

# Mark the rows of iptables itself that the line still needs.
# @var[in,out] rows
_comp_cmd_iptables__mark_missing()
{
    local index name commands=""
    # An empty line shows what there is, and is not yet wrong.
    if [[ ! $ipt_line_command && ! $ipt_line_opaque && $ipt_check_facts &&
        ${ipt_line_used[0]} != " " ]]; then
        commands=${ipt_line_fitting["command"]-"?"}
    fi
    for index in "${!rows[@]}"; do
        name=${rows[index]%%[ |]*}
        if [[ ${ipt_check_missing[$name]-} ]]; then
            rows[index]+="required "
        elif [[ ${rows[index]} == *\ is=@($commands)\ * ]]; then
            rows[index]+="one-of "
        fi
    done
}

# Leave "required" and "one-of" on just the rows that the rule still needs.
# @param $1  Their unit.
# @var[in,out] rows
_comp_cmd_iptables__settle_required()
{
    local used=${ipt_line_used[$1]} index name REPLY
    # Nothing is required of a match that only "-p tcp" would load, beside a
    # variable that may hold options, or with -h.
    if [[ $ipt_line_certain != *" $1 "* || $ipt_line_opaque ]] ||
        _comp_cmd_iptables__asks_for_help; then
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
