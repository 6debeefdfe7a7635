#!/usr/bin/env bats
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

setup_file()
{
    cp -a "$("$top/test/debian" source trixie bash-completion)" "$BATS_FILE_TMPDIR/2.16"
    commit_all "$BATS_FILE_TMPDIR/2.16"

    # npm's wrapper for shellcheck would download a binary. This one only fails.
    mkdir -p "$BATS_FILE_TMPDIR/node_modules/.bin"
    ln -s /bin/false "$BATS_FILE_TMPDIR/node_modules/.bin/shellcheck"
    PATH=$BATS_FILE_TMPDIR/node_modules/.bin:$PATH
}

upstream()
{
    npm --prefix "$top" run --silent upstream -- "$@"
}

enter_clone()
{
    git clone -q "$BATS_FILE_TMPDIR/2.16" "$BATS_TEST_TMPDIR/copy"
    cd "$BATS_TEST_TMPDIR/copy" || return
    git config user.name test
    git config user.email test@localhost
}

@test "after each patch, bash-completion 2.16's own checks pass, as root and as nobody" {
    run "$top/test/upstream-check" "$BATS_FILE_TMPDIR/2.16"
    assert_success
    assert_equal "$(grep -c '^[0-9]* passed in' <<<"$output")" 12
}

@test "with only npm's wrapper for shellcheck, the check says what is missing" {
    ln -s /usr/bin/{bash,dirname,grep,realpath,unshare} "$BATS_TEST_TMPDIR"
    run env PATH="$BATS_FILE_TMPDIR/node_modules/.bin:$BATS_TEST_TMPDIR" \
        "$top/test/upstream-check" "$BATS_FILE_TMPDIR/2.16"
    assert_failure
    assert_output "upstream-check: shellcheck is not installed"
}

@test "the checkout stays untouched, with its uncommitted work" {
    cd "$BATS_FILE_TMPDIR/2.16"
    echo change >>README.md
    before=$(find . -type f -exec cksum {} + | sort)
    upstream . "$BATS_TEST_TMPDIR"
    assert_equal "$(find . -type f -exec cksum {} + | sort)" "$before"
    assert_equal "$(cat "$BATS_TEST_TMPDIR"/*.patch | grep -c '^Subject: .*tables): ')" 6
}

@test "the manual's pull requests have three patches, one and one, and no xfunc" {
    enter_clone
    mapfile -t commands < <(sed -n 's/^ *git -C .*completion am /git am -q /p' "$top/docs/upstream.md")
    assert_equal "${#commands[@]}" 3

    for request in 0 1 2; do
        upstream . dist/upstream
        eval "${commands[request]}"
        assert_equal "$(git rev-list --count '@{upstream}..')" $((3 + request))
    done
    run -1 grep _comp_xfunc completions/iptables
}

@test "once the first patches are merged, the others are written under their numbers" {
    enter_clone
    upstream . ../series
    git am -q ../series/000[1-3]-*
    upstream . ../rest
    assert_equal "$(ls ../rest)" "$(cd ../series && ls 000[4-6]-*)"
    git am -q ../rest/*
    git checkout -q HEAD~3
    git am -q ../series/000[4-6]-*
    git diff --exit-code '@{-1}'
}

@test "a checkout that has the series, or another completion, gets a clear error" {
    enter_clone
    upstream . ../series
    git am -q ../series/*
    run upstream . ../out
    assert_failure
    assert_output "upstream: the completion has all patches already"

    echo 'complete -W x iptables' >completions/iptables
    git commit -qam other
    run upstream . ../out
    assert_failure
    assert_line "upstream: the completion has 0 places for this change:"
    assert [ ! -e ../out ]
}

@test "any other folder gets a clear error" {
    for dir in "$BATS_TEST_TMPDIR" "$top" /nonexistent "$BATS_FILE_TMPDIR/2.16/test"; do
        run upstream "$dir" "$BATS_TEST_TMPDIR/out"
        assert_failure
        assert_output "upstream: $dir is not a git checkout of bash-completion 2.12 or later"
    done
    assert [ ! -e "$BATS_TEST_TMPDIR/out" ]
}
