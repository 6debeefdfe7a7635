// What the package's edition and the one for bash-completion both do.

import { describe, expect, test } from "vitest";
import { expectOffers, startBash, startWorld, useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";
import { quote } from "../harness/world.ts";
import { load } from "./load.ts";

const oddChains = ["a$(>ran)b", "b;c", "c*", "d'x", "e:f=g", "h`>ran`"];
const world = useWorld(`${smallSite}
  ${oddChains.map((name) => `iptables -t raw -N ${quote(name)}`).join("\n")}
  ip link add 'odd$(>ran)' type bridge
  ip link add br0 type bridge
  iptables-legacy -N OLD`);

describe.each(["package", "upstream"] as const)("the %s edition", (name) => {
  const bash = useBash(world, { load: load[name], setup: "set -u; shopt -s failglob" });
  const user = useBash(world, { load: load[name], user: true });

  test.each([
    ["iptables -t ", "filter mangle nat raw security"],
    ["iptables -A ", "INPUT FORWARD OUTPUT SPARE WEB WEB-LOG"],
    ["iptables -nvL ", { has: "INPUT WEB", lacks: "FORWARDED" }],
    ["iptables -tnat -S ", { has: "POSTROUTING FORWARDED", lacks: "WEB" }],
    ["iptables --table=security -P ", "INPUT FORWARD OUTPUT"],
    ["iptables -t 'nat' --append ", { has: "PREROUTING", lacks: "FORWARD" }],
    ["iptables -E ", "SPARE WEB WEB-LOG"],
    ["iptables -P INPUT ", "ACCEPT DROP"],
    ["ip6tables-nft -A ", "INPUT FORWARD OUTPUT WEB6"],
    ["iptables-legacy -A ", "INPUT FORWARD OUTPUT OLD"],
    ["iptables -A INPUT -j ", { has: "ACCEPT REJECT WEB", lacks: "DNAT INPUT TTL" }],
    ["iptables -t nat -A POSTROUTING -j ", { has: "MASQUERADE SNAT", lacks: "DNAT DROP" }],
    ["iptables -A INPUT -g ", "SPARE WEB WEB-LOG"],
    ["iptables -A INPUT -m ", { has: "conntrack mac ttl", lacks: "hl owner" }],
    ["ip6tables -A OUTPUT -m ", { has: "hl owner", lacks: "mac ttl" }],
    ["iptables -A INPUT -p ", { has: "tcp udp icmp" }],
    ["iptables -A INPUT -p gr", "gre"],
    ["iptables -A INPUT -i ", { has: "br0 lo" }],
    ["iptables -A INPUT -s 0/0 --", { has: "--jump", lacks: "--source --delete" }],
    ["iptables -A INPUT --", { has: "--in-interface", lacks: "--out-interface --numeric" }],
    ["iptables -L --", { has: "--line-numbers --zero", lacks: "--jump --append" }],
    [
      "iptables -A INPUT -p tcp -m limit --",
      { has: "--tcp-flags --limit-burst", lacks: "--log-level" },
    ],
    ["iptables -A INPUT ! -p tcp --", { has: "--jump", lacks: "--tcp-flags" }],
    ["iptables -A INPUT -j LOG --log-uid --", { has: "--log-level", lacks: "--log-uid --goto" }],
    ["iptables -A INPUT -m limit --limit-burst 1 -m limit --", { has: "--limit-burst" }],
    ["iptables -A INPUT -m comment --comment -tnat -j ", { has: "REJECT", lacks: "SNAT" }],
    ["iptables -A INPUT -m comment --comment=x -t mangle -j ", { has: "TTL", lacks: "REJECT" }],
    ["iptables -A INPUT -m state --state ", "NEW ESTABLISHED RELATED INVALID UNTRACKED"],
    ["iptables -A INPUT -p tcp --tcp-flags ALL ", { has: "SYN NONE" }],
    ["iptables -A INPUT -p icmp --icmp-type ", { has: "echo-request host-unreachable" }],
    ["iptables -A INPUT -p icmp -m icmp --icmp-type ", { has: "echo-request", lacks: "-V" }],
    [
      "ip6tables -A INPUT -p icmpv6 --icmpv6-type ",
      { has: "packet-too-big", lacks: "source-quench" },
    ],
    ["iptables -A INPUT -p tcp -j REJECT --reject-with ", { has: "tcp-reset icmp-net-prohibited" }],
    [
      "ip6tables -A INPUT -p udp -j REJECT --reject-with ",
      { has: "icmp6-no-route", lacks: "tcp-reset" },
    ],
    ["iptables -A INPUT -m addrtype --dst-type ", { has: "LOCAL MULTICAST" }],
    ["iptables -A INPUT -m conntrack --ctdir ", "ORIGINAL REPLY"],
    ["iptables -t raw -A OUTPUT -j CT --zone ", { lacks: "ID" }],
    ["ip6tables -A INPUT -m rt -j REJECT --rt-type ", { lacks: "icmp6-no-route" }],
    ["iptables -A INPUT -j LOG --log-level ", { has: "debug warning" }],
  ])("%s⇥ offers %s", async (typed, wanted) => {
    expectOffers(await bash.offers(typed), wanted);
  });

  test.each([
    ["iptables -t nat -A POSTR", "OUTING"],
    ["iptables --table=man", "gle"],
    ["iptables -A INPUT -p tcp --dpo", "rt"],
    ["iptables -A INPUT -p udp --dport domai", "n"],
    ["iptables -A INPUT -m conntrack --ctstate NEW,EST", "ABLISHED"],
    ["iptables -A OUTPUT -m owner --uid-owner nobo", "dy"],
    ["iptables -t nat -A OUTPUT -j DNAT --pers", "istent"],
  ])("%s⇥ adds %s, also without root", async (typed, added) => {
    for (const shell of [bash, user]) {
      const { line } = await shell.type(`${typed}\t`);
      expect(line.replace(/[ ,]$/, "")).toBe(typed + added);
    }
  });

  test("-t counts after the cursor", async () => {
    expectOffers(await bash.offers("iptables -A ", " -t nat"), { has: "FORWARDED", lacks: "WEB" });
    expectOffers(await bash.offers("iptables -t ", " -A INPUT"), { has: "filter mangle" });
    expectOffers(await bash.offers("iptables -m ", " -A INPUT"), { has: "mac", lacks: "owner" });
  });

  test.each([
    ...oddChains.map((chain) => [`-t raw -A ${chain[0]}`, chain]),
    ["-t raw -A a\\$", "a$(>ran)b"],
    ["-t raw -A 'a", "a$(>ran)b"],
    ['-t raw -A "b', "b;c"],
    ["-t raw -A e:", "e:f=g"],
    ["-t raw -A e:f=", "e:f=g"],
    ["-A INPUT -i od", "odd$(>ran)"],
    ["-A INPUT -s 192.0.2.1 -j WEB-", "WEB-LOG"],
  ])("%s⇥ becomes the one word %s", async (typed, word) => {
    const { line } = await bash.type(`iptables ${typed}\t`);
    expect((await bash.words(line)).at(-1)).toBe(word);
    expect(await bash.run("ls")).toBe("");
  });

  test("no typed word is run", async () => {
    for (const option of ["-t", "-A", "-p", "-m", "-j", "--x"]) {
      for (const end of ["--", "-j ", "-A "])
        await bash.type(`iptables ${option} "x[$(>ran)]" --$(>ran) ${end}\t`);
    }
    expect(await bash.run("ls")).toBe("");
  });

  test.each(["legacy", "nft"] as const)("TAB makes no table on %s", async (backend) => {
    const empty = await startWorld("", { backend });
    const shell = await startBash(empty, { load: load[name] });
    for (const program of ["iptables", "ip6tables"])
      expectOffers(await shell.offers(`${program} -t nat -A `), { has: "POSTROUTING" });
    expect(await empty.run("cat /proc/net/ip{,6}_tables_names; nft list ruleset")).toBe("");
  });
});

test("the upstream edition asks for help without the privilege that loads modules", async () => {
  const spied = await startWorld();
  await spied.run("install -m 666 /dev/null /tmp/privileges");
  for (const program of ["iptables", "iptables-legacy"]) {
    spied.write(
      `/usr/local/bin/${program}`,
      `#!/bin/sh
        [ "$1" = -m ] && grep CapEff /proc/self/status >>/tmp/privileges
        exec /usr/sbin/${program} "$@"\n`,
      0o755,
    );
  }
  const shell = await startBash(spied, { load: load.upstream });
  expectOffers(await shell.offers("iptables -A INPUT -m limit --"), { has: "--limit-burst" });
  expect(spied.read("/tmp/privileges")).toMatch(/^(CapEff:\s0+\n)+$/);
});
