# What comes with the completion: the program that adds the rule for sudo, the
# man pages and the user's pages.
# SPDX-License-Identifier: GPL-2.0-or-later

: "${package:?}" "${source_dir:?}" "${system?}" "${destdir?}"

# Print the program with the parts that it sources, as one file.
print_program()
{
    local line part='^\. "[$]\{source_dir:\?\}/(.*)"$'
    while IFS="" read -r line; do
        if [[ $line =~ $part ]]; then
            cat -- "$source_dir/${BASH_REMATCH[1]}" || return
        elif [[ $line != "# shellcheck source="* ]]; then
            printf '%s\n' "$line"
        fi
    done <"$source_dir/installer/allow-iptables-tab.bash"
}

# Test whether the README has a page in its table for contributors.
is_for_contributors()
{
    local table
    table=$(sed -n '/^| For contributors /,/^$/p' "$source_dir/README.md")
    [[ $table == *"(docs/${1##*/})"* ]]
}

# @param $1  A page of the sources.
print_page()
{
    PAGES=$page_names awk -f "$source_dir/installer/page.awk" "$1"
}

# @param $1  A file of the sources.
# @param $2  The folder that it goes to.
# @param $3  A command that prints it, if not cat.
add_copy()
{
    originals+=("$1") copies+=("$destdir$2/${1##*/}") printers+=("${3-cat}")
}

# The rest works without these, so a read-only /usr is no reason to fail.
choose_extra_folders()
{
    ! is_writable "$destdir/usr/sbin" || : "${sbindir:=/usr/sbin}"
    ! is_writable "$destdir/usr/share/man" || : "${mandir:=/usr/share/man}"
    ! is_writable "$destdir/usr/share/doc" || : "${docdir:=/usr/share/doc/$package}"
}

# @var[out] page_names  Those of the installed pages, each between spaces.
# @var[out] retired  Where an earlier release has put the other pages.
add_pages()
{
    local file
    for file in "$source_dir"/{README.md,NEWS,docs/*.md,docs/sudoers.example}; do
        if is_for_contributors "$file"; then
            retired+=("$destdir$docdir/${file##*/}")
        else
            add_copy "$file" "$docdir" print_page
            page_names+=" ${file##*/} "
        fi
    done
}

remove_retired_pages()
{
    local file
    for file in ${retired[@]+"${retired[@]}"}; do
        is_packaged "$file" || rm -f -- "$file"
    done
}

add_man_pages()
{
    local file
    for file in "$source_dir"/docs/*.[1-8]; do
        add_copy "$file" "$mandir/man${file##*.}"
    done
}

page_names="" retired=()
[[ ! $system ]] || choose_extra_folders
[[ ! $docdir ]] || add_pages
[[ ! $mandir ]] || add_man_pages
