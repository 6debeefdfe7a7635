# Generates what bash completes for any command: files, variables, commands.

# @var[in] cur
_comp_cmd_iptables__compgen_files()
{
    _comp_cmd_iptables__shares_files || return 0
    local -a found=() notes=()
    _comp_cmd_iptables__api _comp_compgen -v found \
        -c "${cur#"$ipt_offer_lead"}" filedir
    ipt_offer_style=file
    _comp_cmd_iptables__add_matching values
}

# For a listing, put the distro's rule files before the current folder's.
# @return  False (1) if there is none, so that readline can list the folder.
_comp_cmd_iptables__compgen_rule_files()
{
    [[ $ipt_host_listing && ! $ipt_offer_item ]] || return
    _comp_cmd_iptables__shares_files || return
    local row path REPLY
    local -a rows=() found=() notes=()
    _comp_cmd_iptables__rows rule-files
    for row in "${rows[@]}"; do
        path=${row%% *}
        _comp_cmd_iptables__text_of rule-files "$path"
        [[ -f $path ]] && _comp_cmd_iptables__add first "$path" "$REPLY"
    done
    ((${#ipt_offer_words[@]})) || return
    _comp_cmd_iptables__api _comp_expand_glob found '*'
    _comp_cmd_iptables__add_matching values
}

# Let files be part of a page. readline would sort them, and show only what
# follows the last slash of each row.
_comp_cmd_iptables__list_files_as_words()
{
    [[ $ipt_host_listing && $ipt_offer_style == file ]] || return 0
    ipt_offer_style=""
    compopt +o filenames 2>/dev/null
}

# Generate the names for a $NAME, ${NAME or $(name that ends the word.
# @return  False (1) if it does not end in one.
_comp_cmd_iptables__compgen_expansions()
{
    [[ ${ipt_line_unexpanded[ipt_line_cursor]-} ]] || return
    local name=${ipt_line_typed:${#ipt_line_typed}-ipt_line_literal}
    local start=${ipt_line_typed:0:${#ipt_line_typed}-ipt_line_literal}
    local action=variable suffix="" others='*[!A-Za-z0-9_]*'
    case ${ipt_line_open:0:1}:$start in
        *\$) ;;
        \}:*\$\{) suffix=\} ;;
        \):*\$\( | \`:*\`) action="command" others='*[!-A-Za-z0-9_.+]*' ;;
        *) return 1 ;;
    esac
    # shellcheck disable=SC2053
    [[ $name != $others ]] || return

    ipt_offer_lead="" ipt_offer_item=${ipt_line_words[ipt_line_cursor]}
    ipt_offer_style=shell
    _comp_cmd_iptables__narrow_item "$name"
    _comp_cmd_iptables__add_found "$_comp_cmd_iptables__awk_expansions" \
        bash compgen -A "$action" -S "$suffix" -- "$name"
    return 0
}
