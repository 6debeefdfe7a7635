# Finds the program in a command that was pasted after others. bash chooses
# the completion by the first of them, so no wrapper's has run for this one.

# Cut off the words before the program's name.
# @param $1  The command that bash has called us for.
# @var[in,out] words cword
# @var[out] wrappers  Those words.
# @return  False (1) if the command is not ours.
_comp_cmd_iptables__find_command()
{
    local index word name previous="" leaves=""
    for ((index = 0; index < cword; index++)); do
        word=${words[index]//[\\\'\"]/} name=${word##*/}
        if [[ $word == "$1" ]] || _comp_cmd_iptables__is_ours "$word"; then
            wrappers=("${words[@]:0:index}")
            words=("${words[@]:index}") cword=$((cword - index))
            return 0
        elif _comp_cmd_iptables__leaves "$name"; then
            leaves=set
        elif [[ ! $leaves && $previous != -* &&
            $word != @([-0-9]*|*=*) ]]; then
            # Only wrappers and their arguments may come first.
            _comp_cmd_iptables__stays "$name" || return
        fi
        previous=$word
    done
    return 1
}

# Test whether a word names one of our programs, or is an alias for one.
# @param $1  The word.
_comp_cmd_iptables__is_ours()
{
    [[ ${1##*/} == @(ip?(6)tables?(-*)|xtables-monitor) ||
        $1 && ${BASH_ALIASES[$1]-} == *ip?(6)tables* ]]
}

# Take in what comes before the program's name in a paste.
# @param $1 $2...  The earlier commands, and this one's wrappers.
_comp_cmd_iptables__follow_commands()
{
    ipt_host_earlier=$1
    _comp_cmd_iptables__read_alias_wrappers "${@:2}"
}
