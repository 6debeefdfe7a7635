#!/usr/bin/env bats
# The manual's links, in the sources and where the pages are installed.
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

setup()
{
    cd "$BATS_TEST_TMPDIR" || return
}

@test "a link to a missing file or heading is found" {
    printf '%s\n' '## A `-b`, c' '[1](#a--b-c) [2](a.md#d) [3](b.md) [4](https://b.invalid)' >a.md
    assert_equal "$(dead_links .)" $'./a.md: a.md#d\n./a.md: b.md'
}

@test "every link in the sources leads somewhere" {
    assert_equal "$(dead_links "$top" && dead_links "$top/docs")" ""
}

@test "--system installs the pages that the README lists for users, and their links work" {
    "$top/install.sh" --system --destdir . >/dev/null
    cd "usr/share/doc/$name"
    assert_equal "$(ls)" "$(user_pages | sort)"
    assert_equal "$(dead_links .)" ""
    run cat README.md
    assert_output --partial "(tasks.md)"
    refute_output --partial "For contributors"
}

@test "in each awk, only a link to a page that is not installed becomes text" {
    printf '%s\n' '[a' 'b](docs/c.md#d), [e](../NEWS), [f](#g), [h](https://i.invalid)' \
        '[j] [k](docs/testing.md#l).' >page.md
    for awk in gawk mawk 'busybox awk'; do
        PAGES=' c.md NEWS ' run $awk -f "$top/installer/page.awk" page.md
        assert_output $'[a\nb](c.md#d), [e](NEWS), [f](#g), [h](https://i.invalid)\n[j] k.'
    done
}
