// What the rules that exist allow. test/oracle/graph.test.ts puts the same to the kernel.

import { expect, test } from "vitest";
import { expectOffers, startBash, startWorld, useBash, useWorld } from "../harness/fixtures.ts";
import { chainOfRules, server } from "../harness/sites.ts";

const world = useWorld(`${server}
  iptables -A ORPHAN -m comment --comment $'x\\n-A INPUT -j ORPHAN\\n*nat'`);
const bash = useBash(world);

test.each([
  ["iptables -X ", { has: "EMPTY", lacks: "ORPHAN fw-log" }],
  ["iptables -X ORP", "ORPHAN"],
  ["iptables -t nat -X PUB", "PUBLISH"],
  ["iptables -E ORP", "ORPHAN"],
  ["iptables -A fw-log -j ", { has: "EMPTY", lacks: "fw-input fw-output fw-log" }],
  ["iptables -A fw-input -g ", { has: "fw-log EMPTY", lacks: "fw-output" }],
  ["iptables -A fw-input -m ", { has: "mac policy devgroup", lacks: "owner" }],
  ["iptables -A fw-log -m ", { has: "limit", lacks: "mac owner policy devgroup" }],
  ["iptables -A fw-input -m policy --dir ", "in"],
  ["iptables -A fw-output -m addrtype --limit", "--limit-iface-out"],
  ["iptables -A ORPHAN -m ", { has: "mac owner" }],
  ["iptables -A ABSENT -m ", { has: "mac owner" }],
  ["iptables -A PUBLISH -j ", { has: "DNAT", lacks: "MASQUERADE HIDE" }],
  ["iptables -t nat -A POSTROUTING -j ", { has: "HIDE", lacks: "PUBLISH" }],
])("%s", async (typed, wanted) => expectOffers(await bash.offers(typed), wanted));

test.each([
  ["iptables -A OUTPUT -p tcp -j RED", "REDIRECT"],
  ["iptables -A OUTPUT -p tcp -j RE", "REJECT RETURN"],
  ["iptables -t filter -A OUTPUT -p tcp -j RED", ""],
  ["iptables -A FORWARD -j RED", ""],
  ["iptables -A INPUT -j MASQ", ""],
  ["iptables -A OUTPUT -j PUB", "PUBLISH"],
  ["iptables -A OUTPUT -g HI", ""],
  ["iptables -A fw-output -j RED", ""],
  ["iptables -A ABSENT -j RED", "REDIRECT"],
  ["iptables -A PUB", "PUBLISH"],
  ["iptables -j REJECT -A PUB", ""],
  ["iptables -A OUTPUT -j SET --map-s", "--map-set"],
])("-t may still follow: %s", async (typed, wanted) =>
  expectOffers(await bash.offers(typed), wanted),
);

test("a jump made a moment ago counts", async () => {
  await world.run("iptables -N LATE");
  expect(await bash.offers("iptables -A LATE -m own")).toEqual(["owner"]);
  await world.run("iptables -A FORWARD -g LATE");
  expect(await bash.offers("iptables -A LATE -m own")).toEqual([]);
});

test("a user-defined chain called PREROUTING is not that hook", async () => {
  await world.run(`iptables -N PREROUTING; iptables -N BELOW; iptables -A PREROUTING -j BELOW
    iptables -A PREROUTING -m owner --uid-owner 0`);
  for (const start of ["iptables -A PREROUTING", "iptables -t filter -A PREROUTING"]) {
    expectOffers(await bash.offers(`${start} -m `), { has: "owner", lacks: "rpfilter" });
    expectOffers(await bash.offers(`${start} -j `), { has: "REJECT BELOW", lacks: "DNAT" });
    expectOffers(await bash.offers(`${start} --`), { lacks: "--out-interface" });
  }
  expectOffers(await bash.offers("iptables -A BELOW -m own"), "owner");
  expectOffers(await bash.offers("iptables -R PREROUTING "), "1 2");
  expectOffers(await bash.offers("iptables -t nat -A PREROUTING -m own"), "");
});

test("-X completes a built-in chain where iptables deletes one", async () => {
  const deletes = await world.run(`iptables -t raw -P OUTPUT DROP; iptables -t raw -P OUTPUT ACCEPT
    iptables -t raw -X OUTPUT 2>/dev/null && echo OUTPUT || :`);
  expectOffers(await bash.offers("iptables -t raw -X OUT"), deletes);
  expectOffers(await bash.offers("iptables -t raw -X "), { lacks: "OUTPUT" });
});

// The legacy back end prints the table at each TAB, and so sees that at once.
test("a table that has shrunk is read again after ten minutes", async () => {
  const large = await startWorld(`${chainOfRules(6000)}; iptables -A INPUT -j BIG`, {
    backend: "nft",
  });
  const own = await startBash(large);
  const isGraphKnown = async () => (await own.offers("iptables -A BIG -m own")).length === 0;
  expect(await isGraphKnown()).toBe(false);
  await large.run("iptables -F BIG");
  await own.run("((SECONDS += 500))");
  expect(await isGraphKnown()).toBe(false);
  await own.run("((SECONDS += 100))");
  expect(await isGraphKnown()).toBe(true);
});

test("on iptables-legacy, hooks reach a rule in the place of a verdict, and none after it", async () => {
  await world.run(`iptables-legacy -N ended; iptables-legacy -A INPUT -j ended
    iptables-legacy -A ended -j RETURN; iptables-legacy -A ended -j LOG`);
  expectOffers(await bash.offers("iptables-legacy -R ended 2 -m own"), "owner");
  expectOffers(await bash.offers("iptables-legacy -R ended 1 -m own"), "");
});
