# What fzf and fzf-obc need.

# Test whether one of them has called us, and will let the user pick a result.
_comp_cmd_iptables__is_under_fzf()
{
    [[ " ${FUNCNAME[*]:1}" == *fzf* ]]
}

# fzf-obc opens its picker from a hook that the word splitter of 2.11 calls. We
# split the words ourselves, so we call it. It takes its trigger off `cur`.
# @var[in] words cword
# @var[out] prev
_comp_cmd_iptables__notify_fzf_obc()
{
    if [[ ${FUNCNAME[*]} == *__fzf_obc_wrapper_* ]] &&
        declare -F __fzf_obc_trap__get_comp_words_by_ref >/dev/null; then
        prev=${words[cword > 0 ? cword - 1 : 0]-}
        __fzf_obc_trap__get_comp_words_by_ref
    fi
}
