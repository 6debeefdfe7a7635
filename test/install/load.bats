#!/usr/bin/env bats
# shellcheck source-path=SCRIPTDIR
. "$BATS_TEST_DIRNAME/helper.bash"

file=$top/completions/iptables.bash

@test "loading prints nothing, and needs no other program" {
    run env -i /bin/bash --norc -euc "PATH=; . '$file'; . '$file'"
    assert_success
    assert_output ""
}

@test "it defines only names of its own, and no name of bash-completion's" {
    run bash --norc -c "names() { compgen -A function -v; }
        : \$(names); before=\$(names); . '$file'
        names | grep -Fxv -e \"\$before\" -e before -e PIPESTATUS |
            grep -Ev '^(_comp_cmd_iptables(__|\$)|_comp_xfunc_iptables_)'"
    assert_output ""
}

@test "it registers every command" {
    run bash --norc -c ". '$file'; complete -p | sed 's/.* //' | sort"
    assert_output "$(sort "$top/startup/commands.txt")"
    assert_line ip6tables-legacy-restore
}

@test "an xfunc can be called directly where bash-completion is missing" {
    run bash --norc -c ". '$file'; cur=P
        _comp_xfunc_iptables_compgen_chains /nonexistent/iptables -t raw
        echo \"\${COMPREPLY[*]}\""
    assert_output PREROUTING
}

@test "the xfuncs of the first release say so, whatever the version is now" {
    for xfunc in tables chains targets matches protocols rule; do
        run grep -h -B 1 "^_comp_xfunc_iptables_compgen_$xfunc()" "$file"
        assert_line --index 0 "# @since 1.0.0"
    done
}

@test "the start-up file leaves the real one unread until it is needed" {
    "$top/install.sh" --completionsdir "$BATS_TEST_TMPDIR/it's a & dir" \
        --compatdir "$BATS_TEST_TMPDIR"
    run env -i bash --norc -c ". '$BATS_TEST_TMPDIR/$name'; compgen -A function | wc -l"
    assert_output 8
    run env HOME=/nonexistent "$top/test/smoke" "$BATS_TEST_TMPDIR/$name"
    assert_success
}

@test "the start-up file does nothing once the real one is gone" {
    "$top/install.sh" --completionsdir "$BATS_TEST_TMPDIR/dir" \
        --compatdir "$BATS_TEST_TMPDIR"
    rm -r "$BATS_TEST_TMPDIR/dir"
    run bash --norc -c ". '$BATS_TEST_TMPDIR/$name'; complete -p"
    assert_success
    assert_output ""
}

@test "the smoke test fails on a completion that is wrong" {
    sed 's/--random-fully/--random-full/' "$file" >"$BATS_TEST_TMPDIR/wrong"
    run "$top/test/smoke" "$BATS_TEST_TMPDIR/wrong"
    assert_failure
}

@test "in zsh, neither file does anything" {
    "$top/install.sh" --completionsdir "$BATS_TEST_TMPDIR/dir" \
        --compatdir "$BATS_TEST_TMPDIR"
    run zsh -fc "complete() { echo claimed; }; . '$file'; . '$BATS_TEST_TMPDIR/$name'
        print -l \${(k)functions} \${(M)\${(k)parameters}:#_comp*}"
    assert_success
    assert_output complete
}
