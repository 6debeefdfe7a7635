# Generates what bash completes for any command: files, variables, commands.

# @var[in] cur
_comp_cmd_iptables__compgen_files()
{
    local -a found=() notes=()
    _comp_cmd_iptables__api _comp_compgen -v found \
        -c "${cur#"$ipt_offer_lead"}" filedir
    _comp_cmd_iptables__add_matching values
    # readline quotes file names itself.
    ipt_offer_verbatim=set
}

# Generate the names for a $NAME, ${NAME or $(name that ends the word.
# @return  False (1) if it does not end in one.
_comp_cmd_iptables__compgen_expansions()
{
    [[ ${ipt_line_unexpanded[ipt_line_cursor]-} ]] || return
    local word=${ipt_line_words[ipt_line_cursor]} action=variable suffix=""
    local variable='(\$\{?)([A-Za-z0-9_]*)$'
    local command='(\$\(|`)([-A-Za-z0-9_.+]*)$'
    [[ $word =~ $variable || $word =~ $command ]] || return
    case ${BASH_REMATCH[1]} in
        *\{) suffix=\} ;;
        *[\(\`]) action="command" ;;
    esac
    ipt_offer_lead="" ipt_offer_item=$word ipt_offer_verbatim=set
    _comp_cmd_iptables__narrow_item "${BASH_REMATCH[2]}"
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_expansions" \
        compgen -A "$action" -S "$suffix" -- "$ipt_offer_item"
    return 0
}
