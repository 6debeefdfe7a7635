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
            since=*) ((${ipt_release:-99} >= ${token##*.})) ;;
            not=*) [[ ${2-} != *\ @(${token#*=})\ * ]] ;;
            after=*) [[ ! ${2-} || $2 == *" ${token#*=} "* ]] ;;
        esac || return
    done
}

# Get the rows of a table that suit the line's command, table, chain and
# protocol.
# @param $2 $3  Tables whose options hide those of the same name, and "start"
#   if they also hide the names that abbreviate them.
# @var[out] rows
_comp_cmd_iptables__valid_rows()
{
    local row valid=""
    # Few such contexts occur, so the result is kept.
    local key="$ipt_context $*"
    valid=${_comp_cmd_iptables__mut_rows[$key]-}
    [[ ! $valid ]] && _comp_cmd_iptables__rows "$1" &&
        for row in "${rows[@]}"; do
            [[ $row == *" never "* ]] && continue
            _comp_cmd_iptables__allows "$row" || continue
            [[ ! ${2-} ]] || _comp_cmd_iptables__drop_hidden "${@:2}" ||
                continue
            [[ $row == *" listed="* ]] &&
                ! _comp_cmd_iptables__allows "proto=${row##* listed=}" &&
                row+="unlisted "
            valid+=$row$'\n'
        done
    _comp_cmd_iptables__mut_rows[$key]=${valid:-$'\n'}
    local IFS=$'\n'
    # shellcheck disable=SC2206
    rows=($valid)
}

# Take the names out of `row` that would go to another extension.
# @param $1 $2  As $2 and $3 above.
# @return  False (1) if none is left.
_comp_cmd_iptables__drop_hidden()
{
    local names=${row%% *} name hiding="" left="" end=" " REPLY
    [[ $2 ]] && end=""
    for name in $1; do
        _comp_cmd_iptables__row "$name" "|" && hiding+=$REPLY
    done
    for name in ${names//|/ }; do
        [[ $hiding == *" $name$end"* ]] || left+="|$name"
    done
    # The first name is the one that is recorded as used.
    [[ $left == "|${names%%|*}"* ]] || row+="not=${names%%|*} "
    row="${left#|} ${row#* }"
    [[ $left ]]
}

# Note in ipt_fit what the conditions of a used row leave to be chosen.
# @param $1  A condition, such as table=nat|mangle.
_comp_cmd_iptables__narrow()
{
    local key=${1%%=*} values=${1#*=} value both=""
    local fit=${ipt_fit[$key]-$values}
    if [[ $fit != "$values" ]]; then
        for value in ${values//|/ }; do
            [[ "|$fit|" == *"|$value|"* ]] && both+="|$value"
        done
    fi
    both=${both#|}
    ipt_fit[$key]=${both:-$fit}
}

# Test whether the used rows leave a table or a chain to be chosen.
_comp_cmd_iptables__fits()
{
    [[ "|${ipt_fit[$1]-$2}|" == *"|$2|"* ]]
}
