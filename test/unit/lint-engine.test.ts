import { describe, expect, test } from "vitest";
import { lintEngine } from "../../src-gen/lint/engine.ts";

type Files = Record<string, string>;

// Each file gets its header, and "::" stands for the private prefix.
const lint = (files: Files) =>
  lintEngine(
    new Map(
      Object.entries(files).map(([file, code]) => [
        file,
        `# A job.\n\n${code.replaceAll("::", "_comp_cmd_iptables__")}`,
      ]),
    ),
  );
const broken = (files: Files) => lint(files).map(({ rule }) => rule);
const define = (name: string, body: string, ...tags: string[]) =>
  `${tags.map((tag) => `# ${tag}\n`).join("")}::${name}()\n{\n    ${body}\n}\n`;
const f = (body: string, ...tags: string[]) => ({ "line/f.bash": define("f", body, ...tags) });

function expectFix(rule: string, bad: Files, good: Files) {
  expect(broken(bad)).toEqual([rule]);
  expect(lint(good)).toEqual([]);
}

describe("stages", () => {
  const scope = (body: string) => ({
    "line/variables.bash": define("with_line", body, "@param $@  A command."),
  });
  const declared = scope('# The word.\n    local ipt_line_word=""\n    "$@"');
  const reader = { "main.bash": define("main", ': "$ipt_line_word"') };
  const engine = (file: string, body: string) => ({
    ...declared,
    ...reader,
    [file]: define("g", body),
  });
  const inLine = (body: string) => engine("line/g.bash", body);

  test.each([
    ["stage-undeclared", inLine(": $ipt_line_ward"), inLine(": $ipt_line_word")],
    ["stage-local", inLine("local ipt_line_word"), inLine("local word")],
    [
      "stage-local",
      scope('# A.\n local ipt_show_a\n "$@"'),
      scope('# A.\n local ipt_line_a\n "$@" "$ipt_line_a"\n "$@"'),
    ],
    ["stage-write", engine("offer/g.bash", "ipt_line_word=a"), inLine("ipt_line_word=a")],
    ["stage-write", engine("xfuncs.bash", "ipt_line_word=a true"), inLine("ipt_line_word=a true")],
    [
      "stage-read",
      engine("catalog/g.bash", ": $ipt_line_word"),
      engine("show/g.bash", ": $ipt_line_word"),
    ],
    ["stage-unread", { ...declared, ...f("((ipt_line_word++))") }, { ...declared, ...reader }],
    ["stage-comment", { ...scope('local ipt_line_word\n "$@"'), ...reader }, inLine(":")],
    ["stage-scope", scope('"$@"\n :'), scope('"$@"')],
    ["stage-folder", { "misc/g.bash": "" }, { "host/g.bash": "" }],
    ["stage-call", inLine("::main"), engine("xfuncs.bash", "::main")],
    ["stage-call", engine("host/g.bash", "run ::with_line"), inLine("run ::with_line")],
    ["undefined-function", f("::gone"), f("::section")],
    ["undefined-function", f("run ::gone"), f('local a; run "::compgen_$a"')],
    ["undefined-function", f("run ::mut_a"), f("unset -v ::mut_a '::mut_b[1]'")],
  ])("%s fires, and only on wrong code (%#)", expectFix);

  test("only machine/ looks into its variables", () => {
    const body = '# The text.\n    local ipt_machine_text=""\n    "$@"';
    const readIn = (file: string) => ({
      "machine/variables.bash": define("with_machine", body, "@param $@  A command."),
      [file]: define("g", ": $ipt_machine_text"),
    });
    expectFix("stage-question", readIn("check/g.bash"), readIn("machine/g.bash"));
  });
});

describe("@var", () => {
  test.each([
    "x=1",
    "x+=(a)",
    "x[0]=1",
    "declare -g x=1",
    "for x in a; do :; done",
    "for ((x = 0; ; )); do :; done",
    "read -r _ x",
    'IFS= read -rd "" -n 2 x',
    "read -ra x",
    "printf -v x %s a",
    "printf -v 'x[0]' %s a",
    "mapfile -t -n 2 x",
    "getopts a x",
    "unset -v x",
    "unset -v 'x[0]'",
    'unset -v "x[$RANDOM]"',
    "((x = 1))",
    "((x[0] <<= 1))",
    ": $((--x))",
    "((1 && x++))",
    ": ${x:=a}",
    ": ${x[0]=a}",
    "_comp_split -a -F : x a",
    "_comp_expand_glob x '*'",
    "_comp_compgen -c a -av x filedir",
    "::api _comp_split -al x a",
    "::fallback_split -l x a",
  ])("%s writes x", (code) => {
    const host = { "host/api.bash": define("api", ":") + define("fallback_split", ":") };
    const withTag = (tag: string) => ({ ...host, ...f(code, tag) });
    expectFix("var-undeclared", withTag("@var[in] x"), withTag("@var[out] x  Text."));
  });

  test.each([
    ': "${x-}"',
    ": ${#x[@]}",
    ": ${!x}",
    "((x == 1))",
    "((x <= 1))",
    "((-x[0]))",
    ": $((1 + (x)))",
    ": ${PWD:x}",
    ": ${PWD:1:x-1}",
    ": ${BASH_REMATCH[x]}",
    "local a; a[x]=1",
    "local a=([x]=1)",
    "local a; ((a[x] = 1))",
    "local a; unset -v 'a[x]'",
    "local a; _comp_expand_glob a '\"$x\"/*'",
    "compgen -W '\"${x[@]}\"'",
    "for ((; x; )); do :; done",
    "[[ x -gt 1 ]]",
    "[[ -v x ]]",
    "cat <<E\n$x\nE",
  ])("%s reads x", (code) => expectFix("var-undeclared", f(code), f(code, "@var[in] x")));

  test.each([
    "x=1; local x",
    "x=1 true",
    ": x '$x' ${!x@} $? $$ $0 $_ $HOME",
    ': ${BASH_ALIASES["x"]} $((16#ff))',
    "[[ x == y ]]",
    "unset -f x; declare -F x",
    "printf -- -v x",
    "::mut_a=$::awk_b",
  ])("%s needs no tag", (code) => expect(lint(f(code))).toEqual([]));

  const callees = {
    "host/g.bash": [
      define("get", "REPLY=1", "@var[out] REPLY"),
      define("put", ": $x", "@var[in] x"),
      define("bump", "((x++))", "@var[in,out] x"),
      define("capture", ":"),
    ].join("\n"),
  };
  const caller = (body: string, ...tags: string[]) => ({ ...callees, ...f(body, ...tags) });

  test.each([
    ["var-undeclared", f("read -rt 1"), f("local REPLY; read -rt 1")],
    ["var-undeclared", f("COMPREPLY=()"), f("COMPREPLY=()", "@var[out] COMPREPLY")],
    ["var-undeclared", f("a=$b", "@var[out] a  b"), f("a=$b", "@var[out] a b  Text", "  more.")],
    ["var-shell", f("IFS=:"), f("local IFS=:")],
    ["var-shell", f("unset -v GLOBIGNORE"), f("(unset -v GLOBIGNORE)")],
    ["var-unused", f(":", "@var[in] x"), caller("::put", "@var[in] x")],
    ["var-unused", f(":", "@var[in] x"), caller('"::p$RANDOM"', "@var[in] x")],
    ["var-unused", f(":", "@var[out] cur"), f("_comp_initialize", "@var[out] cur")],
    ["var-unused", f(":", "@var[out] REPLY"), f("::section", "@var[out] REPLY")],
    ["var-passed", caller("::get"), caller("local REPLY; ::get")],
    ["var-passed", caller("::get", "@var[in] REPLY"), caller("::get", "@var[out] REPLY")],
    ["var-passed", caller("run ::get"), caller('::capture "$::awk_a" ::get')],
    ["var-passed", caller("{ ::get; }"), caller("(::get); : $(::get)")],
    ["var-passed", caller("(::put)"), caller("x=1 ::put")],
    ["var-passed", caller("(::bump)"), caller("(::bump)", "@var[in] x")],
    ["tag-syntax", f(":", "@var x"), f(": $x", "@var[in,out] x")],
  ])("%s fires, and only on wrong code (%#)", expectFix);

  test("a comment counts only right above its function", () => {
    const code = (gap: string) => `# @var[in] x\n${gap}::f()\n{\n    : $x\n} && true\n`;
    expectFix("var-undeclared", { "main.bash": code("\n") }, { "main.bash": code("") });
  });
});

describe("@param", () => {
  test.each([
    ["param-undocumented", f(": $1 $2", "@param $1"), f(": $1 $2", "@param $1 $2  Text.")],
    ["param-undocumented", f(": $1 $3", "@param $2..."), f(": $1 $3", "@param $1 $2...")],
    ["param-undocumented", f(': "$@"', "@param $1"), f(': "$@"', "@param $@")],
    ["param-undocumented", f(': "${*:2}"', "@param $2"), f(': "${*:2}"', "@param $2...")],
    [
      "param-undocumented",
      f("local a; for a; do :; done"),
      f("local a; for a; do :; done", "@param $@"),
    ],
    ["param-undocumented", f("(($#))"), f("(($#))", "@param $1")],
    ["param-undocumented", f('set -- "$1"'), f('set -- a; : "$1"')],
    ["param-unused", f(": $1", "@param $1 $2"), f("shift; : $1", "@param $1 $2")],
    ["param-unused", f(': "${@:2}"', "@param $1 $2..."), f(': "$@"', "@param $1 $2...")],
    ["tag-syntax", f(":", "@param $1 Text."), f(": $1", "@param $1  Text.")],
  ])("%s fires, and only on wrong code (%#)", expectFix);
});

test.each(["command awk", "exec awk -F : -v a=b", "::capture", "::add_found"])(
  "%s takes no inline AWK",
  (command) => {
    const host = { "host/run.bash": define("capture", ":") + define("add_found", ":") };
    const running = (program: string) => ({ ...host, ...f(`${command} ${program} file`) });
    expectFix("inline-awk", running("\"$::awk_a\"'{ print }'"), running('"$::awk_a$::awk_b"'));
  },
);

test.each(["true\n", "# A job.\ntrue\n", "# job\n\ntrue\n"])("%j lacks a header", (source) => {
  expect(lintEngine(new Map([["main.bash", source]]))).toMatchObject([{ rule: "file-header" }]);
});

test("a finding has its file and line", () => {
  expect(lint(f("x=1"))).toMatchObject([{ file: "line/f.bash", line: 5 }]);
  expect(lint(f("a | | b"))).toMatchObject([{ file: "line/f.bash", line: 5, rule: "syntax" }]);
});
