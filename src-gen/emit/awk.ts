// Inlines the engine's AWK files as bash variables.

import { basename } from "node:path";
import { withLibraries } from "./awk-library.ts";

const variableOf = (path: string): string =>
  `_comp_cmd_iptables__awk_${basename(path, ".awk").replaceAll("-", "_")}`;

/** A file with a sample is a program, and gets its libraries. Any other is a library. */
const isProgram = (source: string): boolean => /^# @sample/m.test(source);

function assignment(path: string, files: ReadonlyMap<string, string>): string {
  const source = files.get(path) ?? "";
  // Comments would be read again at each start of AWK.
  const body = source.replace(/^ *#.*\n/gm, "");
  if (body.includes("'")) throw new Error(`${path}: a single quote cannot be inlined`);
  const name = variableOf(path);
  const libraries = isProgram(source) ? withLibraries(path, files).slice(0, -1) : [];
  const values = [...libraries.map((library) => `$${variableOf(library)}`), `'${body}'`];
  const lines = values.map((value, index) => `${name}${index > 0 ? "+" : ""}=${value}`);
  return `# From ${path}, which has the comments.\n${lines.join("\n")}\n`;
}

export function inlineAwk(files: ReadonlyMap<string, string>): string[] {
  const paths = [...files.keys()];
  const names = paths.map(variableOf);
  const twice = paths.find((path, index) => names.indexOf(variableOf(path)) !== index);
  if (twice) throw new Error(`${twice}: another AWK file has the same name`);
  const programs = paths.filter((path) => isProgram(files.get(path) ?? ""));
  const libraries = paths.filter((path) => !programs.includes(path));
  return [...libraries, ...programs].map((path) => assignment(path, files));
}
