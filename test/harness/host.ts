// The host that the tests run on. vitest.config.ts sets it for each project.

import { execFile, execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { projectPath } from "../../src-gen/project.ts";
import { isRoot, lacks } from "./machine.ts";

export interface Host {
  /** A Debian suite, or "host" for this machine. */
  suite: string;
  /** "2.11", "2.16", "none", or the folder of a checkout or an install of bash-completion. */
  library: string;
  backend: "nft" | "legacy";
  /** "awk" is whichever the machine has under that name. */
  awk: "mawk" | "gawk" | "busybox" | "awk";
  /** A value for BASH_COMPAT. */
  compat?: string;
}

const ownLibrary = lacks("bash-completion") ? "none" : "/usr/share/bash-completion";

// A user can fetch nothing, and so tests what the machine has.
export const host: Host = {
  suite: "host",
  library: isRoot ? "2.16" : ownLibrary,
  backend: "nft",
  awk: isRoot ? "mawk" : "awk",
  ...JSON.parse(process.env.TEST_HOST ?? "{}"),
};

/** What test/debian has answered, by its arguments. Each world would ask again. */
const fetched: Record<string, string> = {};

export function debian(...args: string[]) {
  const key = args.join(" ");
  fetched[key] ??= execFileSync(projectPath("test/debian"), args, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  return fetched[key].trim();
}

/** The first call takes a minute or more, for which vitest's worker must not be blocked. */
export async function debianRoot(suite: string) {
  const key = `root ${suite}`;
  fetched[key] ??= (await promisify(execFile)(projectPath("test/debian"), ["root", suite])).stdout;
  return fetched[key].trim();
}

/** The folder that holds a library's `bash_completion` file. */
export function libraryDir(library: string) {
  const suite = { "2.11": "bookworm", "2.16": "trixie" }[library];
  return suite
    ? `${debian("unpack", suite, "bash-completion")}/usr/share/bash-completion`
    : resolve(library);
}
