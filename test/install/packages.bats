#!/usr/bin/env bats
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

deb=${name}_${version}_all.deb

setup_file()
{
    chmod 755 "$BATS_FILE_TMPDIR"
    "$top/packaging/build" "$BATS_FILE_TMPDIR/dist" >/dev/null
}

setup()
{
    cd "$BATS_FILE_TMPDIR/dist" || return
}

@test "packaging/build in the unpacked tarball gives the same files as in the clone" {
    cd "$BATS_TEST_TMPDIR"
    tar -xf "$BATS_FILE_TMPDIR/dist/$name-$version.tar.gz"
    # The repository around it has another date and another committer.
    commit_all .
    (umask 077 && TZ=Asia/Tokyo "$name-$version/packaging/build" again)
    diff -r "$BATS_FILE_TMPDIR/dist" again
    assert [ -f "again/$deb" ]
}

@test "each distro's own tool builds from the tarball, without git, Node and pkg-config" {
    run inside host "rm -f /usr/bin/{git,node,nodejs,*pkg-config,pkgconf}; cd ~
        cp /mnt/files/dist/$name-$version.tar.gz .; tar -xf *.tar.gz
        {
            rpmbuild -tb --nodeps *.tar.gz &&
                (cd $name-$version && cp -R packaging/debian . && dpkg-buildpackage --no-sign) &&
                cp $name-$version/packaging/arch/PKGBUILD . && chown nobody . &&
                setpriv --reuid 65534 --regid 65534 --clear-groups env PACMAN=true makepkg --nodeps
        } >/tmp/log 2>&1 || cat /tmp/log
        printf '%s\n' *.deb rpmbuild/RPMS/*/* *.pkg.tar* | sed 's/\.pkg\.tar.*//'"
    assert_output "$deb
rpmbuild/RPMS/noarch/$name-$version-1.noarch.rpm
$name-$version-1-any"
}

@test "both changelogs have each release of NEWS, with its date and its text" {
    news=$(sed '1d; /^$/d' "$top/NEWS")
    assert_regex "$news" "^$version .*"$'\n1.1.0 .*\n1.0.0 '
    dpkg-deb --fsys-tarfile "$deb" | tar -xO "./usr/share/doc/$name/changelog.gz" | gunzip >../changelog
    assert_equal "$(dpkg-parsechangelog -l ../changelog --format rfc822 --all | while read -r key value; do
        [[ $key != Version: ]] || printf '%s ' "$value"
        [[ $key != Timestamp: ]] || date -ud "@$value" '+(%F)'
    done)" "$(grep '^[0-9]' <<<"$news")"
    assert_equal "$(sed -n 's/^  //p' ../changelog)" "$(grep -v '^[0-9]' <<<"$news")"
    assert_equal "$(TZ=UTC rpm --dbpath "$BATS_TEST_TMPDIR" -qp ./*.rpm \
        --qf '[%{CHANGELOGNAME} %{CHANGELOGTIME}\n%{CHANGELOGTEXT}\n]' |
        perl -MPOSIX -pe 's/^-/*/; s/.*> - (.*)-1 (\d+)$/"$1 " . strftime("(%F)", gmtime $2)/e')" "$news"
}

@test "rpmlint finds nothing, and the RPM needs only bash and awk" {
    run rpmlint --strict --rpmlintrc "$top/packaging/rpm/$name.rpmlintrc" ./*.rpm ./*.spec
    assert_success
    assert_output --partial "1 packages and 1 specfiles checked; 0 errors, 0 warnings"
    run rpm --dbpath "$BATS_TEST_TMPDIR" -qp --requires ./*.rpm
    assert_equal "$(grep -Ev '^(rpmlib|config)\(' <<<"$output")" $'/bin/bash\n/bin/sh\n/usr/bin/awk\nbash >= 4.2'
}

@test "the .deb and its source are lintian-clean" {
    run lintian --allow-root --fail-on error,warning "$deb" ./*.dsc
    assert_success
}

check_deb()
{
    cp "$("$top/test/debian" deb "$1" bash-completion)/package.deb" ../library.deb
    run inside "$1" "cd /mnt/files; quiet() { \"\$@\" >/dev/null; }
        state() { find /etc /usr ! -type d | sort; dpkg-divert --list; }
        state >/tmp/before
        quiet dpkg -i dist/$deb
        tab 'sudo $rule'
        dpkg --verify bash-completion
        quiet dpkg -i library.deb
        tab '$rule'
        tar -xOf dist/$name-$version.tar.gz --wildcards '*/tests/first-tab' | bash
        quiet dpkg -r $name
        tab '$rule'
        quiet dpkg -P $name
        state | diff /tmp/before -"
    assert_success
    assert_output "sudo ${rule}ully |
${rule}ully |
offered: --random-fully
$rule|"
}

@test "the .deb on bookworm: first TAB, reinstall of bash-completion, removal" {
    check_deb bookworm
}

@test "the .deb on trixie: first TAB, reinstall of bash-completion, removal" {
    check_deb trixie
}

@test "from the .deb alone, the one command that TAB names lets it see the chains" {
    for suite in bookworm trixie; do
        run on_machine $suite "iptables -N SPARE; echo 'admin ALL = (ALL) ALL' >/etc/sudoers.d/admin
            sed -i \"s,^admin:[^:]*,admin:\$(perl -e 'print crypt(q(secret), q(\$6\$x))'),\" /etc/passwd
            dpkg -i /mnt/files/dist/$deb >/dev/null
            named=\$(admin env SCREEN=1 /mnt/tests/first-tab --in bash \$'sudo iptables -A \t' |
                sed -n 's/.*only root sees the chains: \(.*\) lets TAB read them.*/\1/p')
            echo \$named; tab_in bash 'sudo iptables -A SP'
            echo secret | admin \${named/sudo/sudo -Sk} &>/dev/null
            tab_in bash 'sudo iptables -A SP'"
        assert_success
        assert_output "sudo allow-iptables-tab
sudo iptables -A SP|
sudo iptables -A SPARE |"
    done
}

# @param $1  A command that installs the package, or installs it again.
# @param $2  One that removes it.
check_removal()
{
    run on_machine host "cd /mnt/files/dist; quiet() { \"\$@\" &>/tmp/log || cat /tmp/log; }
        grants() { find /etc/sudoers.d /etc/$name* -type f -name '*4000' 2>/dev/null | wc -l; }
        quiet $1; quiet allow-iptables-tab admin
        quiet $1; grants
        quiet $2; grants"
    assert_output $'2\n0'
}

@test "an upgrade of the .deb keeps each rule and its marker, and the removal takes both" {
    check_removal "dpkg -i $deb" "dpkg -r $name"
}

@test "an upgrade of the RPM keeps each rule and its marker, and the removal takes both" {
    check_removal "rpm --reinstall --force-debian --nodeps *.rpm" "rpm -e --force-debian $name"
}

@test "the .deb has the user's pages under their own names, and their links work" {
    dpkg-deb -x "$deb" "$BATS_TEST_TMPDIR"
    cd "$BATS_TEST_TMPDIR/usr/share/doc/$name"
    assert_equal "$(ls)" "$( (user_pages && printf '%s\n' changelog.gz copyright) | sort)"
    assert_equal "$(dead_links .)" ""
}

@test "beside the .deb, make install and make uninstall refuse, except under DESTDIR" {
    run on_machine host "cd /tmp; tar -xf /mnt/files/dist/$name-$version.tar.gz; cd $name-*
        dpkg -i /mnt/files/dist/$deb >/dev/null; ./configure --prefix=/usr >/dev/null
        for file in completions/iptables.bash docs/sudoers.example *.pc; do echo '# other' >>\$file; done
        state() { dpkg --verify $name; ls /usr/share/man/man7; }
        ln -s / /tmp/root; set -o pipefail
        for target in install uninstall; do
            refused make -sk \$target; refused env DPKG_ROOT=/tmp make -s \$target DESTDIR=/tmp/root
        done 2>&1 | grep -v ^make
        make -s install DESTDIR=/tmp/stage; make -s uninstall DESTDIR=/tmp/stage; unchanged"
    assert_success
    assert_equal "$(grep -c 'a package has installed the completion already' <<<"$output")" 2
    assert_equal "$(grep -c "stay: they are a package's" <<<"$output")" 2
    assert_line "Removed from /tmp/stage/usr/share/bash-completion/completions."
}

# Build the packages of release 1.0.0 into a folder. Where git lacks its commit,
# as in a shallow clone, today's files stand in under that version.
build_old_release()
{
    local commit=3e09efb source=$BATS_TEST_TMPDIR/old
    if git -C "$top" cat-file -e "$commit^{commit}" 2>/dev/null; then
        mkdir "$source"
        git -C "$top" archive "$commit" | tar -C "$source" -x
    else
        copy_project "$source"
        sed -i 's/^  "version": .*/  "version": "1.0.0",/' "$source/package.json"
        sed -i '/^1\.0\.0 /,$!d' "$source/NEWS"
        echo "# old" | tee -a "$source"/{completions/iptables.bash,startup/loader.bash.in} >/dev/null
    fi
    commit_all "$source"
    "$source/packaging/build" "$1" >/dev/null
}

@test "apt upgrades the .deb of 1.0.0 to what a fresh install has" {
    build_old_release "$BATS_FILE_TMPDIR/old"
    run inside bookworm "cd /mnt/files; quiet() { \"\$@\" &>/tmp/log || cat /tmp/log; }
        state() { find /etc /usr -path '*iptables*' -type f -exec cksum {} + -o -type l -printf '%p %l\n' | sort; }
        quiet dpkg -i dist/$deb; state >/tmp/fresh; quiet dpkg -P $name
        quiet dpkg -i old/*.deb; state | cmp -s - /tmp/fresh || echo differs
        apt-get -y install ./dist/$deb 2>&1 | grep -Eo '^[0-9]+ upgraded|\(.*\) over \(.*\)'
        state | diff /tmp/fresh -
        tab 'sudo $rule'"
    assert_success
    assert_output "differs
1 upgraded
($version) over (1.0.0)
sudo ${rule}ully |"
}

@test "package.json's version reaches configure, the built file, the .pc file and each package" {
    assert_regex "$version" '^[0-9]+\.[0-9]+\.[0-9]+$'
    tar -C "$BATS_TEST_TMPDIR" -xf "$name-$version.tar.gz"
    run "$BATS_TEST_TMPDIR/$name-$version/configure" --version
    assert_line --index 0 "$name configure $version"
    run bash -c "dpkg-deb --fsys-tarfile $deb | tar -xO ./usr/share/pkgconfig/$name.pc"
    assert_line "Version: $version"
    assert_regex "$(head "$top/completions/iptables.bash")" "$name $version"
    assert_equal "$(grep -m 2 -c "\"version\": \"$version\"" <(head "$top/package-lock.json"))" 2
    assert_equal "$(dpkg-deb --field "$deb" Version)" "$version"
    assert_equal "$(rpm --dbpath "$BATS_TEST_TMPDIR" -qp --qf '%{VERSION}' ./*.rpm)" "$version"
    assert_equal "$(sed -n 's/^pkgver=//p' PKGBUILD)" "$version"
}

# The files that every package must have, and that bash-completion must not.
expected_files()
{
    sed 's,.*,/usr/share/bash-completion/completions/&.bash,' "$top/startup/commands.txt"
    echo "/etc/bash_completion.d/$name"
    echo "/usr/share/man/man7/$name.7"
    echo "/usr/share/man/man8/allow-iptables-tab.8"
    echo "/usr/share/pkgconfig/$name.pc"
}

expected_manual()
{
    user_pages | sed "s,^,/usr/share/doc/$name/,"
}

@test "the RPM has these files and no other, and they work" {
    rpm=$PWD/$name-$version-1.noarch.rpm
    assert_equal "$(rpm --dbpath "$BATS_TEST_TMPDIR" -qlp "$rpm" | grep -Ev "/licenses/|/doc/$name\$" | sed 's/\.gz$//' | sort)" \
        "$( (expected_files && expected_manual && echo /usr/sbin/allow-iptables-tab) | sort)"
    bsdtar -cf ../rpm.tar "@$rpm"
    run inside trixie "tar -C / --keep-old-files -xf /mnt/files/rpm.tar; tab 'sudo $rule'"
    assert_output "sudo ${rule}ully |"
}

@test "makepkg builds the PKGBUILD into the same files" {
    run inside host "mkdir /tmp/arch; cd /tmp/arch
        cp /mnt/files/dist/{PKGBUILD,$name-$version.tar.gz} .; chown nobody . ~
        setpriv --reuid 65534 --regid 65534 --clear-groups env PACMAN=true makepkg --nodeps >/tmp/log 2>&1 || cat /tmp/log
        bsdtar -xOf *.pkg.tar* .PKGINFO | grep ^backup; grep -c '^sha256sums=([0-9a-f]*)' PKGBUILD
        bsdtar -tf $name-$version-1-any.pkg.tar* | sed -n 's/\.gz\$//; /^[^.].*[^/]\$/s,^,/,p' | sort"
    assert_output "backup = etc/bash_completion.d/$name
1
$( (expected_files && expected_manual &&
        printf '%s\n' /usr/bin/allow-iptables-tab "/usr/share/libalpm/hooks/$name.hook") | sort)"
}

@test "the .deb and the RPM have the rule for sudo as documentation, and nowhere else" {
    run bash -c "dpkg-deb --fsys-tarfile $deb | tar -t | grep -v 'md\(.gz\)*\$' | grep sudo"
    assert_output ".$example"
    run bash -c "bsdtar -tf ./*.rpm | grep -v 'md\$' | grep sudo"
    assert_output --regexp "^./usr/share/doc/${name}[^/]*/sudoers.example\$"
}
