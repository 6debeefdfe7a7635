# Puts the notes beside the results, for readline to list.

_comp_cmd_iptables__groups="rules values chains options spare"

_comp_cmd_iptables__prepare_listing()
{
    [[ ${COLUMNS-} == [1-9]+([0-9]) ]] && ipt_show_width=$((COLUMNS - 1))
    [[ ${LINES-} == [1-9]*([0-9]) ]] && ipt_show_height=$LINES
    if ((${#ipt_show_results[@]} == 0)); then
        _comp_cmd_iptables__list_message
    elif ((${#ipt_show_results[@]} == 1)); then
        return
    elif [[ ${ipt_offer_groups-} == rules ]]; then
        _comp_cmd_iptables__list_rules
    else
        _comp_cmd_iptables__list_notes
    fi
}

_comp_cmd_iptables__list_message()
{
    local REPLY
    _comp_cmd_iptables__message || return 0
    _comp_cmd_iptables__fit_line "$REPLY"
    # readline would insert a lone result, or a start that all have in common.
    # Without one, it would colour or cut off as much as was typed.
    ((${#ipt_line_typed} - ipt_line_kept > 1)) && REPLY=" $REPLY"
    ipt_show_results=("$REPLY" "  ")
    compopt -o nosort 2>/dev/null
}

# Give each result of a group, or of all, a row with its note.
# @param $1  A pattern for the groups.
# @var[out] rows widest  The rows, and the length of the longest.
# @return  False (1) if there are no notes, or no room for them.
_comp_cmd_iptables__annotate()
{
    local index word name_width=0 REPLY
    local -a indexes=()
    for index in "${!ipt_offer_groups[@]}"; do
        # shellcheck disable=SC2053
        [[ ${ipt_offer_groups[index]} == $1 ]] || continue
        indexes+=("$index") word=${ipt_show_results[index]-}
        [[ ${ipt_offer_notes[index]} ]] && ((${#word} > name_width)) &&
            name_width=${#word}
    done
    ((name_width && name_width + 10 < ipt_show_width)) || return
    for index in "${indexes[@]}"; do
        REPLY=${ipt_show_results[index]}
        if [[ ${ipt_offer_notes[index]} ]]; then
            printf -v REPLY '%-*s  %s' "$name_width" "$REPLY" \
                "${ipt_offer_notes[index]}"
            _comp_cmd_iptables__fit_line "$REPLY"
        fi
        ((${#REPLY} > widest)) && widest=${#REPLY}
        rows+=("$REPLY")
    done
}

_comp_cmd_iptables__list_notes()
{
    local widest=0 columns
    local -a rows=()
    ((${#ipt_show_results[@]} <= ipt_show_height * ipt_show_width / 10)) &&
        _comp_cmd_iptables__annotate "*" || return 0
    columns=$((ipt_show_width / (widest + 2)))
    ((${#rows[@]} > (columns ? columns : 1) * (ipt_show_height - 2))) ||
        ipt_show_results=("${rows[@]}")
}

_comp_cmd_iptables__list_rules()
{
    local widest=0 word shared=""
    local -a rows=()
    _comp_cmd_iptables__annotate rules || return 0
    # A wide result makes readline use a single column.
    printf -v word '%-*s' "$((ipt_show_width / 2 + 1))" "${rows[0]}"
    rows[0]=$word
    # Options after the rules share rows, to keep the rules in sight.
    for word in "${ipt_show_results[@]:${#rows[@]}}"; do
        if ((${#shared} + ${#word} + 2 > ipt_show_width)); then
            rows+=("$shared") shared=""
        fi
        shared+=${shared:+  }$word
    done
    ipt_show_results=("${rows[@]}" ${shared:+"$shared"})
}

# Make a text safe to show on one row.
# @param $1  The text.
# @var[out] REPLY
_comp_cmd_iptables__fit_line()
{
    REPLY=${1//[[:cntrl:]]/?}
    REPLY=${REPLY//$'\xc2'[$'\x80'-$'\x9f']/?}
    ((${#REPLY} > ipt_show_width)) || return 0
    # No character is wider than its bytes. Do not cut one in two.
    local end=$((ipt_show_width - 3))
    while ((end > 0)) && [[ ${REPLY:end:1} == [$'\x80'-$'\xbf'] ]]; do
        ((end--))
    done
    REPLY=${REPLY:0:end}...
}
