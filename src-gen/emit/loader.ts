// The start-up file that loads the completion on its first use.

import { readFileSync } from "node:fs";
import { projectPath } from "../project.ts";
import { wrap } from "./wrap.ts";

/** @param completion  The built file, whose xfuncs get stubs. */
export function loader(completion: string, commands: readonly string[]): string {
  const xfuncs = completion.matchAll(/^(# @since .*)\n(_comp_xfunc_\w+)\(\)$/gm);
  const stubs = [...xfuncs].map(([, since, name]) =>
    [since, `${name}()`, "{", '    _comp_cmd_iptables__load_and_call "$FUNCNAME" "$@"', "}"]
      .map((line) => `    ${line}`)
      .join("\n"),
  );
  return readFileSync(projectPath("src-gen/startup/loader.bash"), "utf8")
    .replace("    # @stubs@", () => stubs.join("\n"))
    .replace("# @commands@", () => wrap(commands, 75).join("\n    "));
}
