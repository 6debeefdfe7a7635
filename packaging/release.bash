# The name, version, date and maintainer of the release in the folder $top.

: "${top:?}"

fail()
{
    echo "$0: $1" >&2
    exit 1
}

# An unpacked tarball may lie inside somebody else's repository.
last_commit()
{
    [[ -e $top/.git ]] && git -C "$top" log -1 --format="$1" 2>/dev/null
}

name=bash-completion-iptables
version=$(sed -n 's/^  "version": "\(.*\)",$/\1/p' "$top/package.json")

# What the caller does not give comes from git, or else from the tarball.
: "${SOURCE_DATE_EPOCH:=$(last_commit %ct || date -r "$top/NEWS" +%s)}"
: "${MAINTAINER:=$(last_commit '%cn <%ce>' ||
    sed -n 's/^Maintainer: \(.*>\)$/\1/p' "$top/packaging/debian/control")}"
: "${MAINTAINER:=The $name contributors <nobody@invalid>}"
export SOURCE_DATE_EPOCH MAINTAINER

[[ $SOURCE_DATE_EPOCH != *[!0-9]* ]] ||
    fail "SOURCE_DATE_EPOCH must be a number of seconds, not '$SOURCE_DATE_EPOCH'"
[[ $MAINTAINER == ?*' <'?*@?*'>' ]] ||
    fail "MAINTAINER must have the form 'NAME <ADDRESS>', not '$MAINTAINER'"
