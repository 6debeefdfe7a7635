// Writes spec entries as the rows that the engine reads. engine/catalog/data.bash explains them.

import { conditionsOf } from "../spec/conditions.ts";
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

export const valued = (key: string, values: string | readonly string[] = []): Token =>
  values.length > 0 && `${key}=${[values].flat().join("|")}`;

export function row(tokens: readonly Token[], summary?: string): string {
  const text = tokens.filter(Boolean).join(" ");
  // The engine splits rows by unquoted expansion.
  if (/[*?[\]()#]/.test(text)) throw new Error(`a row would be globbed: ${text}`);
  return summary ? `${text} # ${summary}` : text;
}

export const conditions = (where: Where): Token[] =>
  conditionsOf(where).map(({ key, values }) => valued(key, values));

function optionRow(unit: Unit, name: string, option: Option): string {
  const loners = optionsOf(unit).filter(
    ([other, { aloneWhenNegated }]) => aloneWhenNegated && other !== name,
  );
  const tokens = [
    [name, ...(option.aliases ?? [])].join("|"),
    valued("is", option.command),
    ...requiredKinds(option).map((kind) => `arg=${kind.name}`),
    ...optionalKinds(option).map((kind) => `opt=${kind.name}`),
    option.negatable && (option.aloneWhenNegated ? "!alone" : "!"),
    option.repeatable && "repeat",
    option.unlisted && "unlisted",
    valued("tolerates", option.tolerates),
    valued("misread-joined", option.misreadJoinedBy),
    option.aside && "aside",
    // What -C can check is what makes up a rule.
    option.commands?.includes("C") && "in-rule",
    ...conditions({ family: unit.family, commands: option.command && [option.command], ...option }),
    ...(option.after ?? []).map((ref) => `after=${ref}`),
    valued("not", [...exclusionsOf(unit, name), ...loners.map(([other]) => `${other}=!`)]),
    valued("any-chain-with", option.anyChainWith),
    valued("resets", option.resets),
    valued("saved", option.savedAs?.join(":")),
    option.required ? "required" : valued("required", requiredBy(unit, name)),
    unit.needsOneOf?.includes(name) && "one-of",
  ];
  return row(tokens, option.summary);
}

/** @param twin  The other family has a unit of the same name, so the rows must say whose they are. */
export function optionRows(unit: Unit, twin = false): string[] {
  const own = twin ? unit : { ...unit, family: undefined };
  return optionsOf(own).map(([name, option]) => optionRow(own, name, option));
}

export function extensionRow(unit: Unit): string {
  const tokens = [
    [unit.name, ...(unit.aliases ?? [])].join("|"),
    unit.builtin && "builtin",
    unit.everyday && "everyday",
    unit.unlisted && "unlisted",
    unit.lenient && "lenient",
    unit.oneWay && "one-way",
    unit.inEveryKernel && "every-kernel",
    valued("kernel", unit.kernelNames),
    valued("nft-expression", unit.nftExpressionSince),
    ...conditions(unit),
  ];
  return row(tokens, unit.summary);
}

/** Whether two values are the same only if they are the same text. */
export const isLiteral = (kind: Kind): boolean =>
  !kind.keywords && (kind.check?.[0] ?? "length") === "length";

/** One row, or one for each family where their sources differ. */
export function kindRows(kind: Kind): string[] {
  const splits = kind.sources?.some((source) => source.family);
  return (splits ? families : [undefined]).map((family) => {
    const sources = (kind.sources ?? []).filter((source) => (source.family ?? family) === family);
    const tokens = [
      kind.name,
      valued("role", kind.role),
      kind.byTable && "by-table",
      (kind.closed || (kind.keywords && !kind.check && !kind.sources)) && "closed",
      valued("cut", kind.cutAt?.toString()),
      valued("nft-cut", kind.nftCutAt?.toString()),
      valued("pool", kind.pool),
      valued("wants", kind.wants),
      kind.keywords && "keywords",
      ...sources.map(({ name, args = [] }) => `source=${[name, ...args].join(":")}`),
      kind.anyCase && "any-case",
      valued("list", kind.list),
      valued("most", kind.most?.toString()),
      kind.repeats && "repeats",
      valued("range", kind.range),
      kind.rising === true ? "rising" : valued("rising", kind.rising),
      kind.units && "units",
      kind.loose,
      kind.skipsEmpty &&
        (kind.skipsEmpty === true ? "skips-empty" : `skips-empty=${kind.skipsEmpty}`),
      isLiteral(kind) && "literal",
      valued("check", kind.check?.join(":")),
      ...conditions({ family }),
    ];
    return row(tokens, kind.syntax);
  });
}

/** @param units  Those whose options may rule a keyword out. */
export function keywordRows(kind: Kind, units: readonly Unit[]): string[] {
  return (kind.keywords ?? []).map((keyword) => {
    const excluded = units.flatMap((unit) =>
      optionsOf(unit)
        .filter(([, option]) => kindsOf(option)[0]?.name === kind.name)
        .flatMap(([name]) => exclusionsOf(unit, `${name}=${keyword.names[0]}`)),
    );
    return row(
      [
        keyword.names.join("|"),
        keyword.everyday && "everyday",
        keyword.alone && "alone",
        ...conditions(keyword),
        valued("not", [...excluded, ...(keyword.notWith ?? [])]),
        valued("saved", keyword.savedAs),
      ],
      keyword.summary,
    );
  });
}
