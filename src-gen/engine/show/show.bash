# Turns the candidates into the results, and hands those over.

# Turn the candidates into what the line editor is to insert or to list.
_comp_cmd_iptables__show()
{
    if [[ $ipt_host_editor == ble ]]; then
        _comp_cmd_iptables__prepare_for_ble
        return
    fi
    [[ $ipt_offer_no_space ]] && compopt -o nospace 2>/dev/null
    if [[ ! $ipt_host_listing ]] &&
        _comp_cmd_iptables__can_insert_unchanged; then
        ipt_show_unchanged=set
        _comp_cmd_iptables__hold_back
        return
    fi
    # A page shows the candidates without quotes, and quoting many is slow.
    if [[ $ipt_host_listing && ! $ipt_host_inserting$ipt_offer_style ]] &&
        _comp_cmd_iptables__has_exact_offer; then
        _comp_cmd_iptables__prepare_listing "${#ipt_offer_words[@]}" ||
            _comp_cmd_iptables__prepare_insertion
        return
    fi
    _comp_cmd_iptables__prepare_insertion
    _comp_cmd_iptables__append_companion
    _comp_cmd_iptables__hold_back
    [[ $ipt_host_listing ]] || return 0
    _comp_cmd_iptables__prepare_listing "${#ipt_show_results[@]}"
}

# Give the candidates that start as typed, each once, for another completion.
_comp_cmd_iptables__show_plain()
{
    local word
    local -A seen=()
    _comp_cmd_iptables__has_exact_offer || return 0
    for word in "${ipt_offer_words[@]}"; do
        [[ ${seen[":$word"]-} ]] || ipt_show_results+=("$word")
        seen[":$word"]=set
    done
}

# Run a command, then pass its results to _comp_compgen.
# @param $@  The command.
# @var[out] COMPREPLY  Or the array that _comp_compgen was told to fill.
_comp_cmd_iptables__reply_after()
{
    "$@"
    _comp_cmd_iptables__finish_tab
    if ! declare -F _comp_compgen_set >/dev/null; then
        COMPREPLY=()
        [[ $ipt_show_unchanged ]] && COMPREPLY=("${ipt_offer_words[@]}")
        COMPREPLY+=("${ipt_show_results[@]}")
        ((${#COMPREPLY[@]}))
    elif [[ $ipt_show_unchanged ]]; then
        _comp_compgen_set "${ipt_offer_words[@]}" "${ipt_show_results[@]}"
    else
        _comp_compgen_set "${ipt_show_results[@]}"
    fi
}
