// Types the manual's examples into a real bash, and writes down what it shows:
//
//   npm run demo [-- --check]
//
// An example is a block of "console demo". It is typed as root, on the firewall below; "console
// demo empty" has no rules, and "console demo user" no root. Blank lines divide it into scenes:
//
//   $ iptables -I IN⇥-j DROP ⇥⇥    the keys to type
//   ...                            optional: keep only the listing's verdict
//   Enter: adds rule 1 to INPUT    the listing
//   $ iptables -I INPUT -j DROP ⏎  the line that is left; with the ⏎ it is run, and must succeed

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { projectPath } from "../src-gen/project.ts";
import { Bash } from "./harness/bash.ts";
import { Network } from "./harness/network.ts";
import { quote, World } from "./harness/world.ts";

const noRules = `
  for table in filter nat; do iptables -t $table -F; iptables -t $table -X; done
  for chain in INPUT FORWARD OUTPUT; do iptables -P $chain ACCEPT; done`;

/** A gateway that runs Docker and fail2ban. */
const firewall = `
  for chain in f2b-sshd DOCKER DOCKER-USER; do iptables -N $chain; done
  iptables -A INPUT -p tcp --dport 22 -j f2b-sshd
  iptables -A INPUT -m conntrack --ctstate RELATED,ESTABLISHED -j ACCEPT
  iptables -A INPUT -i lo -j ACCEPT
  iptables -A INPUT -p tcp --dport 22 -m comment --comment 'remote login' -j ACCEPT
  iptables -A INPUT -j REJECT
  iptables -A f2b-sshd -s 198.51.100.7,198.51.100.23 -j DROP
  iptables -A f2b-sshd -j RETURN
  iptables -P FORWARD DROP
  iptables -A FORWARD -j DOCKER-USER
  iptables -A FORWARD -m conntrack --ctstate RELATED,ESTABLISHED -j ACCEPT
  iptables -A FORWARD -o docker0 -j DOCKER
  iptables -A FORWARD -i lan0 -o wan0 -j ACCEPT
  iptables -A DOCKER -d 172.17.0.2 -p tcp --dport 80 -j ACCEPT
  iptables -t nat -N DOCKER
  iptables -t nat -A PREROUTING -m addrtype --dst-type LOCAL -j DOCKER
  iptables -t nat -A DOCKER ! -i docker0 -p tcp --dport 8080 -j DNAT --to 172.17.0.2:80`;

const world = await World.start();
const network = await Network.start(world);
await world.run(`
  mkdir -p /etc/iptables
  ip link add docker0 up type veth peer name veth0; ip link set veth0 up
  ip address add 172.17.0.1/16 dev docker0`);
await network.server.order("listen", 22, "0.0.0.0");
const session = await network.logIn("ipv4");
await network.forgetNeighbours("ipv4");

const screen = { hints: true, columns: 80, rows: 24 };
const setup = `SSH_CONNECTION=${quote(session.variable)}`;
const root = await Bash.start(world, { ...screen, setup });
const user = await Bash.start(world, { ...screen, setup, user: true });

const isVerdict = (row: string) => /^ ?(error|warning|Enter|now):/.test(row);

async function recordScene(bash: Bash, scene: string) {
  const [typed, second] = scene.split("\n");
  const keys = typed.replace(/^\$ | ?⏎$/g, "");
  const isRun = scene.endsWith("⏎");
  const { line, listing } = await bash.type(keys.replaceAll("⇥", "\t"));
  if (isRun) await world.run(line);

  const result = `$ ${line.trimEnd()}${isRun ? " ⏎" : ""}`;
  if (!keys.includes("⇥")) return result;
  const rows =
    second === "..." ? [second, ...listing.slice(listing.findIndex(isVerdict))] : listing;
  return [`$ ${keys}`, ...rows, result].join("\n");
}

async function recordExample(variant: string, example: string) {
  await world.run(variant === "empty" ? noRules : noRules + firewall);
  const scenes: string[] = [];
  for (const scene of example.trim().split("\n\n")) {
    scenes.push(await recordScene(variant === "user" ? user : root, scene));
  }
  return `${scenes.join("\n\n")}\n`;
}

async function recordPage(page: string) {
  const text = readFileSync(projectPath(page), "utf8");
  // Each example gives two parts, its variant and its text, between those that stay.
  const parts = text.split(/(?<=^```console demo)(.*\n)([^`]*)/m);
  for (let at = 1; at < parts.length; at += 3) {
    parts[at + 1] = await recordExample(parts[at].trim(), parts[at + 1]);
  }
  const recorded = parts.join("");
  if (!process.argv.includes("--check")) {
    writeFileSync(projectPath(page), recorded);
  } else if (recorded !== text) {
    console.error(`an example in ${page} is stale: run "npm run demo"`);
    process.exitCode = 1;
  }
}

const pages = readdirSync(projectPath("docs")).filter((name) => name.endsWith(".md"));
for (const page of ["README.md", ...pages.map((name) => `docs/${name}`)]) await recordPage(page);

// bash-completion has loaded its file for sudo, so that shell's state is not as it was.
user.terminal.kill();
await root.stop();
await network.stop();
await world.stop();
