# Removes what an install has made, but for the files that a package now owns.
# SPDX-License-Identifier: GPL-2.0-or-later

: "${for_user?}" "${for_machine?}" "${packaged?}" "${bashrc?}" "${bashrc_mark:?}"
: "${completion:?}" "${links[*]:?}" "${start_up_file?}" "${profile:?}"
: "${compatdir?}" "${library_dir?}" "${copies[*]-}" "${program?}" "${docdir?}" "${destdir?}"

# The install makes these where they are missing.
remove_empty_folders()
{
    local dir
    for dir; do
        is_packaged "$dir" || rmdir -- "$dir" 2>/dev/null || :
    done
}

is_listed_as_packaged()
{
    [[ $'\n'$packaged$'\n' == *$'\n'"$1"$'\n'* ]]
}

# @var[out] ours  The files that the uninstall removes.
find_own_files()
{
    local file candidates=("$start_up_file" "$program" ${for_machine:+"$profile"})
    is_listed_as_packaged "$completion" || candidates+=("$completion" "${links[@]}")
    for file in "${candidates[@]}"; do
        if is_ours "$file" && ! is_listed_as_packaged "$file"; then
            ours+=("$file")
        fi
    done
    for file in ${copies[@]+"${copies[@]}"}; do
        if [[ -f $file ]] && ! is_listed_as_packaged "$file"; then
            ours+=("$file")
        fi
    done
}

uninstall_all()
{
    local file ours=() was_hooked=""
    if bashrc_is_hooked; then
        was_hooked=set
        check_bashrc "Remove the line with '$bashrc_mark', then try again."
    fi
    find_own_files
    for file in ${ours[@]+"${ours[@]}"}; do
        check_removable "$file"
    done

    # First the one step that can need room on the disk.
    [[ ! $was_hooked ]] || unhook_from_bashrc
    [[ ! $for_machine ]] || revoke_sudo
    ((${#ours[@]} == 0)) || rm -f -- "${ours[@]}"
    remove_retired_pages
    [[ ! $docdir ]] || remove_empty_folders "$destdir$docdir"
    [[ ! $for_machine ]] || remove_empty_folders "$compatdir" "$library_dir"{/completions,}

    report_removal "${#ours[@]}"
    [[ ! $was_hooked ]] || echo "$bashrc no longer loads it."
    if [[ $for_machine ]]; then
        mention_user_copies
    elif [[ $for_user ]]; then
        mention_machine_copy
    elif [[ $packaged ]]; then
        # Beside a package, --system has done its part. "make uninstall" has not.
        exit 1
    fi
}
