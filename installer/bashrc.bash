# The one line in a .bashrc, for a shell that does not load bash-completion.

: "${package:?}" "${for_user?}" "${for_machine?}" "${targets:?}"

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
