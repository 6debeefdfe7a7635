// Constructors for spec entries. They make a misspelt option name a type error.

import type { Definition, Keyword, Kind, Unit } from "./types.ts";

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

/** Keywords by their spellings, which `|` joins, each with its summary or with none. */
type Words = string | Readonly<Record<string, string>>;

/** Keywords from a text such as `"ping|echo-request pong"`, or from their summaries. */
export function words(given: Words, traits: Omit<Keyword, "names"> = {}): Keyword[] {
  const entries: [string, string?][] =
    typeof given === "string"
      ? given
          .trim()
          .split(/\s+/)
          .map((word) => [word])
      : Object.entries(given);
  return entries.map(([word, summary]) => ({ names: word.split("|"), summary, ...traits }));
}

/** Keywords that `iptables -S` prints as numbers. The number is part of the summary. */
export function numbered(
  numbers: Record<string, string | number | readonly [string | number, summary: string]>,
  traits: Omit<Keyword, "names"> = {},
): Keyword[] {
  return Object.entries(numbers).flatMap(([word, entry]) => {
    const [number, summary] = typeof entry === "object" ? entry : [entry];
    const note = summary ? `${summary} (${number})` : String(number);
    return words({ [word]: note }, { savedAs: String(number), ...traits });
  });
}

/** Marks some of the keywords, by their first names, as everyday ones. */
export function withEveryday(names: readonly string[], keywords: readonly Keyword[]): Keyword[] {
  const missing = names.find((name) => !keywords.some((keyword) => keyword.names[0] === name));
  if (missing) throw new Error(`no keyword ${missing}`);
  return keywords.map((keyword) =>
    names.includes(keyword.names[0] ?? "") ? { ...keyword, everyday: true } : keyword,
  );
}

/** A kind that is one of a few words. */
export function oneOf(name: string, given: Words, traits: Partial<Kind> = {}): Kind {
  const keywords = words(given);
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
