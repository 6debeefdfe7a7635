// What kernels are known to refuse. The oracle tests let such a refusal pass where TAB is silent,
// so only these expectations, which are not taken from the spec, notice that a limit was lost.

import { expect, test } from "vitest";
import { listings } from "../harness/direct.ts";
import { useWorld } from "../harness/fixtures.ts";
import { isObjection } from "../oracle/agreement.ts";

const world = useWorld("ipset create set4 hash:net skbinfo");

/** Those of the texts whose line gets no objection. */
async function passing(texts: string[], lineOf: (text: string) => string) {
  const rows = await listings(
    world,
    texts.map((text) => `${lineOf(text)} `),
  );
  return texts.filter((_, index) => !rows[index].some(isObjection));
}

const inward = "PREROUTING INPUT FORWARD";
const outward = "FORWARD OUTPUT POSTROUTING";
const prefixes = "--src-pfx 2001:db8::/48 --dst-pfx 2001:db8:1::/48";

test.concurrent.each([
  ["iptables -t mangle -m addrtype --dst-type LOCAL --limit-iface-in", inward],
  ["iptables -t mangle -m addrtype --dst-type LOCAL --limit-iface-out", outward],
  ["iptables -t mangle -m cgroup --cgroup 1", "INPUT OUTPUT POSTROUTING"],
  ["iptables -t mangle -m devgroup --src-group 1", inward],
  ["iptables -t mangle -m devgroup --dst-group 1", outward],
  ["ip6tables -t mangle -m eui64", inward],
  ["iptables -t mangle -m mac --mac-source 02:00:00:00:00:01", inward],
  ["iptables -t mangle -p tcp -m osf --genre Linux", inward],
  ["iptables -t mangle -m owner --uid-owner 0", "OUTPUT POSTROUTING"],
  ["iptables -t mangle -m physdev --physdev-out lo", `${inward} POSTROUTING`],
  ["iptables -t mangle -m physdev --physdev-is-out", `${inward} POSTROUTING`],
  ["iptables -t mangle -m policy --dir in", inward],
  ["iptables -t mangle -m policy --dir out", outward],
  ["iptables -t mangle -m realm --realm 1", `INPUT ${outward}`],
  ["iptables -t mangle -m rpfilter", "PREROUTING"],
  ["iptables -t mangle -m socket", "PREROUTING INPUT"],
  ["iptables -t mangle -j CLASSIFY --set-class 1:1", outward],
  ["iptables -t mangle -j SET --map-set set4 src --map-prio", outward],
  ["iptables -t mangle -j SET --map-set set4 src --map-queue", outward],
  ["iptables -t mangle -p tcp -j SYNPROXY", "INPUT FORWARD"],
  ["iptables -t mangle -p tcp --syn -j TCPMSS --clamp-mss-to-pmtu", outward],
  ["iptables -t mangle -p tcp -j TPROXY --on-port 1", "PREROUTING"],
  [`ip6tables -t mangle -j DNPT ${prefixes}`, "PREROUTING OUTPUT"],
  [`ip6tables -t mangle -j SNPT ${prefixes}`, "INPUT POSTROUTING"],
  ["iptables -t nat -j DNAT --to 192.0.2.9", "PREROUTING OUTPUT"],
  ["iptables -t nat -j REDIRECT", "PREROUTING OUTPUT"],
  ["iptables -t nat -j SNAT --to 192.0.2.9", "INPUT POSTROUTING"],
  ["iptables -t nat -j MASQUERADE", "POSTROUTING"],
])("%s works only in %s", async (rule, chains) => {
  const all = `${inward} OUTPUT POSTROUTING`.split(" ");
  expect((await passing(all, (chain) => `${rule} -A ${chain}`)).join(" ")).toBe(chains);
});

test.concurrent.each([
  ["iptables -A OUTPUT -j REJECT", "filter"],
  ["iptables -A OUTPUT -j DNAT --to 192.0.2.9", "nat"],
  ["iptables -A OUTPUT -j REDIRECT", "nat"],
  ["iptables -A OUTPUT -j NETMAP --to 192.0.2.0/24", "nat"],
  ["iptables -A INPUT -j SNAT --to 192.0.2.9", "nat"],
  ["iptables -A POSTROUTING -j MASQUERADE", "nat"],
  ["iptables -A OUTPUT -j CHECKSUM --checksum-fill", "mangle"],
  ["iptables -A OUTPUT -j DSCP --set-dscp 1", "mangle"],
  ["iptables -A OUTPUT -p tcp -j ECN --ecn-tcp-remove", "mangle"],
  ["iptables -A OUTPUT -j SET --map-set set4 src --map-mark", "mangle"],
  ["iptables -A OUTPUT -p tcp -j TCPOPTSTRIP --strip-options mss", "mangle"],
  ["iptables -A OUTPUT -j TOS --set-tos 1", "mangle"],
  ["iptables -A OUTPUT -j TTL --ttl-set 1", "mangle"],
  ["iptables -A PREROUTING -p tcp -j TPROXY --on-port 1", "mangle"],
  ["ip6tables -A OUTPUT -j HL --hl-set 1", "mangle"],
  [`ip6tables -A OUTPUT -j DNPT ${prefixes}`, "mangle"],
  [`ip6tables -A INPUT -j SNPT ${prefixes}`, "mangle"],
  ["iptables -A OUTPUT -j CONNSECMARK --save", "mangle security"],
  ["iptables -A PREROUTING -m rpfilter", "mangle raw"],
  ["iptables -A OUTPUT -j CT --notrack", "raw"],
  ["iptables -A OUTPUT -j NOTRACK", "raw"],
])("%s works only in -t %s", async (rule, tables) => {
  const all = ["filter", "nat", "mangle", "raw", "security"];
  expect((await passing(all, (table) => `${rule} -t ${table}`)).join(" ")).toBe(tables);
});

test.concurrent.each([
  ["tcp", "-m ecn --ecn-tcp-cwr"],
  ["tcp", "-m ecn --ecn-tcp-ece"],
  ["tcp", "-m osf --genre Linux"],
  ["tcp", "-m tcp --tcp-option 2"],
  ["tcp", "-m tcpmss --mss 1"],
  ["tcp", "-j REJECT --reject-with tcp-reset"],
  ["tcp", "-j SYNPROXY"],
  ["tcp", "-j TCPMSS --set-mss 1400"],
  ["tcp", "-t mangle -j ECN --ecn-tcp-remove"],
  ["tcp", "-t mangle -j TCPOPTSTRIP --strip-options mss"],
  ["icmp", "-m icmp --icmp-type 8"],
  ...["ah", "dccp", "esp", "sctp"].map((protocol) => [protocol, `-m ${protocol}`]),
])("only -p %s goes with %s", async (protocol, rule) => {
  const all = [`-p ${protocol}`, `! -p ${protocol}`, "-p udp"];
  expect(await passing(all, (own) => `iptables -A INPUT ${own} ${rule}`)).toEqual([all[0]]);
});

test("these options do not go together", async () => {
  const hmark = "-j HMARK --hmark-mod 2 --hmark-rnd 2 --hmark-spi 2";
  const rules = [
    "-A INPUT -m cgroup",
    "-A INPUT -m cgroup --path / --cgroup 2",
    "-A INPUT -m rateest --rateest1 uplink --rateest-bps2 8mbit",
    "-A INPUT -m rateest --rateest-lt --rateest-bps2 8mbit",
    ...["--set", "--remove"].flatMap((action) =>
      ["--seconds 2", "--hitcount 2"].map((option) => `-A INPUT -m recent ${action} ${option}`),
    ),
    ...["--hmark-sport 2", "--hmark-dport 2"].map((port) => `-A INPUT ${hmark} ${port}`),
    ...["tcp -j CT --helper tftp", "udp -j CT --helper ftp"].map(
      (rule) => `-t raw -A OUTPUT -p ${rule}`,
    ),
    "-t mangle -A PREROUTING -p sctp -j TPROXY --on-port 1",
    "-A OUTPUT -m physdev --physdev-out lo ! --physdev-is-bridged",
  ];
  expect(await passing(rules, (rule) => `iptables ${rule}`)).toEqual([]);
});

test("on the nft back end, a ! cannot stand before every address", async () => {
  const lines = ["iptables-nft ! -s 0/0", "ip6tables-nft ! -d ::/0", "iptables-nft ! -s 0/1"];
  expect(await passing(lines, (line) => `${line} -A INPUT`)).toEqual([lines[2]]);
});

test("on the nft back end, jumps go 15 levels deep", async () => {
  await world.run(`for step in {0..15}; do iptables-nft -N step$step; done
    for step in {0..14}; do iptables-nft -A step$step -j step$((step + 1)); done`);
  const jump = (chain: string) => `iptables-nft -A INPUT -j ${chain}`;
  expect(await passing(["step0", "step1"], jump)).toEqual(["step1"]);
});
