#!/usr/bin/env bash
# Install the completion for iptables, or remove it.
#
#   install.sh               install for this user
#   install.sh --uninstall   undo that
#
# "make install" adds these:
#   --completionsdir DIR     where the completion and its links go
#   --compatdir DIR          where the start-up file goes
#   --destdir DIR            a staging root in front of both
set -euo pipefail

package=bash-completion-iptables
self=$(readlink -f -- "${BASH_SOURCE[0]}")
source_dir=${self%/*}
new_file_note=", which made this file"

fail()
{
    printf '%s: %s\n' "$package" "$1" >&2
    exit 1
}

usage()
{
    sed -n '2,/^set/s/^# \{0,1\}//p' "$self"
}

is_ours()
{
    if [[ -L $1 ]]; then
        [[ $(readlink -- "$1") == iptables.bash ]] || return
        # Another author's iptables.bash may have such links too.
        [[ -e $1 ]] || return 0
    fi
    [[ -f $1 ]] && sed 8q "$1" | grep "$package" >/dev/null
}

# Check everything before the first change, so that a failure changes nothing.
check_targets()
{
    local file dir
    for file in "${targets[@]}"; do
        if [[ -e $file || -L $file ]] && ! is_ours "$file"; then
            fail "$file is not ours. Move it away, then try again."
        fi
        dir=${file%/*}
        while [[ $dir && ! -e $dir ]]; do
            dir=${dir%/*}
        done
        [[ -d ${dir:=/} && -w $dir ]] ||
            fail "cannot write to $dir. Run this as its owner, or choose another folder."
    done
    # bash-completion would load a file without .bash first.
    if [[ $for_user && -e $completionsdir/iptables ]]; then
        fail "$completionsdir/iptables would be used instead. Move it away, then try again."
    fi
}

install_files()
{
    local file loader quoted
    mkdir -p -- "$destdir$completionsdir"
    install -m 644 -- "$source_dir/completions/iptables.bash" "${targets[0]}"
    for file in "${links[@]}"; do
        ln -sfn -- iptables.bash "$file"
    done
    [[ $compatdir ]] || return 0
    mkdir -p -- "$destdir$compatdir"
    printf -v quoted %q "$completionsdir"
    loader=$(<"$source_dir/startup/loader.bash.in")
    loader=${loader//@completionsdir@/"$quoted"}
    printf '%s\n' "$loader" >"$destdir$compatdir/$package"
}

remove_files()
{
    local file
    for file in "${targets[@]}"; do
        if is_ours "$file"; then
            rm -f -- "$file" || fail "cannot remove $file. Run this as its owner."
        fi
    done
}

# @param $@  What env should change for the new shell.
loads_bash_completion()
{
    env "$@" bash -ic 'declare -F __load_completion || declare -F _comp_load' \
        </dev/null &>/dev/null
}

bashrc_is_hooked()
{
    grep -qs -- "$bashrc_pattern" "$bashrc"
}

check_bashrc()
{
    [[ -w $bashrc || ! -e $bashrc && ! -L $bashrc && -w ${bashrc%/*} ]] ||
        fail "cannot write to $bashrc. $1"
}

hook_into_bashrc()
{
    local line=$bashrc_line
    if [[ ! -e $bashrc ]]; then
        line+=$new_file_note
    elif [[ $(tail -c 1 "$bashrc") ]]; then
        line=$'\n'$line
    fi
    printf '%s\n' "$line" >>"$bashrc"
}

unhook_from_bashrc()
{
    local made_by_us=""
    grep -q -- " $bashrc_mark$new_file_note\$" "$bashrc" && made_by_us=set
    # sed -i would replace a link with a file.
    sed -i "/$bashrc_pattern/d" "$(readlink -f -- "$bashrc")"
    [[ ! $made_by_us || -s $bashrc ]] || rm -- "$bashrc"
}

install_all()
{
    local needs_hook=""
    check_targets
    # Where a new shell does not load bash-completion, it loads our file itself.
    if [[ $bashrc ]] && ! loads_bash_completion; then
        needs_hook=set
        bashrc_is_hooked ||
            check_bashrc "Add this line to it, then try again:"$'\n'"$bashrc_line"
    fi

    install_files
    if [[ $needs_hook ]]; then
        bashrc_is_hooked || hook_into_bashrc
        echo "Your shell does not load bash-completion, so ~/.bashrc now loads the file."
        echo "To complete after sudo too, install and load bash-completion."
    fi
    echo "Installed the completion in $destdir$completionsdir. New shells use it."
}

uninstall_all()
{
    if bashrc_is_hooked; then
        check_bashrc "Remove the line with '$bashrc_mark', then try again."
    fi
    remove_files
    if bashrc_is_hooked; then
        unhook_from_bashrc
    fi
    echo "Removed the completion from $destdir$completionsdir."
}

uninstall="" completionsdir="" compatdir="" destdir="" for_user=""
while (($#)); do
    case $1 in
        --uninstall) uninstall=set ;;
        --completionsdir | --compatdir | --destdir)
            (($# > 1)) || fail "$1 needs a folder"
            printf -v "${1#--}" %s "$2"
            shift
            ;;
        -h | --help) usage && exit ;;
        *) fail "unknown argument '$1'. Try --help." ;;
    esac
    shift
done
if [[ ! $completionsdir ]]; then
    for_user=set
    completionsdir=${BASH_COMPLETION_USER_DIR:-${XDG_DATA_HOME:-$HOME/.local/share}/bash-completion}
    completionsdir=${completionsdir%%:*}/completions
fi
[[ $completionsdir == /* && ${compatdir:-/} == /* ]] ||
    fail "give each folder as an absolute path"
[[ $destdir == [!/]* ]] && destdir=$PWD/$destdir

links=()
while read -r name; do
    [[ $name == iptables ]] || links+=("$destdir$completionsdir/$name.bash")
done <"$source_dir/startup/commands.txt"
targets=("$destdir$completionsdir/iptables.bash" "${links[@]}"
    ${compatdir:+"$destdir$compatdir/$package"})

bashrc="" bashrc_mark="# $package"
if [[ $for_user ]]; then
    bashrc=~/.bashrc
    printf -v bashrc_line '. %q %s' "${targets[0]}" "$bashrc_mark"
fi
bashrc_pattern="^[^#].* $bashrc_mark\($new_file_note\)\{0,1\}\$"

umask 022
if [[ $uninstall ]]; then
    uninstall_all
else
    install_all
fi
