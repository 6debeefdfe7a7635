// What a listing foretells for a user who has come by SSH, over a real TCP connection.

import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { trafficWarnings } from "../../src-gen/spec/index.ts";
import type { Family } from "../../src-gen/spec/types.ts";
import { type Bash, type BashOptions, keys } from "../harness/bash.ts";
import { startBash, useBash, useNetwork, useWorld } from "../harness/fixtures.ts";
import { addresses } from "../harness/network.ts";
import { patternOf } from "../harness/sentences.ts";

const world = useWorld("");
const network = useNetwork(world);
const screen = { hints: true, columns: 80, rows: 24 };
const bash = useBash(world, screen);
const { ipv4, ipv6 } = addresses;
const programs = { ipv4: "iptables", ipv6: "ip6tables" };

beforeAll(async () => {
  await network.server.order("listen", 22, "0.0.0.0");
  await network.server.order("listen", 22, ipv6.server);
  // This one takes IPv4 as well, under mapped addresses.
  await network.server.order("listen", 2222, "::");
});

beforeEach(async () => {
  await world.run(`for program in iptables ip6tables; do
    for table in raw mangle nat filter; do $program -t $table -F; done
    $program -X; $program -P INPUT ACCEPT; $program -P OUTPUT ACCEPT
  done`);
  await network.hangUp();
});

async function lastRow(typed: string, shell: Bash = bash, family: Family = "ipv4") {
  const { listing } = await shell.type(`${programs[family]} ${typed} ${keys.list}`);
  const row = listing.at(-1).trim();
  expect(row.length).toBeLessThanOrEqual(78);
  return row;
}

const established = "-A INPUT -m conntrack --ctstate ESTABLISHED,RELATED -j ACCEPT";
const ssh = "-A INPUT -p tcp --dport 22 -m conntrack --ctstate NEW -j ACCEPT";
const web = "-A INPUT -p tcp --dport 443 -j ACCEPT";
const icmpv6 = "-A INPUT -p icmpv6 -j ACCEPT";
const hardened = [established, ssh, "-P INPUT DROP"];
const toSsh = "-t nat -A PREROUTING -p tcp --dport 22";

const lockOut = (text: string) => `warning: lock-out: ${text}`;
const cutsSession = lockOut(`this drops your SSH session from ${ipv4.client}`);
const refuses = (culprit: string) => lockOut(`${culprit} would refuse your next SSH login`);
const cutsNeighbours = lockOut("this drops neighbour discovery; accept -p icmpv6 first");
const adds = "Enter: adds rule 1 to INPUT";
const unchecked = (row: string) => `${row} (lock-out not checked)`;

/** The rules that exist, the command, and its row. */
type Case = [string[], string, string];

const overIpv4: Case[] = [
  [[], "-I INPUT -j DROP", cutsSession],
  [[], "-P INPUT DROP", cutsSession],
  [[], `-t raw -A PREROUTING -s ${ipv4.wan} -j DROP`, cutsSession],
  [[], "-A INPUT -i wan+ -p tcp ! --dport http -j REJECT", cutsSession],
  [hardened, "-F", cutsSession],
  [hardened, "-D INPUT 1", cutsSession],
  [[], "-P OUTPUT DROP", lockOut(`this drops the replies to your SSH session from ${ipv4.client}`)],
  [[established], "-P INPUT DROP", refuses("policy DROP")],
  [[established], "-A INPUT -j REJECT", refuses("this rule")],
  [hardened, "-R INPUT 2 -p tcp --dport 2222 -j ACCEPT", refuses("policy DROP")],
  [[established.replace("RELATED", "DNAT")], "-P INPUT DROP", refuses("policy DROP")],
  [[established, ssh, "-A INPUT -j DROP"], ssh.replace("-A", "-D"), refuses("rule 3 of INPUT")],
  [
    [],
    `${toSsh} -j DNAT --to ${ipv4.box}`,
    lockOut(`NAT would divert your next SSH login to ${ipv4.box}`),
  ],
  [
    [],
    `${toSsh} -j REDIRECT --to-ports 8022`,
    lockOut("NAT would divert your next SSH login to port 8022"),
  ],

  [[established, ssh], "-P INPUT DROP", "Enter: sets the policy of INPUT to DROP"],
  [hardened, `-I INPUT -s ${ipv4.stranger} -j DROP`, adds],
  [hardened, "-I INPUT -i lan0 -j DROP", adds],
  [hardened, "-I INPUT -p udp -j DROP", adds],
  [hardened, "-I INPUT -p tcp --tcp-flags FIN FIN -j DROP", adds],
  [hardened, "-I INPUT -p tcp --tcp-flags ACK,RST ACK -m state --state NEW -j DROP", adds],
  [[], "-P FORWARD DROP", "Enter: sets the policy of FORWARD to DROP"],

  // An untracked packet is neither NEW nor ESTABLISHED.
  [hardened, "-t raw -A PREROUTING -p tcp -j NOTRACK", cutsSession],
  [hardened, "-t raw -A PREROUTING -p tcp --dport 22 -j CT --notrack", cutsSession],
  [
    hardened,
    "-t raw -A PREROUTING -p udp -j NOTRACK",
    "Enter: adds rule 1 to PREROUTING in -t raw",
  ],

  [
    hardened,
    "-t raw -A OUTPUT -p tcp --sport 22 -j NOTRACK",
    unchecked("Enter: adds rule 1 to OUTPUT in -t raw"),
  ],

  // Marks and NAT can lock out without dropping anything.
  [[], `-t nat -A INPUT -j SNAT --to ${ipv4.box}`, unchecked(`${adds} in -t nat`)],
  [
    [],
    "-t mangle -A OUTPUT -j MARK --set-mark 1",
    unchecked("Enter: adds rule 1 to OUTPUT in -t mangle"),
  ],
  [[], `${toSsh} -j DNAT --to 127.0.0.1`, unchecked("Enter: adds rule 1 to PREROUTING in -t nat")],
  [
    [],
    "-t mangle -A OUTPUT -p udp -j MARK --set-mark 1",
    "Enter: adds rule 1 to OUTPUT in -t mangle",
  ],

  [
    ["-t nat -A PREROUTING -m addrtype --dst-type LOCAL -j RETURN"],
    "-t nat -F",
    "Enter: empties -t nat: 1 rule in 1 chain",
  ],

  // These matches are not modelled.
  [
    ["-A INPUT -m recent --rcheck -j DROP"],
    "-I INPUT -m recent --set",
    unchecked(`${adds}, without a target`),
  ],
  [["-A INPUT -m recent --rcheck -j DROP"], "-I INPUT -p udp -j DROP", adds],
  [[], "-I INPUT -m limit -j DROP", unchecked(adds)],
  [[], "-I INPUT -p udp -m limit -j DROP", adds],
  [
    [established, "-A INPUT -m mark --mark 0 -j ACCEPT"],
    "-P INPUT DROP",
    unchecked("Enter: sets the policy of INPUT to DROP"),
  ],

  // -I is advised only where it locks nobody out.
  [
    [established, ssh, "-A INPUT -j DROP"],
    "-A INPUT -p tcp -j REJECT",
    "warning: never reached: rule 3 of INPUT drops these first",
  ],
  [
    [established, ssh, "-A INPUT -j DROP"],
    "-A INPUT -p udp -j REJECT",
    "warning: never reached: rule 3 of INPUT drops these first; use -I",
  ],
  [
    [established, ssh, web],
    `-A INPUT -s ${ipv4.client} -j DROP`,
    "warning: rule 2 of INPUT lets this source in first",
  ],
  [
    [established, ssh, web],
    `-A INPUT -s ${ipv4.stranger} -j DROP`,
    "warning: rule 2 of INPUT lets this source in first; use -I",
  ],
];

const overIpv6: Case[] = [
  [[], "-P INPUT DROP", lockOut("this drops your SSH session")],
  [[], "-A OUTPUT -p tcp -j DROP", lockOut("this drops the replies to your SSH session")],
  [[icmpv6, established], "-P INPUT DROP", refuses("policy DROP")],
  [
    [],
    `${toSsh} -j DNAT --to [${ipv6.box}]:22`,
    lockOut(`NAT would divert your next SSH login to [${ipv6.box}]:22`),
  ],
  [
    [],
    `${toSsh} -j DNAT --to [${ipv6.client}]:22`,
    lockOut("NAT would divert your next SSH login"),
  ],
  [
    [icmpv6, established, "-N ufw6-skip-to-policy-input", "-A ufw6-skip-to-policy-input -j DROP"],
    "-A INPUT -j ufw6-skip-to-policy-input",
    refuses("ufw6-skip-to-policy-input"),
  ],
  [[established, ssh], "-P INPUT DROP", cutsNeighbours],
  [[], "-A OUTPUT -p icmpv6 --icmpv6-type neighbour-advertisement -j DROP", cutsNeighbours],
  [[established, ssh, icmpv6], "-P INPUT DROP", "Enter: sets the policy of INPUT to DROP"],
  [[], "-A INPUT -p icmpv6 --icmpv6-type echo-request -j DROP", adds],
  [[], "-A INPUT -s 2001:db8:bad::/48 -j DROP", adds],
  [[], "-A INPUT -s fe80::/10 -j DROP", unchecked(adds)],
];

const setRules = (rules: string[], family: Family = "ipv4") =>
  world.run(rules.map((rule) => `${programs[family]} ${rule}`).join("\n"));

describe.each([
  ["ipv4", overIpv4],
  ["ipv6", overIpv6],
] as const)("over %s", (family, cases) => {
  test.each(cases)("after %j: %s", async (rules, typed, row) => {
    await setRules(rules, family);
    const session = await network.logIn(family);
    await bash.set(`export SSH_CONNECTION='${session.variable}'`);
    expect(await lastRow(typed, bash, family)).toBe(row);
  });
});

test("each row has a case", () => {
  const rows = [...overIpv4, ...overIpv6].map(([, , row]) => row.replace("warning: ", ""));
  const untried = Object.entries(trafficWarnings)
    .filter(([name, sentence]) => sentence.startsWith("lock-out:") || name === "late-ban")
    .filter(([, sentence]) => !rows.some((row) => patternOf(sentence).test(row)));
  expect(untried).toEqual([]);
});

describe("finding the session", () => {
  const ban = (address: string) => `-I INPUT -s ${address} -j DROP`;
  const start = (under: string[], options: BashOptions = {}) =>
    startBash(world, { ...screen, under, ...options });
  const withVariable = (variable: string) => ({ setup: `export SSH_CONNECTION='${variable}'` });

  /** Words that leave a parent process with a name, and with SSH_CONNECTION. */
  async function parent(name: string, variable = "") {
    await world.run(`ln -sf "$(type -P bash)" '/tmp/${name}'`);
    return ["env", `SSH_CONNECTION=${variable}`, `/tmp/${name}`, "--norc", "-c", '"$@"; :', "-"];
  }

  test("on another port, through a socket of IPv6 that takes IPv4", async () => {
    const own = await start([], withVariable((await network.logIn("ipv4", 2222)).variable));
    expect(await lastRow("-I INPUT -p tcp --dport 2222 -j DROP", own)).toBe(cutsSession);
    expect(await lastRow("-I INPUT -p tcp --dport 22 -j DROP", own)).toBe(adds);
    expect(await lastRow("-I INPUT -j DROP", own, "ipv6")).toBe(adds);
  });

  test("under sudo -i, where only an ancestor has the variable", async () => {
    await network.logIn("ipv4", 2222, "stranger");
    const own = await start(await parent("sudo", (await network.logIn("ipv4", 2222)).variable));
    expect(await lastRow(ban(ipv4.client), own)).toBe(cutsSession);
    expect(await lastRow(ban(ipv4.stranger), own)).toBe(adds);
  });

  test("in tmux, where the variable names a connection that has ended", async () => {
    const { variable } = await network.logIn("ipv4", 2222, "stranger");
    await network.hangUp();
    const own = await start(await parent("tmux: server", variable), withVariable(variable));
    expect(await lastRow("-I INPUT -j DROP", own)).toBe(unchecked(adds));
    await network.logIn("ipv4", 2222);
    expect(await lastRow(ban(ipv4.client), own)).toBe(cutsSession);
    expect(await lastRow(ban(ipv4.stranger), own)).toBe(adds);
  });

  test("another person's session is not the user's", async () => {
    await network.logIn("ipv4", 22, "stranger");
    const own = await start([], withVariable((await network.logIn("ipv4")).variable));
    expect(await lastRow(ban(ipv4.client), own)).toBe(cutsSession);
    expect(await lastRow(ban(ipv4.stranger), own)).toBe(adds);
  });

  test("where either of two may be the user's, only a cut of both is sure", async () => {
    await network.logIn("ipv4", 22, "stranger");
    await network.logIn("ipv4");
    const own = await start([]);
    expect(await lastRow(ban(ipv4.wan), own)).toMatch(/^warning: lock-out: this drops your SSH/);
    expect(await lastRow(ban(ipv4.stranger), own)).toBe(unchecked(adds));
    expect(await lastRow(ban(ipv4.box), own)).toBe(adds);
    await setRules([web]);
    expect(await lastRow(`-A INPUT -s ${ipv4.stranger} -j DROP`, own)).toBe(
      "warning: rule 1 of INPUT lets this source in first",
    );
  });

  test("in tmux, the client that is attached counts, and not a login that lingers", async () => {
    const old = await network.logIn("ipv4", 2222, "stranger");
    const own = await start(await parent("tmux: server", old.variable), withVariable(old.variable));
    const { variable } = await network.logIn("ipv4", 2222);
    // As after "sudo -i", only the client's parent has the variable.
    await start([...(await parent("sudo", variable)), ...(await parent("tmux: client"))]);
    expect(await lastRow(ban(ipv4.client), own)).toBe(cutsSession);
    expect(await lastRow(ban(ipv4.stranger), own)).toBe(adds);
  });

  test("below an sshd whose connection is not found, nothing is checked", async () => {
    await network.logIn("ipv4", 2222);
    expect(await lastRow(ban(ipv4.client), await start(await parent("sshd")))).toBe(
      unchecked(adds),
    );
  });

  test("under mosh, another person's session does not stand in", async () => {
    const { variable } = await network.logIn("ipv4");
    await network.hangUp();
    await network.logIn("ipv4", 22, "stranger");
    const own = await start(await parent("mosh-server", variable));
    expect(await lastRow(ban(ipv4.client), own)).toBe(unchecked(adds));
  });

  test("a session that NAT has led to its port", async () => {
    await setRules(["-t nat -A PREROUTING -p tcp --dport 8022 -j REDIRECT --to-ports 22"]);
    await network.logIn("ipv4", 8022);
    const own = await start([]);
    expect(await lastRow("-I INPUT -p tcp --dport 22 -j DROP", own)).toBe(cutsSession);
    for (const typed of [
      "-I INPUT -p tcp -m conntrack --ctorigdstport 22 -j DROP",
      "-t raw -I PREROUTING -p tcp --dport 22 -j DROP",
      "-t nat -D PREROUTING 1",
    ])
      expect(await lastRow(typed, own)).toMatch(/^Enter: .*not checked/);
  });

  test("an ACCEPT that iptables prints without nft's match is not trusted", async () => {
    await network.logIn("ipv4");
    await world.run(`iptables-nft -A INPUT -i lo -j ACCEPT
      nft add rule ip filter INPUT ip saddr '{ 198.51.100.1, 198.51.100.2 }' accept`);
    const { listing } = await (await start([])).type(`iptables-nft -P INPUT DROP ${keys.list}`);
    await world.run("iptables-nft -F");
    expect(listing.at(-1)).toBe(unchecked("Enter: sets the policy of INPUT to DROP"));
  });

  test("a client on the LAN that has dialled the address of the WAN", async () => {
    await network.logIn("ipv4", 22, "box");
    expect(await lastRow("-I INPUT -i wan0 -j DROP", await start([]))).toBe(unchecked(adds));
  });

  test("a login from this machine hides the one that has led to it", async () => {
    await network.dial("ipv4", "server", "server", 22);
    expect(await lastRow("-I INPUT -i wan0 -j DROP", await start([]))).toBe(unchecked(adds));
  });

  test("a user at the console has none", async () => {
    await network.logIn("ipv4");
    expect(await lastRow(ban(ipv4.client), await start(await parent("login")))).toBe(adds);
  });
});
