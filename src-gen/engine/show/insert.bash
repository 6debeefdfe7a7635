# Turns the candidates into what readline has to insert.

# Test for the usual case: readline replaces just the item, which is plain, and
# no candidate needs quotes or another case.
_comp_cmd_iptables__can_insert_unchanged()
{
    [[ ${ipt_line_typed:ipt_line_kept} == "$ipt_offer_item" ]] || return
    [[ ! $ipt_line_open$ipt_offer_style$ipt_offer_any_case ]] || return
    [[ ! $ipt_offer_companion ]] || return
    _comp_cmd_iptables__has_exact_offer && ! _comp_cmd_iptables__needs_quotes
}

# Turn the candidates into texts that can replace readline's word. What was
# typed stays as it is, apart from the plain end of the item, which may need
# quotes or another case.
_comp_cmd_iptables__prepare_insertion()
{
    ((${#ipt_offer_words[@]})) || return 0
    ipt_show_results=("${ipt_offer_words[@]}")
    if [[ $ipt_offer_style == file ]]; then
        _comp_cmd_iptables__insert_files
        return
    fi
    if [[ $ipt_offer_any_case$ipt_offer_other_case ]]; then
        if _comp_cmd_iptables__differ_in_case; then
            _comp_cmd_iptables__keep_typed_case
        fi
    fi

    local typed=${ipt_line_typed:ipt_line_kept} rewritten=${#ipt_offer_item}
    ((rewritten > ipt_line_plain)) && rewritten=$ipt_line_plain
    ((rewritten > ${#typed})) && rewritten=${#typed}
    _comp_cmd_iptables__drop_start \
        "${ipt_offer_item:0:${#ipt_offer_item}-rewritten}"
    [[ $ipt_offer_style == shell ]] || _comp_cmd_iptables__quote
    _comp_cmd_iptables__prefix "${typed:0:${#typed}-rewritten}"
    _comp_cmd_iptables__guard_quotes
}

# Put the companion after the one result. It would fall within an open quote,
# or within a word that goes on after the cursor, and other editors quote it.
_comp_cmd_iptables__append_companion()
{
    [[ $ipt_offer_companion && ! $ipt_line_open$ipt_host_editor ]] || return 0
    [[ ${#ipt_show_results[@]} != 0 && ! $ipt_line_mid_word ]] || return 0
    # With skip-completed-text, readline goes on past a word that is complete,
    # and would take the " -" of a next option for the companion's own.
    if [[ ${ipt_show_results[0]} == "${ipt_line_typed:ipt_line_kept}" ]]; then
        _comp_cmd_iptables__is_at_line_end || return 0
    fi
    ipt_show_results=("${ipt_show_results[0]} $ipt_offer_companion")
}

# Test whether nothing follows the cursor's word, not even a redirection.
_comp_cmd_iptables__is_at_line_end()
{
    ((ipt_line_cursor == ${#ipt_line_words[@]} - 1)) &&
        [[ $COMP_LINE == *"$ipt_line_typed" ]]
}

# Keep readline from inserting mere suggestions: add a result that has only the
# typed word in common with them. With no results, the next TAB would not list.
_comp_cmd_iptables__hold_back()
{
    [[ $ipt_offer_held && $ipt_host_inserting ]] || return 0
    [[ $ipt_show_unchanged || ${#ipt_show_results[@]} != 0 ]] || return 0
    _comp_cmd_iptables__is_under_fzf && return
    ipt_show_results+=("${ipt_line_typed:ipt_line_kept} ")
}

# Pass file names on as plain text, because readline quotes them itself.
_comp_cmd_iptables__insert_files()
{
    local REPLY literal open
    local -a tokens=() within=()
    _comp_cmd_iptables__unquote "${ipt_line_typed:0:ipt_line_kept}"
    _comp_cmd_iptables__cut_to_text "${#REPLY}"
}

# Make the results the end of the whole word, without quotes.
# @param $1  How many bytes of the word to leave out.
_comp_cmd_iptables__cut_to_text()
{
    local index
    _comp_cmd_iptables__prefix "$ipt_offer_lead"
    (($1)) || return 0
    for index in "${!ipt_show_results[@]}"; do
        ipt_show_results[index]=${ipt_show_results[index]:$1}
    done
}

# Take away the start that stays on the line, and drop the results that would
# have to change it.
# @param $1  That start.
_comp_cmd_iptables__drop_start()
{
    [[ $1 ]] || return 0
    local result
    local -a rests=()
    for result in "${ipt_show_results[@]}"; do
        if [[ $result == "$1"* || $ipt_offer_any_case ]]; then
            rests+=("${result:${#1}}")
        fi
    done
    ipt_show_results=("${rests[@]}")
}

# @param $1  A text to put in front of each result.
_comp_cmd_iptables__prefix()
{
    [[ $1 ]] || return 0
    local index
    for index in "${!ipt_show_results[@]}"; do
        ipt_show_results[index]=$1${ipt_show_results[index]}
    done
}

# Test whether the results differ within the typed part, so that readline
# would shorten it.
_comp_cmd_iptables__differ_in_case()
{
    local result start=${ipt_show_results[0]:0:${#ipt_offer_item}}
    for result in "${ipt_show_results[@]}"; do
        [[ $result == "$start"* ]] || return 0
    done
    return 1
}

# Keep readline from shortening the word when the results differ in case. If
# the case matters, TAB then inserts nothing, and only a listing has them.
_comp_cmd_iptables__keep_typed_case()
{
    local index result
    if [[ $ipt_offer_any_case ]]; then
        for index in "${!ipt_show_results[@]}"; do
            result=${ipt_show_results[index]}
            ipt_show_results[index]=$ipt_offer_item${result:${#ipt_offer_item}}
        done
    elif [[ $ipt_host_inserting && ! $ipt_host_listing ]]; then
        ipt_show_results=()
    fi
}
