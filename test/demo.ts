// Records the README's terminal capture from a real bash: npm run demo [-- --check]

import { readFileSync, writeFileSync } from "node:fs";
import { projectPath } from "../src-gen/project.ts";
import { Bash } from "./harness/bash.ts";
import { World } from "./harness/world.ts";

const scenes = [
  "iptables -t n\t-A PO\t-j MASQ\t--r\t\t\t",
  "iptables -A INPUT -m limit --limit \t\t",
  "iptables -R INPUT \t\t",
  "iptables -D INPUT -s \t-m \t--c\t\t-j \t",
];

const world = await World.start();
await world.run(`iptables -A INPUT -i lo -j ACCEPT
  iptables -A INPUT -s 198.51.100.7 -m comment --comment 'noisy host' -j DROP`);
const bash = await Bash.start(world, { hints: true, columns: 79, rows: 24 });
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
