unset -v _comp_cmd_iptables__mut_rows _comp_cmd_iptables__mut_probes
unset -v _comp_cmd_iptables__mut_lists

# Index a table for the command's family, the first time that it is needed.
_comp_cmd_iptables__index()
{
    local id="${ipt_is[family]} $1"
    [[ ${_comp_cmd_iptables__mut_rows[$id]+set} ]] && return

    local REPLY="" row names name all="" spellings=" "
    local -a lines=()
    if ! _comp_cmd_iptables__table "$1"; then
        _comp_cmd_iptables__read_help "$1" || spellings=""
        [[ $ipt_stalled ]] && return
    fi
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
    for row in ${lines[@]+"${lines[@]}"}; do
        row="${row#    } " names=${row%% *}
        [[ $row != *family=* || $row == *"=${ipt_is[family]} "* ]] || continue
        [[ $row == *"# "* ]] &&
            _comp_cmd_iptables__mut_rows["$id ${names%%|*} #"]=${row#*# }
        row=${row%%# *}
        all+=$row$'\n' spellings+="${names//|/ } "
        for name in ${names//|/ }; do
            _comp_cmd_iptables__mut_rows["$id $name"]+=$row$'\n'
        done
    done
    _comp_cmd_iptables__mut_rows[$id]=$all
    _comp_cmd_iptables__mut_rows["$id |"]=$spellings
}

# Look up a table's row by any of its names. The name "|" gives all names.
# @var[out] REPLY
_comp_cmd_iptables__row()
{
    local key="${ipt_is[family]} $1"
    [[ ${_comp_cmd_iptables__mut_rows[$key]+set} ]] ||
        _comp_cmd_iptables__index "$1"
    REPLY=${_comp_cmd_iptables__mut_rows["$key $2"]-}
    [[ $REPLY ]]
}

# Get a table's rows: all of them, or those of one name.
# @var[out] rows
_comp_cmd_iptables__rows()
{
    _comp_cmd_iptables__index "$1"
    local IFS=$'\n' key="${ipt_is[family]} $1${2:+ $2}"
    # shellcheck disable=SC2206  # rows hold no glob characters
    rows=(${_comp_cmd_iptables__mut_rows[$key]-})
    ((${#rows[@]}))
}
