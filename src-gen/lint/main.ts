// Runs every linter, and fails if one does.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { engineFiles } from "../emit/engine.ts";
import { projectPath } from "../project.ts";
import { lintAwk } from "./awk.ts";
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

// Without this, the npm wrapper would download a shellcheck of its own.
const systemShellcheck = spawnSync(
  "sh",
  ["-c", "PATH=/usr/local/bin:/usr/bin command -v shellcheck"],
  { encoding: "utf8" },
).stdout.trim();
const env = { ...process.env, ...(systemShellcheck ? { SHELLCHECKJS_BIN: systemShellcheck } : {}) };

function run(command: string, args: readonly string[]): void {
  const { status, error } = spawnSync(command, args, { stdio: "inherit", env });
  if (status === 0) return;
  console.error(error ? `cannot run ${command}; test/run installs it` : `${command} failed`);
  process.exitCode = 1;
}

run("tsc", []);
run("biome", ["ci", "--error-on-warnings", "--colors=off"]);
run("shfmt", ["--diff", ...shellFiles]);
// shellcheck sees the engine's parts in the built file, where each variable has its declaration.
run("shellcheck", ["--format=gcc", ...shellFiles.filter((file) => !engineParts.includes(file))]);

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
