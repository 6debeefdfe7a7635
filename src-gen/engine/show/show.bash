# Turns the candidates into the results, and hands those over.

_comp_cmd_iptables__show()
{
    if [[ $ipt_host_editor == ble ]]; then
        _comp_cmd_iptables__prepare_for_ble
        return
    fi
    _comp_cmd_iptables__prepare_insertion
    [[ ! $ipt_host_listing ]] || _comp_cmd_iptables__prepare_listing
}

# Give the candidates that start as typed, each once, for another completion.
_comp_cmd_iptables__show_plain()
{
    local word
    local -A seen=()
    ((ipt_offer_rank <= 1)) || return 0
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
    # Not through _comp_cmd_iptables__api, which would copy a long list again.
    if declare -F _comp_compgen_set >/dev/null; then
        _comp_compgen_set "${ipt_show_results[@]}"
    else
        COMPREPLY=("${ipt_show_results[@]}")
        ((${#COMPREPLY[@]}))
    fi
}
