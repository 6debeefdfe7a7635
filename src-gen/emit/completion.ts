// Joins the engine's parts and the spec's tables into a completion file.

import { readFileSync } from "node:fs";
import { projectPath } from "../project.ts";
import { core, extensions, ruleCommands, toolCommands, tools } from "../spec/index.ts";
import { buildTables, caseArms, kindsUsedBy } from "./tables.ts";
import { wrap } from "./wrap.ts";

/** The files of bash/ in the order of the output. */
const parts: readonly string[] = [
  "header",
  "tables",
  "fallback",
  "shell",
  "settings",
  "run",
  "words",
  "program",
  "rows",
  "conditions",
  "installed",
  "help",
  "parse",
  "parse-values",
  "validate",
  "offer",
  "options",
  "arguments",
  "lists",
  "extensions",
  "firewall",
  "nft",
  "chains",
  "files",
  "text",
  "system",
  "addresses-awk",
  "addresses",
  "netfilter",
  "rules-awk",
  "rules",
  "insert",
  "hints",
  "context",
  "xfuncs",
  "main",
];

const engine = (): string =>
  parts.map((name) => readFileSync(projectPath(`src-gen/bash/${name}.bash`), "utf8")).join("\n");

const defines = (code: string, name: string): boolean =>
  code.includes(`\n_comp_cmd_iptables__${name}()\n`);

/** Throws if the spec names a source or a validator that the engine lacks. */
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

export const commands: readonly string[] = [...ruleCommands, ...toolCommands];

/** Words on continuation lines of at most 79 columns. */
function continued(words: readonly string[], indent: string): string {
  const lines = wrap(words, 77 - indent.length);
  return lines.map((line) => `\\\n${indent}${line}`).join(" ");
}

/** @param since  The release that the xfuncs first appear in. */
export function completion(since: string): string {
  const code = engine();
  checkEngineHasSpec(code);
  const tables = buildTables();
  return code
    .replace(/^ *# @tables@$/m, () => caseArms(tables))
    .replace("@commands@", () => continued(commands, "        "))
    .replaceAll("@version@", since);
}
