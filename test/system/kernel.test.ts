// What the kernel lacks is left out, by each source that can tell.

import { describe, expect, test } from "vitest";
import { extensions } from "../../src-gen/spec/index.ts";
import { keys } from "../harness/bash.ts";
import { expectOffers, startBash, startWorld, useWorld } from "../harness/fixtures.ts";
import { commandLine, isInstalled, programOf, runAll, variants } from "../oracle/oracle.ts";
import { completed, homeOf, rule } from "../oracle/rules.ts";

const setup = "unset -v BASH_COMPLETION_CMD_IPTABLES_KERNEL";
const input = "iptables -A INPUT";

describe.each(variants)("this kernel, for $family on $backend", (variant) => {
  const world = useWorld("");
  const program = programOf(variant);

  test.each([false, true])("refuses all that is left out, for a user: %s", async (user) => {
    const machine = { ...variant, release: await world.release() };
    const bash = await startBash(world, { setup, user });
    const offered = [];
    for (const type of ["-m", "-j"])
      offered.push(...(await bash.offers(`${program} -t $T ${type} `)));
    const leftOut = extensions
      .filter((unit) => isInstalled(unit, machine) && !unit.unlisted)
      .filter((unit) => !offered.includes(unit.name));
    const lines = leftOut.map((unit) => {
      const home = homeOf(unit, [], machine);
      return commandLine(program, rule(unit, completed(unit, [], home), home));
    });
    const results = await runAll(world, program, lines);
    expect(lines.filter((_, index) => results[index].status === 0)).toEqual([]);
    expect(offered).toContain("ACCEPT");
  });
});

/** A shell that sees a kernel of which /proc has only these files. */
async function withKernel(files: Record<string, string>, backend = "nft", more = "") {
  const world = await startWorld("rm -rf /lib/modules /boot", { backend });
  world.write("/tmp/proc/sys/kernel/osrelease", "9.9\n");
  for (const [file, text] of Object.entries(files))
    world.write(file.replace(/^\/proc/, "/tmp/proc"), `${text}\n`);
  const under = ["unshare", "--mount", "sh", "-c", 'mount --bind /tmp/proc /proc; exec "$@"', "sh"];
  return startBash(world, { under, setup: `${setup}; ${more}`, hints: Boolean(more) });
}

const index = {
  "/proc/modules": "xt_quota 16384 0 - Live",
  "/lib/modules/9.9/modules.builtin": "kernel/net/netfilter/x_tables.ko\nkernel/xt_LOG.ko",
  "/lib/modules/9.9/modules.dep": "kernel/ipt_REJECT.ko.zst: x_tables.ko\nkernel/iptable_nat.ko:",
  "/lib/modules/9.9/modules.alias": "alias ipt_conntrack xt_other\nalias ip6t_mac xt_other",
};
const config = [
  "CONFIG_NETFILTER_XTABLES=m",
  "CONFIG_NETFILTER_XT_MATCH_MAC=m",
  "CONFIG_NETFILTER_XT_MARK=y",
  "# CONFIG_NETFILTER_XT_TARGET_LED is not set",
  "CONFIG_IP6_NF_TARGET_REJECT=m",
  "CONFIG_IP_NF_RAW=m",
].join("\n");
const builtIn = { "/proc/net/ip_tables_matches": "mac", "/proc/net/ip_tables_targets": "LOG" };
const verdicts = "ACCEPT DROP RETURN QUEUE";
const everywhere = "tcp udp icmp";

test.each([
  ["the index", index, "conntrack state quota", "LOG REJECT", "nat"],
  [
    "the index, and not the config",
    { ...index, "/proc/config.gz": config },
    "conntrack state quota",
    "LOG REJECT",
    "nat",
  ],
  [
    "/proc/config.gz",
    { "/proc/modules": "", "/proc/config.gz": config },
    "mac mark",
    "MARK",
    "raw",
  ],
  ["/boot", { "/proc/modules": "", "/boot/config-9.9": config }, "mac mark", "MARK", "raw"],
  ["a kernel without modules", builtIn, "mac", "LOG", "filter nat mangle raw security"],
])("by %s", async (_, files, matches, targets, tables) => {
  const bash = await withKernel(files, "legacy");
  expectOffers(await bash.offers(`${input} -m `), `${everywhere} ${matches}`);
  expectOffers(await bash.offers(`${input} -j `), `${verdicts} ${targets}`);
  expectOffers(await bash.offers("iptables -t "), tables);
});

test.each([
  ["only what is loaded, as in a container", { ...builtIn, "/proc/modules": "" }],
  ["nothing", {}],
  ["an index without x_tables", { ...index, "/lib/modules/9.9/modules.builtin": "kernel/ext4.ko" }],
])("%s hides nothing", async (_, files) =>
  expectOffers(await (await withKernel(files)).offers(`${input} -j `), { has: "LED REJECT" }),
);

test("an open shell offers what has been installed since, and not what has been removed", async () => {
  const bash = await withKernel(index);
  const file = "/lib/modules/9.9/modules.dep";
  expectOffers(await bash.offers(`${input} -m `), { lacks: "ipvs mac" });
  await bash.run(`echo kernel/xt_ipvs.ko: >>${file}`);
  expectOffers(await bash.offers(`${input} -m `), { has: "ipvs", lacks: "mac" });
  await bash.run(`echo kernel/xt_mac.ko: >>${file}`);
  expectOffers(await bash.offers(`${input} -m `), { has: "ipvs mac" });
  await bash.run(`sed -i /xt_/d ${file}`);
  expectOffers(await bash.offers(`${input} -m `), { lacks: "ipvs mac" });
});

test("the nft back end needs no module for its tables and a few extensions", async () => {
  const bash = await withKernel(index);
  expectOffers(await bash.offers(`${input} -m `), { has: "limit mark", lacks: "mac" });
  expectOffers(await bash.offers("iptables -t "), "filter nat mangle raw security");
  expectOffers(await bash.offers("iptables-translate -A INPUT -m ma"), "mac mark");
  await bash.set("BASH_COMPLETION_CMD_IPTABLES_KERNEL=");
  expectOffers(await bash.offers(`${input} -m `), { has: "mac" });
});

test.each([
  [`${input} -m ipv`, "ipvs is not in this kernel"],
  ["iptables -t ra", "raw is not in this kernel"],
])("%s says why", async (typed, reason) => {
  const bash = await withKernel(index, "legacy", ":");
  expect((await bash.type(typed + keys.list)).listing.map((row) => row.trim())).toEqual([reason]);
});
