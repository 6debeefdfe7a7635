# Loads the extensions that the line names or implies.

# @param $1 $2  match or target, and the name after -m or -j.
_comp_cmd_iptables__take_extension()
{
    local REPLY
    _comp_cmd_iptables__add_unit "$1" "$2" || return 0
    ipt_line_loaded="$REPLY $ipt_line_loaded"
    [[ $ipt_line_implied ]] || return 0
    [[ ${ipt_line_units[ipt_line_implied]} == "${ipt_line_units[REPLY]}" ]] &&
        ipt_line_implied=""
}

_comp_cmd_iptables__load_implied()
{
    _comp_cmd_iptables__record_match "${ipt_line_units[ipt_line_implied]#*:}"
    ipt_line_loaded="$ipt_line_implied $ipt_line_loaded" ipt_line_implied=""
}

# @param $1 $2  match or target, and any of the extension's names.
# @var[out] REPLY  The new unit.
# @return  False (1) if it has no options, or is not installed.
_comp_cmd_iptables__add_unit()
{
    local name=$2 row trait missing added
    [[ $name && $name != *[!A-Za-z0-9_-]* ]] || return
    _comp_cmd_iptables__compare_installed "$1"
    if _comp_cmd_iptables__row "$1" "$name"; then
        row=$REPLY name=${REPLY%%[ |]*}
        for trait in $row; do
            case $trait in
                table=* | chain=* | proto=*)
                    _comp_cmd_iptables__narrow "$trait"
                    ;;
            esac
        done
        [[ $row == *" builtin "* || $row == *" never "* ]] && return 1
        [[ $missing == *" $name "* ]] && return 1
    elif [[ $added != *" $name "* ]]; then
        return 1
    fi
    REPLY=${#ipt_line_units[@]}
    ipt_line_units+=("$1:$name") ipt_line_used+=(" ")
}
