// Writes spec entries as the rows that the engine reads. bash/tables.bash explains them.

import {
  exclusionsOf,
  kindsOf,
  optionalKinds,
  optionsOf,
  requiredBy,
  requiredKinds,
} from "../spec/relations.ts";
import { families, type Kind, type Option, type Unit, type Where } from "../spec/types.ts";

type Token = string | false | undefined;

const valued = (key: string, values: string | readonly string[] = []): Token =>
  values.length > 0 && `${key}=${[values].flat().join("|")}`;

function row(tokens: readonly Token[], summary: string): string {
  const text = tokens.filter(Boolean).join(" ");
  // The engine splits rows by unquoted expansion.
  if (/[*?[\]()#]/.test(text)) throw new Error(`a row would be globbed: ${text}`);
  return summary ? `${text} # ${summary}` : text;
}

function conditions(where: Where): Token[] {
  return [
    valued("command", where.commands),
    valued("family", where.family),
    valued("backend", where.backend),
    valued("table", where.tables),
    valued("chain", where.chains),
    valued("proto", where.protocols),
    where.protocolFirst && "after=--protocol",
    valued("since", where.since),
  ];
}

function optionRow(unit: Unit, name: string, option: Option): string {
  const loners = optionsOf(unit).filter(
    ([other, { aloneWhenNegated }]) => aloneWhenNegated && other !== name,
  );
  const tokens = [
    [name, ...(option.aliases ?? [])].join("|"),
    valued("is", option.command),
    ...requiredKinds(option).map((kind) => `arg=${kind.name}`),
    ...optionalKinds(option).map((kind) => `opt=${kind.name}`),
    option.negatable && "!",
    option.aloneWhenNegated && "!alone",
    option.repeatable && "repeat",
    option.unlisted && "unlisted",
    ...conditions({ family: unit.family, commands: option.command && [option.command], ...option }),
    ...(option.after ?? []).map((ref) => `after=${ref}`),
    valued("not", [...exclusionsOf(unit, name), ...loners.map(([other]) => `${other}=!`)]),
    valued("resets", option.resets),
    valued("saved", option.savedAs?.join(":")),
    option.required ? "required" : valued("required", requiredBy(unit, name)),
    unit.needsOneOf?.includes(name) && "one-of",
  ];
  return row(tokens, option.summary);
}

/** @param twin  The other family has a unit of the same name, so the rows must say whose they are. */
export function optionRows(unit: Unit, twin: boolean): string[] {
  const own = twin ? unit : { ...unit, family: undefined };
  return [
    ...optionsOf(own).map(([name, option]) => optionRow(own, name, option)),
    ...(unit.operand ? ["FILE never"] : []),
  ];
}

export function extensionRow(unit: Unit): string {
  const names = [unit.name, ...(unit.aliases ?? [])].join("|");
  return row(
    [
      names,
      unit.builtin && "builtin",
      unit.unlisted && "unlisted",
      valued("listed", unit.listedFor),
      ...conditions(unit),
    ],
    unit.summary,
  );
}

/** Whether two values are the same only if they are the same text. */
export const isLiteral = (kind: Kind): boolean =>
  !kind.keywords && (kind.check?.[0] ?? "length") === "length";

export function kindRows(kind: Kind): string[] {
  const perFamily = families.map((family) => {
    const sources = (kind.sources ?? []).filter((source) => (source.family ?? family) === family);
    return [
      kind.name,
      kind.keywords && "keywords",
      ...sources.flatMap((source) => [
        valued("since", source.since),
        `source=${[source.name, ...(source.args ?? [])].join(":")}`,
      ]),

      kind.anyCase && "any-case",
      valued("list", kind.list),
      valued("most", kind.most?.toString()),
      kind.repeats && "repeats",
      valued("range", kind.range),
      kind.units && "units",
      kind.loose,
      isLiteral(kind) && "literal",
      valued("check", kind.check?.join(":")),
    ];
  });
  const [ipv4 = [], ipv6 = []] = perFamily;
  if (ipv4.join() !== ipv6.join()) {
    return perFamily.map((tokens, index) =>
      row([...tokens, `family=${families[index]}`], kind.syntax),
    );
  }
  const only = row(ipv4, kind.syntax);
  return only === kind.name ? [] : [only];
}

/** One row for each run of keywords with the same conditions, wrapped to the line length. */
export function keywordRows(kind: Kind, units: readonly Unit[]): string[] {
  const runs: { words: string[]; traits: Token[] }[] = [];
  for (const keyword of kind.keywords ?? []) {
    const word = keyword.names.join("|") + (keyword.savedAs ? `:${keyword.savedAs}` : "");
    const excluded = units.flatMap((unit) =>
      optionsOf(unit)
        .filter(([, option]) => kindsOf(option)[0]?.name === kind.name)
        .flatMap(([name]) => exclusionsOf(unit, `${name}=${keyword.names[0]}`)),
    );
    const traits = [
      keyword.alone && "list=no",
      ...conditions(keyword),
      valued("not", [...excluded, ...(keyword.notWith ?? [])]),
    ].filter(Boolean);
    const last = runs.at(-1);
    const fits = last && [kind.name, ...last.words, word, ...traits].join(" ").length <= 74;
    if (fits && last.traits.join() === traits.join()) last.words.push(word);
    else runs.push({ words: [word], traits });
  }
  return runs.map(({ words, traits }) => row([kind.name, ...words, ...traits], ""));
}
