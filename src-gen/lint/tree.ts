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

export function* visits(source: string): Generator<Visit> {
  const json = execFileSync("shfmt", ["-ln", "bash", "--to-json"], {
    input: source,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const bytes = Buffer.from(source);
  const text = (node?: Node): string =>
    node ? bytes.toString("utf8", node.Pos.Offset, node.End.Offset) : "";

  function* walk(value: unknown, parents: readonly Node[], within: string): Generator<Visit> {
    if (typeof value !== "object" || value === null) return;
    const node = "Pos" in value && "End" in value ? (value as Node) : undefined;
    if (node) yield { node, parents, within, text };
    for (const child of Object.values(value)) {
      yield* walk(
        child,
        node ? [...parents, node] : parents,
        node?.Type === "FuncDecl" ? text(node.Name) : within,
      );
    }
  }
  yield* walk(JSON.parse(json), [], "");
}
