// What a verdict says of a gateway's other traffic. test/oracle/traffic.test.ts puts the same to the kernel.

import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { harms, remarks } from "../../src-gen/spec/index.ts";
import { keys } from "../harness/bash.ts";
import { startBash, useBash, useNetwork, useWorld } from "../harness/fixtures.ts";
import { addresses } from "../harness/network.ts";
import { patternOf, verdictOf } from "../harness/sentences.ts";

const world = useWorld("", { backend: "nft" });
const network = useNetwork(world);
const screen = { hints: true, columns: 80, rows: 24 };
const bash = useBash(world, screen);
const { client, outsider, box, lan } = addresses.ipv4;

beforeAll(async () => {
  for (const port of [22, 80, 5432]) await network.server.order("listen", port, "0.0.0.0");
  await network.server.order("listen", 7000, "127.0.0.1");
  await world.run("ip link add br0 type veth; ip address add 172.17.0.1/16 dev br0");
  await world.run("ip link set br0 up; ip link set veth0 up");
});

beforeEach(() => world.run("nft flush ruleset; iptables-legacy -F"));

const established = (hook = "INPUT") => `-A ${hook} -m state --state ESTABLISHED,RELATED -j ACCEPT`;
const loopback = "-A INPUT -i lo -j ACCEPT";
const open = (port: number, protocol = "tcp") =>
  `-A INPUT -p ${protocol} --dport ${port} -j ACCEPT`;
const hardened = [established(), loopback, open(22), "-P INPUT DROP"];
const masquerade = "-t nat -A POSTROUTING -s 172.17.0.0/16 ! -o br0 -j MASQUERADE";
const nat = (port: number, target: string) =>
  `-t nat -A PREROUTING -i wan0 -p tcp --dport ${port} -j ${target}`;
const forward = nat(8081, `DNAT --to ${box}:80`);
const toBox = `-A FORWARD -d ${box} -p tcp --dport 80 -j ACCEPT`;
const addsNat = "Enter: adds rule 1 to PREROUTING in -t nat";
const nft = (rules: string) =>
  `nft 'table inet own { chain input { type filter hook input priority 0; ${rules} }; }'`;

/** The rules that exist, or whole commands; the command; and its verdict. */
const cases: [string[], string, string][] = [
  // Harm that the line does not name.
  [
    [loopback, open(22), open(80), open(5432), open(7, "udp")],
    "-P INPUT DROP",
    "warning: this drops the replies to this machine's own connections, DNS too",
  ],
  [hardened, "-I INPUT -p udp -j DROP", "warning: this breaks this machine's own DNS lookups"],
  [
    [established(), open(22), open(7, "udp")],
    "-A INPUT -j DROP",
    "warning: this drops loopback traffic; accept -i lo first; closes tcp 80, 5432",
  ],
  [
    [established(), loopback, open(7, "udp")].map((rule) => `ip6tables ${rule}`),
    "ip6tables -P INPUT DROP",
    "warning: this drops neighbour discovery, which IPv6 needs; accept -p icmpv6",
  ],
  [[masquerade], "-t nat -F", "warning: this cuts off the hosts behind br0"],
  [[], "-I FORWARD -i wan0 -j DROP", "warning: this cuts off the hosts behind lan0"],
  [
    [],
    `-t nat -A PREROUTING -p tcp --dport 443 -j DNAT --to 172.17.0.2`,
    "warning: this also takes port 443 from the hosts behind lan0; add -i or -d / opens tcp 443",
  ],
  [
    [...hardened, open(80)],
    nat(80, "REDIRECT --to-ports 5432"),
    "warning: this sends port 80 to 5432, which policy DROP of INPUT stops / closes tcp 80",
  ],
  [
    [],
    nat(80, "REDIRECT --to-ports 3000"),
    "warning: this sends port 80 to 3000, where nothing listens; closes tcp 80",
  ],
  [
    [],
    nat(8081, "DNAT --to 127.0.0.1:7000"),
    "warning: NAT to 127.0.0.1 needs net.ipv4.conf.all.route_localnet=1",
  ],
  [
    [forward],
    toBox.replace("80", "8081"),
    "warning: after NAT, port 8081 is 80 here; use -m conntrack --ctorigdstport",
  ],

  [hardened, "-D INPUT 2", "warning: this drops loopback traffic; accept -i lo first"],
  [
    [forward],
    toBox.replace(box, addresses.ipv4.server).replace("80", "8081"),
    "warning: after NAT, port 8081 is 80 here; use -m conntrack --ctorigdstport",
  ],

  // What the line names is meant.
  [[], "-A OUTPUT -p udp --dport 53 -j DROP", "Enter: adds rule 1 to OUTPUT"],
  [[], "-A FORWARD -i lan0 -j DROP", "Enter: adds rule 1 to FORWARD"],
  [[], "-A INPUT -i lo -j DROP", "Enter: adds rule 1 to INPUT"],
  [[], "-t nat -A PREROUTING -i lan0 -p tcp --dport 443 -j REDIRECT --to-ports 3128", addsNat],
  // Without NAT, a private network has no way out to lose.
  [
    ["-A FORWARD -i lan0 -j ACCEPT", established("FORWARD")],
    "-P FORWARD DROP",
    "Enter: sets the policy of FORWARD to DROP",
  ],
  // NAT takes neither these packets nor those on lo.
  [[forward], "-A INPUT -i lo -p tcp --dport 8081 -j DROP", "Enter: adds rule 1 to INPUT"],
  [
    [forward],
    "-A INPUT -p tcp --dport 8081 -m state --state ESTABLISHED -j ACCEPT",
    "Enter: adds rule 1 to INPUT",
  ],

  // Clients.
  [hardened, open(443), "Enter: adds rule 4 to INPUT; opens tcp 443"],
  [
    hardened,
    "-A INPUT -p udp --dport 60000:61000 -j ACCEPT",
    "Enter: adds rule 4 to INPUT; opens udp 60000:61000",
  ],
  [hardened, `${open(5432)} -s ${lan}`, `Enter: adds rule 4 to INPUT; opens tcp 5432 to ${lan}`],
  [
    hardened.slice(0, -1),
    "-P INPUT DROP",
    "Enter: sets the policy of INPUT to DROP; closes tcp 80, 5432, udp 7",
  ],
  [[], forward, `${addsNat}; opens tcp 8081`],
  [["-P FORWARD DROP"], forward, `${addsNat} / policy DROP of FORWARD still stops these`],
  [
    ["-P FORWARD DROP", forward],
    toBox,
    "Enter: adds rule 1 to FORWARD / the replies are still dropped (policy DROP)",
  ],
  [
    [...hardened, forward],
    `-I INPUT -s ${outsider} -j DROP`,
    `Enter: adds rule 1 to INPUT; closes tcp 22 to ${outsider} / tcp 8081 stays open to it through NAT; ban it in FORWARD too`,
  ],
  [
    [
      ...hardened,
      "-A INPUT -p tcp -m multiport --dports 80,443 -m comment --comment 'the web site' -j ACCEPT",
    ],
    "-D INPUT 4",
    'Enter: deletes rule 4 of INPUT; closes tcp 80, 443 / -p tcp -m multiport --dports 80,443 "the web site" -j ACCEPT',
  ],

  [
    [...hardened, ...[80, 5432].map((port) => open(port)), forward],
    `-I INPUT -s 198.51.100.128/25 -j DROP`,
    "Enter: adds rule 1 to INPUT; closes tcp 22, 80, 5432 to 198.51.100.128/25 / tcp 8081 stays open to it through NAT; ban it in FORWARD too",
  ],
  [
    [forward],
    `-I INPUT -s 198.51.100.128/25 -j DROP`,
    "Enter: adds rule 1 to INPUT; closes tcp 22, 80, 5432, ... to 198.51.100.128/25 / tcp 8081 stays open to it through NAT; ban it in FORWARD too",
  ],
  [
    hardened,
    `${open(443)} -d 192.0.2.1`,
    "Enter: adds rule 4 to INPUT; opens tcp 443 at 192.0.2.1",
  ],
  // Docker publishes this one to the machine itself.
  [
    [`${forward} -d 127.0.0.1`],
    `-I FORWARD -s ${outsider} -j DROP`,
    "Enter: adds rule 1 to FORWARD",
  ],
  // One client gets through.
  [["-P FORWARD DROP", established("FORWARD"), `${toBox} -s ${client}`], forward, addsNat],
  [
    hardened.map((rule) => `ip6tables ${rule}`),
    `ip6tables ${open(443)}`,
    "Enter: adds rule 4 to INPUT / but neighbour discovery is dropped; accept -p icmpv6 too",
  ],

  // Other firewalls.
  [
    [...hardened, nft("policy drop;")],
    open(443),
    "Enter: adds rule 4 to INPUT / the nft table inet own may still drop these",
  ],
  [[...hardened, nft("counter;")], open(443), "Enter: adds rule 4 to INPUT; opens tcp 443"],
  [
    [...hardened, "iptables-legacy -A INPUT -p tcp --dport 443 -j DROP"],
    open(443),
    "warning: rule 1 of INPUT in iptables-legacy still stops these",
  ],

  // -C.
  [hardened, "-C INPUT -p tcp --dport 22", "now: rule 3 of INPUT accepts these"],
  [[masquerade], "-C OUTPUT -p udp --dport 53", "now: policy ACCEPT of OUTPUT accepts these"],
  [hardened, "-C INPUT -i lo -p tcp --dport 7000", "now: rule 2 of INPUT accepts these"],
  [
    hardened,
    "-C INPUT -p tcp -m multiport --dports 80,443",
    "now: policy DROP of INPUT drops these",
  ],
  [
    hardened,
    "-C INPUT -p tcp -m multiport --dports 22,443",
    "now: it differs between the items of the list: ask for one",
  ],
  [
    [masquerade],
    "-t nat -C POSTROUTING -s 172.17.0.2 -o wan0",
    "now: rule 1 of POSTROUTING in -t nat masquerades these",
  ],
  [
    [forward, "-A FORWARD -m conntrack --ctorigdstport 8081 -j DROP"],
    `-C FORWARD -i wan0 -d ${box} -p tcp --dport 80`,
    "now: it depends on --ctorigdstport in rule 1 of FORWARD / otherwise policy ACCEPT of FORWARD accepts these",
  ],
  [hardened, "-C INPUT -p tcp --dport 443", "now: policy DROP of INPUT drops these"],
  [hardened, `-C ${open(22).slice(3)}`, "now: rule 3 of INPUT accepts these"],
  [
    hardened,
    `-C ${open(443).slice(3)}`,
    "error: no such rule in INPUT now; -S lists them / now: policy DROP of INPUT drops these",
  ],
  [
    [],
    "-C INPUT -p tcp --dport 7000",
    "now: policy ACCEPT of INPUT accepts these / but nothing listens on port 7000",
  ],
  [
    ["-P OUTPUT DROP"],
    "-C INPUT -p tcp --dport 22",
    "now: policy DROP of OUTPUT drops the replies",
  ],
  [
    [`-A INPUT -s ${outsider} -j REJECT`, open(22)],
    `-C INPUT -s ${outsider} -p tcp --dport 22`,
    "now: rule 1 of INPUT rejects these",
  ],
  [
    [`-A INPUT -s ${outsider} -j REJECT`, open(22)],
    "-C INPUT -p tcp --dport 22",
    "now: it depends on -s in rule 1 of INPUT / otherwise rule 2 of INPUT accepts these",
  ],
  [
    [forward, "-P FORWARD DROP"],
    "-C INPUT -i wan0 -p tcp --dport 8081",
    `now: NAT sends these to ${box}:80 / then policy DROP of FORWARD drops these`,
  ],
  [
    [nat(8081, "DNAT --to 127.0.0.1:7000")],
    "-C INPUT -i wan0 -p tcp --dport 8081",
    "now: NAT sends these to 127.0.0.1:7000 / then the kernel drops these, as route_localnet is 0",
  ],
];

const withProgram = (line: string) => (line.startsWith("-") ? `iptables ${line}` : line);

test.each(cases)("after %j: %s", async (rules, typed, verdict) => {
  await world.run([":", ...rules.map(withProgram)].join("\n"));
  const { listing } = await bash.type(`${withProgram(typed)} ${keys.list}`);
  expect(verdictOf(listing)).toBe(verdict);
});

test("each row has a case", () => {
  const rows = cases.flatMap(([, , verdict]) =>
    verdict.split(" / ").map((row) => row.replace(/^\w+: |^(then|otherwise) |; closes .*/g, "")),
  );
  // effects.test.ts has a machine that forwards nothing.
  const untried = [...Object.entries(harms), ...Object.entries(remarks)].filter(
    ([name, sentence]) =>
      name !== "no-forwarding" && !rows.some((row) => patternOf(sentence).test(row)),
  );
  expect(untried).toEqual([]);
});

describe("the user's own address", () => {
  const setup = `export SSH_CONNECTION='${client} 50000 ${addresses.ipv4.server} 22'`;
  const rowsAfter = async (typed: string) =>
    (await (await startBash(world, { ...screen, setup })).type(`${typed} ${keys.list}`)).listing;
  const own = new RegExp(`^${client} +your SSH session; in INPUT$`);

  test("comes first after -s, even if a rule has it", async () => {
    await world.run(`iptables -A INPUT -s ${outsider}; iptables -A INPUT -s ${client}`);
    expect((await rowsAfter("iptables -A INPUT -s"))[0].trim()).toMatch(own);
  });

  test("is not offered in the other family", async () =>
    expect((await rowsAfter("ip6tables -A INPUT -s")).join()).not.toContain("SSH"));
});
