#!/usr/bin/env bats
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

setup_file()
{
    copy_project "$BATS_FILE_TMPDIR/source"
    (cd "$BATS_FILE_TMPDIR/source" && autoreconf -i 2>/dev/null)
}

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
    assert_equal "$(find stage -path '*sudo*' -printf '/%P\n')" "$example"
    cmp "$top/docs/sudoers.example" "stage$example"
}

@test "a prefix holds everything, and configure says how to load it" {
    run configure --prefix=/opt/own
    assert_output --partial "source /opt/own/etc/bash_completion.d/$name"
    make install DESTDIR="$PWD/stage" >/dev/null
    run find stage ! -type d ! -path 'stage/opt/own/*'
    assert_output ""
    assert [ -f stage/opt/own/share/bash-completion/completions/iptables.bash ]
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
    assert_line "$name: cannot write /opt/own/share/doc/$name/sudoers.example."
}

@test "make distcheck passes offline and without Node" {
    run inside host "rm -f /usr/bin/node /usr/bin/nodejs
        cp -a /mnt/files/source /tmp/source; cd /tmp/source
        { ./configure && make distcheck; } >/tmp/log 2>&1 || cat /tmp/log
        tar -tf $name-$version.tar.gz"
    assert_success
    assert_line "$name-$version/src-gen/spec/core.ts"
    assert_line "$name-$version/package-lock.json"
    refute_output --partial Error
}
