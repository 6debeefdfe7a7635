// The patches, easiest to accept first. Each is a folder that holds all that it adds.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectPath } from "../project.ts";
import { applyHunks } from "./hunks.ts";
import { fillPlaceholders } from "./placeholders.ts";

export interface Patch {
  readonly name: string;
  readonly message: string;
  /** New functions, which go before the completer. */
  readonly functions: string;
  /** Hunks for the lines that are there already. */
  readonly changes: string;
  /** What to append to each of their test files, by its name. */
  readonly tests: ReadonlyMap<string, string>;
  /** The folder of the commands that the tests run in place of the real ones. */
  readonly standIns: string | undefined;
}

const top = projectPath("src-gen/upstream/patches");

function readPatch(name: string): Patch {
  const path = (file: string): string => join(top, name, file);
  const read = (file: string): string =>
    existsSync(path(file)) ? readFileSync(path(file), "utf8") : "";
  const tests = readdirSync(join(top, name)).filter((file) => file.endsWith(".py"));
  return {
    name,
    message: read("message.txt"),
    functions: read("functions.bash"),
    changes: read("changes.diff"),
    tests: new Map(tests.map((file) => [file, read(file)])),
    standIns: existsSync(path("bin")) ? path("bin") : undefined,
  };
}

export const series: readonly Patch[] = readdirSync(top).sort().map(readPatch);

/** Goes by the names of the patch's functions, or else by the lines that it adds. */
function isApplied(code: string, { functions, changes }: Patch): boolean {
  const marks = functions.match(/^\w+\(\)$/gm) ?? changes.match(/(?<=^\+).+/gm) ?? [];
  return marks.every((mark) => code.includes(mark));
}

/** The patches that a completion still lacks, as when only the first pull request is merged. */
export function missingPatches(code: string): readonly Patch[] {
  const first = series.findIndex((patch) => !isApplied(code, patch));
  if (first < 0) throw new Error("the completion has all patches already");
  return series.slice(first);
}

/**
 * The completion after a patch.
 * @param version  The release of bash-completion that will first have it.
 */
export function patched(code: string, patch: Patch, version: string): string {
  const changed = applyHunks(code, patch.changes);
  const extended = changed.replace(/^_comp_cmd_iptables\(\)$/m, (completer) =>
    patch.functions ? `${patch.functions}\n${completer}` : completer,
  );
  return fillPlaceholders(extended, version);
}
