#!/bin/bash -p
# Add or remove the sudoers rule of bash-completion-iptables.
# SPDX-License-Identifier: GPL-2.0-or-later
#
# The install puts the text of each sourced part in its place, so that this is
# one file. With -p, bash takes no code and no options from the environment.
set -euo pipefail
cd /
unset -v BASH_COMPAT POSIXLY_CORRECT TMPDIR
export LC_ALL=C PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin
umask 022

# shellcheck source=installer/common.bash
. "${source_dir:?}/installer/common.bash"
# shellcheck source=installer/owners.bash
. "${source_dir:?}/installer/owners.bash"
# shellcheck source=installer/drafts.bash
. "${source_dir:?}/installer/drafts.bash"
# shellcheck source=installer/sudo.bash
. "${source_dir:?}/installer/sudo.bash"

usage()
{
    cat <<END
Let TAB read the firewall through sudo, with a few commands that only read.

  sudo allow-iptables-tab [USER]            add or renew the rule in sudoers
  sudo allow-iptables-tab --remove [USER]   remove it; USER may be a uid
  sudo allow-iptables-tab --remove-all      remove it for every user

Without USER, it is for the user who ran sudo.
END
}

allow()
{
    grant_sudo
    publish_drafts
    report_grant
}

remove()
{
    # An account that is gone has only its number.
    local uid=${SUDO_USER-}
    [[ $uid && $uid != *[!0-9]* ]] || find_uid
    [[ -e $rule_prefix$uid || -e $marker_dir/$uid ]] || echo "$SUDO_USER has no rule of ours."
    revoke_sudo "$uid"
}

action=allow
case ${1-} in
    -h | --help) usage && exit ;;
    --remove) action=remove && shift ;;
    --remove-all) action=revoke_sudo && shift ;;
esac
if [[ $action != revoke_sudo && ${1-} == [!-]* ]]; then
    SUDO_USER=$1
    shift
fi
(($# == 0)) || fail "unknown argument '$1'. Try --help."
((EUID == 0)) || fail "only root can change sudoers. Run this with sudo."
"$action"
