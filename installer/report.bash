# What the installer says at its end: which copy shells use, and what to do next.
# SPDX-License-Identifier: GPL-2.0-or-later

: "${package:?}" "${self:?}" "${marker_dir:?}" "${for_user?}" "${for_machine?}"
: "${destdir?}" "${completionsdir:?}" "${system_compatdir:?}" "${arguments[*]-}"
: "${completion:?}" "${compatdir?}" "${start_up_file?}"

# Say so if a user has an install of their own, which wins over the machine's.
# sudo drops the variables that move such an install, so a moved one is missed.
# @param $1    The user.
# @param $2... What that user's commands need in front, if anything.
mention_copy_of()
{
    local home dir
    home=$(getent passwd -- "$1" 2>/dev/null | cut -d : -f 6) || return 0
    dir=$(user_dir "$home") || return 0
    if is_ours "$dir/iptables.bash" && [[ ! $dir -ef $completionsdir ]]; then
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
    type -P sudo >/dev/null || return 0
    if [[ ! -e $marker_dir/$uid ]]; then
        echo "Only root can see chains. To allow a user's TAB a few read-only commands"
        echo "through sudo, with no password, run this as that user:"
        show_command sudo "${command[@]}" --sudo
    elif [[ ! -s $marker_dir/$uid ]]; then
        echo "Your rule in sudoers stays as it is. To let TAB see nft's own tables too, run:"
        show_command sudo "${command[@]}" --sudo
    fi
}

# Print the file that completes iptables in a new shell, or an empty line if none
# does. Fail if the shell gives no answer, as when its .bashrc starts another.
find_completer()
{
    local probe=${source_dir:?}/installer/probe.bash
    if [[ $for_user ]]; then
        new_bash -ic '. "$0"' "$probe"
    else
        new_bash "$probe" "${library_dir:?}/bash_completion"
    fi 2>/dev/null | grep -a '^completer: ' | cut -d ' ' -f 2-
}

# @param $1  The file that new shells use in the place of ours, if any.
explain_unused()
{
    local file=${start_up_file:-$completion}
    # The start-up file would prefer a user's own copy too.
    ! is_ours "$1" || file=$completion
    if [[ $1 ]]; then
        printf '%s\n' "New shells do not use it yet. They take this file instead:" "  $1"
    else
        echo "New shells do not use it yet: nothing loads it."
    fi
    echo "To use it, add this line at the end of ~/.bashrc:"
    show_command . "$file"
    if [[ ! $for_user && -e $library_dir/bash_completion && ! $compatdir -ef $system_compatdir ]]; then
        echo "Or, for every user, add this to ./configure and install again:"
        show_command "--with-compatdir=$system_compatdir"
    fi
}

# Say whether new shells use what was installed, and if not, how they will.
report_use()
{
    local user_copies="" used
    if [[ ! $for_user ]] && ((EUID == 0)); then
        user_copies=$(mention_user_copies)
    fi
    if [[ $user_copies ]]; then
        echo "$user_copies"
    elif [[ $for_machine && -e ${profile:?} && ! -e $library_dir/bash_completion ]]; then
        echo "New login shells use it."
    elif ! used=$(find_completer); then
        echo "Open a new bash to try it."
    elif [[ ! $used -ef $completion ]]; then
        explain_unused "$used"
    elif [[ $for_user$for_machine ]]; then
        echo "New shells use it."
    else
        echo "New shells use it, if they load bash-completion."
    fi
}

# @param $1  The number of files that were removed.
report_removal()
{
    if [[ ${packaged?} ]]; then
        local first=${packaged%%$'\n'*}
        echo "The files in ${first%/*} stay: they are a package's."
        echo "Remove that package."
    elif (($1)); then
        echo "Removed from $destdir$completionsdir."
    else
        echo "Nothing to remove in $destdir$completionsdir."
    fi
}
