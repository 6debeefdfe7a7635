# What OSH, the shell of the Oils project, needs.

_comp_cmd_iptables__is_osh()
{
    [[ ${OILS_VERSION-} ]]
}

# Record how OSH differs: it replaces the whole word, and its `read` has no
# time limit.
_comp_cmd_iptables__adapt_to_osh()
{
    ipt_host_editor=osh ipt_host_replaces_word=set ipt_host_untimed=set
}

# Take the words from OSH. Its COMP_LINE has the earlier commands too, so use
# COMP_ARGV, which has this one's words up to the cursor, without their quotes.
# @var[out] cur words cword COMPREPLY
_comp_cmd_iptables__take_osh_words()
{
    local word
    COMPREPLY=() words=()
    # OSH replaces the whole word, and would put the values on the line.
    [[ ${COMP_LINE##* } != *[\$\`]* ]] || return
    for word in "${COMP_ARGV[@]}"; do
        [[ $word == *[!-A-Za-z0-9_@%+=:,./!]* ]] && printf -v word %q "$word"
        words+=("$word")
    done
    cword=$((${#words[@]} - 1)) cur=${words[cword]}
    ((cword > 0))
}
