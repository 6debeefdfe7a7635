// What a listing foretells of a rule file's traffic, for a user who has come by SSH.

import { beforeAll, expect, onTestFinished, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { startBash, useBash, useNetwork, useWorld } from "../harness/fixtures.ts";
import { addresses } from "../harness/network.ts";
import { filter, table } from "../harness/rule-files.ts";
import { verdictOf } from "../harness/sentences.ts";

const world = useWorld("");
const network = useNetwork(world);
const screen = { hints: true, columns: 80, rows: 24 };
const bash = useBash(world, screen);
const { client, stranger, box } = addresses.ipv4;

beforeAll(async () => {
  for (const port of [22, 80]) await network.server.order("listen", port, "0.0.0.0");
  await network.logIn("ipv4");
});

const established = "-A INPUT -m conntrack --ctstate ESTABLISHED,RELATED -j ACCEPT";
const loopback = "-A INPUT -i lo -j ACCEPT";
const accept = (port: number) => `-A INPUT -p tcp --dport ${port} -j ACCEPT`;
const reject = "-A INPUT -j REJECT";
const base = [established, loopback, accept(22)];
const hardened = filter(...base, reject);
const forward = `-A PREROUTING -i wan0 -p tcp --dport 8088 -j DNAT --to ${box}:80`;
const docker =
  filter(
    ":FORWARD DROP",
    ":DOCKER -",
    ":DOCKER-USER -",
    "-A FORWARD -j DOCKER",
    "-A DOCKER -j ACCEPT",
  ) + table("nat", forward);
const badNat = table("nat", "-A POSTROUTING -j MASQERADE");
const noTarget = "no chain MASQERADE above this line, and no such target";

const noRules = filter(":INPUT ACCEPT", ":FORWARD ACCEPT") + table("nat");
const load = (rules: string, program = "iptables") =>
  world.run(`${program}-restore <<'END'\n${rules}END`);

async function listed(command: string, shell = bash) {
  const { listing } = await shell.type(`${command} /tmp/rules ${keys.list}`);
  expect(listing.slice(-2).filter((row) => row.endsWith("..."))).toEqual([]);
  return verdictOf(listing);
}

async function verdict(running: string, text: string, command = "iptables-restore", shell = bash) {
  await load(noRules + running);
  world.write("/tmp/rules", text);
  return listed(command, shell);
}

/** The verdict, the rules that run, the file, and maybe the command. */
const cases: [string, string, string, string?][] = [
  [
    "warning: lock-out: line 4 would refuse your next SSH login",
    hardened,
    filter(established, loopback, reject),
  ],
  [`warning: lock-out: this drops your SSH session from ${client}`, "", filter(":INPUT DROP")],
  [
    `warning: lock-out: this drops your SSH session from ${client}`,
    "",
    filter(":INPUT DROP"),
    "iptables-apply",
  ],
  [
    "Enter: replaces filter: adds 1 rule; opens tcp 443",
    hardened,
    filter(...base, accept(443), reject),
  ],
  [
    "Enter: replaces filter: removes 1 rule; closes tcp 80",
    filter(...base, accept(80), reject),
    hardened,
  ],
  [
    "Enter: replaces filter: sets 2 policies",
    filter(":INPUT DROP", ":FORWARD DROP", ...base, reject),
    filter(":INPUT ACCEPT", ":FORWARD ACCEPT", ...base, reject),
  ],
  ["Enter: changes nothing; these rules run already", hardened, hardened],
  [
    "warning: this drops loopback traffic; accept -i lo first",
    hardened,
    filter(established, accept(22), reject),
  ],
  [
    "warning: line 6: never reached: line 5 rejects these first",
    hardened,
    filter(...base, reject, accept(443)),
  ],
  [
    "warning: line 4: never reached: rule 4 of INPUT rejects these first",
    hardened,
    filter("-N late", "-A late -p tcp --dport 80 -j ACCEPT", "-A INPUT -j late"),
    "iptables-restore -n",
  ],
  [
    "warning: line 5: line 4 lets this source in first",
    hardened,
    filter(...base, `-A INPUT -s ${stranger} -j DROP`, reject),
  ],
  [
    "Enter: replaces filter: adds 1 rule",
    hardened,
    filter(...base, "-A INPUT -i lo -p tcp -j ACCEPT", reject),
  ],
  [
    `warning: line 2: DNAT sends port 8088 to ${box}:80 past INPUT; use FORWARD`,
    table("nat", forward),
    filter("-A INPUT -i wan0 -p tcp --dport 8088 -j DROP"),
  ],
  [
    "warning: this removes DOCKER and DOCKER-USER; closes tcp 8088",
    docker,
    filter(":FORWARD DROP"),
  ],
  [
    "Enter: replaces filter: adds 1 rule / lock-out not checked: it depends on -m limit in line 2",
    hardened,
    filter("-A INPUT -m limit -j DROP", ...base, reject),
  ],
  [
    `error: line 5: ${noTarget} / lock-out: the tables before that line still load, and cut SSH`,
    hardened,
    filter(":INPUT DROP") + badNat,
  ],
  [
    `error: line 8: ${noTarget} / the tables before that line still load`,
    "",
    hardened + badNat + filter(":INPUT DROP"),
  ],
  [`error: line 2: ${noTarget}`, hardened, badNat + filter(":INPUT DROP")],
  [`error: line 5: ${noTarget}`, hardened, filter(":INPUT DROP") + badNat, "iptables-apply"],
];

test.each(cases)("%s", async (row, running, text, command = undefined) =>
  expect(await verdict(running, text, command)).toBe(row),
);

test.each([
  ["iptables-nft", /^Enter: .* sets INPUT to ACCEPT/],
  ["iptables-legacy", /^warning: lock-out: policy DROP would refuse/],
])("%s and a policy that the file does not name", async (program, row) => {
  await load(noRules);
  await load(filter(":INPUT DROP", ...base), program);
  onTestFinished(async () => void (await load(noRules, program)));
  world.write("/tmp/rules", filter(established, loopback));
  expect(await listed(`${program}-restore`)).toMatch(row);
});

test("a saved rule is not the running one where iptables has misprinted that", async () => {
  await load(noRules);
  await load(filter(loopback), "iptables-nft");
  await world.run(
    "nft add rule ip filter INPUT ip saddr '{ 198.51.100.1, 198.51.100.2 }' counter drop",
  );
  onTestFinished(async () => void (await world.run("nft flush ruleset")));
  world.write("/tmp/rules", filter(loopback, "-A INPUT -j DROP"));
  expect(await listed("iptables-nft-restore")).toContain("lock-out");
});

test("a user who may not read the firewall still gets the file's errors", async () => {
  const user = await startBash(world, { ...screen, user: true });
  const row = (text: string, options = "") =>
    verdict(filter(":web -"), text, `iptables-restore${options}`, user);
  const unread = "lock-out not checked: the rules were not read";
  expect(await row(filter("-A INPUT -j web"))).toMatch(/^error: line 2: no chain web/);
  expect(await row(filter("-A INPUT -j web"), " -n")).toBe(`Enter: changes filter / ${unread}`);
  expect(await row(hardened)).toBe(`Enter: replaces filter / ${unread}`);
});
