// The spec's facts, as the word lists that the small edition asks for.

import { core, extensions, matches, protocols, tables, targets } from "../spec/index.ts";
import { kindsOf, optionsOf } from "../spec/relations.ts";
import type { Chain, Command, Kind, Option, Table, Unit } from "../spec/types.ts";

interface Spelt extends Option {
  readonly spellings: readonly string[];
  /** Of the short spelling, or empty. */
  readonly letter: string;
}

const speltOptions = (unit: Unit): Spelt[] =>
  optionsOf(unit).map(([name, option]) => {
    const spellings = [name, ...(option.aliases ?? [])];
    return { ...option, spellings, letter: spellings.find((one) => /^-.$/.test(one))?.[1] ?? "" };
  });

function optionOf(unit: Unit | undefined, spelling: string): Spelt {
  const option = unit && speltOptions(unit).find(({ spellings }) => spellings.includes(spelling));
  if (!option) throw new Error(`the spec has no option ${spelling}`);
  return option;
}

/** The keywords that every release has. */
const keywordsOf = (kind: Kind | undefined): string[] =>
  (kind?.keywords ?? []).flatMap(({ names, since }) => (since ? [] : names.slice(0, 1)));

const coreOptions = speltOptions(core);

/** A pattern such as [ACD], of the options' short spellings. */
function letters(wanted: (option: Spelt) => unknown): string[] {
  const found = coreOptions.filter(wanted).map(({ letter }) => letter);
  return [`[${found.sort().join("")}]`];
}

const ruleCommands: readonly Command[] = optionOf(core, "--jump").commands ?? [];

const isListed = (unit: Unit): boolean => !unit.unlisted && !unit.backend;
const namesOf = (units: readonly Unit[]): string[] => [
  ...new Set(units.filter(isListed).map(({ name }) => name)),
];

/** A name may stand for one extension in each family, and is out only if all are. */
const ruledOut = (isOut: (unit: Unit) => unknown): string[] =>
  namesOf(extensions).filter((name) =>
    extensions.filter((unit) => unit.name === name).every(isOut),
  );

/** By the name of the placeholder, which passes on what follows its colons. */
export const wordLists: Readonly<Record<string, (...args: string[]) => readonly string[]>> = {
  short_forms: () =>
    coreOptions
      .filter(({ letter }) => letter && !"46hVW".includes(letter))
      .flatMap(({ spellings, letter }) =>
        spellings.filter((one) => one.startsWith("--")).map((long) => `${long}=-${letter}`),
      ),
  flag_letters: () =>
    letters((option) => kindsOf(option).length === 0 && !"hV".includes(option.letter)),
  command_letters: () => letters(({ command }) => command),
  rule_command_letters: () => letters(({ command }) => command && ruleCommands.includes(command)),
  any_chain_letters: () => letters((option) => kindsOf(option)[0]?.name === "chain"),
  rule_letters: () => letters(({ commands }) => commands?.join() === ruleCommands.join()),
  listing_options: () => [
    coreOptions
      .filter(({ commands }) => commands?.join() === "L")
      .map(({ letter, spellings }) => (letter ? `-${letter}` : spellings[0]))
      .join("|"),
  ],

  tables: () => Object.keys(tables),
  chains: (table) => tables[table as Table],
  chains_without: (option) => [
    tables.mangle.filter((chain) => !optionOf(core, option).chains?.includes(chain)).join("|"),
  ],
  policies: () => keywordsOf(kindsOf(optionOf(core, "--policy"))[1]),
  protocols: () => Object.keys(protocols).sort(),

  matches: () => namesOf(matches),
  /** Those that need this table, or else those that work in all. */
  targets: (table) =>
    namesOf(
      targets.filter((unit) => (table ? unit.tables?.includes(table as Table) : !unit.tables)),
    ),
  not_in_family: (family) => ruledOut((unit) => unit.family && unit.family !== family),
  not_in_chain: (chain) => ruledOut((unit) => unit.chains && !unit.chains.includes(chain as Chain)),

  keywords: (extension, option) =>
    keywordsOf(
      kindsOf(
        optionOf(
          extensions.find(({ name }) => name === extension),
          option,
        ),
      )[0],
    ),
};
