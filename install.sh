#!/usr/bin/env bash
# Install the completion for iptables, or remove it.
#
#   install.sh                        install for this user
#   sudo install.sh --system          install for everyone, root included
#   sudo install.sh --system --sudo   also let your TAB read the firewall: allow
#                                     you a few read-only commands in sudoers
#   --uninstall                       with any of these: undo that
#
# "make install" adds these:
#   --completionsdir DIR     where the completion and its links go
#   --compatdir DIR          where the start-up file goes
#   --destdir DIR            a staging root in front of both
set -euo pipefail

package=bash-completion-iptables
self=$(readlink -f -- "${BASH_SOURCE[0]}")
source_dir=${self%/*}
profile=/etc/profile.d/$package.sh
marker_dir=/etc/$package/sudo
# What the line in a .bashrc says of itself, for the uninstall to undo.
new_file_note=", which made this file"
newline_note=", which ended the line above"

# @param $@  The lines of the message.
fail()
{
    printf '%s\n' "$package: $1" "${@:2}" >&2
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
    local lines=()
    [[ -f $1 ]] && mapfile -n 8 lines <"$1" && [[ ${lines[*]-} == *"$package"* ]]
}

# Our own .deb, .rpm and Arch package have files of the same names and text.
is_packaged()
{
    [[ -e $1 ]] || return
    dpkg-query --search "$1" && return
    pacman --query --owns "$1" && return
    # Where rpm has no database, a query would make one.
    [[ -d $(rpm --eval '%{_dbpath}') ]] && rpm --query --file "$1"
} &>/dev/null

package_is_installed()
{
    is_packaged "$completionsdir/iptables.bash" || is_packaged "$compatdir/$package"
}

# Print the folder that ./configure would take, or else the usual one.
# @param $1  Its name in bash-completion.pc.
# @param $2  The usual one.
system_dir()
{
    local dir
    dir=$("${PKG_CONFIG:-pkg-config}" --variable="$1" bash-completion 2>/dev/null) || :
    printf '%s\n' "${dir:-$2}"
}

# Print the folder of a user's install.
# @param $1  That user's home.
user_dir()
{
    local dir=${BASH_COMPLETION_USER_DIR:-${XDG_DATA_HOME:-$1/.local/share}/bash-completion}
    printf '%s\n' "${dir%%:*}/completions"
}

# Fail unless we may write this file.
check_target()
{
    local dir=${1%/*}
    if [[ -e $1 || -L $1 ]] && ! is_ours "$1"; then
        fail "$1 is not ours. Move it away, then try again."
    fi
    while [[ $dir && ! -e $dir ]]; do
        dir=${dir%/*}
    done
    [[ -d ${dir:=/} && -w $dir ]] ||
        fail "cannot write to $dir. Run this as its owner, or choose another folder."
}

# Check everything before the first change, so that a failure changes nothing.
check_targets()
{
    local file
    for file in "${targets[@]}"; do
        check_target "$file"
    done
    # bash-completion would load a file without .bash first.
    if [[ $for_user && -e $completionsdir/iptables ]]; then
        fail "$completionsdir/iptables would be used instead. Move it away, then try again."
    fi
    [[ $for_machine ]] || return 0
    # It would read this start-up file after ours.
    if [[ -e $compatdir/iptables ]]; then
        fail "$compatdir/iptables would be used instead. Move it away, then try again."
    fi
    if package_is_installed; then
        fail "a package has installed the completion already. Upgrade that package, or purge it and try again."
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

check_removable()
{
    [[ -w ${1%/*} ]] || fail "cannot remove $1. Run this as its owner."
}

# The install makes these where they are missing.
remove_empty_folders()
{
    local dir
    for dir in "$compatdir" "$library_dir/completions" "$library_dir"; do
        is_packaged "$dir" || rmdir -- "$dir" 2>/dev/null || :
    done
}

# Print a command that reads the start-up file, unless the shell has done so.
load_command()
{
    printf 'declare -F _comp_cmd_iptables >/dev/null || [ ! -r %q ] || . %q' \
        "$compatdir/$package" "$compatdir/$package"
}

write_profile()
{
    cat >"$profile" <<END
# Written by install.sh of $package, for want of bash-completion.
if [ -n "\${BASH_VERSION-}" ] && [ -n "\${PS1-}" ] && ! shopt -oq posix; then
    $(load_command)
fi
END
}

# Ask a new shell that reads $bashrc and is no login shell, as under sudo -s.
loads_bash_completion()
{
    local shell=("$BASH")
    # sudo may have kept the caller's HOME and settings.
    [[ ! $for_machine ]] || shell=(env -i HOME=~root PATH="$PATH" TERM=dumb "$BASH")
    "${shell[@]}" -ic 'declare -F __load_completion || declare -F _comp_load' \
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
        line=$'\n'$line$newline_note
    fi
    printf '%s\n' "$line" >>"$bashrc"
}

unhook_from_bashrc()
{
    local last text
    last=$(tail -n 1 "$bashrc")
    # sed -i would replace a link with a file.
    sed -i "/$bashrc_pattern/d" "$(readlink -f -- "$bashrc")"
    if [[ $last == *"$bashrc_mark$new_file_note" && ! -s $bashrc ]]; then
        rm -- "$bashrc"
    elif [[ $last == *"$bashrc_mark$newline_note" ]]; then
        text=$(<"$bashrc")
        printf %s "$text" >"$bashrc"
    fi
}

# Print a command for the user to copy, on a line of its own.
show_command()
{
    printf ' '
    printf ' %q' "$@"
    printf '\n'
}

# Say so if a user has an install of their own, which wins over the machine's.
# @param $1    The user.
# @param $2... What that user's commands need in front, if anything.
mention_copy_of()
{
    local home dir
    home=$(getent passwd -- "$1" 2>/dev/null | cut -d : -f 6) || return 0
    dir=$(user_dir "$home")
    if is_ours "$dir/iptables.bash"; then
        echo "The shells of $1 still use that user's own copy. To remove it, run:"
        show_command "${@:2}" "$self" --uninstall
    fi
}

mention_user_copies()
{
    if [[ ${SUDO_USER:-root} == root ]]; then
        mention_copy_of root
    else
        mention_copy_of "$SUDO_USER"
        # Where sudo has kept these, they are the user's.
        BASH_COMPLETION_USER_DIR="" XDG_DATA_HOME="" mention_copy_of root sudo -H
    fi
}

mention_machine_copy()
{
    local file=$system_compatdir/$package
    if is_packaged "$file"; then
        echo "The copy for everyone stays: it is a package's. Remove that package."
    elif is_ours "$file"; then
        echo "The copy for everyone stays. To remove it, run:"
        show_command sudo "$self" --system --uninstall
    fi
}

# End by saying how TAB gets to see the firewall, where it does not yet.
advise_on_sudo()
{
    local uid=$EUID command=("$self" --system)
    if [[ $for_user ]] && ((EUID == 0)); then
        # Root reads the firewall anyway, but may not be who was meant.
        [[ ! ${SUDO_USER-} ]] || echo "That is for one user. To install for everyone, add --system."
        return
    fi
    if [[ $for_machine ]]; then
        uid=${SUDO_UID:-0} command=("$self" "${arguments[@]}")
    fi
    if type -P sudo >/dev/null && [[ ! -e $marker_dir/$uid ]]; then
        echo "Only root can see chains. To allow a user's TAB a few read-only commands"
        echo "through sudo, with no password, run this as that user:"
        show_command sudo "${command[@]}" --sudo
    fi
}

report_install()
{
    local user_copies=""
    echo "Installed in $destdir$completionsdir."
    if [[ $for_machine ]]; then
        user_copies=$(mention_user_copies)
    fi
    if [[ ! $destdir ]]; then
        echo "${user_copies:-New shells use it.}"
    fi
}

install_all()
{
    local needs_hook="" needs_profile=""
    if [[ $for_machine && ! -e $library_dir/bash_completion && -d ${profile%/*} ]]; then
        needs_profile=set
        targets+=("$profile")
    fi
    check_targets
    # Where a new shell does not load bash-completion, it loads our file itself.
    if [[ $bashrc ]] && ! loads_bash_completion; then
        needs_hook=set
        bashrc_is_hooked ||
            check_bashrc "Add this line to it, then try again:"$'\n'"$bashrc_line"
    fi

    [[ ! $with_sudo ]] || grant_sudo
    install_files
    [[ ! $needs_hook ]] || bashrc_is_hooked || hook_into_bashrc
    [[ ! $needs_profile ]] || write_profile

    report_install
    if [[ $needs_hook && $for_user ]]; then
        echo "Your shell does not load bash-completion, so ~/.bashrc now loads the file."
        echo "To complete after sudo too, install and load bash-completion."
    elif [[ $needs_hook ]]; then
        echo "Root's shell does not load bash-completion, so $bashrc now loads the file."
    fi
    if [[ $needs_profile ]]; then
        echo "bash-completion is missing, so this file serves login shells:"
        echo "  $profile"
        echo "To complete in every shell, and after sudo, install bash-completion."
    fi
    if [[ $with_sudo ]]; then
        report_grant
    elif [[ $for_user$for_machine ]]; then
        advise_on_sudo
    fi
}

grant_beside_package()
{
    grant_sudo
    echo "A package has installed the completion, so its files stay as they are."
    echo "It must be release 1.1.0 or later to use what follows."
    mention_user_copies
    report_grant
}

uninstall_all()
{
    local file ours=() packaged=""
    if bashrc_is_hooked; then
        check_bashrc "Remove the line with '$bashrc_mark', then try again."
    fi
    if [[ $for_machine ]] && package_is_installed; then
        packaged=set
        targets=("$profile")
    elif [[ $for_machine ]]; then
        targets+=("$profile")
    fi
    for file in "${targets[@]}"; do
        if is_ours "$file"; then
            check_removable "$file"
            ours+=("$file")
        fi
    done

    [[ ! $for_machine ]] || revoke_sudo
    ((${#ours[@]} == 0)) || rm -f -- "${ours[@]}"
    [[ ! $for_machine ]] || remove_empty_folders
    if [[ $packaged ]]; then
        echo "The files in $completionsdir stay: they are a package's."
        echo "Remove that package."
    elif ((${#ours[@]})); then
        echo "Removed from $destdir$completionsdir."
    else
        echo "Nothing to remove in $destdir$completionsdir."
    fi
    if bashrc_is_hooked; then
        unhook_from_bashrc
        echo "$bashrc no longer loads it."
    fi

    if [[ $for_machine ]]; then
        mention_user_copies
    elif [[ $for_user ]]; then
        mention_machine_copy
    fi
}

uninstall="" system="" with_sudo="" completionsdir="" compatdir="" destdir=""
arguments=("$@")
while (($#)); do
    case $1 in
        --uninstall) uninstall=set ;;
        --system) system=set ;;
        --sudo) with_sudo=set ;;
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

if [[ $with_sudo && $destdir ]]; then
    fail "--sudo takes no --destdir: it changes this machine." \
        "For an image, see docs/sudoers.example."
elif [[ $with_sudo && ! $system ]]; then
    fail "--sudo needs --system. Run:" "$(show_command sudo "$self" --system "${arguments[@]}")"
fi
system_compatdir=$(system_dir compatdir /etc/bash_completion.d)

# With neither of these, as for "make install" or a staging root, only the files
# are wanted.
for_user="" for_machine=""
if [[ $system ]]; then
    [[ ! $compatdir ]] || fail "--system takes no --compatdir: bash-completion would not read it"
    [[ $destdir ]] || for_machine=set
    if [[ $for_machine ]] && ((EUID != 0)); then
        fail "--system needs root. Run:" "$(show_command sudo "$self" "${arguments[@]}")"
    fi
    compatdir=$system_compatdir
    library_dir=$(system_dir completionsdir /usr/share/bash-completion/completions)
    : "${completionsdir:=$library_dir}"
    library_dir=${library_dir%/*}
elif [[ ! $completionsdir ]]; then
    [[ $destdir ]] || for_user=set
    completionsdir=$(user_dir ~)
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
elif [[ $for_machine && -d ~root ]]; then
    # A mark of its own, since root may have a user's install as well.
    bashrc=~root/.bashrc bashrc_mark+=" --system"
    bashrc_line="$(load_command) $bashrc_mark"
fi
bashrc_pattern="^[^#].* $bashrc_mark\(, which .*\)\{0,1\}\$"

if [[ $for_machine && $with_sudo$uninstall ]]; then
    # shellcheck source=installer/sudo.bash
    . "$source_dir/installer/sudo.bash"
fi

umask 022
if [[ $uninstall ]]; then
    uninstall_all
elif [[ $with_sudo ]] && package_is_installed; then
    grant_beside_package
else
    install_all
fi
