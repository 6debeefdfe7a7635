// Joins the engine's files and the spec's catalog into the completion file.

import { version } from "../project.ts";
import { ruleCommands, toolCommands } from "../spec/index.ts";
import { inlineAwk } from "./awk.ts";
import { allKinds, buildSections, caseArms } from "./catalog.ts";
import { constants } from "./constants.ts";
import { engineFiles, stages } from "./engine.ts";
import { wrap } from "./wrap.ts";

const header = `# bash completion for iptables and ip6tables
#
# SPDX-License-Identifier: GPL-2.0-or-later
# Built by "npm run build" from src-gen/ of bash-completion-iptables ${version}.
#
# A TAB passes seven stages: host, catalog, line, machine, check, offer and
# show. Each owns the variables ipt_STAGE_*. Start reading at this file's end.
#
# This runs in root's shell. It only ever reads the firewall, and no typed
# word or name from the machine is evaluated or globbed.

# zsh has a completion of its own, and can read none of this.
if [[ \${ZSH_VERSION-} && ! \${BASH_VERSION-} ]]; then
    return 0
fi
`;

export const commands: readonly string[] = [...ruleCommands, ...toolCommands];

/** Throws if the spec names a generator or a validator that the engine lacks. */
function checkEngineHasSpec(code: string): void {
  for (const kind of allKinds()) {
    const needed = [
      ...(kind.sources ?? []).map(({ name }) => `_comp_cmd_iptables__compgen_${name}`),
      ...(kind.check ? [`_comp_cmd_iptables__is_${kind.check[0]}`] : []),
    ];
    const missing = needed.find((name) => !code.includes(`\n${name}()\n`));
    if (missing) throw new Error(`kind ${kind.name}: the engine has no ${missing}`);
  }
}

/** Words on continuation lines of at most 79 columns. */
function continued(words: readonly string[], indent: string): string {
  const lines = wrap(words, 77 - indent.length);
  return lines.map((line) => `\\\n${indent}${line}`).join(" ");
}

/** The function with_STAGE, with its comment. The group is its body, without the last line. */
const stageScope: RegExp = /^\n(?:#.*\n)*\w+__with_\w+\(\)\n\{\n((?:.*\n)*?) {4}"\$@"\n\}\n/m;

/** The engine's files, with the variables of all stages moved into the one function of main.bash. */
function joinScopes(files: ReadonlyMap<string, string>): Map<string, string> {
  const joined = new Map(files);
  const main = files.get("main.bash") ?? "";
  const bodies = stages.map((stage) => {
    const path = `${stage}/variables.bash`;
    const text = files.get(path) ?? "";
    const body = stageScope.exec(text)?.[1];
    if (!body) throw new Error(`${path} has no function with_${stage}`);
    const isCalled = main.includes(`__with_${stage} `);
    if (!isCalled) joined.set(path, text.replace(stageScope, ""));
    return `    # ---- ${path}\n${body}\n`;
  });
  return joined.set(
    "main.bash",
    main.replace(/^ *# @variables@\n/m, () => bodies.join("")),
  );
}

export function completion(): string {
  const files = joinScopes(engineFiles(".bash"));
  const parts = [...files].map(([path, text]) => `# ---- ${path}\n${text}`);
  const code = [header, ...inlineAwk(engineFiles(".awk")), ...parts].join("\n");
  checkEngineHasSpec(code);
  const blanks: Record<string, string> = {
    ...constants(),
    commands: continued(commands, "        "),
  };
  return code
    .replace(/@([a-z_]+)@/g, (blank, name: string) => blanks[name] ?? blank)
    .replace(/^ *# @sections@$/m, () => caseArms(buildSections()));
}
