# What the installer takes from its caller's environment.
# SPDX-License-Identifier: GPL-2.0-or-later

: "${caller_dir?}" "${caller_path?}"

# Print an argument's path as an absolute one.
from_caller()
{
    [[ $1 == /* ]] || printf %s/ "$caller_dir"
    printf '%s\n' "$1"
}

# Run a shell that starts as a new one of the user whom we install for.
# @param $@  Its arguments.
new_bash()
{
    if ((EUID == 0)) && [[ ! ${for_user?} ]]; then
        local root_home=~root
        in_clean_environment HOME="$root_home" "$BASH" "$@"
    else
        PATH=$caller_path "$BASH" -p "$@"
    fi
} </dev/null

# Print the folder that ./configure would take, or else the usual one.
# @param $1  Its name in bash-completion.pc.
# @param $2  The usual one.
system_dir()
{
    local dir
    dir=$(in_clean_environment PKG_CONFIG_PATH="${PKG_CONFIG_PATH-}" \
        ${PKG_CONFIG_LIBDIR+"PKG_CONFIG_LIBDIR=$PKG_CONFIG_LIBDIR"} \
        "${PKG_CONFIG:-pkg-config}" --variable="$1" bash-completion 2>/dev/null) || :
    printf '%s\n' "${dir:-$2}"
}

# Print the folder of a user's install. Fail if it is no absolute path.
# @param $1  That user's home.
user_dir()
{
    local dir=${BASH_COMPLETION_USER_DIR:-${XDG_DATA_HOME:-$1/.local/share}/bash-completion}
    [[ $1 == /* && $dir == /* ]] && printf '%s\n' "${dir%%:*}/completions"
}
