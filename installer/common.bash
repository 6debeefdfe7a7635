# What install.sh and allow-iptables-tab both start with.
# SPDX-License-Identifier: GPL-2.0-or-later

package=bash-completion-iptables
# shellcheck disable=SC2034
marker_dir=/etc/$package/sudo

# sudo and su may leave root with another user's HOME, whose files must not run.
own_home=${HOME-}
if [[ $own_home != /* || ! -O $own_home ]]; then
    own_home=$(unset HOME && echo ~)
fi

# @param $@  The lines of the message.
fail()
{
    printf '%s\n' "$package: $1" "${@:2}" >&2
    exit 1
}

# Run a program that variables could mislead, as DPKG_ROOT does dpkg-query.
# @param $@  Variables for it, if any, and the command.
in_clean_environment()
{
    env -i HOME="$own_home" PATH="$PATH" LC_ALL=C TERM=dumb "$@"
}
