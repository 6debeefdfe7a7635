// What a listing foretells for a user who has come by SSH, over a real TCP connection.

import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { lockOuts } from "../../src-gen/spec/index.ts";
import type { Family } from "../../src-gen/spec/types.ts";
import { type Bash, type BashOptions, keys } from "../harness/bash.ts";
import { startBash, useBash, useNetwork, useWorld } from "../harness/fixtures.ts";
import { addresses } from "../harness/network.ts";
import { patternOf, verdictOf } from "../harness/sentences.ts";
import { chainOfRules } from "../harness/sites.ts";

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

/** The verdict, without the ports that open and close: traffic.test.ts has those. */
async function verdict(typed: string, shell: Bash = bash, family: Family = "ipv4") {
  const { listing } = await shell.type(`${programs[family]} ${typed} ${keys.list}`);
  expect(listing.slice(-2).filter((row) => /(warning|checked):.*\.\.\.$/.test(row))).toEqual([]);
  return verdictOf(listing).replace(/(;| \/) (opens|closes) .*?(?= \/ |$)/, "");
}

const established = "-A INPUT -m conntrack --ctstate ESTABLISHED,RELATED -j ACCEPT";
const ssh = "-A INPUT -p tcp --dport 22 -m conntrack --ctstate NEW -j ACCEPT";
const loopback = "-A INPUT -i lo -j ACCEPT";
const web = "-A INPUT -p tcp --dport 443 -j ACCEPT";
const icmpv6 = "-A INPUT -p icmpv6 -j ACCEPT";
const hardened = [established, ssh, "-P INPUT DROP"];
const toSsh = "-t nat -A PREROUTING -p tcp --dport 22";

const lockOut = (text: string) => `warning: lock-out: ${text}`;
const cutsSession = lockOut(`this drops your SSH session from ${ipv4.client}`);
const refuses = (culprit: string) => lockOut(`${culprit} would refuse your next SSH login`);
const cutsNeighbours = lockOut("this drops neighbour discovery; accept -p icmpv6 first");
const adds = "Enter: adds rule 1 to INPUT";
const unchecked = (row: string, cause: string) => `${row} / lock-out not checked: ${cause}`;
const acts = (name: string) => `your session meets ${name} in this rule`;
const notFound = "your session's connection was not found";
const setsPolicy = "Enter: sets the policy of INPUT to DROP";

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

  [[established, ssh, loopback], "-P INPUT DROP", setsPolicy],
  [hardened, `-I INPUT -s ${ipv4.stranger} -j DROP`, adds],
  [hardened, "-I INPUT -i lan0 -j DROP", adds],
  [hardened, "-I INPUT -p udp --dport 69 -j DROP", adds],
  [hardened, "-I INPUT -p tcp --tcp-flags FIN FIN -j DROP", adds],
  [hardened, "-I INPUT -p tcp --tcp-flags ACK,RST ACK -m state --state NEW -j DROP", adds],
  [[], "-A FORWARD -i lan0 -j DROP", "Enter: adds rule 1 to FORWARD"],
  [hardened, "-I INPUT -f -j DROP", adds],

  // The next login comes from another of the ports that clients pick.
  [hardened, "-I OUTPUT -p tcp --dport 3306 -j DROP", "Enter: adds rule 1 to OUTPUT"],
  [
    hardened,
    "-I INPUT -p tcp --sport 40000:50000 -j DROP",
    unchecked(adds, "it depends on --sport in this rule"),
  ],

  // An untracked packet is neither NEW nor ESTABLISHED.
  [hardened, "-t raw -A PREROUTING -p tcp -j NOTRACK", cutsSession],
  [hardened, "-t raw -A PREROUTING -p tcp --dport 22 -j CT --notrack", cutsSession],
  [
    hardened,
    "-t raw -A PREROUTING -p udp --dport 69 -j NOTRACK",
    "Enter: adds rule 1 to PREROUTING in -t raw",
  ],

  [
    hardened,
    "-t raw -A OUTPUT -p tcp --sport 22 -j NOTRACK",
    unchecked("Enter: adds rule 1 to OUTPUT in -t raw", acts("-j NOTRACK")),
  ],

  // Marks and NAT can lock out without dropping anything.
  [[], `-t nat -A INPUT -j SNAT --to ${ipv4.box}`, unchecked(`${adds} in -t nat`, acts("-j SNAT"))],
  [
    [],
    "-t mangle -A OUTPUT -j MARK --set-mark 1",
    unchecked("Enter: adds rule 1 to OUTPUT in -t mangle", acts("-j MARK")),
  ],
  [
    [],
    `${toSsh} -j DNAT --to 127.0.0.1`,
    lockOut("NAT would divert your next SSH login to 127.0.0.1"),
  ],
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
    unchecked(`${adds}, without a target`, acts("-m recent")),
  ],
  [["-A INPUT -m recent --rcheck -j DROP"], "-I INPUT -p udp --dport 69 -j DROP", adds],
  [[], "-I INPUT -m limit -j DROP", unchecked(adds, "it depends on -m limit in this rule")],
  [[], "-I INPUT -p udp -m limit -j DROP", adds],
  [
    [established, "-A INPUT -m mark --mark 0 -j ACCEPT"],
    "-P INPUT DROP",
    unchecked(setsPolicy, "it depends on -m mark in rule 2 of INPUT"),
  ],
  // A maybe that the packets meet with or without the change is no doubt.
  [["-A INPUT -m mark --mark 1 -j DROP", established, ssh, loopback], "-P INPUT DROP", setsPolicy],
  [
    ["-A INPUT -m mark --mark 1 -j DROP", "-A INPUT -m mark --mark 2 -j DROP"],
    "-D INPUT 1",
    "Enter: deletes rule 1 of INPUT: --mark 0x1 -j DROP",
  ],
  [["-A INPUT -m mark --mark 1 -j DROP"], "-I INPUT -m limit -j ACCEPT", adds],
  // The kernel has run the first match before the second fails.
  [
    ["-A INPUT -m recent --rcheck -j DROP"],
    "-I INPUT -m recent --set -p tcp --dport 80",
    unchecked(`${adds}, without a target`, acts("-m recent")),
  ],
  // Another warning keeps the doubt.
  [
    ["-A INPUT -m mark --mark 1 -j DROP"],
    "-I INPUT -m mark --mark 0 -j DROP ! -i eth7",
    unchecked("warning: no link is called eth7 now", "it depends on -m mark in this rule"),
  ],
  [
    [],
    "-t nat -A POSTROUTING -o wan0 -j MASQUERADE",
    unchecked(
      "Enter: adds rule 1 to POSTROUTING in -t nat",
      "this starts to track your running session",
    ),
  ],
  [[], established, adds],
  [
    [
      "-A INPUT -m recent --name ssh --rcheck -j DROP",
      "-A INPUT -p tcp --dport 80 -m recent --name web --set",
    ],
    "-I INPUT -p tcp --dport 80 -j DROP",
    adds,
  ],

  // -I is advised only where it locks nobody out.
  [
    [established, ssh, "-A INPUT -j ACCEPT"],
    "-A INPUT -p tcp -j REJECT",
    "warning: never reached: rule 3 of INPUT accepts these first",
  ],
  [
    [established, ssh, "-A INPUT -j DROP"],
    "-A INPUT -p udp -j ACCEPT",
    "warning: never reached: rule 3 of INPUT drops these first; use -I",
  ],
  [
    ["-A INPUT -j ACCEPT"],
    "-A INPUT -m limit -j DROP",
    "warning: never reached: rule 1 of INPUT accepts these first",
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
    refuses("this rule"),
  ],
  [[established, ssh], "-P INPUT DROP", cutsNeighbours],
  [[], "-A OUTPUT -p icmpv6 --icmpv6-type neighbour-advertisement -j DROP", cutsNeighbours],
  [[established, ssh, icmpv6, loopback], "-P INPUT DROP", setsPolicy],
  [
    [established, ssh, loopback, "-A INPUT -p icmpv6 -m hl --hl-eq 255 -j ACCEPT"],
    "-P INPUT DROP",
    setsPolicy,
  ],
  [[], "-A INPUT -p icmpv6 --icmpv6-type echo-request -j DROP", adds],
  [[], "-A INPUT -s 2001:db8:bad::/48 -j DROP", adds],
  [[], "-A INPUT -s fe80::/10 -j DROP", unchecked(adds, "this may drop neighbour discovery")],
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
    expect(await verdict(typed, bash, family)).toBe(row);
  });
});

test("each row has a case", () => {
  const rows = [...overIpv4, ...overIpv6].map(([, , row]) => row.replace("warning: ", ""));
  const untried = Object.values(lockOuts).filter(
    (sentence) => !rows.some((row) => patternOf(sentence).test(row)),
  );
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
    expect(await verdict("-I INPUT -p tcp --dport 2222 -j DROP", own)).toBe(cutsSession);
    expect(await verdict("-I INPUT -p tcp --dport 22 -j DROP", own)).toBe(adds);
    expect(await verdict("-I INPUT -p tcp --dport 2222 -j DROP", own, "ipv6")).toBe(adds);
  });

  test("under sudo -i, where only an ancestor has the variable", async () => {
    await network.logIn("ipv4", 2222, "stranger");
    const own = await start(await parent("sudo", (await network.logIn("ipv4", 2222)).variable));
    expect(await verdict(ban(ipv4.client), own)).toBe(cutsSession);
    expect(await verdict(ban(ipv4.stranger), own)).toBe(adds);
  });

  test("in tmux, where the variable names a connection that has ended", async () => {
    const { variable } = await network.logIn("ipv4", 2222, "stranger");
    await network.hangUp();
    const own = await start(await parent("tmux: server", variable), withVariable(variable));
    expect(await verdict(ban(ipv4.client), own)).toBe(unchecked(adds, notFound));
    await network.logIn("ipv4", 2222);
    expect(await verdict(ban(ipv4.client), own)).toBe(cutsSession);
    expect(await verdict(ban(ipv4.stranger), own)).toBe(adds);
  });

  test("another person's session is not the user's", async () => {
    await network.logIn("ipv4", 22, "stranger");
    const own = await start([], withVariable((await network.logIn("ipv4")).variable));
    expect(await verdict(ban(ipv4.client), own)).toBe(cutsSession);
    expect(await verdict(ban(ipv4.stranger), own)).toBe(adds);
  });

  test("where either of two may be the user's, only a cut of both is sure", async () => {
    await network.logIn("ipv4", 22, "stranger");
    await network.logIn("ipv4");
    const own = await start([]);
    expect(await verdict(ban(ipv4.wan), own)).toMatch(/^warning: lock-out: this drops your SSH/);
    expect(await verdict(ban(ipv4.stranger), own)).toBe(
      unchecked(adds, "it cuts one of several SSH sessions"),
    );
    expect(await verdict(ban(ipv4.box), own)).toBe(adds);
    await setRules([web]);
    expect(await verdict(`-A INPUT -s ${ipv4.stranger} -j DROP`, own)).toBe(
      unchecked(
        "warning: rule 1 of INPUT lets this source in first",
        "it cuts one of several SSH sessions",
      ),
    );
  });

  test("in tmux, the client that is attached counts, and not a login that lingers", async () => {
    const old = await network.logIn("ipv4", 2222, "stranger");
    const own = await start(await parent("tmux: server", old.variable), withVariable(old.variable));
    const { variable } = await network.logIn("ipv4", 2222);
    // As after "sudo -i", only the client's parent has the variable.
    await start([...(await parent("sudo", variable)), ...(await parent("tmux: client"))]);
    expect(await verdict(ban(ipv4.client), own)).toBe(cutsSession);
    expect(await verdict(ban(ipv4.stranger), own)).toBe(adds);
  });

  test("below an sshd whose connection is not found, nothing is checked", async () => {
    await network.logIn("ipv4", 2222);
    expect(await verdict(ban(ipv4.client), await start(await parent("sshd")))).toBe(
      unchecked(adds, notFound),
    );
  });

  test("under mosh, another person's session does not stand in", async () => {
    const { variable } = await network.logIn("ipv4");
    await network.hangUp();
    await network.logIn("ipv4", 22, "stranger");
    const own = await start(await parent("mosh-server", variable));
    expect(await verdict(ban(ipv4.client), own)).toBe(unchecked(adds, "you came through mosh"));
  });

  test("a session that NAT has led to its port", async () => {
    await setRules(["-t nat -A PREROUTING -p tcp --dport 8022 -j REDIRECT --to-ports 22"]);
    await network.logIn("ipv4", 8022);
    const own = await start([]);
    expect(await verdict("-I INPUT -p tcp --dport 22 -j DROP", own)).toBe(cutsSession);
    for (const typed of [
      "-I INPUT -p tcp -m conntrack --ctorigdstport 22 -j DROP",
      "-t raw -I PREROUTING -p tcp --dport 22 -j DROP",
      "-t nat -D PREROUTING 1",
    ])
      expect(await verdict(typed, own)).toMatch(/^Enter: .*not checked: .*(through NAT|REDIRECT)/);
  });

  test("a session that NAT has led there from any port of a list", async () => {
    await setRules([
      "-t nat -A PREROUTING -p tcp -m multiport --dports 8021,8022 -j REDIRECT --to-ports 22",
    ]);
    await network.logIn("ipv4", 8022);
    const typed = "-t raw -I PREROUTING -p tcp --dport 8022 -j DROP";
    expect(await verdict(typed, await start([]))).toContain("lock-out not checked");
  });

  test("a session whose client SNAT has renamed", async () => {
    await setRules([`-t nat -A INPUT -p tcp --dport 22 -j SNAT --to ${ipv4.stranger}`]);
    await network.logIn("ipv4");
    const own = await start([]);
    for (const address of [ipv4.client, ipv4.stranger])
      expect(await verdict(ban(address), own)).toBe(
        unchecked(adds, "your session may have come through NAT"),
      );
  });

  test("an ACCEPT that iptables prints without nft's match is not trusted", async () => {
    await network.logIn("ipv4");
    await world.run(`iptables-nft -A INPUT -i lo -j ACCEPT
      nft add rule ip filter INPUT ip saddr '{ 198.51.100.1, 198.51.100.2 }' accept`);
    const { listing } = await (await start([])).type(`iptables-nft -P INPUT DROP ${keys.list}`);
    await world.run("iptables-nft -F");
    expect(verdictOf(listing)).toBe(
      unchecked(setsPolicy, "it depends on rule 2 of INPUT, which nft wrote"),
    );
  });

  test("a client on the LAN that has dialled the address of the WAN", async () => {
    await network.logIn("ipv4", 22, "box");
    expect(await verdict("-I INPUT -i wan0 -j DROP", await start([]))).toMatch(
      /not checked: it depends on -i in this rule$/,
    );
  });

  test("a login from this machine hides the one that has led to it", async () => {
    await network.dial("ipv4", "server", "server", 22);
    expect(await verdict("-I INPUT -i wan0 -j DROP", await start([]))).toMatch(
      /not checked: you came through a program on this machine$/,
    );
  });

  test("a variable whose connection has ended does not make another the user's", async () => {
    await network.logIn("ipv4", 22, "stranger");
    const own = await start([], withVariable(`${ipv4.client} 5555 ${ipv4.server} 22`));
    expect(await verdict(ban(ipv4.stranger), own)).toBe(unchecked(adds, notFound));
    expect(await verdict(web, own)).toBe(adds);
  });

  test("without any sign of SSH, a client on another port may be the user", async () => {
    await network.logIn("ipv4", 2222);
    expect(await verdict(ban(ipv4.client), await start([]))).toBe(unchecked(adds, notFound));
  });

  test("a user at the console has none", async () => {
    await network.logIn("ipv4");
    expect(await verdict(ban(ipv4.client), await start(await parent("login")))).toBe(adds);
  });
});

describe("what else a login needs", () => {
  /** Logs in, and gives the verdicts once a script has run. Another one undoes that. */
  async function after(script: string, undo: string, lines: string[], family: Family = "ipv4") {
    await bash.set(`export SSH_CONNECTION='${(await network.logIn(family)).variable}'`);
    await world.run(script);
    const rows = [];
    for (const typed of lines) rows.push(await verdict(typed, bash, family));
    await world.run(undo);
    return rows;
  }
  const closesPort = (link: string) => `-I INPUT -i ${link} -p udp --dport 1194 -j DROP`;

  test("the packets of a tunnel, on any other link and in either family", async () => {
    // No packet is sent, so a route is enough.
    const script = `ip link add tun0 type vxlan id 7 dstport 4789 2>/dev/null ||
        ip tuntap add tun0 mode tun
      ip link set tun0 up; ip route add ${ipv4.client} dev tun0`;
    const inTunnel = unchecked(adds, "you came through the tunnel tun0");
    expect(await after(script, ":", [closesPort("wan0"), closesPort("tun0"), web])).toEqual([
      inTunnel,
      adds,
      adds,
    ]);
    const overIpv6 = await verdict(closesPort("wan0"), bash, "ipv6");
    await world.run("ip link delete tun0");
    expect(overIpv6).toBe(inTunnel);
  });

  test("the link that ip rule chooses, and no table that it does not", async () => {
    const drops = (link: string) => `-I OUTPUT -o ${link} -p tcp --sport 22 -j DROP`;
    const lines = [drops("lan0"), drops("wan0")];
    const [cuts, keeps] = [
      expect.stringContaining("lock-out: this"),
      "Enter: adds rule 1 to OUTPUT",
    ];
    const table = `ip route add ${ipv4.client} dev lan0 table 77`;
    expect(await after(table, "ip route flush table 77", lines)).toEqual([keeps, cuts]);
    const rule = `${table}; ip rule add from ${ipv4.server} table 77`;
    expect(await after(rule, "ip rule delete table 77; ip route flush table 77", lines)).toEqual([
      cuts,
      keeps,
    ]);
  });

  test("router advertisements, for a route that comes from them", async () => {
    const route = "2001:db8:aa::/64 dev wan0 proto ra";
    const typed = "-I INPUT -p icmpv6 --icmpv6-type router-advertisement -j DROP";
    expect(await after(":", ":", [typed], "ipv6")).toEqual([adds]);
    expect(
      await after(`ip route add ${route}`, `ip route delete ${route}`, [typed], "ipv6"),
    ).toEqual([lockOut("this drops router advertisements; accept -p icmpv6 first")]);
  });

  test("the port that it had before nft's own NAT", async () => {
    const typed = "-t raw -I PREROUTING -p tcp --dport 8022 -j DROP";
    const table = `nft 'table inet own { chain early { type nat hook prerouting priority -100;
      tcp dport 8022 redirect to :22; }; }'`;
    expect(await after(table, "nft delete table inet own", [typed])).toEqual([
      unchecked(
        "Enter: adds rule 1 to PREROUTING in -t raw",
        "your session may have come through NAT",
      ),
    ]);
  });

  test("a chain of a table too large to read, which any rule may jump to", async () => {
    world.write("/tmp/bans", "*filter\n-A BIG -p tcp -j DROP\nCOMMIT\n");
    const own = await startBash(world, screen);
    await own.set(`export SSH_CONNECTION='${(await network.logIn("ipv4")).variable}'`);
    await world.run(`${chainOfRules(6000)}; iptables -A INPUT -j BIG`);
    const { listing } = await own.type(`iptables-restore --noflush /tmp/bans ${keys.list}`);
    expect(verdictOf(listing)).toContain("not checked");
    expect(await verdict("-I BIG -p tcp -j DROP", own)).toContain("lock-out not checked");
    expect(await verdict(`-I BIG -s ${ipv4.stranger} -j DROP`, own)).toBe(
      "Enter: adds rule 1 to BIG",
    );
  });

  test.each([
    ["notrack", "-I INPUT -m state --state UNTRACKED -j DROP"],
    ["tcp dport 8022 redirect to :22", "-I INPUT -m conntrack --ctstate DNAT -j DROP"],
  ])("the state that it has after nft's own %s", async (rule, typed) => {
    const table = `nft 'table inet own { chain early {
      type ${rule === "notrack" ? "filter" : "nat"} hook prerouting priority -150; ${rule}; }; }'`;
    expect(await after(table, "nft delete table inet own", [typed])).toEqual([
      expect.stringContaining("lock-out not checked: it depends on"),
    ]);
  });

  test("but no rule of a table that iptables cannot print", async () => {
    await bash.set(`export SSH_CONNECTION='${(await network.logIn("ipv4")).variable}'`);
    await world.run(`nft flush ruleset; iptables-nft -A INPUT -s ${ipv4.stranger} -j DROP
      nft add rule ip filter INPUT ct state established accept`);
    const lines = [
      "-A FORWARD -i lan0 -j ACCEPT",
      `-D INPUT -s ${ipv4.stranger} -j DROP`,
      "-D INPUT -p tcp -j ACCEPT",
    ];
    const rows = [];
    for (const typed of lines)
      rows.push(verdictOf((await bash.type(`iptables-nft ${typed} ${keys.list}`)).listing));
    await world.run("nft flush ruleset");
    expect(rows.slice(0, 2).filter((row) => !/^Enter: (?!.*lock-out)/.test(row))).toEqual([]);
    expect(rows[2]).toMatch(/lock-out not checked|^error: no such rule/);
  });

  test("the knock that fills a list", async () => {
    const knock = `iptables ${established}; iptables -A INPUT -p udp --dport 1194 -m recent --set
      iptables -A INPUT -p tcp --dport 22 -m recent --rcheck -j ACCEPT; iptables -P INPUT DROP`;
    expect(
      await after(knock, ":", [closesPort("wan0"), "-I INPUT -p udp --dport 69 -j DROP"]),
    ).toEqual([unchecked(adds, "your login may need the list that this changes"), adds]);
  });

  test("a program on some port, once none listens on the session's", async () => {
    await network.server.order("listen", 2200, "0.0.0.0");
    await bash.set(`export SSH_CONNECTION='${(await network.logIn("ipv4", 2200)).variable}'`);
    const typed = "-I INPUT -p tcp --dport 2222 -j DROP";
    expect(await verdict(typed)).toBe(adds);
    await network.server.order("close", 2200);
    expect(await verdict(typed)).toBe(unchecked(adds, "nothing listens on port 2200 now"));
  });
});
