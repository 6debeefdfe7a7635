# Loads the extensions that the line names or implies.

# Load the extension that -m or -j names.
# @param $1 $2  match or target, and the name after -m or -j.
_comp_cmd_iptables__take_extension()
{
    local REPLY
    _comp_cmd_iptables__add_unit "$1" "$2" || return 0
    _comp_cmd_iptables__load_unit "$REPLY"
    ipt_line_certain+="$REPLY "
}

# Make a unit the one that gets the next options. It takes the place of an
# earlier unit of the same extension, which no option can reach any more.
# @param $1  The unit.
_comp_cmd_iptables__load_unit()
{
    local section=${ipt_line_units[$1]} unit loaded=$1 implied=""
    for unit in $ipt_line_loaded; do
        [[ ${ipt_line_units[unit]} == "$section" ]] || loaded+=" $unit"
    done
    for unit in $ipt_line_implied; do
        [[ ${ipt_line_units[unit]} == "$section" ]] || implied+=" $unit"
    done
    ipt_line_loaded=$loaded ipt_line_implied=$implied
}

# Load the protocol's own match, as iptables does at --dport after -p tcp.
# @param $1  The option.
# @return  False (1) if no implied match has it.
_comp_cmd_iptables__load_implied()
{
    local unit REPLY
    for unit in $ipt_line_implied; do
        _comp_cmd_iptables__names "${ipt_line_units[unit]}"
        [[ $REPLY == *" $1"* ]] || continue
        _comp_cmd_iptables__record_match "${ipt_line_units[unit]#*:}"
        _comp_cmd_iptables__load_unit "$unit"
        [[ $ipt_line_protocol ]] && ipt_line_certain+="$unit "
        return 0
    done
    return 1
}

# Load an extension that has an option, if an unexpanded word may name it.
# @param $1  The option.
_comp_cmd_iptables__load_guessed()
{
    local type name REPLY
    local -a owners=()
    for type in $ipt_line_maybe_loaded; do
        _comp_cmd_iptables__find_owners "$type" "$1"
        for name in "${owners[@]}"; do
            _comp_cmd_iptables__row "$type:$name" "$1" || continue
            if _comp_cmd_iptables__add_unit "$type" "$name" guessed; then
                _comp_cmd_iptables__load_unit "$REPLY"
            fi
            return
        done
    done
    # No extension has it, so the line is wrong, and searching again is futile.
    ipt_line_maybe_loaded=""
}

# Give an extension a unit, and limit the line to where it is valid.
# @param $1 $2  match or target, and any of the extension's names.
# @param $3  "guessed" if it may not be the one, so that it limits nothing.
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
                    [[ ${3-} ]] || _comp_cmd_iptables__narrow "$trait"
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
