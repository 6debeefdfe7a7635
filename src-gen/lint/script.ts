// An engine file as its rules see it: its functions, and what each uses and calls.

import { type Access, accessesOf } from "./accesses.ts";
import type { Place } from "./finding.ts";
import { type Comment, parseTags, type Tags } from "./tags.ts";
import { isInSubshell, type Node, type Visit, visits } from "./tree.ts";
import { commandOf, isAwkRunner, shapeOf } from "./words.ts";

export interface Use extends Access, Place {
  readonly visit: Visit;
}

/** One of our functions, as a command or as a callback. */
export interface Call extends Place {
  /** A shape, so it shows whether the name is built at run time. */
  readonly name: string;
  readonly inSubshell: boolean;
  /** The variables that are assigned in front of the command. */
  readonly prefixes: readonly string[];
}

interface Code {
  readonly visits: readonly Visit[];
  readonly uses: readonly Use[];
  readonly calls: readonly Call[];
}

export interface ShellFunction extends Code, Place {
  readonly name: string;
  readonly node: Node;
  readonly tags: Tags;
}

export interface Script extends Code {
  readonly file: string;
  readonly source: string;
  readonly functions: readonly ShellFunction[];
  readonly commentsAbove: (line: number) => Comment[];
}

function callsOf(file: string, visit: Visit): Call[] {
  const { node, text } = visit;
  if (node.Type !== "CallExpr") return [];
  const command = commandOf(node);
  const variables = accessesOf(visit).map(({ name }) => name);
  return (node.Args ?? []).flatMap((word) => {
    const name = shapeOf(word);
    const isFunction =
      /^_comp_(cmd|xfunc)_iptables[^\s[=]*$/.test(name) && !variables.includes(name);
    if (!isFunction) return [];
    return {
      file,
      line: word.Pos.Line,
      name,
      inSubshell: isInSubshell(visit) || (isAwkRunner(command) && command.args.includes(word)),
      prefixes: (node.Assigns ?? []).map(({ Name }) => text(Name)),
    };
  });
}

function codeOf(file: string, all: readonly Visit[]): Code {
  return {
    visits: all,
    uses: all.flatMap((visit) =>
      accessesOf(visit).map((access) => ({ ...access, file, line: visit.node.Pos.Line, visit })),
    ),
    calls: all.flatMap((visit) => callsOf(file, visit)),
  };
}

export function parseScript(file: string, source: string): Script {
  const all = visits(source);
  const lines = source.split("\n");
  const commentLines = new Set(all.map(({ node }) => node.Hash?.Line));

  function commentsAbove(below: number): Comment[] {
    const line = below - 1;
    const text = lines[line - 1]?.trim() ?? "";
    const isComment = commentLines.has(line) && text.startsWith("#");
    return isComment ? [...commentsAbove(line), { file, line, text }] : [];
  }

  const functions = all
    .filter(({ node }) => node.Type === "FuncDecl")
    .map(({ node, text }): ShellFunction => {
      const name = text(node.Name);
      const line = node.Pos.Line;
      const body = all.filter(({ within }) => within === name);
      return {
        file,
        line,
        name,
        node,
        tags: parseTags(commentsAbove(line)),
        ...codeOf(file, body),
      };
    });
  return { file, source, functions, commentsAbove, ...codeOf(file, all) };
}
