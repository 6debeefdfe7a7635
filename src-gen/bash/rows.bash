declare -gA _comp_cmd_iptables__mut_rows _comp_cmd_iptables__mut_probes
_comp_cmd_iptables__mut_rows=() _comp_cmd_iptables__mut_probes=()

# Index a table for the command's family, the first time that it is needed.
_comp_cmd_iptables__index()
{
    local id="${ipt_is[family]} $1"
    [[ ${_comp_cmd_iptables__mut_rows[$id]+set} ]] && return

    local REPLY="" row names name all="" spellings=" "
    local -a lines=()
    if ! _comp_cmd_iptables__table "$1" && ! _comp_cmd_iptables__read_help "$1"; then
        [[ $ipt_stalled ]] || _comp_cmd_iptables__mut_rows[$id]=""
        return
    fi
    _comp_cmd_iptables__api _comp_split -l lines "$REPLY"
    for row in ${lines[@]+"${lines[@]}"}; do
        row="${row#    } " names=${row%% *}
        [[ $row != *family=* || $row == *"=${ipt_is[family]} "* ]] || continue
        # @if hints
        [[ $row == *"# "* ]] &&
            _comp_cmd_iptables__mut_rows["$id ${names%%|*} #"]=${row#*# }
        row=${row%%# *}
        # @end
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

# Get the rows of a table that are valid for the line's command, table, chain
# and protocol. Few such contexts occur, so the result is kept.
# @param $2  Tables whose names hide the same ones in this table.
# @param $3  "start" if they also hide the names that abbreviate them.
# @var[out] rows
_comp_cmd_iptables__valid_rows()
{
    local key="$ipt_context $*" row name REPLY hiding="" end=" " valid=""
    if [[ ! ${_comp_cmd_iptables__mut_rows[$key]+set} ]]; then
        [[ ${3-} ]] && end=""
        for name in ${2-}; do
            _comp_cmd_iptables__row "$name" "|" && hiding+=$REPLY
        done
        _comp_cmd_iptables__rows "$1" && for row in "${rows[@]}"; do
            [[ $row != *" never "* ]] && _comp_cmd_iptables__allows "$row" ||
                continue
            # @if tables
            [[ $row == *" listed="* ]] &&
                ! _comp_cmd_iptables__allows "proto=${row##* listed=}" &&
                row+="unlisted "
            # @end
            REPLY=${row%% *}
            for name in ${REPLY//|/ }; do
                [[ $hiding == *" $name$end"* ]] && row=${row/"$name"[| ]/}
            done
            [[ ! $hiding || $row == -* ]] || continue
            # @if standalone
            [[ $row == *@(=--|unlisted|repeat)* ]] && valid=$row$'\n'$valid &&
                continue
            # @end
            valid+=$row$'\n'
        done
        _comp_cmd_iptables__mut_rows[$key]=$valid
    fi
    local IFS=$'\n'
    # shellcheck disable=SC2206
    rows=(${_comp_cmd_iptables__mut_rows[$key]})
}

# Test a row's conditions against the line. What is not known yet passes.
# @param $2  The options that are used, with a space on both sides of each.
_comp_cmd_iptables__allows()
{
    local token is
    for token in $1; do
        case $token in
            command=* | chain=* | table=* | proto=* | backend=*)
                is=${ipt_is[${token%%=*}]-}
                [[ ! $is || "|${token#*=}|" == *\|@($is)\|* ]]
                ;;
            not=*) [[ ${2-} != *\ @(${token#*=})\ * ]] ;;
            after=*) [[ ! ${2-} || $2 == *" ${token#*=} "* ]] ;;
            # @if tables
            since=*) ((${ipt_release:-99} >= ${token##*.})) ;;
            before=*) ((${ipt_release:-0} < ${token##*.})) ;;
                # @end
        esac || return
    done
}

# Note in ipt_fit what a condition of a used row leaves to be chosen.
# @param $1  The condition, such as table=nat|mangle.
_comp_cmd_iptables__narrow()
{
    local key=${1%%=*} values=${1#*=} value both=""
    local fit=${ipt_fit[$key]-$values}
    if [[ $fit != "$values" ]]; then
        for value in ${values//|/ }; do
            [[ "|$fit|" == *"|$value|"* ]] && both+="|$value"
        done
    fi
    ipt_fit[$key]=${both#|}
    [[ $both ]] || ipt_fit[$key]=$fit
}

# Test whether the used rows leave a table, chain or protocol to be chosen.
_comp_cmd_iptables__fits()
{
    [[ "|${ipt_fit[$1]-$2}|" == *"|$2|"* ]]
}
