// Builds whole rules from the spec.

import { tables } from "../../src-gen/spec/index.ts";
import {
  conflicts,
  kindsOf,
  optionsOf,
  splitRef,
  withNeeds,
} from "../../src-gen/spec/relations.ts";
import type { Kind, Unit } from "../../src-gen/spec/types.ts";
import { allows, type Place } from "./oracle.ts";

export type Machine = Pick<Place, "family" | "backend" | "release">;

/** Words that a rule needs although the spec has no way to say so. */
const companions: Record<string, { before?: string[]; refs?: string[]; after?: string[] }> = {
  // The kernel wants the rule to match only SYN packets.
  TCPMSS: { before: ["-m", "tcp", "--syn"] },
  // No element of a strict policy may be empty.
  "policy --strict": { refs: ["--reqid"] },
  "policy --next": { after: ["--reqid", "2"] },
  // One of three is needed.
  "SET --map-set": { refs: ["--map-mark"] },
  // The kernel wants one rate to compare with.
  rateest: { refs: ["--rateest-bps2"] },
};

export function places(machine: Machine, protocols: (string | undefined)[]): Place[] {
  return protocols.flatMap((protocol) =>
    Object.entries(tables).flatMap(([table, chains]) =>
      chains.map((chain) => ({ ...machine, table, chain, protocol })),
    ),
  );
}

export const protocolsOf = ({ family }: Machine) => [
  ...["tcp", "udp", "sctp", "dccp", "udplite", "esp", "ah", "ipcomp"],
  ...(family === "ipv4" ? ["icmp"] : ["icmpv6", "mh"]),
];

let names = 0;

export function exampleOf(kind: Kind, place: Place) {
  // The kernel keeps one timer of a name for all namespaces.
  if (kind.name === "timer") return `t${process.pid}-${names++}`;
  // A table keeps the settings of its first rule.
  if (kind.name === "hash-table") return `h${names++}`;
  if (typeof kind.example === "object") return kind.example[place.family];
  return (
    kind.example ??
    (kind.keywords?.find((keyword) => allows(keyword, place)) ?? kind.keywords?.[0])?.names[0] ??
    ""
  );
}

/** The given options, after what they need, and then whatever else the extension requires. */
export function completed(unit: Unit, wanted: string[], place: Place) {
  const refs: string[] = [];
  const has = (name: string) => refs.some((ref) => splitRef(ref)[0] === name);
  const add = (ref: string) => {
    const needs = [...withNeeds(unit, ref)].reverse();
    for (const need of needs) {
      const [name, value] = splitRef(need);
      const index = refs.indexOf(name);
      if (value !== undefined && index >= 0) refs[index] = need;
      else if (has(name)) continue;
      else {
        for (const companion of companions[`${unit.name} ${name}`]?.refs ?? [])
          if (!has(companion)) refs.push(companion);
        refs.push(need);
      }
    }
  };
  const fits = (ref: string) => refs.every((other) => !conflicts(unit, ref, other));
  [...wanted, ...(companions[unit.name]?.refs ?? [])].forEach(add);

  for (const [name, option] of optionsOf(unit)) {
    if (option.required && !has(name)) add(name);
  }
  // Give each option with keywords one that suits the others.
  refs.forEach((ref, index) => {
    const kind = kindsOf(unit.options?.[ref] ?? { summary: "" })[0];
    const keyword = kind?.example
      ? undefined
      : kind?.keywords?.find((k) => allows(k, place) && fits(`${ref}=${k.names[0]}`));
    if (keyword) refs[index] = `${ref}=${keyword.names[0]}`;
  });
  for (const [name, { requiredWith }] of optionsOf(unit)) {
    if (requiredWith && refs.includes(requiredWith)) add(name);
  }
  const choices = unit.needsOneOf ?? [];
  if (choices.length > 0 && !choices.some(has)) {
    add(
      choices.find((name) => fits(name) && allows(unit.options?.[name] ?? {}, place)) ?? choices[0],
    );
  }
  return refs;
}

function optionWords(unit: Unit, ref: string, place: Place) {
  const [name, value] = splitRef(ref);
  const values = kindsOf(unit.options?.[name] ?? { summary: "" }).map((kind) =>
    exampleOf(kind, place),
  );
  // An estimator keeps the settings of its first rule.
  if (name === "--rateest-name") return [name, `e${names++}`];
  return [name, ...(value === undefined ? values : values.with(0, value))];
}

/** @param rewrite  Changes the words of an option. */
export function rule(
  unit: Unit,
  refs: string[],
  place: Place,
  rewrite = (words: string[]) => words,
) {
  return [
    ...["-t", place.table, "-A", place.chain, ...(place.protocol ? ["-p", place.protocol] : [])],
    ...(place.protocol === "tcp" ? (companions[unit.name]?.before ?? []) : []),
    ...[unit.type === "match" ? "-m" : "-j", unit.name],
    ...refs.flatMap((ref) => [
      ...rewrite(optionWords(unit, ref, place)),
      ...(companions[`${unit.name} ${ref}`]?.after ?? []),
    ]),
  ];
}

/** Whether the spec allows an extension with these options, and their values, at a place. */
export function specAllows(unit: Unit, refs: string[], place: Place) {
  return (
    allows(unit, place) &&
    refs.every((ref) => {
      const [name, value] = optionWords(unit, ref, place);
      const option = unit.options?.[name] ?? { summary: "" };
      const keywords =
        kindsOf(option)[0]?.keywords?.filter((keyword) => keyword.names.includes(value)) ?? [];
      return (
        allows(option, place) &&
        (keywords.length === 0 || keywords.some((keyword) => allows(keyword, place)))
      );
    })
  );
}

/** The first place where the spec allows these options. */
export const homeOf = (unit: Unit, wanted: string[], machine: Machine) =>
  places(machine, protocolsOf(machine)).find((place) =>
    specAllows(unit, completed(unit, wanted, place), place),
  );
