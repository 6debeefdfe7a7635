# Calls bash-completion 2.12, or stands in for it on an older host or none.

# Call a function of bash-completion, or our stand-in where it is missing. The
# stand-ins do only what this file needs. Their names are private, because
# other completions test for the real ones.
# @param $1  The name of bash-completion's function.
# @param $2...  Its arguments.
_comp_cmd_iptables__api()
{
    if declare -F _comp_compgen_set >/dev/null; then
        "$@"
    else
        "_comp_cmd_iptables__fallback${1#_comp}" "${@:2}"
    fi
}

# Split a text into an array, as _comp_split does.
# @param $@  Maybe -l or -F SEPARATORS, then an array's name and a text.
_comp_cmd_iptables__fallback_split()
{
    local _separators=$' \t\n'
    case $1 in
        -F)
            _separators=$2
            shift 2
            ;;
        -l)
            _separators=$'\n'
            shift
            ;;
    esac
    local REPLY=$2
    _comp_cmd_iptables__split_long "$1" "$_separators"
    [[ $2 == *[!"$_separators"]* ]]
}

# Like _comp_split, but without the copies that passing a long text would make.
# @param $1 $2  An array's name, and the separators.
# @var[in] REPLY  The text.
_comp_cmd_iptables__split_long()
{
    local IFS=$2 _options=$-
    set -f
    # eval: $1 is the name of one of our arrays.
    eval "$1"'=($REPLY)'
    [[ $_options == *f* ]] || set +f
    ((${#REPLY}))
}

# Expand a pattern into an array, whatever the user's options for globbing.
# @param $1  An array's name.
# @param $2  A pattern from this file, which names its variables unexpanded.
_comp_cmd_iptables__fallback_expand_glob()
{
    local _paths
    _paths=$(
        # One at a time, so that an option that the shell lacks stops no other.
        exec 2>/dev/null
        set +f
        set -B
        shopt -s nullglob
        shopt -u failglob
        shopt -u nocaseglob
        unset -v GLOBIGNORE
        # eval: the pattern is ours.
        eval "printf '%s\n' $2"
    ) || _comp_cmd_iptables__mark_cut_short
    _comp_cmd_iptables__fallback_split -l "$1" "$_paths"
}

# Run our stand-in for one of bash-completion's generators.
# @param $@  "-v found -c WORD NAME", for the generator of that name.
_comp_cmd_iptables__fallback_compgen()
{
    "_comp_cmd_iptables__fallback_$5" "$4"
}

# Find the files that start as typed.
# @param $1  The typed start of a file's name.
# @var[out] found
_comp_cmd_iptables__fallback_filedir()
{
    local REPLY literal open
    local -a tokens=() within=()
    _comp_cmd_iptables__unquote "$1"
    compopt -o filenames 2>/dev/null
    _comp_cmd_iptables__fallback_split -l found "$(compgen -f -- "$REPLY")"
}

# Find the names of known hosts. Runs in a subshell.
# @var[out] found
_comp_cmd_iptables__fallback_known_hosts()
{
    local file COMPREPLY=() hostfile=${COMP_KNOWN_HOSTS_WITH_HOSTFILE-set}
    hostfile=${BASH_COMPLETION_KNOWN_HOSTS_WITH_HOSTFILE-$hostfile}
    if declare -F _known_hosts_real >/dev/null; then
        set +u
        _known_hosts_real -- ""
        found=("${COMPREPLY[@]}")
        return
    fi
    _comp_cmd_iptables__fallback_split found "$(
        [[ $hostfile ]] && compgen -A hostname
        for file in /etc/ssh/ssh_known_hosts ~/.ssh/known_hosts; do
            [[ -f $file ]] || continue
            command awk "$_comp_cmd_iptables__awk_known_hosts" "$file"
        done
    )"
}
