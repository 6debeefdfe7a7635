// Writes the patch series for a checkout of bash-completion, which stays untouched.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { projectPath } from "../project.ts";
import { applyPatch } from "./checkout.ts";
import { completionPath, layoutOf } from "./layout.ts";
import { missingPatches, series } from "./series.ts";

const git = (dir: string, ...args: string[]): string =>
  execFileSync("git", ["-C", dir, ...args], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  }).trim();

function attempt<T>(action: () => T, problem: string): T {
  try {
    return action();
  } catch {
    throw new Error(problem);
  }
}

function writeSeries(checkout: string, out: string, work: string): string {
  const notOurs = `${checkout} is not a git checkout of bash-completion 2.12 or later`;
  if (
    attempt(() => git(checkout, "rev-parse", "--show-toplevel"), notOurs) !== realpathSync(checkout)
  )
    throw new Error(notOurs);
  const base = attempt(() => git(checkout, "rev-parse", "HEAD"), `${checkout} has no commit`);
  git(work, "clone", "--quiet", "--no-checkout", "--no-hardlinks", checkout, ".");
  git(work, "checkout", "--quiet", "--detach", base);
  const layout = layoutOf(work);
  if (!layout) throw new Error(notOurs);

  // Whoever is to send the series is its author. Failing that, the project's last committer is.
  const identity = ["name", "email"].flatMap((field) => {
    const last = git(projectPath(), "log", "-1", `--format=%c${field[0]}`);
    return ["-c", `user.${field}=${git(checkout, "config", "--default", last, `user.${field}`)}`];
  });
  const patches = missingPatches(readFileSync(completionPath(work, layout), "utf8"));
  for (const patch of patches) {
    applyPatch(work, layout, patch);
    git(work, "add", "--all");
    git(
      work,
      ...identity,
      "commit",
      "--quiet",
      "--no-verify",
      "--no-gpg-sign",
      "--message",
      patch.message,
    );
  }

  mkdirSync(out, { recursive: true });
  for (const old of readdirSync(out).filter((file) => /^\d{4}-.*\.patch$/.test(file)))
    rmSync(join(out, old));
  // A patch keeps its number, by which it is picked for a pull request.
  const start = `--start-number=${series.length - patches.length + 1}`;
  return git(work, "format-patch", "--no-signature", start, "--output-directory", out, base);
}

// npm runs scripts in the project's folder, and keeps the caller's in INIT_CWD.
const [checkout, out = projectPath("dist/upstream"), ...surplus] = process.argv
  .slice(2)
  .map((path) => resolve(process.env.INIT_CWD ?? "", path));
const work = mkdtempSync(join(tmpdir(), "upstream-"));
try {
  if (!checkout || surplus.length > 0)
    throw new Error("usage: npm run upstream -- CHECKOUT [OUTPUT]");
  console.log(writeSeries(checkout, out, work));
} catch (error) {
  console.error(`upstream: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
} finally {
  rmSync(work, { recursive: true });
}
