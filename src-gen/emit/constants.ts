// The spec's facts that the engine needs as plain variables.

import {
  core,
  defaultTable,
  everydayPorts,
  extensions,
  serviceProtocols,
  tables,
  usualProtocols,
} from "../spec/index.ts";
import { kindsOf, optionsOf, requiredKinds } from "../spec/relations.ts";
import { chains, type Where } from "../spec/types.ts";
import { isLiteral } from "./rows.ts";
import { wrap } from "./wrap.ts";

const indented = (words: readonly string[]): string => ["", ...wrap(words, 74)].join("\n    ");

/** As `iptables -S` spells them. */
function textOptions(): string {
  const names = [core, ...extensions]
    .flatMap(optionsOf)
    .filter(([, option]) => !option.command && requiredKinds(option).slice(0, 1).some(isLiteral))
    .map(([name, option]) => option.aliases?.find((alias) => alias.length === 2) ?? name);
  return indented([...new Set(names)]);
}

/** Each as EXTENSION:OPTION, by all its spellings. */
function bareOptions(): string {
  const names = extensions.flatMap((unit) =>
    optionsOf(unit)
      .filter(([, option]) => kindsOf(option)[0]?.savedBare)
      .flatMap(([name, option]) => [name, ...(option.aliases ?? [])])
      .map((name) => `${unit.name}:${name}`),
  );
  return indented(names);
}

function hookLimits(): string {
  const limit = (path: readonly string[], where: Where): string[] =>
    where.chains ? [`${path.join(":")}=${where.chains.join("|")}`] : [];
  return indented(
    extensions.flatMap((unit) => [
      ...limit([unit.name], unit),
      ...optionsOf(unit).flatMap(([name, option]) => [
        ...limit([unit.name, name], option),
        ...(kindsOf(option)[0]?.keywords ?? []).flatMap((keyword) =>
          limit([unit.name, name, ...keyword.names.slice(0, 1)], keyword),
        ),
      ]),
    ]),
  );
}

/** By the names that stand between @ signs in engine/catalog/data.bash. */
export const constants = (): Record<string, string> => ({
  default_table: defaultTable,
  all_tables: Object.keys(tables).join("|"),
  hooks: chains.join("|"),
  verdicts: extensions.flatMap(({ name, builtin }) => (builtin ? name : [])).join("|"),
  service_protocols: serviceProtocols.join("|"),
  usual_protocols: usualProtocols.join("|"),
  everyday_ports: everydayPorts.join(" "),
  hook_limits: hookLimits(),
  text_options: textOptions(),
  bare_options: bareOptions(),
});
