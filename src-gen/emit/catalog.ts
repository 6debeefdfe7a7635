// Gathers the spec's rows into the sections of the engine's catalog.

import { checkUnit } from "../spec/check.ts";
import {
  abilities,
  chainSummaries,
  core,
  doubts,
  effects,
  extensions,
  faults,
  leftOutExtensions,
  protocols,
  reasons,
  remarks,
  risks,
  tableSummaries,
  tables,
  tools,
  warnings,
} from "../spec/index.ts";
import { networkInterface, port, text } from "../spec/kinds.ts";
import { kindsOf, optionsOf } from "../spec/relations.ts";
import {
  fileEffects,
  fileFaults,
  fileRemarks,
  fileWarnings,
  ruleFiles,
} from "../spec/rule-files.ts";
import { chains, families, type Kind, type Table, type Unit } from "../spec/types.ts";
import {
  conditions,
  extensionRow,
  keywordRows,
  kindRows,
  optionRows,
  row,
  valued,
} from "./rows.ts";

const programs = [core, ...tools];
const tableNames = Object.keys(tables) as Table[];

/** Each kind that the units use, once. Throws if two kinds share a name. */
export function kindsUsedBy(units: readonly Unit[], more: readonly Kind[] = []): Kind[] {
  const byName = new Map<string, Kind>();
  const meaning = (kind: Kind): string => JSON.stringify({ ...kind, example: undefined });
  for (const kind of [
    ...more,
    ...units.flatMap(optionsOf).flatMap(([, option]) => kindsOf(option)),
    ...units.flatMap((unit) => unit.operand ?? []),
  ]) {
    const known = byName.get(kind.name) ?? kind;
    if (meaning(known) !== meaning(kind)) throw new Error(`two kinds are named ${kind.name}`);
    byName.set(kind.name, known);
  }
  return [...byName.values()].sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

/** With the kinds that rows from an add-on's help can name. */
export const allKinds = (): Kind[] =>
  kindsUsedBy([...programs, ...extensions], [networkInterface, port, text]);

function protocolRows(): string[] {
  const rows = Object.entries(protocols).flatMap(([name, facts]) => {
    const { withoutMatch = [], match = name } = facts;
    const spellings = [name, ...(facts.aliases ?? []), String(facts.number)].filter(
      (spelling) => !withoutMatch.includes(spelling),
    );
    const rowWith = (...traits: (string | false | undefined)[]): string =>
      row(
        [spellings.join("|"), `is=${name}`, valued("loads", match ?? []), ...traits],
        facts.summary,
      );
    const foreign = facts.family && families.find((family) => family !== facts.family);
    return [
      rowWith(facts.everyday && "everyday", valued("family", facts.family)),
      ...(foreign ? [rowWith("unlisted", "foreign", valued("family", foreign))] : []),
      ...(withoutMatch.length > 0 ? [row([withoutMatch.join("|"), `is=${name}`, "never"])] : []),
    ];
  });
  return [...rows, row(["all|0", "is=other", "everyday"], "any protocol")];
}

function extensionRows(type: Unit["type"], initial: RegExp): string[] {
  const leftOut = Object.keys(leftOutExtensions).filter((name) => initial.test(name));
  return [
    ...extensions.filter((unit) => unit.type === type).map(extensionRow),
    ...leftOut.map((name) => row([name, "never"])),
  ];
}

const sentenceRows = (sentences: Readonly<Record<string, string>>): string[] =>
  Object.entries(sentences).map(([key, sentence]) => row([key], sentence));

const argumentRows = (unit: Unit): string[] =>
  optionsOf(unit).flatMap(([name, { argumentSummaries: summaries = [] }]) =>
    summaries.map((summary, index) =>
      row([`${name}:${index + 1}`], `${name}, ${index + 1} of ${summaries.length}: ${summary}`),
    ),
  );

const tableRow = (name: Table): string =>
  row([name, ...conditions({ tables: [name], chains: tables[name] })], tableSummaries[name]);

const chainRows = (): string[] =>
  chains.map((name) => {
    const having = tableNames.filter((table) => tables[table].includes(name));
    return row([name, ...conditions({ tables: having, chains: [name] })], chainSummaries[name]);
  });

export function buildSections(): Map<string, string[]> {
  const units = [...programs, ...extensions];
  units.forEach(checkUnit);
  const kinds = allKinds();
  const result = new Map<string, string[]>([
    ...programs.map((unit): [string, string[]] => [unit.name, optionRows(unit)]),
    ["programs", programs.map((unit) => row([unit.name, valued("operand", unit.operand?.name)]))],
    [
      "abilities",
      Object.entries(abilities).map(([name, it]) =>
        row([name, valued("since", it.since)], it.summary),
      ),
    ],
    ["reasons", sentenceRows(reasons)],
    ["faults", sentenceRows({ ...faults, ...fileFaults })],
    ["warnings", sentenceRows({ ...warnings, ...fileWarnings })],
    ["effects", sentenceRows({ ...effects, ...fileEffects })],
    ["remarks", sentenceRows({ ...remarks, ...fileRemarks })],
    ["risks", sentenceRows(risks)],
    ["doubts", sentenceRows(doubts)],
    [
      "rule-files",
      ruleFiles.map(({ path, family, summary }) => row([path, valued("family", family)], summary)),
    ],
    ["arguments", extensions.flatMap(argumentRows)],
    ["tables", tableNames.map(tableRow)],
    ["chains", chainRows()],
    ["protocols", protocolRows()],
    ["match", extensionRows("match", /^[a-z]/)],
    ["target", extensionRows("target", /^[A-Z]/)],
    ["kinds", kinds.flatMap(kindRows)],
    [
      "port-needs",
      kinds.flatMap(({ name, portNeeds }) =>
        portNeeds
          ? row([name, valued("tolerates", portNeeds.tolerates), ...conditions(portNeeds)])
          : [],
      ),
    ],
  ]);
  for (const unit of extensions.filter(({ builtin }) => !builtin)) {
    const id = `${unit.type}:${unit.name}`;
    const twin = extensions.some((other) => other !== unit && other.name === unit.name);
    result.set(id, [...(result.get(id) ?? []), ...optionRows(unit, twin)]);
  }
  for (const kind of kinds.filter(({ keywords }) => keywords))
    result.set(`keywords:${kind.name}`, keywordRows(kind, units));
  return result;
}

/** The sections as the arms of a `case`. */
export function caseArms(all: ReadonlyMap<string, readonly string[]>): string {
  return [...all]
    .map(([id, rows]) => {
      const body = rows.map((line) => `\n    ${line}`).join("");
      if (/["$`\\]/.test(body)) throw new Error(`section ${id} would be expanded`);
      return `        ${id}) REPLY="${body}" ;;`;
    })
    .join("\n");
}
