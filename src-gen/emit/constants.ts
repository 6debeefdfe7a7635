// The spec's facts that the engine needs as plain variables.

import { fields } from "../spec/fields.ts";
import {
  core,
  defaultTable,
  everydayPorts,
  extensions,
  matches,
  newestRelease,
  serviceProtocols,
  tables,
  targets,
  usualProtocols,
} from "../spec/index.ts";
import { kindsOf, optionsOf, requiredKinds } from "../spec/relations.ts";
import { managedChains } from "../spec/rule-files.ts";
import { chains, type Kind, type Option, type Where } from "../spec/types.ts";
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

/** The options that pass a test, each as EXTENSION:OPTION by all its spellings, and its ending. */
function optionWords(endingOf: (option: Option) => string | false | undefined): string {
  const all = [core, ...extensions].flatMap((unit) =>
    optionsOf(unit).flatMap(([name, option]) => {
      const ending = endingOf(option);
      if (typeof ending !== "string") return [];
      const spellings = [name, ...(option.aliases ?? [])];
      // iptables -S prints its own options in their short form.
      return unit === core
        ? spellings.filter((short) => short.length === 2).map((short) => `:${short}${ending}`)
        : spellings.map((spelling) => `${unit.name}:${spelling}${ending}`);
    }),
  );
  return indented([...new Set(all)]);
}

const firstKind = (option: Option): Kind | undefined => kindsOf(option)[0];

function hookLimits(): string {
  const limit = (path: readonly string[], where: Where): string[] =>
    where.chains ? [`${path.join(":")}=${where.chains.join("|")}`] : [];
  return indented(
    extensions.flatMap((unit) => [
      ...limit([unit.name], unit),
      ...optionsOf(unit).flatMap(([name, option]) => [
        ...limit([unit.name, name], option).map((word) =>
          option.anyChainWith ? `${word}=${option.anyChainWith}` : word,
        ),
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
  verdicts: extensions
    .flatMap(({ name, builtin, verdict }) => (builtin && verdict ? name : []))
    .join("|"),
  service_protocols: serviceProtocols.join("|"),
  usual_protocols: usualProtocols.join("|"),
  everyday_ports: everydayPorts.join(" "),
  hook_limits: hookLimits(),
  saved_options: optionWords((option) =>
    option.savedAsGiven ? "" : option.savedDefaults?.join("|").replace(/^/, "="),
  ),
  tested_fields: optionWords((option) => option.tests?.join("|").replace(/^/, "=")),
  field_types: indented(Object.entries(fields).map(([name, type]) => `${name}=${type}`)),
  verdicts_of: indented([
    ...targets.map(({ name, verdict = "alters" }) => `${name}=${verdict}`),
    ...matches.map(({ name, remembers }) => `${name}=${remembers ? "remembers" : "observes"}`),
  ]),
  managed_chains: indented(managedChains),
  newest_release: newestRelease,
  text_options: textOptions(),
  bare_options: optionWords((option) => firstKind(option)?.savedBare && ""),
  pooled_options: optionWords((option) => firstKind(option)?.pool?.replace(/^/, "=")),
});
