// Writes the built files. With --check, fails instead if one is stale.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { commands, completion } from "./emit/completion.ts";
import { loader } from "./emit/loader.ts";
import { reference } from "./emit/reference.ts";
import { projectPath } from "./project.ts";

const whole = completion();
const built: Record<string, string> = {
  "completions/iptables.bash": whole,
  "startup/loader.bash.in": loader(whole, commands),
  "startup/commands.txt": `${commands.join("\n")}\n`,
  "docs/extensions.md": reference(),
};

for (const [file, text] of Object.entries(built)) {
  const path = projectPath(file);
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${file} is stale: run "npm run build" and commit it`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
    console.log(`wrote ${file}`);
  }
}
