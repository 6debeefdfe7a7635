# What the installer says at its end: which copy shells use, and what to do next.

: "${package:?}" "${self:?}" "${marker_dir:?}" "${for_user?}" "${for_machine?}"
: "${destdir?}" "${completionsdir:?}" "${system_compatdir:?}" "${arguments[*]-}"

# Say so if a user has an install of their own, which wins over the machine's.
# @param $1    The user.
# @param $2... What that user's commands need in front, if anything.
mention_copy_of()
{
    local home dir
    home=$(getent passwd -- "$1" 2>/dev/null | cut -d : -f 6) || return 0
    dir=$(user_dir "$home") || return 0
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
