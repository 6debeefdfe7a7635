_comp_cmd_iptables__complete_line()
{
    local REPLY=${words[0]//[\\\'\"]/}
    [[ ${REPLY##*/} == ip*tables* ]] ||
        _comp_cmd_iptables__expand_alias "$REPLY"
    _comp_cmd_iptables__identify "$REPLY"
    _comp_cmd_iptables__read_words 1
    [[ ${COMP_TYPE-9} != 9 ]] && _comp_cmd_iptables__will_list &&
        ipt_hinting=set
    _comp_cmd_iptables__offer_slot
    [[ $ipt_hinting ]] && _comp_cmd_iptables__collect_notes
    _comp_cmd_iptables__insert
    [[ ! $ipt_hinting ]] || _comp_cmd_iptables__add_hints
}

# See through an alias such as ipt='sudo iptables -w'.
# @var[out] REPLY  The command, if $1 is such an alias.
_comp_cmd_iptables__expand_alias()
{
    local word named=""
    local -a parts=()
    [[ $1 ]] &&
        _comp_cmd_iptables__api _comp_split parts "${BASH_ALIASES[$1]-}" ||
        return 0
    for word in "${parts[@]}"; do
        if [[ $named ]]; then
            ipt_words+=("$word")
        elif [[ ${word##*/} == @(ip?(6)tables?(-*)|xtables-monitor) ]]; then
            REPLY=$word named=set
        fi
    done
}

# Generate what a function leaves in ipt_offers.
_comp_cmd_iptables__compgen_results()
{
    local -a ipt_offers=()
    _comp_cmd_iptables__isolate _comp_cmd_iptables__with_context "$@"
    # Not through _comp_cmd_iptables__api, which would copy a long list again.
    if ! declare -F _comp_compgen_set >/dev/null; then
        _comp_cmd_iptables__fallback_reply
        return
    fi
    if ((${#ipt_offers[@]})); then
        _comp_compgen_set "${ipt_offers[@]}"
    else
        _comp_compgen_set
    fi
}

_comp_cmd_iptables()
{
    local cur prev words cword comp_args
    _comp_cmd_iptables__api _comp_initialize \
        -n "${COMP_WORDBREAKS//[[:space:]\"\']/}" -- "$@" || return 0

    _comp_cmd_iptables__api _comp_compgen -i iptables results \
        _comp_cmd_iptables__complete_line || return 0
} &&
    complete -F _comp_cmd_iptables @commands@
