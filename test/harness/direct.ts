// Many listings at once, by calling the completer in a bash without a terminal.

import { verdictOf } from "./sentences.ts";
import { completionFile, liftTimeLimit, quote, type World } from "./world.ts";

/** The rows that a second TAB lists at the end of each line. */
export async function listings(world: World, lines: string[]) {
  const output = await world.run(`set +e; . ${completionFile}; ${liftTimeLimit}
    COMP_WORDBREAKS=' =:' COMP_TYPE=63 COLUMNS=400 BASH_COMPLETION_CMD_IPTABLES_KERNEL=
    list() { COMP_LINE=$1 COMP_POINT=\${#1}; _comp_cmd_iptables 2>&1; printf '%s\\n' "\${COMPREPLY[@]}" @@; }
    ${lines.map((line) => `list ${quote(line)}`).join("\n")}`);
  return output
    .split("@@\n")
    .slice(0, -1)
    .map((rows) => rows.split("\n").flatMap((row) => row.trim() || []));
}

export const verdicts = async (world: World, lines: string[]) =>
  (await listings(world, lines)).map(verdictOf);
