#!/usr/bin/env bats
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

setup_file()
{
    copy_project "$BATS_FILE_TMPDIR/source"
    (cd "$BATS_FILE_TMPDIR/source" && autoreconf -i 2>/dev/null)
}

library=/usr/share/bash-completion

setup()
{
    cd "$BATS_TEST_TMPDIR" || return
}

configure()
{
    "$BATS_FILE_TMPDIR/source/configure" "$@"
}

@test "make install wins the first TAB without Node, and make uninstall undoes it" {
    run inside host "rm -f /usr/bin/node /usr/bin/nodejs
        cp -a /mnt/files/source /tmp/source; cd /tmp/source
        state() { find /etc/bash_completion* /usr/share/bash-completion -type f,l -exec cksum {} + | sort; }
        mkdir -p /etc/bash_completion.d; state >/tmp/before
        { ./configure && make install; } >/dev/null
        tab 'sudo $rule'
        dpkg --verify bash-completion | grep -v '^missing' || :
        make uninstall >/dev/null
        tab 'sudo $rule'
        state | diff /tmp/before -"
    assert_success
    assert_output "sudo ${rule}ully |"$'\n'"sudo $rule|"
}

@test "DESTDIR is honoured, and each command has a link" {
    configure >/dev/null
    make install DESTDIR="$PWD/stage dir" >/dev/null
    dir=$(pkg-config --variable=completionsdir bash-completion)
    while read -r command; do
        cmp "$top/completions/iptables.bash" "stage dir$dir/$command.bash"
    done <"$top/startup/commands.txt"
    run grep -c "stage" "stage dir/etc/bash_completion.d/$name"
    assert_output 0
    make uninstall DESTDIR="$PWD/stage dir" >/dev/null
    run find "stage dir" ! -type d
    assert_output ""
}

@test "the rule for sudo is installed as documentation, and nowhere else" {
    configure --prefix=/usr >/dev/null
    make install DESTDIR="$PWD/stage" >/dev/null
    assert_equal "$(find stage -path '*sudo*' ! -name '*.md' -printf '/%P\n')" "$example"
    cmp "$top/docs/sudoers.example" "stage$example"
}

@test "an upgrade and the uninstall remove the contributor's pages of earlier releases" {
    configure --prefix=/usr >/dev/null
    for target in install uninstall; do
        install -D /dev/null "stage/usr/share/doc/$name/architecture.md"
        make $target DESTDIR="$PWD/stage" >/dev/null
        assert_equal "$(find stage -name architecture.md)" ""
    done
}

@test "a prefix holds everything, and configure says how to load it" {
    run configure --prefix=/opt/own
    assert_output --partial "source /opt/own/etc/bash_completion.d/$name"
    make install DESTDIR="$PWD/stage" >/dev/null
    run find stage ! -type d ! -path 'stage/opt/own/*'
    assert_output ""
    assert [ -f stage/opt/own/share/bash-completion/completions/iptables.bash ]
}

# Like `inside`, in a copy of the source. `install_with FLAG...` prints what
# make install says after its first line.
in_source()
{
    inside host "cp -a /mnt/files/source /tmp/source; cd /tmp/source
        install_with() { ./configure \"\$@\" >/dev/null; make -s install | tail -n +2; }
        $1"
}

# A script that puts trixie's bash-completion 2.16 in the place of the host's.
use_2_16()
{
    local files
    files=$("$top/test/debian" unpack trixie bash-completion) || return
    cp -a "$files/usr/share/bash-completion" "$BATS_FILE_TMPDIR/2.16"
    echo "rm -r $library; cp -a /mnt/files/2.16 $library"
}

@test "where the stock file still wins, make install says so, and both its cures work" {
    run in_source "$(use_2_16)
        install_with --prefix=/usr/local | tee /tmp/said; tab '$rule'
        tab '$rule' \". $library/bash_completion; \$(grep '^  \. ' /tmp/said)\"
        install_with --prefix=/usr/local \$(tail -n 1 /tmp/said); tab '$rule'"
    assert_success
    assert_output "New shells do not use it yet. They take this file instead:
  $library/completions/iptables
To use it, add this line at the end of ~/.bashrc:
  . /usr/local/etc/bash_completion.d/$name
Or, for every user, add this to ./configure and install again:
  --with-compatdir=/etc/bash_completion.d
$rule|
${rule}ully |
New shells use it, if they load bash-completion.
${rule}ully |"
}

@test "make install knows that 2.11 looks in /usr/local first, and that nothing else loads it" {
    run in_source "install_with --prefix=/usr/local; tab '$rule'
        rm -r $library; install_with --prefix=/usr | tee /tmp/said
        tab '$rule' \"\$(tail -n 1 /tmp/said)\""
    assert_success
    assert_output "New shells use it, if they load bash-completion.
${rule}ully |
New shells do not use it yet: nothing loads it.
To use it, add this line at the end of ~/.bashrc:
  . /etc/bash_completion.d/$name
${rule}ully |"
}

@test "--without-compatdir installs no start-up file, and wins once the stock file has moved" {
    # bash-completion 2.18 has its own file in completions-core, as here.
    run in_source "install_with --prefix=/usr --without-compatdir | sed -n '1p; 4p'
        find /etc -name '$name*'; grep ^compatdir /usr/share/pkgconfig/$name.pc
        mkdir $library/completions-core; mv $library/completions/iptables $library/completions-core
        make -s install | tail -n 1; tab 'sudo $rule'
        make -s uninstall >/dev/null; find $library -name 'ip*tables*.bash'"
    assert_success
    assert_output "New shells do not use it yet. They take this file instead:
  . $library/completions/iptables.bash
compatdir=
New shells use it, if they load bash-completion.
sudo ${rule}ully |"
}

@test "the pkg-config file has our name, and the folders that were given" {
    configure --prefix=/usr --with-completionsdir=/own/completions >/dev/null
    make install DESTDIR="$PWD/stage" >/dev/null
    export PKG_CONFIG_LIBDIR=stage/usr/share/pkgconfig
    assert_equal "$(ls "$PKG_CONFIG_LIBDIR")" "$name.pc"
    assert_equal "$(pkg-config --modversion "$name")" "$version"
    assert [ -f "stage$(pkg-config --variable=completionsdir "$name")/iptables.bash" ]
    assert_equal "$(pkg-config --variable=compatdir "$name")" /etc/bash_completion.d
    assert [ -f "stage/etc/bash_completion.d/$name" ]
}

@test "without pkg-config, configure says what to do" {
    run configure PKG_CONFIG=/nonexistent
    assert_failure
    assert_output --partial "./configure --prefix=/usr"
    configure PKG_CONFIG=/nonexistent --prefix=/usr
}

@test "another package's file is neither replaced nor removed" {
    configure --prefix=/usr >/dev/null
    other=stage/usr/share/bash-completion/completions/ip6tables.bash
    mkdir -p "${other%/*}" && echo theirs >"$other"
    run make install DESTDIR="$PWD/stage"
    assert_failure
    assert_output --partial "ip6tables.bash is not ours"
    make uninstall DESTDIR="$PWD/stage" >/dev/null
    assert_equal "$(cat "$other")" theirs
}

@test "on a full disk, make install leaves every file as it was" {
    run on_machine host "cp -a /mnt/files/source /tmp/source; cd /tmp/source
        { ./configure --prefix=/opt/own && make install; } >/dev/null
        find /opt/own -type f -exec sh -c 'echo older >>\$0' {} ';'
        state() { find /opt/own -print -type f -exec cksum {} + | sort; }
        fill /opt/own/share/doc; refused make -k install"
    assert_success
    assert_line "$name: cannot write /opt/own/share/doc/$name/README.md."
}

@test "make dist gives the same tarball for one SOURCE_DATE_EPOCH and MAINTAINER" {
    export SOURCE_DATE_EPOCH=1700000000 MAINTAINER='A & B\C <a@b.invalid>'
    configure --prefix=/usr >/dev/null
    make dist >/dev/null
    (umask 077 && cp -R "$BATS_FILE_TMPDIR/source" other && cd other &&
        ./configure --prefix=/opt && make check && make dist) >/dev/null
    cmp {.,other}/"$name-$version.tar.gz"
    assert_equal "$(TZ=UTC tar --full-time -tvf ./*.tar.gz | awk '{ print $2, $4, $5 }' | sort -u)" \
        "0/0 2023-11-14 22:13:20"
    run tar -xOf ./*.tar.gz --wildcards '*/debian/*' '*.spec' '*/PKGBUILD'
    assert_line "Maintainer: $MAINTAINER"
    refute_output --regexp '@[A-Z]+@'
}

@test "make dist refuses a wrong date, a wrong maintainer, and a version that NEWS lacks" {
    cp -a "$BATS_FILE_TMPDIR/source/." .
    ./configure --prefix=/usr >/dev/null
    SOURCE_DATE_EPOCH=today run ! make dist
    assert_output --partial "SOURCE_DATE_EPOCH must be a number of seconds"
    MAINTAINER=me run ! make dist
    assert_output --partial "MAINTAINER must have the form"
    sed -i "s/^$version /0.1.0 /" NEWS
    run ! make dist
    assert_output --partial "the first release in NEWS must be '$version (YYYY-MM-DD)'"
}

@test "make distcheck passes for a user, offline and without Node" {
    run on_machine host "rm -f /usr/bin/node /usr/bin/nodejs
        cp -a /mnt/files/source /tmp/source; cd /tmp/source; chown -R admin: .
        { admin ./configure && admin make distcheck; } >/tmp/log 2>&1 || { cat /tmp/log; exit 1; }
        tar -tf $name-$version.tar.gz"
    assert_success
    assert_line "$name-$version/src-gen/spec/core.ts"
    assert_line "$name-$version/package-lock.json"
}
