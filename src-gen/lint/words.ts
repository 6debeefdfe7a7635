// What can be told about a command's words before it runs.

import type { Node } from "./tree.ts";

/** Stands for an expansion in a word's shape. */
export const unknown: string = "…";

/** A word without its quotes, and with `unknown` for each expansion. */
export function shapeOf(word?: Node): string {
  if (word?.Type === "Lit" || word?.Type === "SglQuoted") return String(word.Value ?? "");
  if (word?.Type && word.Type !== "Word" && word.Type !== "DblQuoted") return unknown;
  return (word?.Parts ?? []).map(shapeOf).join("");
}

export interface Command {
  readonly name: string;
  readonly args: readonly Node[];
}

const wrappers: readonly string[] = ["builtin", "command", "exec", "_comp_cmd_iptables__api"];

/** What a simple command really runs. A stand-in goes by bash-completion's name. */
export function commandOf(node: Node): Command {
  const words = node.Type === "CallExpr" ? (node.Args ?? []) : [];
  const start = words.findIndex((word) => !wrappers.includes(shapeOf(word)));
  return {
    name: shapeOf(words[start]).replace(/^_comp_cmd_iptables__fallback_/, "_comp_"),
    args: words.slice(start + 1),
  };
}

interface Arguments {
  /** The shape of each option's value, by its letter. */
  readonly options: ReadonlyMap<string, string>;
  readonly operands: readonly Node[];
}

/** Splits arguments as getopts would. `valued` has the letters that take a value. */
export function splitOptions(args: readonly Node[], valued: string): Arguments {
  const options = new Map<string, string>();
  const operands = [...args];
  while (/^-./.test(shapeOf(operands[0]))) {
    const letters = shapeOf(operands.shift()).slice(1);
    if (letters === "-") break;
    for (const [index, letter] of [...letters].entries()) {
      const takesValue = valued.includes(letter);
      options.set(letter, takesValue ? letters.slice(index + 1) || shapeOf(operands.shift()) : "");
      if (takesValue) break;
    }
  }
  return { options, operands };
}

/** Takes an AWK program, then a command that it runs in a subshell. */
export const isAwkRunner = ({ name }: Command): boolean =>
  /^_comp_cmd_iptables__(capture|add_found)$/.test(name);
