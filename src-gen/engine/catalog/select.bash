# Selects the rows of a section that can still be added to a line.

# Select the rows whose conditions hold and whose names are still free. The
# answers are kept, because testing the core's rows alone takes longer than the
# rest of a TAB.
# @param $1 $2  The section, and the facts.
# @param $3  The used names, with a space on both sides of each.
# @param $4  Sections whose options hide those of the same name.
# @param $5...  "abbreviations" if they also hide the names that start theirs.
# @var[out] rows
_comp_cmd_iptables__select_rows()
{
    local key="$ipt_host_id:$1:$2:${3-}:${4-}:${5-}" REPLY
    if [[ ${_comp_cmd_iptables__mut_selections[$key]+set} ]]; then
        REPLY=${_comp_cmd_iptables__mut_selections[$key]}
    else
        _comp_cmd_iptables__filter_rows "$@"
        _comp_cmd_iptables__keep_selection "$key"
    fi
    local IFS=$'\n'
    # shellcheck disable=SC2206  # rows hold no glob characters
    rows=($REPLY)
    ((${#rows[@]}))
}

# Remember a selection, and forget them all when there are too many.
# @param $1  The key.
# @var[in] REPLY  The rows.
_comp_cmd_iptables__keep_selection()
{
    _comp_cmd_iptables__mut_selections[$1]=$REPLY
    if ((${#_comp_cmd_iptables__mut_selections[@]} > 100)); then
        _comp_cmd_iptables__mut_selections=()
    fi
}

# Do the work of select_rows, without its cache.
# @param $1 $2 $3 $4 $5  As for _comp_cmd_iptables__select_rows.
# @var[out] REPLY  The rows, one on each line.
_comp_cmd_iptables__filter_rows()
{
    local row section hiding="" selected=""
    local -a rows=()
    for section in ${4-}; do
        _comp_cmd_iptables__names "$section" && hiding+=$REPLY
    done
    _comp_cmd_iptables__rows "$1"
    for row in "${rows[@]}"; do
        [[ ${3-} == *" ${row%%[ |]*} "* && $row != *" repeat "* ]] && continue
        _comp_cmd_iptables__holds "$row" "$2" "${3-}" || continue
        if [[ $hiding ]]; then
            _comp_cmd_iptables__drop_hidden "$row" "$hiding" "${5-}" ||
                continue
            row=$REPLY
        fi
        selected+=$row$'\n'
    done
    REPLY=$selected
}

# Take out of a row the names that a later extension has too, because iptables
# would give those options to that one.
# @param $1 $2  The row, and the other extensions' names.
# @param $3  As $5 above.
# @var[out] REPLY  The rest of the row.
# @return  False (1) if no name is left.
_comp_cmd_iptables__drop_hidden()
{
    local names=${1%% *} name left="" end=" "
    [[ $3 ]] && end=""
    for name in ${names//|/ }; do
        [[ $2 == *" $name$end"* ]] || left+="|$name"
    done
    REPLY="${left#|} ${1#* }"
    [[ $left ]]
}

# Keep the rows that match a pattern.
# @param $1  The pattern.
# @var[in,out] rows
_comp_cmd_iptables__keep_rows()
{
    local row
    local -a matching=()
    for row in "${rows[@]}"; do
        # shellcheck disable=SC2053
        [[ $row == $1 ]] && matching+=("$row")
    done
    rows=("${matching[@]}")
}
