// What a rule reports when it looks at several files.

import type { Finding } from "./rules.ts";

export type FileFinding = Finding & { readonly file: string };

export interface Place {
  readonly file: string;
  readonly line: number;
}

export function finding({ file, line }: Place, rule: string, message: string): FileFinding {
  return { file, line, rule, message };
}

/** By file and line, each once. */
export function inOrder(findings: readonly FileFinding[]): FileFinding[] {
  const distinct = new Map(findings.map((found) => [JSON.stringify(found), found]));
  return [...distinct.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}
