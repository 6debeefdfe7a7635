// How often the firewall is printed, and what becomes of a printing that fails.

import { describe, expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { listings } from "../harness/direct.ts";
import { expectOffers, startBash, startWorld } from "../harness/fixtures.ts";
import { verdictOf } from "../harness/sentences.ts";
import { chainOfRules, everydayListings, gateway, smallSite } from "../harness/sites.ts";
import type { World } from "../harness/world.ts";

/** Puts a script in the place of iptables and iptables-save. `$real` runs the true one. */
function wrap(world: World, script: string) {
  for (const name of ["iptables", "iptables-save"]) {
    const start = `#!/bin/sh\nreal=/usr/sbin/${name}\n[ "$1" = -V ] && exec $real -V`;
    world.write(`/usr/local/bin/${name}`, `${start}\n${script}\n`, 0o755);
  }
}

describe.each(["nft", "legacy"] as const)("on %s", (backend) => {
  test("a listing has the firewall printed once", async () => {
    const world = await startWorld(gateway, { backend });
    wrap(world, 'echo started >>/tmp/starts; exec $real "$@"');
    for (const typed of everydayListings) {
      await world.run(": >/tmp/starts");
      await listings(world, [typed]);
      expect(world.read("/tmp/starts"), typed).toBe("started\n");
    }
  });

  test("no TAB has a table printed twice", async () => {
    const world = await startWorld(gateway, { backend });
    wrap(world, 'echo "$*" >>/tmp/starts; exec $real "$@"');
    const bash = await startBash(world);
    for (const typed of ["-D web -j ", "-A published -j D", "-A publ", "-A web -s "]) {
      await world.run(": >/tmp/starts");
      await bash.offers(`iptables ${typed}`);
      const starts = world.read("/tmp/starts").split("\n").slice(0, -1);
      expect(starts.length, typed).toBeGreaterThan(0);
      expect(starts, typed).toEqual(starts.includes("") ? [""] : [...new Set(starts)]);
    }
  });

  test("a port's number needs the rules, and a service's name does not", async () => {
    const world = await startWorld(gateway, { backend });
    wrap(world, 'echo started >>/tmp/starts; exec $real "$@"');
    await world.run(": >/tmp/starts");
    const bash = await startBash(world);
    expectOffers(await bash.offers("iptables -A INPUT -p tcp --dport ss"), "ssh ssmtp");
    expect(world.read("/tmp/starts")).toBe("");
    await bash.offers("iptables -A INPUT -p tcp --dport 4");
    expect(world.read("/tmp/starts")).toBe("started\n");
  });

  test("what is killed in mid-line gives no error, and no half of a name", async () => {
    const world = await startWorld(`${smallSite}; iptables -A WEB -j DROP`, { backend });
    // Without nft, nothing makes up for the names that did not come.
    await world.run("rm /usr/sbin/nft");
    wrap(world, `$real "$@" | awk '/SPARE/ { printf "%.5s", $0; exit } 1'; kill -KILL $$`);
    const lines = ["-A INPUT -j WEB ", "-A WEB ", "-D WEB 1 ", "-D WEB -j DROP ", "-X SPARE "];
    const rows = await listings(
      world,
      [...lines, "-A "].map((typed) => `iptables ${typed}`),
    );
    expect(rows.flat().filter((row) => row.startsWith("error:"))).toEqual([]);
    expect(rows.at(-1)[0]).toBe("iptables failed to print the chains");
    expectOffers(await (await startBash(world)).offers("iptables -A S"), "");
  });
});

test("a query that fails gives no error", async () => {
  const world = await startWorld(`${smallSite}; iptables -A WEB -j DROP`);
  await world.run("mv /usr/local/bin/awk /usr/local/bin/real-awk");
  const failing = `#!/bin/bash
    [[ $1 == *parse_rule* ]] && { printf 'count\\t0\\n'; exit 2; }
    exec -a awk real-awk "$@"`;
  world.write("/usr/local/bin/awk", failing, 0o755);
  const rows = await listings(world, ["iptables -D WEB 1 ", "iptables -D WEB -j DROP "]);
  expect(rows.flat().filter((row) => row.startsWith("error:"))).toEqual([]);
  expect(rows[1][0]).toBe("awk failed to read the rules");
});

test("a kernel without nf_tables is not taken for a lack of privileges", async () => {
  const world = await startWorld("", { backend: "nft" });
  wrap(world, "exit 4");
  const bash = await startBash(world, { hints: true });
  expect((await bash.type(`iptables -A DOC${keys.list}`)).listing.join().trim()).toBe(
    "this kernel does not answer iptables-nft: try iptables-legacy",
  );
});

test("a large table's policies come from nft", async () => {
  const world = await startWorld(`${chainOfRules(6000)}; iptables -P INPUT DROP`, {
    backend: "nft",
  });
  const [, later] = await listings(world, ["iptables -A ", "iptables -A "]);
  expect(later[0]).toMatch(/^-t filter is too large/);
  expect(later).toContainEqual(expect.stringMatching(/^INPUT +policy DROP$/));
});

test("a line without a rule reads neither sockets nor routes", async () => {
  const world = await startWorld(smallSite);
  world.write("/usr/local/bin/ip", "#!/bin/sh\necho started >>/tmp/starts\n", 0o755);
  await world.run(": >/tmp/starts");
  await listings(world, ["iptables -A INPUT "]);
  expect(world.read("/tmp/starts")).toBe("");
  await listings(world, ["iptables -A INPUT -j DROP "]);
  expect(world.read("/tmp/starts")).not.toBe("");
});

test("a small firewall has a time limit too", async () => {
  const world = await startWorld(smallSite);
  await world.run("mv /usr/local/bin/awk /usr/local/bin/real-awk");
  const endless = `#!/bin/bash
    [[ $1 == *find_risk* ]] && while :; do :; done
    exec -a awk real-awk "$@"`;
  world.write("/usr/local/bin/awk", endless, 0o755);
  const bash = await startBash(world, { hints: true });
  await bash.offers("iptables -A ");
  await bash.set("_comp_cmd_iptables__most_ticks=60");
  const { listing } = await bash.type(`iptables -I INPUT -j DROP ${keys.list}`);
  expect(verdictOf(listing)).toBe(
    "Enter: adds a rule to INPUT / lock-out not checked: the check took too long",
  );
});
