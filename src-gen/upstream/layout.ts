// Where things are in a checkout of bash-completion.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Layout {
  /** The folder of the completions. */
  readonly dir: string;
  /** What follows a command's name in its file's name. */
  readonly suffix: string;
  /** The release that a change made now would first be in. */
  readonly nextVersion: string;
}

const layouts = [
  { dir: "completions-core", suffix: ".bash" },
  { dir: "completions", suffix: "" },
] as const;

export function layoutOf(checkout: string): Layout | undefined {
  const has = (path: string): boolean => existsSync(join(checkout, path));
  const layout = layouts.find(
    ({ dir, suffix }) => has(`${dir}/iptables${suffix}`) && has(`${dir}/Makefile.am`),
  );
  if (!layout || !["bash_completion", "version.txt", "test/t/Makefile.am"].every(has))
    return undefined;
  const [major = 0, minor = 0] = readFileSync(join(checkout, "version.txt"), "utf8")
    .split(".")
    .map(Number);
  // The API that the completion uses came with 2.12.
  return major * 100 + minor >= 212
    ? { ...layout, nextVersion: `${major}.${minor + 1}` }
    : undefined;
}

export const completionPath = (checkout: string, { dir, suffix }: Layout): string =>
  join(checkout, dir, `iptables${suffix}`);
