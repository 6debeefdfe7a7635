// Which libraries are joined in front of an AWK file.

import { posix } from "node:path";

interface Options {
  /** Also follow `@with`, which names a library that the engine joins at run time. */
  readonly includeRunTime?: boolean;
}

/** The comment block at the start of an AWK file. */
export const headerOf = (source: string): string => /^(#.*\n)*/.exec(source)?.[0] ?? "";

function librariesOf(path: string, source: string, { includeRunTime }: Options): string[] {
  return [...headerOf(source).matchAll(/^# @(use|with) +(.*\S)/gm)]
    .filter(([, tag]) => tag === "use" || includeRunTime)
    .flatMap(([, , names = ""]) => names.split(/ +/))
    .map((name) => posix.join(posix.dirname(path), name));
}

/**
 * The paths to join, each once: a library before its users, and `path` last.
 * Throws if one is not among `files`.
 */
export function withLibraries(
  path: string,
  files: ReadonlyMap<string, string>,
  options: Options = {},
): string[] {
  const seen = new Set<string>();
  function resolve(file: string): string[] {
    if (seen.has(file)) return [];
    seen.add(file);
    const source = files.get(file);
    if (source === undefined) throw new Error(`${path} needs ${file}, which does not exist`);
    return [...librariesOf(file, source, options).flatMap(resolve), file];
  }
  return resolve(path);
}
