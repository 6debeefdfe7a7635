// Which variables a node reads, writes or makes local.

import type { Node, Visit } from "./tree.ts";
import { type Command, commandOf, shapeOf, splitOptions, unknown } from "./words.ts";

export interface Access {
  readonly name: string;
  /** A "prefix" is an assignment for one command, as in `IFS= read`. */
  readonly kind: "read" | "write" | "unset" | "local" | "prefix";
}

const isName = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text);
const read = (name: string): Access => ({ name, kind: "read" });
const write = (name: string): Access => ({ name, kind: "write" });

/** shfmt's numbers for operators change between releases, so look at the text. */
const hasOperator = ({ node, text }: Visit, operator: RegExp): boolean =>
  node.OpPos !== undefined && operator.test(text({ Pos: node.OpPos, End: node.End }));

/** A variable that is named in a word, such as 'rows[i]'. */
function named(shape: string, kind: Access["kind"]): Access[] {
  const [, name, subscript = ""] = /^(\w+)(?:\[(.*)\])?$/.exec(shape) ?? [];
  if (!name) return [];
  const unquoted = subscript.replace(/"[^"$]*"/g, "");
  return [{ name, kind }, ...(unquoted.match(/\b[A-Za-z_]\w*/g) ?? []).map(read)];
}

/** The shapes of the words that name what a command fills. */
function filledBy({ name, args }: Command): (string | undefined)[] {
  const option = (letter: string, valued: string): string | undefined =>
    splitOptions(args, valued).options.get(letter);
  const operands = (valued: string): string[] => splitOptions(args, valued).operands.map(shapeOf);
  switch (name) {
    case "read": {
      const array = option("a", "adinNptu");
      const [first = "REPLY", ...others] = operands("adinNptu");
      return array ? [array] : [first, ...others];
    }
    case "mapfile":
    case "readarray":
      return [operands("cCdnOsu")[0] ?? "MAPFILE"];
    case "printf":
      return [option("v", "v")];
    case "getopts":
      return [operands("")[1]];
    case "_comp_split":
    case "_comp_expand_glob":
      return [operands("F")[0]];
    case "_comp_compgen":
      return [option("v", "cCFiPUvx")];
    default:
      return [];
  }
}

/** The variables in a pattern or a word list that the command itself expands. */
function expandedBy({ name, args }: Command): string[] {
  const shapes = args.map(shapeOf);
  return shapes
    .filter(
      (_, index) =>
        name === "_comp_expand_glob" || (name.endsWith("compgen") && shapes[index - 1] === "-W"),
    )
    .flatMap((shape) => shape.match(/(?<=\$\{?)\w+/g) ?? []);
}

function ofCommand({ node, text }: Visit): Access[] {
  const command = commandOf(node);
  const { options, operands } = splitOptions(command.args, "");
  const removed = command.name === "unset" && !options.has("f") ? operands : [];
  const kind = node.Args?.length ? "prefix" : "write";
  return [
    ...(node.Assigns ?? []).map(({ Name }): Access => ({ name: text(Name), kind })),
    ...removed.flatMap((word) => named(shapeOf(word), "unset")),
    ...filledBy(command).flatMap((shape = unknown) => named(shape, "write")),
    ...expandedBy(command).map(read),
  ];
}

function ofDeclaration({ node, text, within }: Visit): Access[] {
  const args = node.Args ?? [];
  const options = args
    .map(text)
    .filter((word) => word.startsWith("-"))
    .join("");
  if (/[fFp]/.test(options)) return [];
  const isLocal =
    within !== "" && /^(local|declare|typeset)$/.test(text(node.Variant)) && !options.includes("g");
  return args.flatMap(({ Name }): Access[] =>
    Name ? [{ name: text(Name), kind: isLocal ? "local" : "write" }] : [],
  );
}

function ofExpansion({ node, text }: Visit): Access[] {
  // Without a $, it is an element in arithmetic. With Names, it is ${!prefix@}.
  if (!node.Param || !text(node).startsWith("$") || node.Names) return [];
  const name = text(node.Param);
  const rest = text({ Pos: (node.Index ?? node.Param).End, End: node.End });
  return /^\]?:?=/.test(rest) ? [read(name), write(name)] : [read(name)];
}

/** The children in which a bare word is a variable. */
function arithmeticOperands(visit: Visit): (Node | undefined)[] {
  const { node } = visit;
  if (node.Type === "CStyleLoop") return [node.Init, node.Cond, node.Post];
  if (node.Type === "LetClause") return [...(node.Exprs ?? [])];
  const isArithmetic =
    node.Type?.includes("Arithm") ||
    (node.Type === "BinaryTest" && hasOperator(visit, /^-(eq|ne|[lg][te])/));
  return isArithmetic ? [node.X, node.Y] : [node.Index, node.Slice?.Offset, node.Slice?.Length];
}

function ofArithmetic(visit: Visit): Access[] {
  const { node, parents, text } = visit;
  return arithmeticOperands(visit).flatMap((operand) => {
    const name = operand?.Type === "Word" && /^\w+(?=$|\[)/.exec(text(operand))?.[0];
    if (!name || !isName(name)) return [];
    const assigns = node.Type === "UnaryArithm" ? /^(\+\+|--)/ : /^(=(?!=)|([-+*/%&|^]|<<|>>)=)/;
    if (operand !== node.X || !hasOperator(visit, assigns)) return [read(name)];
    // `rows[count++]` uses the value, and `((count++))` alone does not.
    const usesValue = parents.at(-1)?.Type !== "ArithmCmd" && !hasOperator(visit, /^=/);
    return usesValue ? [read(name), write(name)] : [write(name)];
  });
}

function ofSyntax(visit: Visit): Access[] {
  const { node, text } = visit;
  switch (node.Type) {
    case "CallExpr":
      return ofCommand(visit);
    case "DeclClause":
      return ofDeclaration(visit);
    case "ParamExp":
      return ofExpansion(visit);
    case "WordIter":
      return node.InPos ? [write(text(node.Name))] : [write(text(node.Name)), read("@")];
    case "UnaryTest":
      return hasOperator(visit, /^-v/) ? named(shapeOf(node.X), "read") : [];
    default:
      return [];
  }
}

/** Leaves out the node's children. Parameters such as "1" and "@" count as variables. */
export function accessesOf(visit: Visit): Access[] {
  return [...ofSyntax(visit), ...ofArithmetic(visit)];
}

/** The kinds of variable, which have different rules. */
export function scopeOf(name: string): "parameter" | "stage" | "free" | "shell" | "function" {
  if (/^([1-9]\d*|[@*#])$/.test(name)) return "parameter";
  if (name.startsWith("ipt_")) return "stage";
  if (!isName(name) || name === "_" || name.startsWith("_comp_cmd_iptables__")) return "free";
  // The one in lower case is a local of ble.sh.
  return /^([A-Z_][A-Z\d_]*|progcomp_prefix)$/.test(name) && !/^(COMP)?REPLY$/.test(name)
    ? "shell"
    : "function";
}
