// The spec's facts, as the word lists that the small edition asks for.

import { core, extensions, protocols, tables, targets } from "../spec/index.ts";
import { kindsOf, optionsOf, requiredKinds } from "../spec/relations.ts";
import type { Kind, Option, Table, Unit } from "../spec/types.ts";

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

const commandsOf = ({ commands = [] }: Option): string => [...commands].sort().join("");

const isListed = (unit: Unit): boolean => !unit.unlisted && !unit.backend;

/** A name may stand for one target in each family, and counts only if all are wanted. */
function targetNames(wanted: (unit: Unit) => unknown): string[] {
  const names = new Set(targets.filter(isListed).map(({ name }) => name));
  return [...names].filter((name) => targets.filter((unit) => unit.name === name).every(wanted));
}

const extensionOf = (name: string): Unit | undefined =>
  extensions.find((unit) => unit.name === name);

/** The inside of a pattern such as @(a|b). */
const alternatives = (words: readonly string[]): string[] =>
  words.length ? [words.join("|")] : [];

/**
 * Each option's spellings as --long=--other=-s, with the shortest last. The completion takes the
 * first name that a word fits, so --list must come before --list-rules.
 */
function aliasGroups(options: readonly Spelt[]): string[] {
  const groups = new Map<string, string>();
  for (const { spellings } of options) {
    const [name = ""] = spellings.filter((one) => one.startsWith("--")).sort();
    groups.set(name, [...spellings].sort((a, b) => b.length - a.length).join("="));
  }
  return [...groups.keys()].sort().flatMap((name) => groups.get(name) ?? []);
}

/** By the name of the placeholder, which passes on what follows its colons. */
export const wordLists: Readonly<Record<string, (...args: string[]) => readonly string[]>> = {
  core_aliases: () => aliasGroups(coreOptions.filter(({ letter }) => !/[hV]/.test(letter))),
  /** --set is left to the recent match, although it is also an old name of --match-set. */
  extension_aliases: () =>
    aliasGroups(
      extensions
        .flatMap(speltOptions)
        .filter(({ aliases }) => aliases && !aliases.includes("--set")),
    ),
  flag_letters: () =>
    letters((option) => kindsOf(option).length === 0 && !"hV".includes(option.letter)),
  argument_letters: () => letters((option) => requiredKinds(option).length > 0),
  two_argument_letters: () => letters((option) => requiredKinds(option).length === 2),
  /** The nf_tables variant can also delete a built-in chain. */
  any_chain_letters: () =>
    letters((option) => kindsOf(option)[0]?.name === "chain" || option.letter === "X"),
  commands: () => [
    coreOptions
      .flatMap(({ command }) => command ?? [])
      .sort()
      .join(""),
  ],
  /** The commands but -Z, which goes with a listing. */
  sole_command_letters: () => letters(({ command }) => command && command !== "Z"),
  commands_for: (option) => [commandsOf(optionOf(core, option))],
  /** The options that go with the same commands as this one. */
  letters_like: (option) =>
    letters((other) => commandsOf(other) === commandsOf(optionOf(core, option))),

  tables: () => Object.keys(tables),
  chains: (table) => tables[table as Table],
  /** Those that refuse this option or match. */
  chains_without: (name) => {
    const { chains = tables.mangle } = extensionOf(name) ?? optionOf(core, name);
    return alternatives(tables.mangle.filter((chain) => !chains.includes(chain)));
  },
  everyday_protocols: () =>
    Object.entries(protocols).flatMap(([name, { everyday }]) => (everyday ? name : [])),

  /** Those that need this table, or else those that work in all. */
  targets: (table) =>
    targetNames((unit) => (table ? unit.tables?.includes(table as Table) : !unit.tables)),
  targets_outside: (family) =>
    alternatives(targetNames((unit) => unit.family && unit.family !== family)),
  /** The nat table's targets that work in none of these chains. */
  nat_outside: (...chains) =>
    alternatives(
      targetNames(
        (unit) =>
          unit.tables?.includes("nat") && unit.chains?.every((chain) => !chains.includes(chain)),
      ),
    ),

  keywords: (name, option) => keywordsOf(kindsOf(optionOf(extensionOf(name), option))[0]),
};
