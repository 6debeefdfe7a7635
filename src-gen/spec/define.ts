// Constructors for spec entries. They make a misspelt option name a type error.

import type { Definition, Keyword, Kind, Unit, Where } from "./types.ts";

const unit =
  (type: Unit["type"]) =>
  <const Name extends string = never>(name: string, definition: Definition<Name>): Unit => ({
    type,
    name,
    ...definition,
  });

export const match = unit("match");
export const target = unit("target");
export const program = unit("program");

/** Keywords from a text such as `"ping|echo-request pong"`, where `|` joins spellings. */
export function words(text: string, traits: Omit<Keyword, "names"> = {}): Keyword[] {
  return text
    .trim()
    .split(/\s+/)
    .map((word) => ({ names: word.split("|"), ...traits }));
}

/** Keywords that `iptables -S` prints as numbers. */
export function numbered(numbers: Record<string, string | number>, where: Where = {}): Keyword[] {
  return Object.entries(numbers).flatMap(([word, number]) =>
    words(word, { savedAs: String(number), ...where }),
  );
}

/** A kind that is one of a few words. */
export function oneOf(name: string, text: string, traits: Partial<Kind> = {}): Kind {
  const keywords = words(text);
  const listed = keywords.map((keyword) => keyword.names[0]).join(", ");
  return { name, syntax: `one of ${listed}`, keywords, ...traits };
}

export function integer(min: number, max: number, example: number = Math.min(max, 2)): Kind {
  return {
    name: `${min}..${max}`,
    syntax: `a number from ${min} to ${max}`,
    example: String(example),
    check: ["integer", min, max],
  };
}
