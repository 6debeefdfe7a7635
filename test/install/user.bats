#!/usr/bin/env bats
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

setup_file()
{
    chmod 755 "$BATS_FILE_TMPDIR"
    copy_project "$BATS_FILE_TMPDIR/clone"
}

# Like `inside`, as a user whose ~/.bashrc has the given text.
as_user()
{
    inside "$1" "printf %s ${2@Q} >~/.bashrc; chown -R nobody ~; export -f tab
        setpriv --reuid 65534 --regid 65534 --clear-groups bash --norc -ec ${3@Q}"
}

library=". /usr/share/bash-completion/bash_completion"
dir='$HOME/.local/share/bash-completion/completions'

@test "a user's install wins on 2.11 and 2.16, and can be undone" {
    for suite in host trixie; do
        run as_user "$suite" "$library" "/mnt/files/clone/install.sh >/dev/null
            tab 'sudo $rule'; tab 'ip6tables-restore --nof'
            /mnt/files/clone/install.sh --uninstall >/dev/null
            tab '$rule'; find $dir ! -type d; cat ~/.bashrc"
        assert_output "sudo ${rule}ully |
ip6tables-restore --noflush |
$rule|
$library"
    done
}

@test "where bash-completion is not loaded, ~/.bashrc gets one line, and loses it again" {
    run as_user host "alias a=b" "/mnt/files/clone/install.sh >/dev/null
        /mnt/files/clone/install.sh >/dev/null; wc -l <~/.bashrc
        tab '$rule' '. ~/.bashrc'
        /mnt/files/clone/install.sh --uninstall >/dev/null; cat ~/.bashrc; echo '|'"
    assert_output "2"$'\n'"${rule}ully |"$'\n'"alias a=b|"
}

@test "a ~/.bashrc that the install made goes again, and an empty or linked one stays" {
    run as_user host "" "cycle() { /mnt/files/clone/install.sh; /mnt/files/clone/install.sh --uninstall; }
        cycle >/dev/null; stat -c %F ~/.bashrc
        mv ~/.bashrc ~/rc; cycle >/dev/null; test ! -e ~/.bashrc
        ln -s rc ~/.bashrc; cycle >/dev/null; stat -c %F ~/.bashrc ~/rc"
    assert_success
    assert_output $'regular empty file\nsymbolic link\nregular empty file'
}

@test "a read-only ~/.bashrc stops the install until it has the line" {
    run as_user host "" "chmod -w ~/.bashrc
        /mnt/files/clone/install.sh 2>~/error || head -n 1 ~/error; test ! -e $dir
        chmod u+w ~/.bashrc; tail -n 1 ~/error >~/.bashrc; chmod -w ~/.bashrc
        /mnt/files/clone/install.sh >/dev/null; tab '$rule' '. ~/.bashrc'"
    assert_line --index 0 --partial "cannot write to /tmp/home/.bashrc. Add this line"
    assert_line --index 1 "${rule}ully |"
}

@test "--destdir stages the files, and neither adds nor removes the line in ~/.bashrc" {
    run as_user host "" "stage() { /mnt/files/clone/install.sh --destdir /tmp/stage \"\$@\" >/dev/null; }
        stage; find /tmp/stage -type f; wc -l <~/.bashrc; test ! -e $dir
        /mnt/files/clone/install.sh >/dev/null
        stage --uninstall; find /tmp/stage -type f; wc -l <~/.bashrc"
    assert_success
    assert_output "/tmp/stage/tmp/home/.local/share/bash-completion/completions/iptables.bash
0
1"
}

@test "a file of the user's is left alone, and nothing is installed" {
    for file in iptables iptables.bash ip6tables-save.bash; do
        run as_user host "" "mkdir -p $dir; echo mine >$dir/$file
            /mnt/files/clone/install.sh || { ls $dir; cat $dir/$file; }"
        assert_line --index 0 --regexp "/$file .* Move it away"
        assert_line --index 1 "$file"
        assert_line --index 2 mine
    done
}

@test "another author's iptables.bash keeps its links at an uninstall" {
    run as_user host "" "mkdir -p $dir; cd $dir
        echo theirs >iptables.bash; ln -s iptables.bash ip6tables.bash
        /mnt/files/clone/install.sh --uninstall >/dev/null; cat ip6tables.bash"
    assert_output theirs
}

@test "a folder that cannot be written, and a wrong argument, are explained" {
    run as_user host "" "BASH_COMPLETION_USER_DIR=/usr/own /mnt/files/clone/install.sh"
    assert_failure
    assert_output --partial "cannot write to /usr."
    run "$top/install.sh" --unistall
    assert_failure
    assert_output --partial "Try --help"
    run "$top/install.sh" --destdir "$BATS_TEST_TMPDIR" --copy-to /doc /nonexistent
    assert_failure
    assert_output --partial "/nonexistent is no file"
}

@test "a clone of a git URL, and npm's installs of it and of the packed package" {
    cd "$BATS_TEST_TMPDIR"
    copy_project origin
    commit_all origin
    git clone -q "file://$PWD/origin" "$BATS_FILE_TMPDIR/from-git"
    npm pack --silent ./origin
    for source in "packed:./$name-$version.tgz" "url:git+file://$PWD/origin"; do
        npm install --silent --prefix "$BATS_FILE_TMPDIR/${source%%:*}" "${source#*:}"
        assert_equal "$(ls "$BATS_FILE_TMPDIR/${source%%:*}/node_modules")" "$name"
    done
    for installer in from-git/install.sh {packed,url}/node_modules/.bin/"$name"; do
        run as_user host "$library" "/mnt/files/$installer >/dev/null; tab '$rule'"
        assert_output "${rule}ully |"
        run inside host "/mnt/files/$installer --system >/dev/null; tab 'sudo $rule'
            /mnt/files/$installer --system --uninstall >/dev/null"
        assert_success
        assert_output "sudo ${rule}ully |"
    done
    run grep -E '"((pre|post)?install|prepare|dependencies)"' origin/package.json
    assert_failure
}
