// Runs every linter, and fails if one does.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { engineFiles } from "../emit/engine.ts";
import { projectPath } from "../project.ts";
import { lintAwk } from "./awk.ts";
import { missingAwks } from "./awk-parse.ts";
import { lintEngine } from "./engine.ts";
import { lint } from "./rules.ts";

process.chdir(projectPath());
const files = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard"], {
  encoding: "utf8",
})
  .split("\n")
  .filter((file) => existsSync(file));
const isShell = (file: string): boolean =>
  /\.(bash|bats|sh)(\.in)?$/.test(file) || /^#!.*\b(ba)?sh\n/.test(readFileSync(file, "utf8"));
const shellFiles = files.filter(isShell);
const engineParts = shellFiles.filter(
  (file) => file.startsWith("src-gen/engine/") || file.startsWith("src-gen/startup/"),
);
const built = shellFiles.filter((file) => /^(completions|startup)\//.test(file));

function run(command: string, args: readonly string[], env = process.env): void {
  const { status, error } = spawnSync(command, args, { stdio: "inherit", env });
  if (status === 0) return;
  console.error(error ? `cannot run ${command}: is it installed?` : `${command} failed`);
  process.exitCode = 1;
}

/** Runs npm's wrapper on the machine's shellcheck. If there is none, the wrapper downloads one. */
function runShellcheck(args: readonly string[]): void {
  const wrapper = projectPath("node_modules/.bin/shellcheck");
  const installed = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "shellcheck"))
    .find((path) => !path.includes("node_modules") && existsSync(path));
  if (!installed) {
    run(wrapper, args);
    return;
  }
  // The wrapper takes only a file that it may write to, so it gets a launcher.
  const folder = mkdtempSync(join(tmpdir(), "shellcheck-"));
  const launcher = join(folder, "shellcheck");
  writeFileSync(launcher, '#!/bin/sh\nexec "$INSTALLED_SHELLCHECK" "$@"\n', { mode: 0o700 });
  run(wrapper, args, {
    ...process.env,
    SHELLCHECKJS_BIN: launcher,
    INSTALLED_SHELLCHECK: installed,
  });
  rmSync(folder, { recursive: true });
}

run("tsc", []);
run("biome", ["ci", "--error-on-warnings", "--colors=off"]);
run("shfmt", ["--diff", ...shellFiles]);
// shellcheck sees the engine's parts in the built file, where each variable has its declaration.
runShellcheck(["--format=gcc", ...shellFiles.filter((file) => !engineParts.includes(file))]);

const findings = [
  ...[...engineParts, ...built].flatMap((file) =>
    lint(readFileSync(file, "utf8")).map((finding) => ({ ...finding, file })),
  ),
  ...[...lintEngine(engineFiles(".bash")), ...lintAwk(engineFiles(".awk"))].map((finding) => ({
    ...finding,
    file: `src-gen/engine/${finding.file}`,
  })),
];
for (const { file, line, rule, message } of findings) {
  console.error(`${file}:${line}: ${message} [${rule}]`);
  process.exitCode = 1;
}
for (const awk of missingAwks)
  console.log(`Left out for lack of ${awk}: its check of the AWK files`);
