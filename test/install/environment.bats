#!/usr/bin/env bats
# The installer, run from a stranger's folder and with a misleading environment.
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

setup_file()
{
    chmod 755 "$BATS_FILE_TMPDIR"
    copy_project "$BATS_FILE_TMPDIR/clone"
    make_strangers_folder "$BATS_FILE_TMPDIR/stranger"
}

install=/mnt/files/clone/install.sh
library=/usr/share/bash-completion

# Each script in it leaves its name in /tmp/ran.
make_strangers_folder()
{
    local file
    mkdir -p "$1"/{'~root',installer,bash-completion/completions}
    for file in '~root/.bashrc' .bashrc startup installer/main.bash bash env readlink sed \
        pacman rpm pkg-config sudo-rs bash-completion/completions/iptables.bash; do
        printf '#!/bin/sh\necho %q >>/tmp/ran\n' "$file" >"$1/$file"
        chmod +x "$1/$file"
    done
    printf '%s\n' completionsdir=/tmp/theirs compatdir=/tmp/theirs \
        Name:x Description:x Version:1 >"$1/bash-completion.pc"
}

# Like `on_machine`, in that folder. It ends by printing which scripts ran.
in_strangers_folder()
{
    on_machine trixie "cd /mnt/files/stranger; install -m 666 /dev/null /tmp/ran
        $1
        cat /tmp/ran"
}

@test "root's shell is asked with root's own .bashrc, which stays if it needs nothing" {
    run in_strangers_folder "echo '. $library/bash_completion' >>/root/.bashrc
        cp /root/.bashrc /tmp/bashrc
        HOME=\$PWD $install --system >/dev/null; cmp /root/.bashrc /tmp/bashrc"
    assert_success
    assert_output ""
}

@test "no variable and no exported function changes what --system --sudo does" {
    run in_strangers_folder "export SUDO_USER=admin; remember
        $install --system --sudo >/tmp/said; state >/tmp/installed
        $install --system --uninstall >/dev/null
        misled() (
            for function in cd readlink grep mv _comp_load; do
                eval \"\$function() { echo \$function >>/tmp/ran; }; export -f \$function\"
            done
            umask 777
            env PATH=.:\$PWD::\$PATH CDPATH=\$PWD BASH_ENV=\$PWD/startup ENV=\$PWD/startup \
                HOME=. XDG_DATA_HOME=. BASH_COMPLETION_USER_DIR=bash-completion TMPDIR=. \
                PKG_CONFIG=./pkg-config PKG_CONFIG_PATH=. SHELLOPTS=noclobber:noglob \
                POSIXLY_CORRECT=1 EUID=4000 \"\$@\"
        )
        for sh in dash bash; do
            ln -sf \$sh /bin/sh
            misled ../clone/install.sh --system --sudo | diff /tmp/said -
            state | diff /tmp/installed -
            misled ../clone/install.sh --system --uninstall >/dev/null; unchanged
        done"
    assert_success
    assert_output ""
}

@test "pkg-config is not led to a file in the current folder" {
    run on_machine host "cd /mnt/files/stranger
        PKG_CONFIG_PATH=. $install --system --destdir /tmp/stage"
    assert_output "Installed in /tmp/stage$library/completions."
}

@test "a relative --destdir is below the current folder" {
    run on_machine trixie "cd /tmp; $install --system --destdir stage; ls stage/etc"
    assert_output "Installed in /tmp/stage$library/completions."$'\n'bash_completion.d
}

@test "a user's install refuses a relative home, and root another user's" {
    run in_strangers_folder "echo 'echo .bashrc of admin >>/tmp/ran' >~admin/.bashrc
        for variable in HOME=. HOME= XDG_DATA_HOME=. BASH_COMPLETION_USER_DIR=:/tmp; do
            refused admin env \$variable $install
        done
        refused admin sudo --preserve-env=HOME $install
        refused admin sudo XDG_DATA_HOME=/home/admin/data $install
        find ~admin -user root"
    assert_success
    assert_equal "$(grep -c 'is no absolute path' <<<"$output")" 4
    assert_equal "$(grep -c '/home/admin belongs to another user' <<<"$output")" 2
    assert_equal "${#lines[@]}" 8
}

@test "an exported function does not pass for a loaded bash-completion" {
    run on_machine trixie ": >~admin/.bashrc
        admin bash -c '_comp_load() { :; }; export -f _comp_load; $install'"
    assert_line --partial "so ~/.bashrc now loads the file"
}

@test "from a pipe, install.sh does not look for its parts in the current folder" {
    run in_strangers_folder "refused /bin/bash -s -- --system <$install"
    assert_success
    assert_output "$name: run install.sh by its path, as in ./install.sh"
}

@test "the start-up file takes no user's copy from a relative folder" {
    run in_strangers_folder "$install --system >/dev/null; XDG_DATA_HOME=. tab '$rule'"
    assert_output "${rule}ully |"
}
