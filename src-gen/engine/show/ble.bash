# Turns the candidates into what ble.sh has to insert.

# Hand the candidates over unquoted, and without the start of the word that
# ble.sh keeps in progcomp_prefix.
_comp_cmd_iptables__prepare_for_ble()
{
    # It would fall back on file names, and mark a word that names a folder.
    compopt +o ble/default
    [[ $ipt_offer_style == file ]] || compopt -o ble/no-mark-directories
    # It has expanded the word for us, and would put the values on the line.
    [[ ${COMPS-} == *[\$\`]* ]] && return

    local kept=${progcomp_prefix-}
    ipt_show_results=("${ipt_offer_words[@]}")
    _comp_cmd_iptables__cut_to_text "${#kept}"
    [[ ! $ipt_offer_no_space ]] || compopt -o nospace
} 2>/dev/null
