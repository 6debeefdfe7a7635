# Offer the words that start with ipt_item.
_comp_cmd_iptables__offer()
{
    local word
    for word; do
        [[ $word == "$ipt_item"* ||
            $ipt_any_case && ${word,,} == "${ipt_item,,}"* ]] || continue
        ipt_offers+=("$word")
    done
}

# Offer a row by the first of its names that starts with ipt_item.
_comp_cmd_iptables__offer_row()
{
    local names=${1%% *} name
    for name in ${names//|/ }; do
        [[ $name == "$ipt_item"* ||
            $ipt_any_case && ${name,,} == "${ipt_item,,}"* ]] || continue
        if [[ $1 != *" unlisted "* ]]; then
            ipt_offers+=("$name")
        elif [[ ${ipt_item//-/} ]]; then
            ipt_spares+=("$name")
        fi
        return
    done
}

_comp_cmd_iptables__use_spares()
{
    ((${#ipt_offers[@]} == 0 && ${#ipt_spares[@]})) &&
        ipt_offers=("${ipt_spares[@]}")
}

# Offer the rows in `rows` that can still be added.
# @param $1  The options that are used, with a space on both sides of each.
_comp_cmd_iptables__offer_rows()
{
    local row
    # The whole list is asked for again and again, so the latest are kept.
    local key="$ipt_item:$1:${rows[*]-}" count=${#ipt_offers[@]}
    if [[ ${_comp_cmd_iptables__mut_lists[$key]+set} ]]; then
        # shellcheck disable=SC2206
        ipt_offers+=(${_comp_cmd_iptables__mut_lists[$key]})
        return
    fi
    for row in ${rows[@]+"${rows[@]}"}; do
        [[ "|$row" == *"|$ipt_item"* ]] || continue
        [[ $1 == *" ${row%%[ |]*} "* && $row != *" repeat "* ]] && continue
        [[ $row == *=--* ]] && ! _comp_cmd_iptables__allows "$row" "$1" &&
            continue
        _comp_cmd_iptables__offer_row "$row"
    done
    [[ $ipt_item == ?(-|--) ]] || return 0
    _comp_cmd_iptables__mut_lists[$key]="${ipt_offers[*]:count}"
    ((${#_comp_cmd_iptables__mut_lists[@]} < 100)) ||
        _comp_cmd_iptables__mut_lists=()
}

# Offer what an AWK program finds in a command's output. The program passes
# each word to offer(), which filters much faster than the shell can.
# @param $1 $2...  The program, and the command.
_comp_cmd_iptables__offer_found()
{
    local REPLY status=0
    local -x IPT_ITEM=$ipt_item IPT_ANY_CASE=$ipt_any_case
    _comp_cmd_iptables__capture '
        function typed(text) {
            text = substr(text, 1, length(item))
            return (any_case ? tolower(text) : text) == item
        }
        function offer(text) {
            if (!typed(text) || seen[any_case ? tolower(text) : text]++) return
            print text
            if (++offered >= 200000 || (size += length(text)) > 8000000) exit
        }
        BEGIN {
            item = ENVIRON["IPT_ITEM"] ""; any_case = ENVIRON["IPT_ANY_CASE"]
            if (any_case) item = tolower(item)
        }
        '"$1" "${@:2}" || status=1
    _comp_cmd_iptables__api _comp_split -al ipt_offers "$REPLY"
    return "$status"
}
