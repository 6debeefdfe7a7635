# Fits the entries of a listing into the screen's rows.
#
# As many as possible get a row of their own with their note. The rest share
# rows, and a last row counts those for which there is no room at all.

# Make the rows of a listing.
# @var[out] rows
_comp_cmd_iptables__lay_out()
{
    local shown REPLY last=$((ipt_show_height - 1))
    local -a cells=("${ipt_show_words[@]}") starts=()
    _comp_cmd_iptables__align_chains
    _comp_cmd_iptables__count_noted
    if _comp_cmd_iptables__lists_rules; then
        _comp_cmd_iptables__write_rows "$REPLY"
        return
    fi
    _comp_cmd_iptables__write_rows "$REPLY" "$ipt_show_height"
    ((shown == ipt_show_total)) && return

    # The last row gives way to the count.
    rows=("${rows[@]:0:last}") shown=${starts[last]-$shown}
    _comp_cmd_iptables__clip \
        "and $((ipt_show_total - shown)) more: type a letter" "$ipt_show_width"
    rows+=("$REPLY")
}

# Decide how many entries get a row of their own.
# @var[out] REPLY  That many of the first.
_comp_cmd_iptables__count_noted()
{
    local index leading=0 count=${#ipt_show_words[@]}
    local -a shared_rows=()
    local leading_groups=$_comp_cmd_iptables__leading_groups
    while [[ ${ipt_show_groups[leading]-} == @($leading_groups) ]]; do
        ((++leading))
    done
    REPLY=$leading
    _comp_cmd_iptables__lists_rules && return

    ((REPLY > ipt_show_height / 2)) && REPLY=$((ipt_show_height / 2))
    # Chains that have rules keep their rows, if a few are left for the rest.
    index=$leading
    while [[ ${ipt_show_groups[index]-} == busy-chains ]]; do
        ((++index))
    done
    ((index > leading && index <= ipt_show_height - 3)) && REPLY=$index
    [[ $ipt_show_overflows ]] && return

    # A last row counts the candidates that are not among the entries.
    local room=$((ipt_show_height - (count < ipt_show_total)))
    _comp_cmd_iptables__count_shared_rows
    # This assumes a row also for an entry that has no note, so the listing may
    # come out shorter than the screen.
    for ((index = REPLY; index <= count && index <= room; index++)); do
        ((index + shared_rows[index] <= room)) && REPLY=$index
    done
}

# Make all chains as wide as the widest, so that they stand in columns.
# @var[in,out] cells  Each entry's text in a shared row.
_comp_cmd_iptables__align_chains()
{
    local index REPLY widest=0
    local -a chains=()
    [[ "${ipt_show_groups[*]} " == *"chains "* ]] || return 0
    for index in "${!cells[@]}"; do
        [[ ${ipt_show_groups[index]} == *chains ]] || continue
        chains+=("$index")
        ((ipt_show_widths[index] > widest)) && widest=${ipt_show_widths[index]}
    done
    for index in "${chains[@]}"; do
        _comp_cmd_iptables__pad "${cells[index]}" "$widest"
        cells[index]=$REPLY ipt_show_widths[index]=$widest
    done
}

# Work out how much room the entries need without their notes.
# @var[out] shared_rows  For each entry, how many rows it and all later ones
#   need if they share them.
_comp_cmd_iptables__count_shared_rows()
{
    local index=${#ipt_show_words[@]} count=0 used=0 group=""
    shared_rows[index]=0
    while ((index--)); do
        used=$((used + 2 + ipt_show_widths[index]))
        if [[ ${ipt_show_groups[index]} != "$group" ]] ||
            ((used > ipt_show_width)); then
            count=$((count + 1)) used=${ipt_show_widths[index]}
            group=${ipt_show_groups[index]}
        fi
        shared_rows[index]=$count
    done
}

# Write the entries into rows.
# @param $1  How many of the first entries keep their notes.
# @param $2  Maybe the most rows to write.
# @var[in] cells
# @var[out] rows shown  The rows, and how many entries they hold.
# @var[out] starts  Each row's first entry.
_comp_cmd_iptables__write_rows()
{
    local REPLY column open_group="" last=-1 used=0
    _comp_cmd_iptables__name_width "$1"
    column=$REPLY rows=()
    for ((shown = 0; shown < ${#cells[@]}; shown++)); do
        ((used += 2 + ipt_show_widths[shown]))
        if ((shown < $1)) && [[ ${ipt_show_notes[shown]} ]]; then
            _comp_cmd_iptables__noted_row "$shown" "$column"
            open_group=""
        elif [[ ${ipt_show_groups[shown]} == "$open_group" ]] &&
            ((used <= ipt_show_width)); then
            rows[last]+="  ${cells[shown]}"
            continue
        else
            REPLY=${cells[shown]} used=${ipt_show_widths[shown]}
            open_group=${ipt_show_groups[shown]}
        fi
        [[ ${#rows[@]} == "${2-}" ]] && return
        rows+=("$REPLY") starts+=("$shown") last=$((last + 1))
    done
}

# Measure the names that have a note beside them.
# @param $1  How many of the first entries keep their notes.
# @var[out] REPLY  The width of the column of their names.
_comp_cmd_iptables__name_width()
{
    local index width widest=0
    for ((index = 0; index < $1; index++)); do
        [[ ${ipt_show_notes[index]} ]] || continue
        _comp_cmd_iptables__label "$index"
        _comp_cmd_iptables__measure "$REPLY"
        ((width > widest && width < ipt_show_width / 2)) && widest=$width
    done
    REPLY=$widest
}

# Get the text that stands for an entry.
# @param $1  An entry.
# @var[out] REPLY  Its word, and beside a long option the short one.
_comp_cmd_iptables__label()
{
    local word=${ipt_show_words[$1]}
    local short=${ipt_offer_short_forms[":$word"]-}
    REPLY=$word${short:+, $short}
}

# Write an entry and its note into a row.
# @param $1 $2  An entry, and the width of the column of names.
# @var[out] REPLY
_comp_cmd_iptables__noted_row()
{
    _comp_cmd_iptables__label "$1"
    _comp_cmd_iptables__pad "$REPLY" "$2"
    REPLY+="  ${ipt_show_notes[$1]}"
    _comp_cmd_iptables__clip "$REPLY" "$ipt_show_width"
}
