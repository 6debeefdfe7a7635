// The spec's facts that the engine needs as plain variables.

import {
  core,
  defaultTable,
  extensions,
  serviceProtocols,
  tables,
  usualProtocols,
} from "../spec/index.ts";
import { optionsOf, requiredKinds } from "../spec/relations.ts";
import { chains } from "../spec/types.ts";
import { isLiteral } from "./rows.ts";
import { wrap } from "./wrap.ts";

/** As `iptables -S` spells them. */
function textOptions(): string {
  const names = [core, ...extensions]
    .flatMap(optionsOf)
    .filter(([, option]) => !option.command && requiredKinds(option).slice(0, 1).some(isLiteral))
    .map(([name, option]) => option.aliases?.find((alias) => alias.length === 2) ?? name);
  return ["", ...wrap([...new Set(names)], 74)].join("\n    ");
}

/** By the names that stand between @ signs in engine/table/data.bash. */
export const constants = (): Record<string, string> => ({
  default_table: defaultTable,
  all_tables: Object.keys(tables).join("|"),
  hooks: chains.join("|"),
  service_protocols: serviceProtocols.join("|"),
  usual_protocols: usualProtocols.join("|"),
  text_options: textOptions(),
});
