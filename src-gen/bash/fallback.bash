# Call a function of bash-completion 2.12, or its stand-in on a host that has
# an older one or none. The stand-ins do only what this file asks of them, and
# have private names because other completions test for the real ones.
_comp_cmd_iptables__api()
{
    if declare -F _comp_compgen_set >/dev/null; then
        "$@"
    else
        "_comp_cmd_iptables__fallback${1#_comp}" "${@:2}"
    fi
}

_comp_cmd_iptables__fallback_split()
{
    local IFS=$' \t\n' _assign="=" _glob=$-
    [[ $1 == -a* ]] && _assign="+="
    case $1 in
        -F) IFS=$2 && shift 2 ;;
        -*l) IFS=$'\n' && shift ;;
    esac
    set -f
    # eval: $1 is the name of one of our arrays, and $2 is expanded only once.
    eval "$1$_assign(\$2)"
    [[ $_glob == *f* ]] || set +f
    [[ $2 == *[!"$IFS"]* ]]
}

# @param $2  A pattern from this file, which names its variables unexpanded.
_comp_cmd_iptables__fallback_expand_glob()
{
    _comp_cmd_iptables__fallback_split -l "$1" "$(
        set +f -B
        shopt -s nullglob
        shopt -u failglob nocaseglob
        unset -v GLOBIGNORE
        # eval: the pattern is ours.
        eval "printf '%s\n' $2"
    )"
}

_comp_cmd_iptables__fallback_reply()
{
    COMPREPLY=()
    ((${#ipt_offers[@]})) && COMPREPLY=("${ipt_offers[@]}")
}

# Takes "-i iptables NAME ARG..." or "-v found -c WORD NAME".
_comp_cmd_iptables__fallback_compgen()
{
    if [[ $1 == -i ]]; then
        "_comp_cmd_iptables__compgen_$3" "${@:4}"
    else
        "_comp_cmd_iptables__fallback_$5" "$4"
    fi
}

# @var[out] found
_comp_cmd_iptables__fallback_filedir()
{
    local REPLY quote kept
    _comp_cmd_iptables__unquote "$1"
    compopt -o filenames 2>/dev/null
    _comp_cmd_iptables__fallback_split -l found "$(compgen -f -- "$REPLY")"
}

# Runs in a subshell.
# @var[out] found
_comp_cmd_iptables__fallback_known_hosts()
{
    local file old_setting COMPREPLY=()
    if declare -F _known_hosts_real >/dev/null; then
        set +u
        _known_hosts_real -- ""
        found=("${COMPREPLY[@]}")
        return
    fi
    _comp_cmd_iptables__fallback_split found "$(
        old_setting=${COMP_KNOWN_HOSTS_WITH_HOSTFILE-set}
        [[ ${BASH_COMPLETION_KNOWN_HOSTS_WITH_HOSTFILE-$old_setting} ]] &&
            compgen -A hostname
        for file in /etc/ssh/ssh_known_hosts ~/.ssh/known_hosts; do
            [[ -f $file ]] && command awk '/^[^|#]/ {
                $0 = /^@/ ? $2 : $1; gsub(/\[|\](:[0-9]+)?|,/, " "); print
            }' "$file"
        done
    )"
}

# @var[out] cur words cword
_comp_cmd_iptables__fallback_initialize()
{
    COMPREPLY=()
    local mark=$'\037' redirected=""
    _comp_cmd_iptables__isolate _comp_cmd_iptables__fallback_words \
        "${COMP_LINE:0:COMP_POINT}$mark${COMP_LINE:COMP_POINT}"
    [[ $redirected ]] || return "$((cword < 1))"
    _comp_cmd_iptables__compgen_results _comp_cmd_iptables__fallback_target
    return 1
}

# Split a line at unquoted blanks, and drop its redirections. COMP_WORDS will
# not do, because the sudo completion of 2.11 garbles it after the cursor.
# @param $1  The line, with $mark at the cursor.
_comp_cmd_iptables__fallback_words()
{
    local rest="$1 " word="" part target="" depth=0
    local quoted='^(\\.|'\''[^'\'']*'\''|"([^\\"]|\\.)*"|`[^`]*`)'
    words=() cword=0 cur=""
    while [[ $rest ]]; do
        part=${rest%%[[:space:]\\\'\"\`\<\>\(\)]*}
        word+=$part rest=${rest:${#part}} part=${rest:0:1}
        case $depth$part in
            *[\\\'\"\`])
                # An open quote runs to the end of the line.
                [[ $rest =~ $quoted ]] && part=$BASH_REMATCH ||
                    part=${rest% }
                ;;
            *\() ((depth++)) ;;
            *\)) ((depth && depth--)) ;;
            0?)
                [[ $part == [\<\>] && $word == @(*([0-9])|\&) ]] && word=""
                if [[ $word == *"$mark"* ]]; then
                    cur=${word%%"$mark"*} cword=${#words[@]} redirected=$target
                fi
                [[ $word && ! $target ]] && words+=("${word/"$mark"/}")
                [[ $word ]] && target=""
                [[ $part == [\<\>] ]] && target=set rest=${rest/#?[&|]/ }
                word="" rest=${rest:1}
                continue
                ;;
        esac
        word+=$part rest=${rest:${#part}}
        [[ $rest == " " ]] && depth=0
        [[ ! $rest && $word ]] && rest=" " depth=0 word=${word% }
    done
}

# Complete the target of a redirection.
_comp_cmd_iptables__fallback_target()
{
    local -a words=("" "$cur")
    local cword=1
    _comp_cmd_iptables__read_words 1
    ipt_item=$ipt_words
    if [[ ! ${ipt_unexpanded-} ]] ||
        ! _comp_cmd_iptables__offer_expansions; then
        _comp_cmd_iptables__source_files
    fi
    _comp_cmd_iptables__insert
}
