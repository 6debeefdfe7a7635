#!/usr/bin/env bats
# Each write of the installer happens whole or not at all.
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

setup_file()
{
    chmod 755 "$BATS_FILE_TMPDIR"
    copy_project "$BATS_FILE_TMPDIR/clone"
}

install=/mnt/files/clone/install.sh
completions=/usr/share/bash-completion/completions

# A script that lengthens a file until the next line fits its last page only in part.
pad='pad() { printf "#%$(($(getconf PAGESIZE) - $(wc -c <$1) - 12))s\n" >>$1; }'

# The files that the installer says it cannot write.
unwritten()
{
    sed -n "s/^$name: cannot write \(.*\)\.\$/\1/p" <<<"$output" | xargs
}

@test "whichever folder is full, a first install changes nothing" {
    run on_machine trixie "$pad; pad /root/.bashrc; dpkg -P bash-completion >/dev/null
        for dir in $completions /etc/{bash_completion.d,profile.d,sudoers.d} /root; do
            fill \$dir; SUDO_USER=admin refused $install --system --sudo; umount \$dir
        done"
    assert_success
    assert_equal "$(unwritten)" "$completions/iptables.bash /etc/bash_completion.d/$name \
/etc/profile.d/$name.sh /etc/sudoers.d/zzz-$name-4000 /root/.bashrc"
}

@test "an upgrade that fails leaves the working files and the grant" {
    run on_machine trixie "export SUDO_USER=admin; $install --system --sudo >/dev/null
        echo '# older' | tee -a $completions/iptables.bash /etc/{bash_completion.d,sudoers.d}/*$name* >/dev/null
        fill $completions; truncate -s -64k $completions/.filler
        refused $install --system --sudo; umount $completions
        refused prlimit --fsize=65536 $install --system --sudo
        rm /root/.bashrc; fill /root; refused $install --system --sudo
        tab_in bash 'sudo $rule'"
    assert_success
    assert_equal "$(unwritten)" "$completions/iptables.bash $completions/iptables.bash /root/.bashrc"
    assert_line "sudo ${rule}ully |"
}

@test "without inodes for the links or the marker, nothing changes" {
    run on_machine trixie "for dir in $completions /etc/$name; do
            mkdir -p \$dir; mount -t tmpfs -o mode=755,nr_inodes=3 tmpfs \$dir
            SUDO_USER=admin refused $install --system --sudo; umount \$dir
        done"
    assert_success
    assert_equal "$(unwritten)" "$completions/iptables-legacy.bash /etc/$name/sudo/4000"
}

@test "on a full disk, the uninstall cuts its line off .bashrc, or changes nothing" {
    run on_machine trixie "cp /root/.bashrc /tmp/bashrc; $install --system >/dev/null
        echo 'alias a=b' >>/root/.bashrc
        fill /root; refused $install --system --uninstall; umount /root
        sed -i '\$d' /root/.bashrc
        fill /root; $install --system --uninstall >/dev/null; cmp /root/.bashrc /tmp/bashrc"
    assert_success
    assert_line --partial "cannot write a new /root/.bashrc, so nothing has changed."
}

@test "the empty files that 1.1.0 left on a full disk are replaced" {
    run on_machine trixie "$install --system >/dev/null; remember
        truncate -s 0 $completions/iptables.bash /etc/bash_completion.d/$name
        $install --system >/dev/null; unchanged"
    assert_success
}

@test "a .bashrc keeps its links, its owner and its mode" {
    run on_machine trixie "cd ~admin; rm .bashrc
        plain() { mv rc .bashrc; }
        linked() { ln -s rc .bashrc; }
        hard_linked() { ln rc .bashrc; }
        mounted() { touch .bashrc; mount --bind rc .bashrc; }
        of_root() { chown root rc; mv rc .bashrc; }
        describe() { stat -c '%F %h %U %G %a' .bashrc; stat -Lc '%h %U %G %a' .bashrc; cat .bashrc; }
        for kind in plain linked hard_linked mounted of_root; do
            printf '# caf\351\n' >rc; chown admin: rc; chmod 660 rc; \$kind
            { describe; echo 'alias a=b'; } >/tmp/expected
            admin $install >/dev/null; grep -aq $name .bashrc; echo 'alias a=b' >>.bashrc
            admin $install --uninstall >/dev/null; describe | cmp /tmp/expected -
            [[ ! -e rc ]] || cmp rc .bashrc
            umount -q .bashrc || :; rm -f rc .bashrc
        done
        find . -name '*$name*'"
    assert_success
    assert_output ""
}
