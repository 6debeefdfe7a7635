// Behind a wrapper, TAB shows the state of the place where the command will run, or none.

import { describe, expect, test } from "vitest";
import { backends } from "../../src-gen/spec/types.ts";
import { keys } from "../harness/bash.ts";
import { expectOffers, startBash, useWorld } from "../harness/fixtures.ts";
import { verdictOf } from "../harness/sentences.ts";
import { smallSite } from "../harness/sites.ts";

const site = `${smallSite}
  iptables -A INPUT -m recent --set --name here; iptables -A INPUT -j DROP; ipset create here hash:ip
  ip netns add blue
  ip netns exec blue sh -ec 'ip link add blue0 type bridge; ip address add 198.51.100.1/32 dev blue0
    iptables -N BLUE; iptables -A INPUT -m recent --set --name there; ipset create there hash:ip'`;

// Each slot, with what it offers in the namespace and in a place that cannot be read.
const slots = [
  ["-A ", "INPUT FORWARD OUTPUT BLUE", "INPUT FORWARD OUTPUT"],
  ["-R INPUT ", "1", ""],
  ["-i ", { has: "blue0", lacks: "lan0" }, ""],
  ["-t nat -j SNAT --to-source ", "198.51.100.1", ""],
  ["-m mac --mac-source 02:00:00:aa:", "", ""],
  ["-m set --match-set ", "there", ""],
  ["-m recent --name ", "there", ""],
  ["-m owner --uid-owner nob", "nobody", ""],
  ["-A INPUT -p tcp --dport ssm", "ssmtp", "ssmtp"],
];

async function expectPlace(bash, command: string, column: number) {
  for (const slot of slots) expectOffers(await bash.offers(`${command} ${slot[0]}`), slot[column]);
  await bash.accept();
}

describe.each(backends)("ip netns exec on %s", (backend) => {
  const world = useWorld(site, { library: "2.16", backend });

  test.each([
    "ip netns exec blue iptables",
    "sudo ip netns exec blue iptables",
    "ip netns exec blue sudo iptables",
    "blue",
  ])("%s", async (command) => {
    const bash = await startBash(world, { setup: "alias blue='ip netns exec blue iptables'" });
    await bash.set("complete -F _comp_cmd_iptables blue");
    await expectPlace(bash, command, 1);
  });

  test("a pasted command is not where the one before it runs", async () => {
    const bash = await startBash(world);
    const { terminal } = bash;
    await bash.reset();
    terminal.send(`ip netns exec blue iptables -L${keys.newline}iptables -A SP\t%`);
    await terminal.until("the TAB", () => terminal.beforeCursor().endsWith("%"));
    expect(terminal.beforeCursor()).toBe("iptables -A SPARE %");
    await bash.accept();
  });

  test("a list of links that was cut short gives no warning", async () => {
    const cut = '[ "$1" = /proc/net/dev ] || exec /bin/cat "$@"; head -n 3 "$1"; kill -KILL $$';
    world.write("/tmp/cut/cat", `#!/bin/sh\n${cut}\n`, 0o755);
    const bash = await startBash(world, { hints: true });
    const lastRow = async (link: string) =>
      (await bash.type(`ip netns exec blue iptables -I OUTPUT -o ${link} ${keys.list}`)).listing.at(
        -1,
      );
    expect(await lastRow("lan0")).toMatch(/^warning: no link/);
    await bash.accept();
    await bash.set("PATH=/tmp/cut:$PATH");
    expect(await lastRow("blue0")).not.toMatch(/^warning/);
  });

  test("a user cannot enter, and a namespace may not exist", async () => {
    const user = await startBash(world, { user: true });
    await expectPlace(user, "sudo ip netns exec blue iptables", 2);
    const root = await startBash(world);
    expectOffers(await root.offers("ip netns exec red iptables -i "), "");
    await root.accept();
  });
});

describe.each([
  ["2.11", "_command"],
  ["2.16", "_comp_command"],
])("on bash-completion %s", (library, generic) => {
  const world = useWorld(site, { library });
  const setup = `complete -F ${generic} nsenter unshare; alias far='ssh gate iptables'
    _box() { local words; ${generic}_offset 2; }; complete -F _box box`;
  // As systemd's own does, this hands over at the first word that is no option.
  const run0 = `_run0() { local words i=1; while [[ \${COMP_WORDS[i]} == [-=]* || \${COMP_WORDS[i - 1]} == = ]]; do ((i++)); done
    ${generic}_offset $i; }; complete -F _run0 run0; alias there='run0 --machine=box iptables'`;

  test.each([
    "nsenter -n/run/netns/blue iptables",
    "sudo unshare -n iptables",
    "box run iptables",
    "far",
  ])("%s gets the grammar alone", async (command) => {
    const bash = await startBash(world, { setup });
    await bash.set("complete -F _comp_cmd_iptables far");
    await expectPlace(bash, command, 2);
  });

  const alarms = async (bash, typed: string) => {
    const { listing } = await bash.type(`${typed} ${keys.list}`);
    await bash.accept();
    expect(listing.join()).toContain("--verbose");
    return listing.filter((row) => /^(error|warning):|required\)/.test(row));
  };

  test("what xargs and find fill in is no error", async () => {
    const bash = await startBash(world, { hints: true, rows: 80 });
    for (const typed of [
      "xargs -I% iptables -I INPUT -s %/24 -i % -j DROP",
      "xargs -rI'@' sudo iptables -t @ -I SPARE -p @ --dport @",
      "xargs -i iptables -I INPUT -p {} --dport 80",
      "xargs -n1 iptables -t nat",
      "find . -exec iptables -I INPUT -s {} -j DROP \\;",
      ...(library === "2.11" ? [] : ["xargs -IPORT iptables -I INPUT -p tcp --dport PORT"]),
    ])
      expect(await alarms(bash, typed), typed).toEqual([]);
    for (const typed of [
      "xargs -I% iptables -I INPUT -s % --dport 80",
      "sudo iptables -I INPUT -s %",
      ...(library === "2.11" ? [] : ["time iptables -I INPUT -s %"]),
    ])
      expect(await alarms(bash, typed), typed).toEqual([expect.stringMatching(/^error/)]);
  });

  test("a line that xargs will add to does not pass for checked", async () => {
    const bash = await startBash(world, { hints: true, rows: 80 });
    const { listing } = await bash.type(`xargs iptables -I INPUT -j DROP ${keys.list}`);
    expect(verdictOf(listing)).toMatch(/^Enter: changes the firewall \/ lock-out not checked: /);
  });

  test("run0 --machine leads elsewhere", async () => {
    const bash = await startBash(world, { setup: run0 });
    await bash.set("complete -F _comp_cmd_iptables there");
    expectOffers(await bash.offers("there -A SP"), "");
  });

  test.each(["sudo", "run0", "time", "sudo timeout 5", "watch"])("%s stays", async (wrapper) => {
    const bash = await startBash(world, { setup: run0 });
    expectOffers(await bash.offers(`${wrapper} iptables -A SP`), "SPARE");
    await bash.accept();
  });
});
