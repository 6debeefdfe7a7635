// TAB offers the values that the firewall's rules already use.

import { expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { expectOffers, startBash, startWorld, useBash, useWorld } from "../harness/fixtures.ts";
import { gateway } from "../harness/sites.ts";

const world = useWorld(`${gateway}
  ip link add tun7 type veth peer name far7; ip link set tun7 up; ip link set lan0 up
  ip address add 10.7.0.1 peer 10.7.0.2 dev tun7; ip route add 10.77.0.0/16 dev tun7 table 52
  ip neighbour add 192.0.2.9 lladdr 02:00:00:aa:bb:09 dev lan0
  iptables -A web -m iprange --src-range 203.0.113.5-203.0.113.9 -m mac --mac-source 06:00:00:00:00:0A
  iptables -A web -p udp -m multiport --dports 51820,61000:61010 -m hashlimit --hashlimit-name h --hashlimit-upto 71kb/s
  iptables -t mangle -A OUTPUT -j MARK --set-mark 0x77
  ip6tables -t nat -A OUTPUT -p tcp -d 2001:db8:5::1 -j DNAT --to '[2001:db8:6::2]:81'`);
const plain = useBash(world);
const bash = useBash(world, { hints: true, columns: 80, rows: 24 });
const forward = "iptables -A FORWARD";
const nat = "iptables -t nat -A OUTPUT";
const list = async (typed: string) =>
  (await bash.type(typed + keys.list)).listing.map((row) => row.trim().replace(/ {2,}/, ": "));

test.each([
  [`${forward} -s 10.8`, "10.8.0.0/24"],
  [`${forward} -d 172`, "172.17.0.2"],
  [`${forward} -m conntrack --ctorigdst 203`, "203.0.113.5 203.0.113.9"],
  [`${forward} -m iprange --dst-range 203`, "203.0.113.5 203.0.113.9 203.0.113.5-203.0.113.9"],
  [`${forward} -j TEE --gateway 10.8`, ""],
  [`${forward} -o tu`, "tun+ tun7"],
  [`${forward} -p udp --sport 6100`, "61000:61010"],
  [`${forward} -p udp --sport 9000:`, { has: "9443 51820", lacks: "8080 61000:61010" }],
  [`${forward} -p tcp -m multiport --dports 9443,944`, ""],
  [`${forward} -j TPROXY --on-port 6100`, ""],
  [`${nat} -p udp -j REDIRECT --to-ports 6100`, "61000-61010"],
  [`${nat} -p tcp -j DNAT --to 172`, "172.17.0.2 172.17.0.2:80"],
  [`${nat} -j DNAT --to 172`, "172.17.0.2"],
  [`${nat} -p tcp -j DNAT --to 192.0.2.9:944`, "9443"],
  [`${forward} -m connmark --mark `, "0x2a 0x77"],
  [`${forward} -m mac --mac-source 06:00:00:00:00:`, "0a"],
  [`${forward} -m limit --limit 7`, "7/min 7/second 7/minute 7/hour 7/day"],
  [`${forward} -m hashlimit --hashlimit-above `, "7/min 71kb/s"],
  [`${forward} -j NFLOG --nflog-prefix `, { has: "refused:\\" }],
  [`${forward} -m string --string re`, ""],
  [`${forward} -s 10.7`, "10.7.0.1 10.7.0.2 10.77.0.0/16"],
  [`${forward} -s 192.0.2.9`, "192.0.2.9"],
  ["ip6tables -A INPUT -s 172", ""],
  ["ip6tables -A INPUT -s 2001:db8:", "5::1 6::2"],
  ["ip6tables -A INPUT -p udp --dport 8", { has: "81", lacks: "8443" }],
])("%s", async (typed, wanted) => expectOffers(await plain.offers(typed), wanted));

test("a text is quoted", async () =>
  expect(await plain.type(`${forward} -m comment --comment "rem\t`)).toLeaveLine(
    `${forward} -m comment --comment "remote login" `,
  ));

test("they are listed first, the most used on top, with where they are used", async () => {
  expect((await list(`${forward} -s `)).slice(0, 3)).toEqual([
    "198.51.100.0/24: ACCEPT in partners, and 1 more",
    expect.stringMatching(/^(172|203)/),
    expect.anything(),
  ]);
  expect(await list(`${forward} -s 1`)).toContain("172.17.0.2: DNAT in PREROUTING");
  expect(await list(`${forward} -p tcp --dport 8`)).toContain("80: http; DNAT in PREROUTING");
});

test("our own addresses are last for DNAT, and first for SNAT", async () => {
  await world.run("iptables -A web -d 192.0.2.1");
  const names = async (typed: string) => (await list(typed)).map((row) => row.split(":")[0]);
  expect(await names(`${nat} -j DNAT --to 19`)).toEqual(["192.0.2.9", "192.0.2.1"]);
  expect((await names("iptables -t nat -j SNAT --to 1")).slice(0, 3)).toEqual([
    "192.0.2.1",
    "10.7.0.1",
    "172.17.0.2",
  ]);
});

test.each([
  ["IP_LOCAL=", "-s 10.", "10.8.0.0/24"],
  ["IP_LOCAL=", "-s 192.0.2.9", ""],
  ["MAC_MODE=file", "-m mac --mac-source ", ""],
  ["USED_VALUES=", "-s 10.8", ""],
])("%s turns a source off: %s", async (setting, typed, wanted) => {
  const own = await startBash(world, { setup: `BASH_COMPLETION_CMD_IPTABLES_${setting}` });
  expectOffers(await own.offers(`${forward} ${typed}`), wanted);
});

test("values that are used alike are listed by table, whichever was loaded first", async () => {
  const own = await startWorld(
    `for table in raw filter mangle; do
      iptables -t $table -A OUTPUT -m comment --comment in-$table; done`,
  );
  const shell = await startBash(own, { hints: true });
  const { listing } = await shell.type(`${forward} -m comment --comment ${keys.list}`);
  expect(listing.join().match(/(?<=in-)\w+/g)).toEqual(["filter", "mangle", "raw"]);
});
