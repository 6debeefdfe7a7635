# Writes files whole or not at all.
# SPDX-License-Identifier: GPL-2.0-or-later
#
# Each file is first a draft, in a hidden folder beside its place. Only when all
# drafts are whole are they renamed, so a full disk stops the work before it has
# changed anything.

: "${package:?}"

declare -A draft_folders=()
drafted=() new_folders=()
# A function that takes back what was changed before the drafts are published.
undo=:

trap discard_drafts EXIT
# A limit on the size of files then fails a write, as a full disk does.
trap '' XFSZ

discard_drafts()
{
    local dir
    ignore_interrupts
    "$undo"
    for dir in ${draft_folders[@]+"${draft_folders[@]}"}; do
        rm -rf -- "$dir"
    done
    for dir in ${new_folders[@]+"${new_folders[@]}"}; do
        rmdir -- "$dir" 2>/dev/null || :
    done
}

ignore_interrupts()
{
    trap '' HUP INT QUIT TERM
}

fail_to_write()
{
    fail "cannot write $1." "Nothing has changed. Is the disk full?"
}

make_folder()
{
    [[ $1 && ! -d $1 ]] || return 0
    make_folder "${1%/*}" && mkdir -p -- "$1" || return
    # The innermost stands first, since it must go first.
    new_folders=("$1" ${new_folders[@]+"${new_folders[@]}"})
}

# @param $1        A file.
# @var[out] draft  Where its draft goes.
locate_draft()
{
    local dir=${1%/*}/
    if [[ ! ${draft_folders[$dir]-} ]]; then
        make_folder "${dir%/}" || return
        # bash-completion and sudo both pass over a name that starts with a dot.
        draft_folders[$dir]=$(mktemp -d "$dir.$package.XXXXXX") || return
    fi
    draft=${draft_folders[$dir]}/${1##*/}
}

# Some file systems report a full disk only when the data is written out.
flush()
{
    sync -- "$1" 2>/dev/null
}

# @param $1        A file.
# @param $2        Its mode.
# @param $3...     A command that prints its text.
# @var[out] draft  The draft, which is for the caller to rename.
write_draft()
{
    locate_draft "$1" && "${@:3}" | cat >"$draft" &&
        chmod "$2" "$draft" && flush "$draft" && return
    fail_to_write "$1"
}

# @param $1     A file that everyone may read.
# @param $2...  A command that prints its text.
draft_file()
{
    local draft
    write_draft "$1" 644 "${@:2}"
    drafted+=("$1")
}

# The same, for a file that everyone may run.
draft_program()
{
    local draft
    write_draft "$1" 755 "${@:2}"
    drafted+=("$1")
}

# @param $1  A link.
# @param $2  Its target.
draft_link()
{
    local draft
    [[ ! -L $1 || $(readlink -- "$1") != "$2" ]] || return 0
    locate_draft "$1" || fail_to_write "$1"
    ln -s -- "$2" "$draft" || fail_to_write "$1"
    drafted+=("$1")
}

# Put the drafts in their places, in the order in which they were made.
publish_drafts()
{
    local file draft
    ignore_interrupts
    for file in "${drafted[@]}"; do
        locate_draft "$file"
        mv -f -- "$draft" "$file" ||
            fail "cannot replace $file, so the install is not complete."
    done
    undo=: new_folders=()
}
