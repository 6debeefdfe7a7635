// Records the README's terminal capture from a real bash: npm run demo [-- --check]

import { readFileSync, writeFileSync } from "node:fs";
import { projectPath } from "../src-gen/project.ts";
import { Bash } from "./harness/bash.ts";
import { gateway } from "./harness/sites.ts";
import { World } from "./harness/world.ts";

const scenes = [
  "iptables -A POST\t-s 10.8\t-o w\t-j masq\t",
  "iptables -A \t\t",
  "iptables -R INPUT \t\t",
  "iptables -A FORWARD -d 1\t\t",
  "iptables -I INPUT -j MASQ\t\t",
  "iptables -I INPUT --dport 443 -j RE\t\t",
  "iptables -A INPUT -p tcp --dport 443 -j RE\t\t",
];

const world = await World.start();
await world.run(gateway);
const bash = await Bash.start(world, { hints: true, columns: 80, rows: 24 });
const recording: string[] = [];
for (const keys of scenes) {
  const { line, listing } = await bash.type(keys);
  recording.push([`$ ${keys.replaceAll("\t", "⇥")}`, ...listing, `$ ${line.trimEnd()}`].join("\n"));
}
await bash.stop();
await world.stop();

const readme = readFileSync(projectPath("README.md"), "utf8");
const updated = readme.replace(
  /(?<=```console demo\n).*?(?=```)/s,
  () => `${recording.join("\n\n")}\n`,
);
if (!process.argv.includes("--check")) {
  writeFileSync(projectPath("README.md"), updated);
} else if (updated !== readme) {
  console.error('the recording in README.md is stale: run "npm run demo"');
  process.exitCode = 1;
}
