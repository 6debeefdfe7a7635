// The spec's facts, as the word lists that the small edition asks for.

import { core, extensions, protocols, tables, targets } from "../spec/index.ts";
import { kindsOf, optionsOf } from "../spec/relations.ts";
import type { Command, Kind, Option, Table, Unit } from "../spec/types.ts";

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

/** By the name of the placeholder, which passes on what follows its colons. */
export const wordLists: Readonly<Record<string, (...args: string[]) => readonly string[]>> = {
  /** Of the options that the completion tells apart. */
  short_forms: () =>
    coreOptions
      .filter(({ letter }) => letter && !"46cfhMnVWwx".includes(letter))
      .flatMap(({ spellings, letter }) =>
        spellings.filter((one) => one.startsWith("--")).map((long) => `${long}=-${letter}`),
      ),
  flag_letters: () =>
    letters((option) => kindsOf(option).length === 0 && !"hV".includes(option.letter)),
  command_letters: () => letters(({ command }) => command),
  rule_command_letters: () => letters(({ command }) => command && ruleCommands.includes(command)),
  /** The nf_tables variant can also delete a built-in chain. */
  any_chain_letters: () =>
    letters((option) => kindsOf(option)[0]?.name === "chain" || option.letter === "X"),
  rule_letters: () => letters(({ commands }) => commands?.join() === ruleCommands.join()),
  listing_options: () =>
    alternatives(
      coreOptions
        .filter(({ commands }) => commands?.join() === "L")
        .flatMap(({ letter, spellings }) => (letter ? `-${letter}` : spellings.slice(0, 1))),
    ),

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
