// A bash file's syntax tree, as shfmt gives it.

import { execFileSync } from "node:child_process";

interface Position {
  readonly Offset: number;
  readonly Line: number;
}

/** The fields of mvdan/sh's nodes that the rules read. */
export interface Node {
  readonly Type?: string;
  readonly Pos: Position;
  readonly End: Position;
  readonly Name?: Node;
  readonly Value?: string | Node;
  readonly Variant?: Node;
  readonly Args?: readonly Node[];
  readonly Assigns?: readonly Node[];
  readonly Parts?: readonly Node[];
  readonly Patterns?: readonly Node[];
  readonly Comments?: readonly Node[];
  readonly Cmd?: Node;
  readonly Param?: Node;
  readonly Repl?: { readonly With?: Node };
  readonly Backquotes?: boolean;
  readonly RsrvWord?: boolean;
  readonly Hash?: Position;
  readonly Body?: Node;
  readonly Stmts?: readonly Node[];
  readonly X?: Node;
  readonly Y?: Node;
  readonly OpPos?: Position;
  readonly InPos?: Position;
  readonly Index?: Node;
  readonly Slice?: { readonly Offset?: Node; readonly Length?: Node };
  readonly Names?: unknown;
  readonly Init?: Node;
  readonly Cond?: Node;
  readonly Post?: Node;
  readonly Exprs?: readonly Node[];
}

export interface Visit {
  readonly node: Node;
  /** Outermost first. */
  readonly parents: readonly Node[];
  /** The name of the function that the node is in, or "". */
  readonly within: string;
  /** A node's source text. */
  readonly text: (node?: Node) => string;
}

/** Every node, each before its children. */
export function visits(source: string): Visit[] {
  const json = execFileSync("shfmt", ["-ln", "bash", "--to-json"], {
    input: source,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    stdio: "pipe",
  });
  const bytes = Buffer.from(source);
  const text = (node?: Node): string =>
    node ? bytes.toString("utf8", node.Pos.Offset, node.End.Offset) : "";

  const all: Visit[] = [];
  function walk(value: unknown, parents: readonly Node[], within: string): void {
    if (typeof value !== "object" || value === null || "Line" in value) return;
    const node = "Pos" in value && "End" in value ? (value as Node) : undefined;
    if (node) all.push({ node, parents, within, text });
    const childParents = node ? [...parents, node] : parents;
    const childWithin = node?.Type === "FuncDecl" ? text(node.Name) : within;
    for (const child of Object.values(value)) walk(child, childParents, childWithin);
  }
  walk(JSON.parse(json), [], "");
  return all;
}

export const isInSubshell = ({ parents }: Visit): boolean =>
  parents.some(({ Type }) => Type === "CmdSubst" || Type === "Subshell");
