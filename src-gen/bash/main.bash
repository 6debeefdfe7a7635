_comp_cmd_iptables__complete_line()
{
    local REPLY=${words[0]//[\\\'\"]/}
    # @if values
    [[ ${REPLY##*/} == ip*tables* ]] || _comp_cmd_iptables__expand_alias "$REPLY"
    # @end
    _comp_cmd_iptables__identify "$REPLY"
    _comp_cmd_iptables__read_words 1
    # @if hints
    [[ ${COMP_TYPE-9} != 9 ]] && _comp_cmd_iptables__will_list && ipt_hinting=set
    # @end
    _comp_cmd_iptables__offer_slot
    # @if hints
    [[ $ipt_hinting ]] && _comp_cmd_iptables__collect_notes
    # @end
    _comp_cmd_iptables__insert
    # @if hints
    [[ ! $ipt_hinting ]] || _comp_cmd_iptables__add_hints
    # @end
}
# @if values

# See through an alias such as ipt='sudo iptables -w'.
# @var[out] REPLY  The command, or else $1.
_comp_cmd_iptables__expand_alias()
{
    local word name=$1 found=""
    local -a parts=()
    [[ $name ]] &&
        _comp_cmd_iptables__api _comp_split parts "${BASH_ALIASES[$1]-}" &&
        for word in "${parts[@]}"; do
            if [[ $found ]]; then
                ipt_words+=("$word")
            elif [[ ${word##*/} == @(ip?(6)tables?(-*)|xtables-monitor) ]]; then
                name=$word found=set
            fi
        done
    REPLY=$name
}
# @end

# Generate what a function leaves in _offers.
_comp_cmd_iptables__compgen_results()
{
    local -a _offers=()
    _comp_cmd_iptables__isolate _comp_cmd_iptables__with_context "$@"
    # @if standalone
    # Not through _comp_cmd_iptables__api, which would copy a long list again.
    if ! declare -F _comp_compgen_set >/dev/null; then
        _comp_cmd_iptables__fallback_reply
        return
    fi
    # @end
    if ((${#_offers[@]})); then
        _comp_compgen_set "${_offers[@]}"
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
