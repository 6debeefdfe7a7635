// Joins the engine's parts and the spec's tables into a completion file.

import { readFileSync } from "node:fs";
import { projectPath } from "../project.ts";
import { core, extensions, ruleCommands, toolCommands, tools } from "../spec/index.ts";
import { type Feature, type Features, select } from "./features.ts";
import { buildTables, caseArms, kindsUsedBy } from "./tables.ts";
import { wrap } from "./wrap.ts";

/** The files of bash/ in the order of the output, each with the feature that needs it. */
const parts: readonly (readonly [name: string, feature?: Feature])[] = [
  ["header"],
  ["tables"],
  ["fallback", "standalone"],
  ["shell", "values"],
  ["settings", "values"],
  ["run"],
  ["words"],
  ["program"],
  ["rows"],
  ["conditions"],
  ["installed"],
  ["help"],
  ["parse"],
  ["parse-values"],
  ["validate", "validation"],
  ["offer"],
  ["options"],
  ["arguments"],
  ["lists", "values"],
  ["extensions"],
  ["firewall"],
  ["nft", "values"],
  ["chains"],
  ["files", "values"],
  ["text", "values"],
  ["system", "values"],
  ["addresses-awk", "values"],
  ["addresses", "values"],
  ["netfilter", "values"],
  ["rules-awk", "values"],
  ["rules", "values"],
  ["insert"],
  ["hints", "hints"],
  ["context"],
  ["xfuncs", "values"],
  ["main"],
];

function engine(features: Features): string {
  return parts
    .filter(([, feature]) => !feature || features.has(feature))
    .map(([name]) => {
      const file = `src-gen/bash/${name}.bash`;
      return select(readFileSync(projectPath(file), "utf8"), features, file);
    })
    .join("\n");
}

const defines = (code: string, name: string): boolean =>
  code.includes(`\n_comp_cmd_iptables__${name}()\n`);

/** Throws if the spec names a source or a validator that the whole engine lacks. */
function checkEngineHasSpec(code: string): void {
  for (const kind of kindsUsedBy([core, ...tools, ...extensions])) {
    const needed = [
      ...(kind.sources ?? []).map(({ name }) => `source_${name}`),
      ...(kind.check ? [`is_${kind.check[0]}`] : []),
    ];
    const missing = needed.find((name) => !defines(code, name));
    if (missing)
      throw new Error(`kind ${kind.name}: the engine has no _comp_cmd_iptables__${missing}`);
  }
}

/** Inside bash-completion, its API is always there. */
const withPlainApi = (code: string): string =>
  code.replaceAll("_comp_cmd_iptables__api ", "").replace(/\b(exec|command) awk\b/g, "_comp_awk");

export const commandsOf = (features: Features): string[] => [
  ...ruleCommands,
  ...(features.has("family") ? toolCommands : []),
];

/** Words on continuation lines of at most 79 columns. */
function continued(words: readonly string[], indent: string): string {
  const lines = wrap(words, 77 - indent.length);
  return lines.map((line) => `\\\n${indent}${line}`).join(" ");
}

/** @param since  The release that the xfuncs first appear in. */
export function completion(features: Features, since: string): string {
  let code = engine(features);
  if (features.has("standalone")) checkEngineHasSpec(code);
  else code = withPlainApi(code);
  const tables = buildTables(features, ({ name }) => defines(code, `source_${name}`));
  return code
    .replace(/^ *# @tables@$/m, () => caseArms(tables))
    .replace("@commands@", () => continued(commandsOf(features), "        "))
    .replaceAll("@version@", since);
}
