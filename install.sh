#!/bin/sh
# Install the completion for iptables, or remove it.
#
#   install.sh                        install for this user
#   sudo install.sh --system          install for everyone, root included
#   sudo install.sh --system --sudo   also let your TAB read the firewall: allow
#                                     you a few read-only commands in sudoers
#   --uninstall                       with any of these: undo that
#
# "make install" adds these:
#   --completionsdir DIR     where the completion and its links go
#   --compatdir DIR          where the start-up file goes
#   --sbindir DIR            where the program allow-iptables-tab goes
#   --mandir DIR             where the folders of the man pages are
#   --docdir DIR             where the user's pages go
#   --copy-to DIR FILE...    more files to install
#   --destdir DIR            a staging root in front of all these folders

# SPDX-License-Identifier: GPL-2.0-or-later
#
# Root may run this from any folder, and with another user's environment. So
# this file only starts installer/main.bash, out of the reach of both. It is for
# sh, because bash would run $BASH_ENV before the first line.
# shellcheck shell=sh
set -eu
# Where sh is bash, it has taken over the caller's exported functions.
unset -f cd command echo readlink test

case $0 in
    /*) self=$0 ;;
    *) self=$PWD/$0 ;;
esac
caller_dir=$PWD caller_path=${PATH-}
# From here on, no relative path in a variable leads into the caller's folder.
cd /
PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin
# A system such as NixOS has its programs elsewhere.
command -v bash >/dev/null || PATH=$PATH:$caller_path
export PATH

self=$(readlink -f -- "$self")
# From a pipe, $0 is the shell's name, and says nothing of where we are.
if test "${self##*/}" != install.sh || test ! -f "$self"; then
    echo "bash-completion-iptables: run install.sh by its path, as in ./install.sh" >&2
    exit 1
fi

# With -p, bash takes no functions and no options from the environment.
exec env -u BASH_ENV -u BASH_COMPAT -u EUID -u POSIXLY_CORRECT -u TMPDIR \
    LC_ALL=C bash -p "${self%/*}/installer/main.bash" "$caller_dir" "$caller_path" "$@"
