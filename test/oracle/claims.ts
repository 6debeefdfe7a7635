// Everything that the spec says of an extension, as lines to accept and lines to refuse.

import { conflicts, kindsOf, optionsOf, splitRef } from "../../src-gen/spec/relations.ts";
import type { Option, Unit, Where } from "../../src-gen/spec/types.ts";
import { isThorough } from "../harness/sampling.ts";
import { allows, type Claim, isInstalled, type Place } from "./oracle.ts";
import { completed, homeOf, type Machine, places, protocolsOf, rule, specAllows } from "./rules.ts";

const swapCase = (word: string) =>
  word === word.toLowerCase() ? word.toUpperCase() : word.toLowerCase();
// Amounts within the limits of the kernel; any other unit goes with 1.
const amounts: Record<string, string> = { "/day": "100", ms: "1000", us: "1000000" };
const isLimited = (where: Where) => Boolean(where.tables ?? where.chains ?? where.protocols);

/** Each table and chain with the home's protocol, and each protocol at the home's chain. */
function placeClaims(unit: Unit, wanted: string[], home: Place): Claim[] {
  const others = [
    ...places(home, [home.protocol]),
    ...protocolsOf(home).map((protocol) => ({ ...home, protocol })),
  ];
  return others.map((place) => {
    const refs = completed(unit, wanted, place);
    return { argv: rule(unit, refs, place), accepted: specAllows(unit, refs, place), kernel: true };
  });
}

function keywordClaims(unit: Unit, name: string, option: Option, home: Place): Claim[] {
  return kindsOf(option).flatMap((kind, index) =>
    (kind.keywords ?? []).flatMap((keyword): Claim[] => {
      const wanted = [index === 0 && !kind.units ? `${name}=${keyword.names[0]}` : name];
      const place = homeOf(unit, wanted, home) ?? home;
      const withValue = (value: string) =>
        rule(unit, completed(unit, wanted, place), place, (words) =>
          words[0] === name ? words.with(index + 1, value) : words,
        );
      const known = (word: string) =>
        kind.keywords?.some((other) => other.names.includes(word) && allows(other, place)) ?? false;
      const [first] = keyword.names;
      const number = kind.units ? (amounts[first] ?? "1") : "";
      const claims: Claim[] = keyword.names.map((word) => ({
        argv: withValue(number + word),
        accepted: known(word),
        kernel: !known(word),
      }));
      if (!known(first)) return claims;
      if (isLimited(keyword)) claims.push(...placeClaims(unit, wanted, place));
      if (kind.anyCase || !kind.check)
        claims.push({ argv: withValue(number + swapCase(first)), accepted: Boolean(kind.anyCase) });
      if (kind.list && !keyword.alone) {
        for (const other of keyword.notWith ?? [])
          claims.push({ argv: withValue(`${first},${other}`), accepted: false });
        const other = kind.keywords?.find(
          (k) => k !== keyword && !k.alone && !keyword.notWith?.includes(k.names[0]),
        );
        claims.push({ argv: withValue(`${first},${other?.names[0]}`), accepted: true });
      }
      return claims;
    }),
  );
}

function optionClaims(unit: Unit, name: string, option: Option, machine: Machine): Claim[] {
  const home = homeOf(unit, [name], machine);
  if (!home) {
    // It is of another release or family.
    const place = homeOf(unit, [], machine) as Place;
    return [{ argv: rule(unit, completed(unit, [name], place), place), accepted: false }];
  }
  const refs = completed(unit, [name], home);
  const changed = (rewrite: (words: string[]) => string[]) =>
    rule(unit, refs, home, (words) => (words[0] === name ? rewrite(words) : words));
  const without = (gone: string) =>
    rule(
      unit,
      refs.filter((ref) => splitRef(ref)[0] !== splitRef(gone)[0]),
      home,
    );
  const needs = [...(option.needs ?? []), ...(option.after ?? [])];

  return [
    ...[name, ...(option.aliases ?? [])].map((spelling) => ({
      argv: changed((words) => words.with(0, spelling)),
      accepted: true,
    })),
    { argv: changed((words) => ["!", ...words]), accepted: Boolean(option.negatable) },
    {
      argv: changed((words) => [...words, ...(option.resets ? ["--reqid", "3"] : []), ...words]),
      accepted: Boolean(option.repeatable),
    },
    { argv: changed((words) => [...words, "surplus"]), accepted: false },
    ...(option.takes ? [{ argv: [...without(name), name], accepted: false }] : []),
    ...(option.required || option.requiredWith ? [{ argv: without(name), accepted: false }] : []),
    ...needs.map((need) => ({ argv: without(need), accepted: false, kernel: true })),
    // One option may be free of a limit that the others have.
    ...(isLimited(option) || (isThorough && isLimited(unit))
      ? placeClaims(unit, [name], home)
      : []),
    ...keywordClaims(unit, name, option, home),
  ];
}

/** Each pair of options, and each value that some option refers to with each option. */
function pairClaims(unit: Unit, machine: Machine): Claim[] {
  const options = optionsOf(unit).filter(([, option]) => isInstalled(option, machine));
  const valued = new Set(
    options
      .flatMap(([, { needs, excludes }]) => [...(needs ?? []), ...(excludes ?? [])])
      .filter((ref) => ref.includes("=")),
  );
  const refs = [...options.map(([name]) => name), ...valued];
  return refs.flatMap((a, index) =>
    refs.slice(index + 1).flatMap((b) => {
      const place = homeOf(unit, [a, b], machine);
      if (!place || splitRef(a)[0] === splitRef(b)[0]) return [];
      const accepted = !conflicts(unit, a, b);
      // A value that the other option needs must not replace the one in question.
      const both = completed(unit, [a, b], place).map(
        (ref) => [a, b].find((own) => own.startsWith(`${splitRef(ref)[0]}=`)) ?? ref,
      );
      return [{ argv: rule(unit, both, place), accepted, kernel: !accepted }];
    }),
  );
}

export function claimsOf(unit: Unit, machine: Machine): Claim[] {
  const home = homeOf(unit, [], machine) as Place;
  const base = completed(unit, [], home);
  const optional = base.filter((ref) => !unit.needsOneOf?.includes(splitRef(ref)[0]));
  return [
    ...[unit.name, ...(unit.aliases ?? [])].map((name) => ({
      argv: rule({ ...unit, name }, base, home),
      accepted: true,
    })),
    ...(unit.needsOneOf ? [{ argv: rule(unit, optional, home), accepted: false }] : []),
    ...placeClaims(unit, [], home),
    ...optionsOf(unit).flatMap(([name, option]) => optionClaims(unit, name, option, machine)),
    ...pairClaims(unit, machine),
  ];
}
