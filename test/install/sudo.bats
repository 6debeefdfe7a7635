#!/usr/bin/env bats
# install.sh --system --sudo, against the real sudo and sudo-rs.
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

setup_file()
{
    chmod 755 "$BATS_FILE_TMPDIR"
    copy_project "$BATS_FILE_TMPDIR/clone"
    local files
    files=$("$top/test/debian" unpack trixie sudo-rs)
    cp -R "$files/usr/lib/cargo/bin" "$BATS_FILE_TMPDIR/rs"
}

install=/mnt/files/clone/install.sh
rules=/etc/sudoers.d/zzz-$name
markers=/etc/$name/sudo

# Like `on_machine`, where the group sudo, and so admin, needs a password.
# @param $1  "sudo", or "sudo-rs" for a machine that has no other.
# The script can also call:
#   grant [USER]           install with --sudo for that user, or for admin
#   add_user NAME UID      make a user who is not in sudoers
#   old_grant              give admin version 1, as release 1.1.0 wrote it
#   runs UID COMMAND...    test whether sudo runs that with no password
with_sudo()
{
    on_machine trixie "rm /etc/sudoers.d/admin; sed -i '/^sudo:/s/\$/admin/' /etc/group
        sed -i \"s,^admin:[^:]*,admin:\$(perl -e 'print crypt(q(secret), q(\$6\$x))'),\" /etc/passwd
        if [[ $1 == sudo-rs ]]; then
            rm /usr/sbin/visudo; install /mnt/files/rs/visudo /usr/bin/visudo-rs
            install -m 4755 /mnt/files/rs/sudo /usr/bin/sudo
        fi
        grant() { SUDO_USER=\${1-admin} $install --system --sudo; }
        old_grant() {
            install -m 440 /mnt/tests/rule-version-1 $rules-4000; install -Dm 644 /dev/null $markers/4000
        }
        add_user() { printf '%s:*:%s:100::/:/bin/bash\n' \"\$@\" >>/etc/passwd; }
        runs() {
            setpriv --reuid \$1 --regid 100 --init-groups sudo -n \"\${@:2}\" </dev/null >/dev/null 2>/tmp/error ||
                ! grep -Eq '^(sudo|setpriv|Sorry)' /tmp/error
        }
        $2"
}

example_commands()
{
    sed -n 's/,* *\\*$//; s/ ""$//; s,^    /usr/sbin/,,p' "$top/docs/sudoers.example"
}

@test "one command grants the example's commands and no others, and the uninstall undoes it" {
    example_commands >"$BATS_FILE_TMPDIR/granted"
    assert_equal "$(wc -l <"$BATS_FILE_TMPDIR/granted")" 30
    printf '%s\n' iptables 'iptables -S' 'iptables -t filter -F' 'iptables -t filter -S INPUT' \
        'iptables-save -c' 'iptables-restore' 'iptables-legacy -t nat -S' \
        'iptables-restore -t nat -S' 'xtables-nft-multi -t nat -S' 'nft list ruleset' \
        'nft -at list ruleset ip' 'nft -at flush ruleset' 'ipset list' '-u nobody iptables-save' >"$BATS_FILE_TMPDIR/withheld"
    for sudo in sudo sudo-rs; do
        run with_sudo $sudo "add_user other 4001; remember; umask 077
            echo secret | admin sudo -Sk $install --system --sudo >/dev/null 2>&1
            stat -c '%n %U %a' $rules* /etc/$name $markers $markers/*; cat $markers/4000
            while read -r command; do runs 4000 \$command || echo \"lacks \$command\"; done </mnt/files/granted
            while read -r command; do ! runs 4000 \$command || echo \"has \$command\"; done </mnt/files/withheld
            runs 4001 iptables-save || echo 'not for others'
            $install --system --uninstall >/dev/null; unchanged
            runs 4000 iptables-save || echo revoked"
        assert_success
        assert_output "$rules-4000 root 440
/etc/$name root 755
$markers root 755
$markers/4000 root 644
$name rule 2
not for others
revoked"
    done
}

@test "the example is the rule that the installer writes on Debian" {
    for suite in bookworm trixie; do
        run on_machine $suite "admin sudo $install --system --sudo >/dev/null
            sed -n 's/^#4000 /%netadmin /; /^%/,\$p' $rules-4000"
        assert_output "$(sed -n '/^%/,$p' "$top/docs/sudoers.example")"
    done
}

@test "a second run and a plain --system change nothing, and other users are added" {
    for sudo in sudo sudo-rs; do
        run with_sudo $sudo "remember; cp /tmp/before /tmp/fresh
            grant >/dev/null; remember
            { grant; SUDO_USER=admin $install --system; } >/dev/null; unchanged
            uid=4001
            for user in ALL 'EXAMPLE\\first.last' 'a b,#c@example.org'; do
                add_user \"\$user\" \$uid; grant \"\$user\" >/dev/null; runs \$((uid++)) iptables-save
            done
            runs 4000 iptables-save; echo \$(ls $markers)
            add_user other 4009; runs 4009 iptables-save || echo 'not for others'
            $install --system --sudo --uninstall >/dev/null; state | diff /tmp/fresh -"
        assert_success
        assert_output "4000 4001 4002 4003"$'\n'"not for others"
    done
}

@test "version 1 is removed, kept by an upgrade, and widened by one command with --sudo" {
    for sudo in sudo sudo-rs; do
        run with_sudo $sudo "remember; old_grant; $install --system --uninstall >/dev/null; unchanged
            old_grant; SUDO_USER=admin SUDO_UID=4000 $install --system | tail -n 1
            add_user other 4001; grant other >/dev/null
            cmp /mnt/tests/rule-version-1 $rules-4000; test ! -s $markers/4000
            grant >/dev/null; cat $markers/4000
            diff <(grep ^' ' /mnt/tests/rule-version-1) <(grep ^' ' $rules-4000) | grep '^[<>]'
            mv /usr/sbin/nft /usr/local/sbin; grant >/dev/null; runs 4000 nft -at list ruleset
            $install --system --uninstall >/dev/null; unchanged"
        assert_success
        assert_output "  sudo $install --system --sudo
$name rule 2
>     /usr/sbin/nft -at list ruleset, \\"
    done
}

@test "an upgrade to version 2 that is cut short at any rename claims no more than it grants" {
    # This mv sends a signal to the installer once it has renamed the chosen file.
    cat >"$BATS_FILE_TMPDIR/mv" <<'END'
#!/bin/bash
/usr/bin/mv "$@" || exit
read -r signal file </tmp/cut
[[ ${*: -1} != "$file" ]] || { echo none >/tmp/cut && kill "-$signal" "$PPID"; }
END
    run with_sudo sudo "install /mnt/files/mv /usr/local/bin
        for cut in {TERM,KILL}' '{$rules-4000,/etc/bash_completion.d/$name,$markers/4000}; do
            old_grant; echo \$cut >/tmp/cut; (grant || :) &>/dev/null
            runs 4000 iptables-save
            runs 4000 nft -at list ruleset && granted=2 || granted=1
            [[ -s $markers/4000 ]] && claimed=2 || claimed=1
            echo \${cut% *} \$granted \$claimed
        done"
    assert_success
    assert_output "$(printf '%s\n' 'TERM '{'1 1','2 2','2 2'} 'KILL '{'2 1','2 1','2 2'})"
}

@test "allow-iptables-tab adds, renews and removes the rules of single users" {
    for sudo in sudo sudo-rs; do
        run with_sudo $sudo "$install --system >/dev/null; add_user other 4001; remember; old_grant
            allow() { allow-iptables-tab \"\$@\" >/dev/null; echo \$(ls $markers $rules* 2>/dev/null | grep -o '400.'); }
            allow other; test ! -s $markers/4000
            SUDO_USER=admin allow; runs 4000 nft -at list ruleset
            SUDO_USER=admin allow --remove; runs 4001 iptables-save
            allow admin; sed -i /^other:/d /etc/passwd; allow --remove 4001
            echo 'a note' >$markers/4000; allow --remove-all; unchanged"
        assert_success
        assert_output "4000 4001 4000 4001
4000 4001 4000 4001
4001 4001
4000 4001 4000 4001
4000 4000"
    done
}

@test "allow-iptables-tab explains wrong arguments, and changes nothing" {
    run with_sudo sudo "$install --system >/dev/null; old_grant
        refused admin /usr/sbin/allow-iptables-tab --remove
        for words in '--remove *' --remove '--remove-all admin' --delete 'admin --remove'; do
            set -f; set -- \$words; set +f; refused allow-iptables-tab \"\$@\"
        done
        allow-iptables-tab --remove nobody; unchanged"
    assert_success
    assert_line --index 0 --partial "Run this with sudo"
    assert_line --index 1 --partial "there is no user *."
    assert_line --index 2 --partial "for the user who ran sudo, and there is none"
    assert_equal "$(grep -c 'unknown argument' <<<"$output")" 3
    assert_line "nobody has no rule of ours."
}

@test "a failed grant leaves a marker that was made by hand" {
    run with_sudo sudo "install -Dm 644 /dev/null $markers/4000
        echo 'admin ALL = ALL' >>/etc/sudoers; refused grant"
    assert_success
    assert_line --index 0 --partial "would override"
}

@test "without --sudo, nothing about sudo changes" {
    run with_sudo sudo "sudo_files() { state | grep -e /etc/sudo -e /etc/$name; }
        sudo_files >/tmp/sudo; SUDO_USER=admin $install --system >/dev/null; sudo_files | diff /tmp/sudo -"
    assert_success
}

@test "the rule names what sudo finds, and where a missing program will be" {
    for sudo in sudo sudo-rs; do
        run with_sudo $sudo "mv /usr/sbin/nft /usr/local/sbin; mv /usr/sbin/ipset /tmp
            grant >/dev/null; mv /tmp/ipset /usr/sbin
            runs 4000 nft list chains ip; runs 4000 ipset list -terse
            grep -o '/.*/\(nft\|ipset\)' $rules-4000 | uniq"
        assert_success
        assert_output /usr/local/sbin/nft$'\n'/usr/sbin/ipset
    done
}

@test "where sbin is a link to bin, as on Arch, the rule names /usr/bin" {
    for sudo in sudo sudo-rs; do
        run with_sudo $sudo "cp -an /usr/sbin/. /usr/bin; rm -r /usr/sbin; ln -s bin /usr/sbin
            rm /usr/bin/ipset; grant >/dev/null; runs 4000 iptables -t nat -S
            grep -c '^    /usr/bin/' $rules-4000"
        assert_success
        assert_output 30
    done
}

@test "a program, link or folder that another user can write is not granted" {
    run with_sudo sudo "for path in /usr/sbin/xtables-nft-multi /etc/alternatives /usr; do
            chmod g+w \$path; refused grant; chmod g-w \$path
        done
        chown admin /usr/sbin/nft; refused grant; chown root /usr/sbin/nft
        ln -s /tmp/ipset /usr/local/sbin; cp /usr/sbin/ipset /tmp; refused grant"
    assert_success
    assert_equal "$(sed -n 's/.* can write to //p' <<<"$output" | xargs)" \
        "/usr/sbin/xtables-nft-multi. /etc/alternatives. /usr. /usr/sbin/nft. /tmp."
}

@test "the rule wins over the sudo group's, and later rules that do no harm may stay" {
    for sudo in sudo sudo-rs; do
        run with_sudo $sudo "echo '%sudo ALL = (ALL) ALL' | tee /etc/sudoers.d/{10-,zz-,}wheel >/dev/null
            printf 'admin ALL = %s\n' '(nobody) ALL' '/usr/bin/id' '(ALL) NOPASSWD: /usr/sbin/nft' >>/etc/sudoers
            grant >/dev/null; runs 4000 iptables-save"
        assert_success
    done
}

@test "a rule that would not take effect is explained, and nothing changes" {
    for sudo in sudo sudo-rs; do
        run with_sudo $sudo "cp /etc/sudoers /tmp
            for later in '(ALL) ALL' 'ALL, NOPASSWD: /usr/bin/id' 'NOPASSWD: ALL, !/usr/sbin/nft'; do
                echo \"%sudo ALL = \$later\" >>/etc/sudoers; refused grant; cp /tmp/sudoers /etc
            done
            sed -i /includedir/d /etc/sudoers; refused grant; cp /tmp/sudoers /etc
            grant >/dev/null; echo '# of an earlier run' >>$rules-4000
            echo 'admin ALL = /usr/sbin/*' >>/etc/sudoers; refused grant"
        assert_success
        assert_equal "$(grep -c 'would override' <<<"$output")" 4
        assert_line --index 1 "  (ALL) ALL"
        assert_line --partial "sudo does not read /etc/sudoers.d."
    done
}

@test "the rule is recognised where sudo escapes its quotes, as 1.9.5 does" {
    cat >"$BATS_FILE_TMPDIR/sudo" <<'END'
#!/bin/bash
set -o pipefail
/usr/bin/sudo "$@" | sed 's/"/\\"/g'
END
    run with_sudo sudo "install /mnt/files/sudo /usr/local/bin
        grant; runs 4000 iptables-save"
    assert_success
}

@test "a sudo that cannot tell the names of a multi-call program apart gets no rule" {
    run with_sudo sudo "printf '#!/bin/sh\necho /usr/sbin/xtables-nft-multi' >/usr/bin/sudo; refused grant"
    assert_success
    assert_line --index 0 "$name: this sudo takes iptables for xtables-nft-multi."
}

@test "a visudo that refuses or is missing, and a missing sudo, change nothing" {
    for sudo in sudo sudo-rs; do
        run with_sudo $sudo "printf '#!/bin/sh\nsudo -l -U admin | grep -c iptables; exit 1' >/usr/sbin/visudo
            chmod +x /usr/sbin/visudo
            refused grant; rm /usr/*bin/visudo*; refused grant; rm /usr/bin/sudo; refused grant"
        assert_success
        # The 0: sudo had not seen the rule while visudo ran.
        assert_output "$name: visudo refuses the rule:
0
$name: the rule needs a check by visudo, which is missing.
$name: the rule needs sudo, which is missing."
    done
}

@test "no user, wrong flags and another's files are explained before any change" {
    run with_sudo sudo "first() { refused \"\$@\" 2>/tmp/said; head -n 1 /tmp/said; }
        first $install --system --sudo; first grant root; first grant nosuch
        export SUDO_USER=admin
        first $install --sudo; first $install --system --sudo --destdir /tmp/stage
        mkdir -p $markers
        for file in $rules-4000 $markers/4000 /usr/share/bash-completion/completions/ip6tables.bash; do
            echo '# theirs' >\$file; first grant; $install --system --uninstall >/dev/null; rm \$file
            mkdir -p $markers
        done"
    assert_success
    assert_line --index 0 --partial "for the user who ran sudo, and there is none"
    assert_line --index 1 --partial "for the user who ran sudo, and there is none"
    assert_line --index 2 --partial "there is no user nosuch"
    assert_line --index 3 --partial "--sudo needs --system"
    assert_line --index 4 --partial "--sudo takes no --destdir"
    assert_line --index 5 --partial "$rules-4000 is not ours"
    assert_line --index 6 --partial "$markers/4000 is not ours"
    assert_line --index 7 --partial "ip6tables.bash is not ours"
}

@test "beside a package, only the grant comes and goes" {
    run with_sudo sudo "$install --system --destdir /tmp/stage >/dev/null; mkdir /tmp/stage/DEBIAN
        echo '# packaged' | tee -a \$(find /tmp/stage -type f) >/dev/null
        printf '%s\n' Package:$name Version:1 Architecture:all >/tmp/stage/DEBIAN/control
        { dpkg-deb -b /tmp/stage /tmp/own.deb && dpkg -i /tmp/own.deb; } &>/dev/null
        remember; grant; runs 4000 iptables-save
        $install --system --uninstall; unchanged"
    assert_success
    assert_line --index 0 --partial "A package has installed the completion, so its files stay"
}

@test "what the installer says fits in 80 columns" {
    run with_sudo sudo "admin $install; SUDO_USER=admin $install --system; grant
        $install --system --uninstall; dpkg -P bash-completion >/dev/null; grant; $install --help
        allow-iptables-tab --help"
    assert_success
    assert_line --partial "For TAB, admin may now list"
    refute_line --regexp '.{81}'
}
