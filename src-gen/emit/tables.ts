// Gathers the spec's rows into the engine's tables.

import { core, extensions, leftOutExtensions, protocols, tables, tools } from "../spec/index.ts";
import { networkInterface, port, text } from "../spec/kinds.ts";
import { checkReferences, kindsOf, optionsOf, requiredKinds } from "../spec/relations.ts";
import type { Kind, Unit } from "../spec/types.ts";
import { extensionRow, isLiteral, keywordRows, kindRows, optionRows } from "./rows.ts";
import { wrap } from "./wrap.ts";

/** Each kind that the units use, once. Throws if two kinds share a name. */
export function kindsUsedBy(units: readonly Unit[], more: readonly Kind[] = []): Kind[] {
  const byName = new Map<string, Kind>();
  const meaning = (kind: Kind): string => JSON.stringify({ ...kind, example: undefined });
  for (const kind of [
    ...more,
    ...units.flatMap(optionsOf).flatMap(([, option]) => kindsOf(option)),
  ]) {
    const known = byName.get(kind.name) ?? kind;
    if (meaning(known) !== meaning(kind)) throw new Error(`two kinds are named ${kind.name}`);
    byName.set(kind.name, known);
  }
  return [...byName.values()].sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

function protocolRows(): string[] {
  const rows = Object.entries(protocols).flatMap(([name, facts]) => {
    const { withoutMatch = [], match = name } = facts;
    const spellings = [name, ...(facts.aliases ?? []), String(facts.number)].filter(
      (spelling) => !withoutMatch.includes(spelling),
    );
    return [
      `${spellings.join("|")} is=${name}${match ? ` loads=${match}` : ""}`,
      ...(withoutMatch.length > 0 ? [`${withoutMatch.join("|")} is=${name} never`] : []),
    ];
  });
  return ["all|0 is=other", ...rows];
}

/** The options whose value may look like an option, as rows named `text`. */
function textOptionRows(units: readonly Unit[]): string[] {
  const names = units
    .flatMap(optionsOf)
    .filter(([, option]) => !option.command && requiredKinds(option).slice(0, 1).some(isLiteral))
    .map(([name, option]) => option.aliases?.find((alias) => alias.length === 2) ?? name);
  const lines = wrap([...new Set(names)], 68);
  return lines.map((line) => `text ${line}`);
}

export function buildTables(): Map<string, string[]> {
  const programs = [core, ...tools];
  const units = [...programs, ...extensions];
  units.forEach(checkReferences);
  const kinds = kindsUsedBy(units, [networkInterface, port, text]);

  const index = (type: Unit["type"], initial: RegExp): string[] => [
    ...extensions.filter((unit) => unit.type === type).map((unit) => extensionRow(unit)),
    ...Object.keys(leftOutExtensions)
      .filter((name) => initial.test(name))
      .map((name) => `${name} never`),
  ];
  const result = new Map<string, string[]>([
    ...programs.map((unit): [string, string[]] => [unit.name, optionRows(unit, false)]),
    ["tables", Object.entries(tables).map(([name, chains]) => `${name} chain=${chains.join("|")}`)],
    ["protocols", protocolRows()],
    ["match", index("match", /^[a-z]/)],
    ["target", index("target", /^[A-Z]/)],
    ["kinds", kinds.flatMap((kind) => kindRows(kind))],
    ["keywords", kinds.flatMap((kind) => keywordRows(kind, units))],
  ]);
  result.set("values", textOptionRows([core, ...extensions]));
  for (const unit of extensions.filter(({ builtin }) => !builtin)) {
    const id = `${unit.type}:${unit.name}`;
    const twin = extensions.some((other) => other !== unit && other.name === unit.name);
    result.set(id, [...(result.get(id) ?? []), ...optionRows(unit, twin)]);
  }
  return result;
}

/** The tables as the arms of a `case`. */
export function caseArms(all: ReadonlyMap<string, readonly string[]>): string {
  return [...all]
    .map(([id, rows]) => {
      const body = rows.map((line) => `\n    ${line}`).join("");
      if (/["$`\\]/.test(body)) throw new Error(`table ${id} would be expanded`);
      return `        ${id}) REPLY="${body}" ;;`;
    })
    .join("\n");
}
