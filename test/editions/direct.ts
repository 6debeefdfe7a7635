// The offers for many lines at once, by calling a completer in a bash without a terminal.

import { libraryMount, quote, type World } from "../harness/world.ts";

/** @param lines  Of plain words, each after one space. */
export async function offersFor(world: World, code: string, lines: readonly string[]) {
  const output = await world.run(`set +e; . ${libraryMount}/bash_completion
${code}
    compopt() { :; }
    offer() {
      read -ra COMP_WORDS <<<"$1"
      [[ $1 == *" " ]] && COMP_WORDS+=("")
      COMP_LINE=$1 COMP_POINT=\${#1} COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
      _comp_cmd_iptables "\${COMP_WORDS[0]}" "\${COMP_WORDS[-1]}" "\${COMP_WORDS[-2]}" 2>&1
      echo "\${COMPREPLY[*]}"
    }
    ${lines.map((line) => `offer ${quote(line)}`).join("\n")}`);
  const rows = output.split("\n").slice(0, -1);
  if (rows.length !== lines.length) throw new Error(`stray output:\n${output}`);
  return rows.map((row) => [...new Set(row.split(" ").filter(Boolean))].sort());
}
