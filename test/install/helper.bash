# Shared by the bats files.

top=$(cd "${BASH_SOURCE%/*}/../.." && pwd)
name=bash-completion-iptables
version=$(sed -n 's/^  "version": "\(.*\)",$/\1/p' "$top/package.json")
example=/usr/share/doc/$name/sudoers.example

bats_require_minimum_version 1.5.0
load "$top/node_modules/bats-support/load"
load "$top/node_modules/bats-assert/load"

# Copy the project's files, as a fresh clone has them, to a new folder.
copy_project()
{
    mkdir -p "$1"
    git -C "$top" ls-files -z | tar -C "$top" --null -T - -c | tar -C "$1" -x
}

# Make a folder a git repository of one commit.
commit_all()
{
    git -C "$1" init -q
    git -C "$1" add -Af
    git -C "$1" -c user.name=test -c user.email=test@localhost commit -qm test
}

# Run a script in a throw-away root, which has $BATS_FILE_TMPDIR at /mnt/files.
# @param $1  A Debian suite, or "host".
# The script can call `tab LINE` to print what a new interactive bash, with
# bash-completion loaded, makes of the line at its first TAB.
inside()
{
    local root=/
    [[ $1 == host ]] || root=$("$top/test/debian" root "$1") || return
    "$top/test/throwaway" "$root" "$BATS_FILE_TMPDIR=/mnt/files" \
        "$top/test/install=/mnt/tests" -- \
        env -i HOME=/tmp/home PATH=/usr/sbin:/usr/bin:/sbin:/bin LANG=C.UTF-8 \
        bash --norc -ec "mkdir ~; tab() { /mnt/tests/first-tab \"\$@\"; }; $2"
}

# Like `inside`, on a machine with the user "admin". The script can call:
#   admin COMMAND...     run it as that user, who may sudo
#   tab_in SHELL [LINE]  the first TAB in a shell that this user opens
#   remember, unchanged  compare the machine's files between the two calls
#   refused COMMAND...   expect it to fail, and to change none of those files
#   fill FOLDER          move it to a tmpfs, and fill that
on_machine()
{
    inside "$1" "echo 'admin:*:4000:4000::/home/admin:/bin/bash' >>/etc/passwd
        echo admin:x:4000: >>/etc/group
        cp -r /etc/skel /home/admin; chown -R admin: /home/admin; cd /
        echo '127.0.0.1 localhost' >/etc/hosts
        echo 'admin ALL = (ALL) NOPASSWD: SETENV: ALL' >/etc/sudoers.d/admin
        admin() { setpriv --reuid admin --regid admin --init-groups --reset-env \"\$@\"; }
        tab_in() { admin /mnt/tests/first-tab --in \"\$1\" \"\${2-$rule}\"; }
        state() {
            set -- /etc/{bash*,profile*,sudo*} /usr/share/bash-completion* /{root,home/admin}/.bashrc \
                /usr/sbin/allow-* /usr/share/doc/$name /usr/share/man/man?/{$name,allow-}*
            find \"\$@\" -printf '%p %y %m %u %l\n' -type f -exec cksum {} + 2>&1 | sort
        }
        remember() { state >/tmp/before; }
        unchanged() { state | diff /tmp/before -; }
        refused() { remember; if \"\$@\"; then exit 1; fi; unchanged; }
        fill() {
            mkdir -p \$1 /run/copy; mount -t tmpfs -o size=16m tmpfs /run/copy
            cp -a \$1/. /run/copy; mount --move /run/copy \$1
            cat /dev/zero >\$1/.filler 2>/dev/null || :
        }
        $2"
}

rule="iptables -t nat -A POSTROUTING -o lo -j MASQUERADE --random-f"

# Print the links in a folder of installed pages that lead nowhere.
dead_links()
{
    "$top/test/install/dead-links" "$1"/*.md
}

# Print the names of the user's pages: the README, and what it lists for users.
user_pages()
{
    echo README.md
    echo sudoers.example
    sed -n '/^| For users /,/^$/s/^[^(]*(\(docs\/\)*\([^)]*\).*/\2/p' "$top/README.md"
}
