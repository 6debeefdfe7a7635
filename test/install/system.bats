#!/usr/bin/env bats
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

setup_file()
{
    chmod 755 "$BATS_FILE_TMPDIR"
    copy_project "$BATS_FILE_TMPDIR/clone"
}

install=/mnt/files/clone/install.sh
library=/usr/share/bash-completion
completed="${rule}ully |"

check_debian()
{
    run on_machine "$1" "remember
        admin sudo $install --system >/dev/null
        admin sudo $install --system >/dev/null; grep -c $name /root/.bashrc
        tab_in bash 'sudo $rule'
        tab_in 'sudo -i'; tab_in 'sudo -s'; tab_in 'sudo su -'
        dpkg --verify bash-completion | grep -v ^missing || :
        admin sudo $install --system --uninstall >/dev/null
        tab_in 'sudo -i'; unchanged"
    assert_success
    assert_output "1
sudo $completed
$completed
$completed
$completed
$rule|"
}

@test "bookworm: the first TAB of a user, sudo -i, sudo -s and su -, and the uninstall" {
    check_debian bookworm
}

@test "trixie: the first TAB of a user, sudo -i, sudo -s and su -, and the uninstall" {
    check_debian trixie
}

@test "where sudo keeps HOME, root's .bashrc gets the line and the user's does not" {
    run on_machine bookworm "admin sudo --preserve-env=HOME $install --system >/dev/null
        cmp /etc/skel/.bashrc ~admin/.bashrc
        tab_in 'sudo -Hs'; tab_in 'sudo --preserve-env=HOME -s'"
    assert_success
    assert_output "$completed"$'\n'"$completed"
}

@test "where every shell loads bash-completion, as on Arch, root gets no .bashrc" {
    run on_machine trixie "rm /root/.{bashrc,profile} /etc/profile.d/bash_completion.sh
        echo '. $library/bash_completion' >>/etc/bash.bashrc
        $install --system >/dev/null; test ! -e /root/.bashrc
        tab_in 'sudo -i'; tab_in 'sudo -s'"
    assert_success
    assert_output "$completed"$'\n'"$completed"
}

@test "bash-completion may be loaded after root's line, and a choice made after it stays" {
    for suite in bookworm trixie; do
        run on_machine "$suite" "echo 'complete -W mine ip6tables' >/root/.bash_completion
            $install --system >/dev/null; tab_in 'sudo -i' 'ip6tables m'
            echo '. $library/bash_completion' >>/root/.bashrc
            tab_in 'sudo -s' 'sudo $rule'"
        assert_output "ip6tables mine |"$'\n'"sudo $completed"
    done
}

@test "without bash-completion, and with BusyBox's tools, logins and root's shells work" {
    run on_machine bookworm "dpkg -P bash-completion >/dev/null; rm /root/.{bashrc,profile}
        busybox --install -s /usr/local/bin; rm -f /usr/local/bin/{install,setpriv}; remember
        $install --system | grep -c -e 'bash-completion is missing' -e '^New login shells'
        tab_in 'bash -l'; tab_in 'sudo -i'; tab_in 'sudo -s'
        PS1=x dash -euc '. /etc/profile.d/$name.sh'
        $install --system --uninstall >/dev/null; unchanged"
    assert_success
    assert_output "2"$'\n'"$completed"$'\n'"$completed"$'\n'"$completed"
}

@test "each script that is installed names its licence" {
    run on_machine bookworm "dpkg -P bash-completion >/dev/null; $install --system >/dev/null
        grep -L '^# SPDX-License-Identifier: GPL-2.0-or-later\$' $library/completions/iptables.bash \
            /etc/{bash_completion.d,profile.d}/$name* /usr/sbin/allow-* $install ${install%.sh}er/*"
    assert_output ""
}

@test "root's own install and the machine's are undone apart" {
    run on_machine bookworm "export HOME=/root; remember
        { $install --system; $install; $install --uninstall; } >/dev/null; tab_in 'sudo -s'
        { $install; $install --system --uninstall; } >/dev/null; tab_in 'sudo -s'
        $install --uninstall >/dev/null; unchanged"
    assert_success
    assert_output "$completed"$'\n'"$completed"
}

@test "--system names each user's copy that still wins, and a command that removes it" {
    run on_machine bookworm "{ admin $install; admin sudo $install; } >/dev/null
        admin sudo $install --system | tee /tmp/said
        grep -e --uninstall /tmp/said | admin bash >/dev/null; echo ---
        admin sudo $install --system"
    assert_success
    assert_line --index 1 --partial "The shells of admin still use that user's own copy."
    assert_line --index 2 "  $install --uninstall"
    assert_line --index 3 --partial "The shells of root still use"
    assert_line --index 4 "  sudo -H $install --uninstall"
    assert_regex "$output" $'---\nInstalled in [^\n]*\nNew shells use it.'
    assert_equal "$(grep -c 'New shells' <<<"$output")" 1
}

@test "an install names another completion that still wins, and a line that cures it" {
    for command in "sudo $install --system" "$install"; do
        run on_machine trixie "mkdir -p /etc/bash_completion.d
            echo 'theirs() { :; }; complete -F theirs iptables' >/etc/bash_completion.d/theirs
            admin $command | tee /tmp/said; tab_in bash
            grep '^  \. ' /tmp/said >>~admin/.bashrc; tab_in bash"
        assert_success
        assert_line --index 1 "New shells do not use it yet. They take this file instead:"
        assert_line --index 2 "  /etc/bash_completion.d/theirs"
        assert_equal "${lines[*]: -2}" "$rule| $completed"
        refute_output --partial configure
    done
}

@test "make's install names a user's copy too, unless it has just made that copy" {
    run on_machine trixie "admin $install >/dev/null
        admin sudo $install --completionsdir /opt/completions --compatdir /etc/bash_completion.d
        $install --completionsdir /root/.local/share/bash-completion/completions"
    assert_line --index 1 --partial "The shells of admin still use that user's own copy."
    assert_line --index 4 "New shells use it, if they load bash-completion."
}

@test "a user's install says that new shells use it only if one has answered so" {
    run on_machine trixie "$install --system >/dev/null; admin $install | sed -n 2p
        : >~admin/.bashrc; admin $install | sed -n 2p
        sed -i '1i exec true' ~admin/.bashrc; admin $install | sed -n 2p"
    assert_output $'New shells use it.\nNew shells use it.\nOpen a new bash to try it.'
}

@test "--uninstall says what it removed, and which copy stays" {
    own=/home/admin/.local/share/bash-completion/completions
    run on_machine bookworm "admin $install --uninstall
        $install --system >/dev/null; admin $install --uninstall
        $install --system --uninstall
        admin $install >/dev/null; admin sudo $install --system --uninstall
        admin $install --uninstall"
    assert_success
    assert_output "Nothing to remove in $own.
Nothing to remove in $own.
The copy for everyone stays. To remove it, run:
  sudo $install --system --uninstall
Removed from $library/completions.
/root/.bashrc no longer loads it.
Nothing to remove in $library/completions.
The shells of admin still use that user's own copy. To remove it, run:
  $install --uninstall
Removed from $own."
}

@test "an install ends with the command that lets TAB read through sudo" {
    for command in "sudo $install --system" "$install"; do
        run on_machine bookworm "admin $command | tail -n 1"
        assert_output "  sudo $install --system --sudo"
    done
}

@test "it does not say so to root, to a package, without sudo, or once it is granted" {
    run on_machine bookworm "admin sudo $install
        admin $install --destdir /tmp/stage
        $install --destdir '' --completionsdir /opt/a --compatdir /opt/b
        admin sudo $install --system --sudo; admin $install; admin sudo $install --system
        rm /usr/bin/sudo; $install --system"
    assert_success
    assert_equal "$(grep -c ^Installed <<<"$output")" 7
    assert_line "That is for one user. To install for everyone, add --system."
    refute_output --partial ' --sudo'
}

@test "the folders are pkg-config's, and --destdir stages the files alone" {
    printf '%s\n' completionsdir=/own/completions compatdir=/own/compat \
        Name:x Description:x Version:1 >"$BATS_FILE_TMPDIR/bash-completion.pc"
    run on_machine host "remember
        admin env PKG_CONFIG_PATH=/mnt/files $install --system --destdir /tmp/stage
        find /tmp/stage -type f ! -path '*/doc/*' | sort; unchanged"
    assert_success
    assert_output "Installed in /tmp/stage/own/completions.
/tmp/stage/own/compat/$name
/tmp/stage/own/completions/iptables.bash
/tmp/stage/usr/sbin/allow-iptables-tab
/tmp/stage/usr/share/man/man7/$name.7
/tmp/stage/usr/share/man/man8/allow-iptables-tab.8"
}

@test "where /usr is read-only, another folder serves" {
    run on_machine trixie "mount --bind -o ro /usr /usr; remember
        $install --system || unchanged
        $install --system --completionsdir /opt/completions >/dev/null
        tab_in bash 'sudo $rule'"
    assert_success
    assert_line --index 0 --partial "cannot write to $library/completions."
    assert_line --index 1 "sudo $completed"
}

@test "missing rights and another's files are explained before any change" {
    run on_machine trixie "refused admin $install --system
        refused admin $install --system --uninstall
        refused $install --system --compatdir /opt
        for file in $library/completions/ip6tables.bash /etc/bash_completion.d/iptables /usr/sbin/allow-iptables-tab; do
            echo theirs >\$file; refused $install --system; rm \$file
        done
        mount --bind -o ro /root /root; refused $install --system"
    assert_success
    assert_line --index 0 "$name: --system needs root. Run:"
    assert_line --index 1 "  sudo $install --system"
    assert_line --index 3 "  sudo $install --system --uninstall"
    assert_line --index 4 --partial "takes no --compatdir"
    assert_line --index 5 --partial "ip6tables.bash is not ours"
    assert_line --index 6 --partial "bash_completion.d/iptables would be used instead"
    assert_line --index 7 --partial "allow-iptables-tab is not ours"
    assert_line --index 8 --partial "cannot write to /root/.bashrc"
}

# @param $1  A suite.
# @param $2  A script that installs /tmp/stage as a package.
check_package()
{
    run on_machine "$1" "cp /root/.bashrc /tmp/bashrc
        $install --system --destdir /tmp/stage >/dev/null; $install --system >/dev/null
        { $2; } &>/tmp/log || cat /tmp/log
        $install --system --uninstall; cmp /root/.bashrc /tmp/bashrc
        remember; $install --system || unchanged
        for flag in '' --uninstall; do refused $install --completionsdir $library/completions \$flag; done
        $install --uninstall; tab '$rule'"
    assert_success
    assert_line --index 0 --partial "stay: they are a package's"
    assert_line --partial "a package has installed the completion already"
    assert_line "The copy for everyone stays: it is a package's. Remove that package."
    assert_line "$completed"
}

@test "the files of our own .deb are neither replaced nor removed" {
    check_package trixie "mkdir /tmp/stage/DEBIAN
        printf '%s\n' Package:$name Version:1 Architecture:all >/tmp/stage/DEBIAN/control
        dpkg-deb -b /tmp/stage /tmp/own.deb && dpkg -i /tmp/own.deb"
}

@test "the files of our own Arch package are neither replaced nor removed" {
    # Debian's roots have no pacman. This one answers --query --owns alone.
    check_package trixie "printf '%s\n' '#!/bin/sh' '[ \"\$1 \$2\" = \"--query --owns\" ] && [ -e /tmp/stage\$3 ]' |
        install /dev/stdin /usr/bin/pacman"
}

@test "the files of our own .rpm are neither replaced nor removed" {
    check_package host "printf '%s\n' Name:$name Version:1 Release:1 Summary:x License:x \
            BuildArch:noarch %description %files /etc/bash_completion.d/$name '$library/*/*' \
            /usr/share/doc/$name '/usr/share/man/*/*' '/usr/sbin/*' '%define __os_install_post %nil' >/tmp/spec
        rpmbuild -bb --buildroot /tmp/stage /tmp/spec && rpm -i --force-debian --nodeps ~/rpmbuild/RPMS/*/*"
}
