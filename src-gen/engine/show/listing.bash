# Turns the candidates into a help page, for readline to list.

# Replace the results by the rows of a page, if there is something to say.
# @param $1  How many of the candidates readline could insert.
# @return  False (1) if the candidates are not worth a page.
_comp_cmd_iptables__prepare_listing()
{
    # readline knows best how to show files.
    [[ $ipt_offer_style == file ]] && return
    _comp_cmd_iptables__measure_screen
    local REPLY row
    local -a rows=() heading=() footing=()
    _comp_cmd_iptables__say_verdict
    if (($1 == 0)); then
        if _comp_cmd_iptables__message &&
            [[ ${footing[*]} != *"$REPLY" ]]; then
            heading=("$REPLY")
        fi
    else
        _comp_cmd_iptables__has_bare_rule_numbers && return 1
        _comp_cmd_iptables__say_heading && heading=("$REPLY")
        _comp_cmd_iptables__collect_entries
        _comp_cmd_iptables__is_worth_a_page "${heading[*]}${footing[*]}" ||
            return 1
        ((ipt_show_height -= ${#heading[@]} + ${#footing[@]}))
        _comp_cmd_iptables__lists_rules && _comp_cmd_iptables__shorten_rules
        _comp_cmd_iptables__lay_out
    fi
    for row in "${heading[@]}"; do
        _comp_cmd_iptables__clip "$row" "$ipt_show_width"
        rows=("$REPLY" "${rows[@]}")
    done
    for row in "${footing[@]}"; do
        _comp_cmd_iptables__clip "$row" "$ipt_show_width"
        rows+=("$REPLY")
    done
    ((${#rows[@]} == 0)) || _comp_cmd_iptables__replace_results
}

# Set how many columns and rows a listing may fill.
_comp_cmd_iptables__measure_screen()
{
    local columns=80 height=24 line=${COMP_LINE-}
    [[ ${COLUMNS-} == [1-9]+([0-9]) ]] && columns=$COLUMNS
    [[ ${LINES-} == [1-9]*([0-9]) ]] && height=$LINES
    # The line stands above the listing, and again below it.
    height=$((height - 2 - ${#line} / columns))
    [[ $ipt_host_inserting ]] && ((height--))
    # From 100 results on, readline asks first.
    ((height > 98)) && height=98
    ipt_show_width=$((columns - 2))
    ipt_show_height=$((height < 5 ? 5 : height))
}

# Test whether rule numbers come without their rules' texts, as in a very long
# chain. readline's own listing then shows them best.
_comp_cmd_iptables__has_bare_rule_numbers()
{
    _comp_cmd_iptables__lists_rules || return
    local spans=${ipt_offer_spans["rules"]}
    [[ ! ${ipt_offer_notes[${spans%%-*}]} ]]
}

# Test whether a page says more than readline's own listing would.
# @param $1  What it has to say besides the candidates, if anything.
_comp_cmd_iptables__is_worth_a_page()
{
    # A lone result is inserted, at times even by the key that only lists.
    ((ipt_show_total > 1)) ||
        [[ $ipt_offer_held || $1 && ! $ipt_host_inserting ]]
}

# Hand the rows to readline, so that it shows them as they are.
# @var[in,out] rows
_comp_cmd_iptables__replace_results()
{
    local REPLY typed=${ipt_line_typed:ipt_line_kept} shared index
    # A wide result makes readline use a single column.
    _comp_cmd_iptables__pad "${rows[0]}" "$((ipt_show_width / 2 + 2))"
    rows[0]=$REPLY
    _comp_cmd_iptables__common_start "${rows[@]}"
    shared=$REPLY

    # readline inserts a lone row, and with some keys the rows' common start.
    local needs_blank=$((${#rows[@]} == 1))
    if [[ $ipt_host_inserting ]]; then
        _comp_cmd_iptables__common_start "${ipt_show_results[@]}"
        if [[ $REPLY != "$shared" ]]; then
            # The key would add to the word, which matters more than a page.
            if [[ $REPLY != "$typed" ]] && ((${#REPLY} >= ${#typed})); then
                return 0
            fi
            needs_blank=1
        fi
    fi
    ((needs_blank)) && rows+=("  ") shared=""

    # If the rows share no start, readline colours or cuts off as many letters
    # as were typed. So start each with a space.
    if [[ ! $shared ]] && ((${#typed} > 1)); then
        for index in "${!rows[@]}"; do
            rows[index]=" ${rows[index]}"
        done
    fi
    ipt_show_results=("${rows[@]}")
    compopt -o nosort 2>/dev/null || :
}

# Find the start that some texts share.
# @param $@  Texts.
# @var[out] REPLY  The start that they all have.
_comp_cmd_iptables__common_start()
{
    local text
    REPLY=${1-}
    for text; do
        while [[ $text != "$REPLY"* ]]; do
            REPLY=${REPLY:0:${#REPLY}-1}
        done
    done
}
