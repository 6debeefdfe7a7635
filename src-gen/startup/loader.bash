# Start-up file of bash-completion-iptables.
# SPDX-License-Identifier: GPL-2.0-or-later
#
# Up to 2.17, bash-completion prefers its own completions/iptables to our
# iptables.bash. These stubs claim the commands and the xfuncs first. The first
# call loads the real file, which replaces them.

# zsh has a completion of its own, and can read none of this.
if [[ ${ZSH_VERSION-} && ! ${BASH_VERSION-} ]]; then
    return 0
fi

_comp_cmd_iptables__commands=(
    # @commands@
)

# @param $@  The stub that was called, and its arguments.
_comp_cmd_iptables__load_and_call()
{
    local _dir=${XDG_DATA_HOME:-${HOME-}/.local/share}/bash-completion
    _dir=${BASH_COMPLETION_USER_DIR:-$_dir}
    _dir=${_dir%%:*}/completions
    # As in bash-completion, a user's own copy comes first. A relative path
    # would name a file of whoever owns the current folder.
    [[ $_dir == /* && -r $_dir/iptables.bash ]] || _dir=@completionsdir@
    [[ -r $_dir/iptables.bash ]] || return 0
    local _specs=$(
        complete -p "${_comp_cmd_iptables__commands[@]}" 2>/dev/null
    )
    unset -f "$1"
    # shellcheck disable=SC1091
    . "$_dir/iptables.bash"
    # Another author's file has its own completer, so have bash look again.
    declare -F "$1" >/dev/null || return 124
    # A wrapper may have taken a command over since the start, and keeps it.
    # eval: the text is bash's own.
    eval "$_specs"
    "$@"
}

# A package manager may leave this file behind when it removes the rest.
if [[ -r @completionsdir@/iptables.bash ]]; then
    # @stubs@
    _comp_cmd_iptables()
    {
        local _last_argument=${_-}
        _comp_cmd_iptables__load_and_call "$FUNCNAME" "$@" || return
        : "$_last_argument"
    }
    complete -F _comp_cmd_iptables "${_comp_cmd_iptables__commands[@]}"
fi
