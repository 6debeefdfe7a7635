_comp_cmd_iptables__source_files()
{
    local -a found=()
    _comp_cmd_iptables__api _comp_compgen -v found -c "${cur#"$ipt_lead"}" \
        filedir && ipt_offers=("${found[@]}")
    # readline quotes file names itself.
    ipt_verbatim=set
}

# Offer the variables or commands for a $NAME, ${NAME or $(name that ends the
# word.
# @return  False (1) if it does not end in one.
_comp_cmd_iptables__offer_expansions()
{
    local word=${ipt_words[ipt_cursor]} action=variable suffix=""
    [[ $word =~ (\$\{?)([A-Za-z0-9_]*)$ ||
        $word =~ (\$\(|\`)([-A-Za-z0-9_.+]*)$ ]] || return
    case ${BASH_REMATCH[1]} in
        *\{) suffix=\} ;;
        *[\(\`]) action="command" ;;
    esac
    ipt_item=${BASH_REMATCH[2]} ipt_verbatim=set
    ipt_lead=${word:0:${#word}-${#ipt_item}}
    # Our own variables are no use to the user.
    _comp_cmd_iptables__offer_found '!/^(ipt|IPT)_/ { offer($0) }' \
        compgen -A "$action" -S "$suffix" -- "$ipt_item"
    return 0
}
