import { afterEach, expect, test, vi } from "vitest";
import { lintAwk } from "../../src-gen/lint/awk.ts";

const sample = "# @sample\n#   a b\n";
const output = "# @output  Words.\n";
const program = (code: string, tags = "") => `# A job.\n${tags}${sample}${output}\n${code}\n`;
const library = "# Numbers.\n\nfunction twice(n)\n{\n    return 2 * n\n}\n";
const lint = (source: string, numbers = library) =>
  lintAwk(
    new Map([
      ["host/numbers.awk", numbers],
      ["machine/a.awk", source],
    ]),
  );

const use = "# @use ../host/numbers.awk\n";
const env = "# @env IPT_A  Text.\n";
const readsEnv = '{ print ENVIRON["IPT_A"] }';

function expectOnlyOnBad(rule: string, bad: string, good: string) {
  expect([...new Set(lint(bad).map((finding) => finding.rule))]).toEqual([rule]);
  expect(lint(good)).toEqual([]);
}

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["awk-header", `${sample}${output}{ print }\n`, program("{ print }")],
  ["awk-sample", `# A job.\n${output}{ print }\n`, library],
  ["awk-sample", `# A job.\n# @sample\n${output}NF\n`, program("NF")],
  ["awk-output", `# A job.\n${sample}function f() {}\n{ f() }\n`, "# A job.\nfunction f() {}\n"],
  ["awk-env", program(readsEnv), program(readsEnv, env)],
  ["awk-env-unused", program(`# ${readsEnv}\nNF`, env), program('"IPT_A" in ENVIRON', env)],
  ["awk-quote", program("NF # it's"), program('{ print "\\047" }')],
  ["line-length", program(`NF # ${"x".repeat(75)}`), program(`NF # ${"x".repeat(74)}`)],
  ["awk-statements", program("{ a = 1; print }"), program("{ for (;;) print }")],
  ["awk-statements", program("{ a = $1 / 2; b = a / 2 }"), program('/;\\/;/ { print "\\";" } # ;')],
  ["awk-library", program("NF", "# @use gone.awk\n"), program("NF", use)],
  ["awk-syntax", program("{ print ( }"), program("{ print }")],
])("%s fires, and only on wrong code (%#)", expectOnlyOnBad);

test.each([
  [program("{ twice(1) }"), program("{ twice(1) }", use)],
  [program("{ twice(1) }"), program("{ twice(1) }", use.replace("use", "with"))],
  [program("{ print systime() }"), program("{ delete seen }")],
  [program("{ match($0, /a/, parts) }"), program("{ match($0, /a/) }")],
  [program("{ switch = 1 }"), program("{ choice = 1 }")],
])("gawk finds what is undefined or not portable (%#)", (bad, good) =>
  expectOnlyOnBad("awk-syntax", bad, good),
);

test.each(["gawk", "gawk --posix --lint", "mawk", "busybox awk"])(
  "%s reports a library's fault once, at its line",
  (awk) => {
    const findings = lint(program("NF", use), library.replace("2 * n", "2 * * n"));
    expect(findings.filter(({ message }) => message.startsWith(`${awk}:`))).toMatchObject([
      { file: "host/numbers.awk", line: 5 },
    ]);
  },
);

test("no action runs", () => {
  expect(lint(program("BEGIN { exit 1 }\n{ exit 2 }\nEND { exit 3 }"))).toEqual([]);
});

test("a missing awk is named, and to have none is an error", async () => {
  vi.stubEnv("PATH", "/nonexistent");
  vi.resetModules();
  const { checkParsing, missingAwks } = await import("../../src-gen/lint/awk-parse.ts");
  expect([...missingAwks]).toEqual(["gawk", "mawk", "busybox"]);
  expect(checkParsing(["a.awk"], new Map())).toMatchObject([{ rule: "awk-missing" }]);
});
