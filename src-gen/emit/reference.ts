// The reference of the extensions, in Markdown.

import { conditionsOf } from "../spec/conditions.ts";
import { matches, targets } from "../spec/index.ts";
import { exclusionsOf, kindsOf, optionalKinds, optionsOf } from "../spec/relations.ts";
import type { Kind, Option, Unit, Where } from "../spec/types.ts";
import { kindsUsedBy } from "./catalog.ts";

const code = (words: readonly string[]): string => words.map((word) => `\`${word}\``).join(", ");
const tableRow = (cells: readonly string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
const listed = (label: string, words: readonly string[] = []): string[] =>
  words.length > 0 ? [`${label} ${code(words)}`] : [];

const limits = (where: Where): string[] =>
  conditionsOf(where).map(({ inReference, values }) => inReference.replace("@", code(values)));

function optionRow(unit: Unit, name: string, option: Option): string {
  const argumentList = kindsOf(option).map((kind) =>
    optionalKinds(option).includes(kind) ? ` [*${kind.name}*]` : ` *${kind.name}*`,
  );
  const notes = [
    ...(option.required ? ["required"] : []),
    ...(option.unlisted ? ["deprecated"] : []),
    ...(option.repeatable ? ["may repeat"] : []),
    ...limits(option),
    ...listed("in any chain with", option.anyChainWith ? [option.anyChainWith] : []),
    ...listed("needs", option.needs),
    ...listed("after", option.after),
    ...listed("not with", exclusionsOf(unit, name)),
  ];
  const spellings = code([name, ...(option.aliases ?? [])]);
  return tableRow([
    `${option.negatable ? "[!] " : ""}${spellings}${argumentList.join("")}`,
    option.summary,
    notes.join("; "),
  ]);
}

function section(unit: Unit): string {
  const sentence = [unit.summary, ...limits(unit), ...listed("needs one of", unit.needsOneOf)].join(
    "; ",
  );
  const rows = optionsOf(unit).map(([name, option]) => optionRow(unit, name, option));
  const table =
    rows.length > 0 ? ["", "| Option | Meaning | Notes |", "| --- | --- | --- |", ...rows] : [];
  return [
    `### ${unit.name}`,
    "",
    `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`,
    ...table,
    "",
  ].join("\n");
}

const kindRow = (kind: Kind): string =>
  tableRow([
    `*${kind.name}*`,
    kind.syntax,
    code([...new Set(kind.keywords?.flatMap(({ names }) => names))]),
  ]);

export function reference(): string {
  return [
    "# Extensions\n",
    "The matches and targets that TAB knows. `npm run build` writes this page from",
    "`src-gen/spec/`. `[!]` marks an option that can be negated, and",
    "[the last table](#arguments) explains the arguments.\n",
    "## Matches\n",
    ...matches.map(section),
    "## Targets\n",
    ...targets.map(section),
    "## Arguments\n",
    "| Argument | Syntax | Keywords |\n| --- | --- | --- |",
    ...kindsUsedBy([...matches, ...targets]).map(kindRow),
    "",
  ].join("\n");
}
