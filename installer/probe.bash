# Run by a new shell, to learn which file completes iptables there.
# SPDX-License-Identifier: GPL-2.0-or-later
#
# It prints "completer: FILE", or "completer: " if nothing does.
#
# @param $1  bash-completion's main file, if the shell has to load that first.

# Print the file that defines a function.
file_of()
(
    shopt -s extdebug
    declare -F "$1" | cut -d ' ' -f 3-
)

completer_file()
{
    [[ $(complete -p iptables) =~ -F\ ([^ ]+) ]] && file_of "${BASH_REMATCH[1]}"
}

[[ ! -r ${1-} ]] || . "$1"

# Load what the first TAB would. bash-completion renamed its loader in 2.12.
complete -p iptables || _comp_load iptables || __load_completion iptables
if [[ $(completer_file) -ef $(file_of _comp_cmd_iptables__load_and_call) ]]; then
    # That is a stub of our start-up file. With ":" it only loads the real file.
    _comp_cmd_iptables__load_and_call :
fi
printf '\ncompleter: %s\n' "$(completer_file)"
