# Whose a file is, and whether the installer may change it.
# SPDX-License-Identifier: GPL-2.0-or-later

: "${package:?}"

is_ours()
{
    if [[ -L $1 ]]; then
        [[ $(readlink -- "$1") == iptables.bash ]] || return
        # Another author's iptables.bash may have such links too.
        [[ -e $1 ]] || return 0
    fi
    [[ -f $1 ]] || return
    if [[ ! -s $1 ]]; then
        # On a full disk, releases before 1.2.0 left these files empty.
        [[ -L $1 || ${1##*/} == iptables.bash || ${1##*/} == *"$package"* ]]
        return
    fi
    local lines=()
    mapfile -n 8 lines <"$1" && [[ ${lines[*]-} == *"$package"* ]]
}

package_lists()
{
    in_clean_environment dpkg-query --search "$1" && return
    in_clean_environment pacman --query --owns "$1" && return
    # Where rpm has no database, a query would make one.
    [[ -d $(in_clean_environment rpm --eval '%{_dbpath}') ]] &&
        in_clean_environment rpm --query --file "$1"
} &>/dev/null

# Our own .deb, .rpm and Arch package have files of the same names and text.
is_packaged()
{
    local real
    [[ -e $1 ]] || return
    package_lists "$1" && return
    # dpkg knows a file by one path only.
    real=$(readlink -f -- "$1")
    [[ $real != "$1" ]] && package_lists "$real"
}

# @var[out] REPLY  A path, or else the nearest folder above it that exists.
find_existing()
{
    REPLY=$1
    while [[ $REPLY && ! -e $REPLY ]]; do
        REPLY=${REPLY%/*}
    done
    REPLY=${REPLY:-/}
}

# Test whether files can be made in a folder, which may not exist yet.
# @var[out] REPLY  The folder that decides.
is_writable()
{
    find_existing "$1"
    [[ -d $REPLY && -w $REPLY ]]
}

check_writable()
{
    local REPLY
    is_writable "${1%/*}" ||
        fail "cannot write to $REPLY. Run this as its owner, or choose another folder."
}

# Fail unless we may write this file, whose name others use as well.
check_target()
{
    if [[ -e $1 || -L $1 ]] && ! is_ours "$1"; then
        fail "$1 is not ours. Move it away, then try again."
    fi
    check_writable "$1"
}

# Root's own install must not run another user's .bashrc, or fill that home.
check_root_owns()
{
    local REPLY
    find_existing "$1"
    [[ -O $REPLY ]] || fail "$REPLY belongs to another user." \
        "To install for that user, leave sudo out. For everyone, add --system."
}

check_removable()
{
    [[ -w ${1%/*} ]] || fail "cannot remove $1. Run this as its owner."
}
