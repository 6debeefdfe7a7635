# Whose a file is, and whether the installer may change it.

: "${package:?}"

is_ours()
{
    if [[ -L $1 ]]; then
        [[ $(readlink -- "$1") == iptables.bash ]] || return
        # Another author's iptables.bash may have such links too.
        [[ -e $1 ]] || return 0
    fi
    local lines=()
    [[ -f $1 ]] && mapfile -n 8 lines <"$1" && [[ ${lines[*]-} == *"$package"* ]]
}

# Our own .deb, .rpm and Arch package have files of the same names and text.
is_packaged()
{
    [[ -e $1 ]] || return
    dpkg-query --search "$1" && return
    pacman --query --owns "$1" && return
    # Where rpm has no database, a query would make one.
    [[ -d $(rpm --eval '%{_dbpath}') ]] && rpm --query --file "$1"
} &>/dev/null

# Fail unless we may write this file.
check_target()
{
    local dir=${1%/*}
    if [[ -e $1 || -L $1 ]] && ! is_ours "$1"; then
        fail "$1 is not ours. Move it away, then try again."
    fi
    while [[ $dir && ! -e $dir ]]; do
        dir=${dir%/*}
    done
    [[ -d ${dir:=/} && -w $dir ]] ||
        fail "cannot write to $dir. Run this as its owner, or choose another folder."
}

check_removable()
{
    [[ -w ${1%/*} ]] || fail "cannot remove $1. Run this as its owner."
}
