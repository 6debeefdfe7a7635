// The start-up file that loads the completion on its first use.

import { readFileSync } from "node:fs";
import { projectPath } from "../project.ts";
import { wrap } from "./wrap.ts";

/** @param completion  The built file, whose public functions get stubs. */
export function loader(completion: string, commands: readonly string[]): string {
  const publicFunctions = completion.matchAll(
    /^(# @since .*\n)?(_comp_cmd_iptables|_comp_xfunc_\w+)\(\)$/gm,
  );
  const stubs = [...publicFunctions].map(([, since, name]) =>
    [
      ...(since ? [since.trim()] : []),
      `${name}()`,
      "{",
      '    _comp_cmd_iptables__load_and_call "$FUNCNAME" "$@"',
      "}",
    ]
      .map((line) => `    ${line}`)
      .join("\n"),
  );
  return readFileSync(projectPath("src-gen/startup/loader.bash"), "utf8")
    .replace("    # @stubs@", () => stubs.join("\n"))
    .replace("# @commands@", () => wrap(commands, 75).join("\n    "));
}
