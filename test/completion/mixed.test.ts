// A firewall that other programs write to through nft.

import { describe, expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { expectOffers, startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { mixedHost } from "../harness/sites.ts";
import { completionFile } from "../harness/world.ts";

const world = useWorld(mixedHost, { backend: "nft" });
const screen = { hints: true, columns: 80, rows: 24 };
const plain = useBash(world);
const bash = useBash(world, screen);
const list = async (typed: string, shell = bash) =>
  (await shell.type(typed + keys.list)).listing.map((row) => row.trim().replace(/ {2,}/, ": "));

describe("a table whose printing stops at a native rule", () => {
  test("keeps its names, and claims no count and no jumps", async () => {
    expectOffers(await plain.offers("iptables -A s"), "site site-log");
    // Up to 1.8.7, iptables prints the rule as an empty one, and goes on.
    if ((await world.release()) <= 7) return;
    expect(await list("iptables -A ")).toEqual([
      "nft has written to -t filter, so iptables cannot print all its rules",
      "INPUT: policy ACCEPT",
      "FORWARD: policy ACCEPT",
      "OUTPUT: policy ACCEPT",
      expect.stringMatching(/^mesh: site +site-log$/),
    ]);
    expectOffers(await plain.offers("iptables -R mesh "), "");
    expectOffers(await plain.offers("iptables -D mesh -j "), { has: "ACCEPT DROP" });
  });

  test("the tables after it still give their values", async () => {
    await world.run("iptables -t raw -A OUTPUT -d 203.0.113.7");
    expectOffers(await plain.offers("iptables -s 203"), "203.0.113.7");
  });

  test("a clean chain has its numbers", async () =>
    expectOffers(await plain.offers("iptables -R site "), "1"));
});

describe("a table that iptables calls incompatible", () => {
  test("has its names from nft, but none that is too long", async () => {
    expectOffers(await plain.offers("iptables -t nat -E "), "PUBLISH guests");
    expectOffers(await plain.offers("iptables -A PUB"), "PUBLISH");
  });

  test("a clean chain has its rules, and the other says why it has none", async () => {
    expectOffers(await plain.offers("iptables -t nat -D PUBLISH -j "), "RETURN");
    for (const typed of ["iptables -t nat -R guests ", "iptables -R guests "])
      expect(await list(typed)).toEqual([expect.stringMatching(/^iptables cannot print .* nft/)]);
  });
});

test("beside a native base chain, nothing is said of who jumps", async () => {
  const listing = await list("iptables -t mangle -A ");
  expect(listing[0]).toMatch(/^nft has .* -t mangle/);
  expect(listing.at(-1)).toMatch(/^SPARE(: 0 rules)?$/);
});

test.each(["iptables-nft", "iptables-legacy"])("%s without CAP_NET_ADMIN", async (program) => {
  const under = ["setpriv", "--inh-caps=-net_admin", "--bounding-set=-net_admin"];
  expect(await list(`${program} -A DOC`, await startBash(world, { ...screen, under }))).toEqual([
    "even root cannot read the chains here: it lacks CAP_NET_ADMIN",
  ]);
});

test("the root of a user namespace, in a network that is not its own (needs root)", async () => {
  const tab = `. ${completionFile}; COMP_TYPE=63 COMP_LINE="iptables -A DOC" COMP_POINT=15
    _comp_cmd_iptables; echo $COMPREPLY`;
  const asNobody = "setpriv --reuid=65534 --regid=65534 --clear-groups";
  expect(await world.run(`${asNobody} unshare --map-root-user bash -c '${tab}'`)).toBe(
    "even root cannot read the chains here: it lacks CAP_NET_ADMIN\n",
  );
});

test.each([
  "-A site -j site-log",
  "-D mesh 2",
  "-t nat -A guests -j PUBLISH",
  "-t nat -I guests 2",
  "-t nat -D guests -j MASQUERADE",
  "-t nat -F",
])("what was not read is no error: %s", async (typed) => {
  const listing = await list(`iptables ${typed} `);
  expect(listing.filter((row) => /^error:|cuts every/.test(row))).toEqual([]);
  expect(listing).not.toEqual([]);
});
