# The one line in a .bashrc, for a shell that does not load bash-completion.
# SPDX-License-Identifier: GPL-2.0-or-later

: "${package:?}" "${for_user?}" "${for_machine?}" "${completion:?}"

bashrc="" bashrc_mark="# $package"
if [[ $for_user ]]; then
    bashrc=~/.bashrc
    printf -v bashrc_line '. %q %s' "$completion" "$bashrc_mark"
elif [[ $for_machine && -d ~root ]]; then
    # A mark of its own, since root may have a user's install as well.
    bashrc=~root/.bashrc bashrc_mark+=" --system"
    bashrc_line="$(load_command) $bashrc_mark"
fi
bashrc_pattern="^[^#].* $bashrc_mark\(, which .*\)\{0,1\}\$"
# What the line in a .bashrc says of itself, for the uninstall to undo.
new_file_note=", which made this file"
newline_note=", which ended the line above"

# Ask a new shell that reads $bashrc and is no login shell, as under sudo -s.
loads_bash_completion()
{
    new_bash -ic 'declare -F __load_completion || declare -F _comp_load' &>/dev/null
}

bashrc_is_hooked()
{
    grep -qs -- "$bashrc_pattern" "$bashrc"
}

check_bashrc()
{
    [[ -f $bashrc && -w $bashrc || ! -e $bashrc && ! -L $bashrc && -w ${bashrc%/*} ]] ||
        fail "cannot write to $bashrc. $1"
}

# Append the line. Unlike a rename, that keeps the file's links and its owner.
hook_into_bashrc()
{
    local line=$bashrc_line take_back=(rm -f)
    if [[ -e $bashrc ]]; then
        take_back=(truncate -s "$(stat -Lc %s "$bashrc")")
        [[ ! $(tail -c 1 "$bashrc") ]] || line=$'\n'$line$newline_note
    else
        line+=$new_file_note
    fi
    ignore_interrupts
    if ! printf '%s\n' "$line" | cat >>"$bashrc" || ! flush "$bashrc"; then
        "${take_back[@]}" "$bashrc"
        fail_to_write "$bashrc"
    fi
}

# Remove our line from among the user's own.
rewrite_bashrc()
{
    local file draft
    file=$(readlink -f -- "$bashrc")
    if ! locate_draft "$file" || ! cp -a -- "$file" "$draft" ||
        ! sed "/$bashrc_pattern/d" "$file" >"$draft" || ! flush "$draft"; then
        fail "cannot write a new $file, so nothing has changed." \
            "Remove the line with '$bashrc_mark', then try again."
    fi
    ignore_interrupts
    # A rename would part hard links, and lose an owner that cp could not keep.
    # It fails on a mount point.
    if [[ $(stat -c '%h %u %g %a' "$file") != "$(stat -c '%h %u %g %a' "$draft")" ]] ||
        ! mv -f -- "$draft" "$file" 2>/dev/null; then
        cat -- "$draft" 1<>"$file"
        truncate -s "$(stat -c %s "$draft")" "$file"
    fi
}

unhook_from_bashrc()
{
    local last size
    last=$(tail -n 1 "$bashrc")
    if [[ $(sed -n "\$!{/$bashrc_pattern/p;}" "$bashrc") ]]; then
        rewrite_bashrc
        return
    fi
    # Our line is the last one, and cutting it off needs no room.
    size=$(sed '$d' "$bashrc" | wc -c)
    if [[ $last == *"$newline_note" ]] && ((size)); then
        size=$((size - 1))
    fi
    truncate -s "$size" "$bashrc"
    if [[ $last == *"$new_file_note" && ! -s $bashrc && ! -L $bashrc ]]; then
        rm -- "$bashrc"
    fi
}
