// Checks a unit's cross-references, and derives what follows from them.

import type { Kind, Option, Unit } from "./types.ts";

export const optionsOf = (unit: Unit): [string, Option][] => Object.entries(unit.options ?? {});

const listOf = (kinds: Kind | readonly Kind[] = []): readonly Kind[] =>
  "name" in kinds ? [kinds] : kinds;
export const requiredKinds = (option: Option): readonly Kind[] => listOf(option.takes);
export const optionalKinds = (option: Option): readonly Kind[] => listOf(option.mayTake);
export const kindsOf = (option: Option): readonly Kind[] => [
  ...requiredKinds(option),
  ...optionalKinds(option),
];

export function splitRef(ref: string): [name: string, value?: string] {
  const [name = "", value] = ref.split("=");
  return [name, value];
}

function keywordsOf(unit: Unit, name: string): string[] {
  const option = unit.options?.[name];
  return (option ? (kindsOf(option)[0]?.keywords ?? []) : []).flatMap((keyword) => keyword.names);
}

/** Throws on a reference to an option or a value that the unit lacks, or on a name given twice. */
export function checkReferences(unit: Unit): void {
  const fail = (problem: string): never => {
    throw new Error(`${unit.type} ${unit.name}: ${problem}`);
  };
  const options = optionsOf(unit);
  const refs = [
    ...(unit.exclusive ?? []).flat(),
    ...(unit.needsOneOf ?? []),
    ...options.flatMap(([, option]) =>
      [
        option.excludes,
        option.needs,
        option.after,
        option.resets,
        option.requiredWith,
        option.anyChainWith,
        option.savedAs?.[0],
      ].flatMap((refs) => refs ?? []),
    ),
  ];
  for (const ref of refs) {
    const [name, value] = splitRef(ref);
    if (!unit.options?.[name]) fail(`no option ${name}`);
    const known = keywordsOf(unit, name);
    const isNumber = known.length === 0 && /^\d+$/.test(value ?? "");
    if (value !== undefined && !isNumber && !known.includes(value))
      fail(`${name} has no value ${value}`);
  }
  const spellings = options.flatMap(([name, option]) => [name, ...(option.aliases ?? [])]);
  const twice = spellings.find((name, index) => spellings.indexOf(name) !== index);
  if (twice) fail(`${twice} is spelt twice`);
}

/** Everything that must be in a rule along with a reference, itself included. */
export function withNeeds(unit: Unit, ref: string, found: Set<string> = new Set()): Set<string> {
  if (found.has(ref)) return found;
  const [name] = splitRef(ref);
  found.add(ref).add(name);
  const option = unit.options?.[name];
  for (const need of [...(option?.after ?? []), ...(option?.needs ?? [])])
    withNeeds(unit, need, found);
  return found;
}

function clash(unit: Unit, a: string, b: string): boolean {
  const [nameA, valueA] = splitRef(a);
  const [nameB, valueB] = splitRef(b);
  if (nameA === nameB) return valueA !== undefined && valueB !== undefined && valueA !== valueB;
  const excludes = (name: string, ref: string): boolean =>
    unit.options?.[name]?.excludes?.includes(ref) ?? false;
  const grouped = unit.exclusive?.some((group) => group.includes(a) && group.includes(b)) ?? false;
  return excludes(nameA, b) || excludes(nameB, a) || grouped;
}

/** Whether two options or values cannot share a rule, directly or through what they need. */
export function conflicts(unit: Unit, a: string, b: string): boolean {
  const needsOfB = [...withNeeds(unit, b)];
  return [...withNeeds(unit, a)].some((one) => needsOfB.some((other) => clash(unit, one, other)));
}

/** The other options, or else their values, that rule a reference out. */
export function exclusionsOf(unit: Unit, ref: string): string[] {
  const [own] = splitRef(ref);
  return optionsOf(unit)
    .filter(([name]) => name !== own)
    .flatMap(([name]) =>
      conflicts(unit, ref, name)
        ? [name]
        : keywordsOf(unit, name).map((value) => `${name}=${value}`),
    )
    .filter((other) => conflicts(unit, ref, other))
    .filter((other) => ref === own || !conflicts(unit, own, other));
}

/** The options and values whose presence makes an option required. */
export function requiredBy(unit: Unit, name: string): string[] {
  const needers = optionsOf(unit)
    .filter(([, option]) => option.needs?.some((need) => splitRef(need)[0] === name))
    .map(([needer]) => needer);
  return [...needers, ...[unit.options?.[name]?.requiredWith ?? []].flat()];
}
