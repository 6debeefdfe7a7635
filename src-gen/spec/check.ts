// Refuses a spec entry that says something which the built file would not carry.

import { conditionFields } from "./conditions.ts";
import { checkReferences, kindsOf, optionsOf } from "./relations.ts";
import type { Kind, Unit } from "./types.ts";

/** Types catch most of these, but not a field that comes in through a spread. */
function refuse(owner: string, entry: object, fields: readonly string[], reason: string): void {
  const found = Object.entries(entry).find(([key, value]) => fields.includes(key) && value);
  if (found) throw new Error(`${owner}: ${found[0]} has no effect ${reason}`);
}

export function checkKind(kind: Kind): void {
  const owner = `kind ${kind.name}`;
  refuse(owner, kind, conditionFields, "on a kind");
  if (!kind.list) refuse(owner, kind, ["most", "repeats"], "without list");
  if (!kind.keywords) refuse(owner, kind, ["units", "loose"], "without keywords");
  for (const keyword of kind.list ? [] : (kind.keywords ?? []))
    refuse(owner, keyword, ["alone", "notWith"], "without list");
  const ignoredBySources = conditionFields.filter((field) => field !== "family");
  for (const source of kind.sources ?? []) refuse(owner, source, ignoredBySources, "on a source");
}

const extensionFields: readonly (keyof Unit)[] = [
  "aliases",
  "builtin",
  "unlisted",
  "everyday",
  "lenient",
  "oneWay",
  "verdict",
  "remembers",
  "kernelNames",
  "inEveryKernel",
  "nftExpressionSince",
];

export function checkUnit(unit: Unit): void {
  const owner = `${unit.type} ${unit.name}`;
  checkReferences(unit);
  if (unit.type === "program") {
    refuse(owner, unit, [...conditionFields, ...extensionFields], "on a program");
  } else {
    refuse(owner, unit, ["operand", "protocolFirst"], "on an extension");
    for (const [, option] of optionsOf(unit))
      refuse(owner, option, ["command"], "on an extension's option");
  }
  if (unit.builtin) refuse(owner, unit, ["options"], "on a built-in target");
  for (const [name, option] of optionsOf(unit)) {
    if (!option.negatable) refuse(owner, option, ["aloneWhenNegated"], "without negatable");
    const count = kindsOf(option).length;
    if (count > 1 && unit.type !== "program" && option.argumentSummaries?.length !== count)
      throw new Error(`${owner}: ${name} needs a note for each argument`);
    kindsOf(option).forEach(checkKind);
  }
}
