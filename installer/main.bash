# The installer's steps. install.sh starts it, and explains the flags.
# SPDX-License-Identifier: GPL-2.0-or-later
#
# @param $1     The folder that install.sh was run in.
# @param $2     The PATH that it was run with.
# @param $3...  Its arguments.
set -euo pipefail

source_dir=${BASH_SOURCE[0]%/*/*}
# shellcheck source=installer/common.bash
. "$source_dir/installer/common.bash"
self=$source_dir/install.sh
caller_dir=$1 caller_path=$2
shift 2
profile=/etc/profile.d/$package.sh

usage()
{
    sed -n '2,/^$/s/^# \{0,1\}//p' "$self"
}

# Print those of our files that belong to a package. The links go with the
# completion, and are not asked for.
list_packaged()
{
    local file
    for file in "$completion" "$start_up_file" "$program" ${copies[@]+"${copies[@]}"}; do
        if is_packaged "$file"; then
            printf '%s\n' "$file"
        fi
    done
}

# Check everything before the first change, so that a failure changes nothing.
check_targets()
{
    local file
    if [[ $packaged ]]; then
        fail "a package has installed the completion already." \
            "Upgrade that package, or purge it and try again."
    fi
    if [[ $for_user ]] && ((EUID == 0)); then
        check_root_owns ~
        check_root_owns "$completionsdir"
    fi
    for file in "${targets[@]}"; do
        check_target "$file"
    done
    for file in ${copies[@]+"${copies[@]}"}; do
        check_writable "$file"
    done
    # bash-completion would load a file without .bash first.
    if [[ $for_user && -e $completionsdir/iptables ]]; then
        fail "$completionsdir/iptables would be used instead. Move it away, then try again."
    fi
    # It would read this start-up file after ours.
    if [[ $for_machine && -e $compatdir/iptables ]]; then
        fail "$compatdir/iptables would be used instead. Move it away, then try again."
    fi
}

print_start_up_file()
{
    local text quoted
    printf -v quoted %q "$completionsdir"
    text=$(<"$source_dir/startup/loader.bash.in") || return
    printf '%s\n' "${text//@completionsdir@/"$quoted"}"
}

draft_files()
{
    local link i
    draft_file "$completion" cat -- "$source_dir/completions/iptables.bash"
    for link in "${links[@]}"; do
        draft_link "$link" iptables.bash
    done
    [[ ! $start_up_file ]] || draft_file "$start_up_file" print_start_up_file
    [[ ! $program ]] || draft_program "$program" print_program
    for ((i = 0; i < ${#copies[@]}; i++)); do
        draft_file "${copies[i]}" "${printers[i]}" "${originals[i]}"
    done
}

# Print a command that reads the start-up file, unless the shell has done so.
load_command()
{
    printf 'declare -F _comp_cmd_iptables >/dev/null || [ ! -r %q ] || . %q' \
        "$compatdir/$package" "$compatdir/$package"
}

print_profile()
{
    cat <<END
# Written by install.sh of $package, for want of bash-completion.
# SPDX-License-Identifier: GPL-2.0-or-later
if [ -n "\${BASH_VERSION-}" ] && [ -n "\${PS1-}" ] && ! shopt -oq posix; then
    $(load_command)
fi
END
}

# Print a command for the user to copy, on a line of its own.
show_command()
{
    printf ' '
    printf ' %q' "$@"
    printf '\n'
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

    draft_files
    [[ ! $needs_profile ]] || draft_file "$profile" print_profile
    [[ ! $with_sudo ]] || grant_sudo
    [[ ! $needs_hook ]] || bashrc_is_hooked || hook_into_bashrc
    publish_drafts
    remove_retired_pages

    echo "Installed in $destdir$completionsdir."
    [[ $destdir ]] || report_use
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
    publish_drafts
    echo "A package has installed the completion, so its files stay as they are."
    echo "It must be release 1.1.0 or later to use what follows."
    mention_user_copies
    report_grant
}

# shellcheck source=installer/environment.bash
. "$source_dir/installer/environment.bash"

uninstall="" system="" with_sudo="" completionsdir="" compatdir="" destdir=""
sbindir="" mandir="" docdir=""
arguments=("$@") originals=() copies=() printers=()
while (($#)); do
    case $1 in
        --uninstall) uninstall=set ;;
        --system) system=set ;;
        --sudo) with_sudo=set ;;
        --completionsdir | --compatdir | --sbindir | --mandir | --docdir | --destdir)
            (($# > 1)) || fail "$1 needs a folder"
            printf -v "${1#--}" %s "$2"
            shift
            ;;
        --copy-to)
            [[ ${2-} == /* ]] || fail "$1 needs a folder as an absolute path"
            copy_dir=$2
            shift
            while [[ ${2--} != -* ]]; do
                original=$(from_caller "$2")
                [[ -f $original ]] || fail "$original is no file"
                originals+=("$original") copies+=("$copy_dir/${2##*/}") printers+=(cat)
                shift
            done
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
system_completionsdir=$(system_dir completionsdir /usr/share/bash-completion/completions)
library_dir=${system_completionsdir%/*}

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
    : "${completionsdir:=$system_completionsdir}"
elif [[ ! $completionsdir ]]; then
    [[ $destdir ]] || for_user=set
    completionsdir=$(user_dir ~) ||
        fail "HOME, XDG_DATA_HOME or BASH_COMPLETION_USER_DIR is no absolute path."
fi
for dir in "$completionsdir" "$compatdir" "$sbindir" "$mandir" "$docdir"; do
    [[ ${dir:-/} == /* ]] || fail "give each folder as an absolute path"
done
[[ ! $destdir ]] || destdir=$(from_caller "$destdir")

links=()
while read -r name; do
    [[ $name == iptables ]] || links+=("$destdir$completionsdir/$name.bash")
done <"$source_dir/startup/commands.txt"
completion=$destdir$completionsdir/iptables.bash
start_up_file=${compatdir:+$destdir$compatdir/$package}
targets=("$completion" "${links[@]}" ${start_up_file:+"$start_up_file"})
for ((i = 0; i < ${#copies[@]}; i++)); do
    copies[i]=$destdir${copies[i]}
done

# shellcheck source=installer/owners.bash
. "$source_dir/installer/owners.bash"
# shellcheck source=installer/extras.bash
. "$source_dir/installer/extras.bash"
program=${sbindir:+$destdir$sbindir/allow-iptables-tab}
targets+=(${program:+"$program"})
packaged=$(list_packaged)
# shellcheck source=installer/drafts.bash
. "$source_dir/installer/drafts.bash"
# shellcheck source=installer/bashrc.bash
. "$source_dir/installer/bashrc.bash"
# shellcheck source=installer/report.bash
. "$source_dir/installer/report.bash"
# shellcheck source=installer/uninstall.bash
. "$source_dir/installer/uninstall.bash"
if [[ $for_machine && $with_sudo$uninstall ]]; then
    # shellcheck source=installer/sudo.bash
    . "$source_dir/installer/sudo.bash"
fi

umask 022
if [[ $uninstall ]]; then
    uninstall_all
elif [[ $with_sudo && $packaged ]]; then
    grant_beside_package
else
    install_all
fi
