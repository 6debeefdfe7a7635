// A listing shows values with their meaning.

import { expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { expectOffers, startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { server } from "../harness/sites.ts";

const world = useWorld(`${server}
  ip link set lan0 address 02:00:00:aa:bb:01 up; ip link set lo up
  ip neighbour add 192.0.2.9 lladdr 02:00:00:aa:bb:09 dev lan0
  ipset create banned hash:net; ipset add banned 10.0.0.0/8; ipset create bots hash:ip,port
  printf '203.0.113.9\\t# B\\303\\274ro \\033[2J\\n203.0.113.10;B\\374ro\\n203.0.113.11\\n' >/tmp/list`);
const setup = "_IPT_IPLIST_FILE=/tmp/list";
const bash = useBash(world, { hints: true, columns: 80, rows: 24, setup });
const plain = useBash(world);
const input = "iptables -A INPUT";
const list = async (typed: string) =>
  (await bash.type(typed + keys.list)).listing.map((row) => row.trim().replace(/ {2,}/, ": "));

test.each([
  [`${input} -p tcp --dport 44`, ["443: https", "445: microsoft-ds"]],
  [`${input} -p tcp --dport ss`, ["ssh: 22", "ssmtp: 465"]],
  [`${input} -p tcp -m multiport --dports 22,ss`, ["ssh: 22"]],
  [`${input} -i `, ["lan0: 192.0.2.1/24", "wan0"]],
  [`${input} -s 192`, ["192.0.2.1: lan0", "192.0.2.0/24: network of lan0"]],
  [`${input} -s 203`, ["203.0.113.9: Büro ?[2J", "203.0.113.10: B?ro", "203.0.113.11"]],
  [
    `${input} -m mac --mac-source 02:00:00:aa`,
    ["02:00:00:aa:bb:01: lan0", "02:00:00:aa:bb:09: 192.0.2.9 on lan0"],
  ],
  [
    "iptables -A ",
    [
      "INPUT: policy DROP, 1 rule",
      "fw-input: 3 rules, from INPUT",
      "EMPTY: 0 rules, nothing jumps here",
    ],
  ],
  ["iptables -A FORWARD -j ", ["fw-log: 1 rule, from fw-input, fw-output"]],
  ["iptables -R fw-input 3 -j ", ["fw-log: 1 rule, from fw-input, fw-output"]],
  ["iptables -P ", ["FORWARD: policy ACCEPT, 0 rules"]],
  [`${input} -m set --match-set b`, ["banned: hash:net, 1 entry", "bots: hash:ip,port, 0 entries"]],
  ["iptables -t ", ["nat: rewrite addresses and ports"]],
  [`${input} -m state --state NEW,`, ["INVALID: fits no connection"]],
  [`${input} -p tcp --tcp-flags `, ["RST: aborts a connection"]],
  [`${input} -p tcp --tcp-flags `, ["--tcp-flags, 1 of 2: the flags to look at"]],
  [`${input} -p tcp --tcp-flags ALL `, ["--tcp-flags, 2 of 2: those of them that must be set"]],
  [`${input} -m set --match-set bots `, ["src: the packet's source address"]],
  [`${input} -m set --match-set bots src,`, ["dst: the packet's destination port"]],
  [`${input} -m set --match-set $SET `, ["src: the packet's source"]],
  [`${input} -p icmp --icmp-type e`, ["echo-request: a ping (8)"]],
  [`${input} -j LOG --log-level `, ["warning: the default (4)"]],
])("%s", async (typed, rows) => {
  const listing = await list(typed);
  expect(
    rows.filter((row) => !listing.some((shown) => shown.startsWith(row))),
    listing.join("\n"),
  ).toEqual([]);
});

test("a port's number is offered", async () => {
  expectOffers(await plain.offers(`${input} -p tcp --dport 330`), "3306");
  expectOffers(await plain.offers(`${input} -p tcp --dport 443:44`), { has: "444", lacks: "443" });
  expectOffers(
    await plain.offers("iptables -t nat -A OUTPUT -p tcp -j DNAT --to 192.0.2.1:330"),
    "3306",
  );
});

test("the ports that the machine listens on come first", async () => {
  world.write(
    "/tmp/listen",
    `use Socket; for ([22, SOCK_STREAM], [8443, SOCK_STREAM], [51820, SOCK_DGRAM]) {
      socket(my $s, AF_INET, $_->[1], 0); bind($s, sockaddr_in($_->[0], INADDR_LOOPBACK)); listen($s, 1); push @open, $s }
    $| = 1; print "listening"; <STDIN>`,
  );
  const { terminal } = await startBash(world, { leaveRunning: true });
  terminal.send("perl /tmp/listen\r");
  await terminal.until("the listener", () => terminal.beforeCursor() === "listening");

  expect((await list(`${input} -p tcp --dport `)).slice(0, 4)).toEqual([
    "22: ssh, listening; ACCEPT in fw-input",
    "80: http; DNAT in PUBLISH",
    "8443: listening",
    "ssh: 22",
  ]);
  expect(await bash.type(`${input} -p udp --dport 5182\t`)).toLeaveLine(
    `${input} -p udp --dport 51820 `,
  );
});

test("ports keep their notes while there is room, also above a count of the rest", async () => {
  await world.run("for port in {7001..7013}; do ip6tables -A INPUT -p tcp --dport $port; done");
  const listing = await list("ip6tables -A INPUT -p tcp --dport ");
  expect(listing).toContain("7013: in INPUT");
  expect(listing.at(-1)).toMatch(/^and \d+ more/);
  expect(listing.length).toBeLessThanOrEqual(22);
});
