// A reading of the system that has failed is neither an error nor a fact.

import { expect, test } from "vitest";
import { listings } from "../harness/direct.ts";
import { startWorld } from "../harness/fixtures.ts";

/** Lines that are fine, each with a slip that only a reading of the system can show. */
const pairs = [
  ["-p tcp --dport ssh", "-p tcp --dport nosuch"],
  ["-p GRE", "-p nosuch"],
  ["-m conntrack --ctproto IPSEC-ESP", "-m conntrack --ctproto nosuch"],
  ["-m owner --uid-owner root", "-m owner --gid-owner nosuch"],
  ["-m set --match-set banned src", "-m set --match-set nosuch src"],
];
const lines = pairs.flat().map((rule) => `iptables -I OUTPUT ${rule} `);
const isAlarm = (row: string) => /^(error|warning):/.test(row);
const alarmed = async (world, typed = lines) => {
  const rows = await listings(world, typed);
  return typed.filter((_, index) => rows[index].some(isAlarm));
};

/** A world in which a script stands in for a program, which it finds in $real. */
async function worldWith(program: string, script: string) {
  const world = await startWorld("ipset create banned hash:ip");
  const real = await world.run(`real=$(type -P ${program}); link=$(readlink $real) || link=
    [[ $link == /* ]] && real=$link; rm -f /usr/local/bin/${program}; echo $real`);
  const standIn = `#!/bin/bash\nreal() { (exec -a ${program} ${real.trim()} "$@"); }\n${script}\n`;
  world.write(`/usr/local/bin/${program}`, standIn, 0o755);
  return world;
}

test("with musl's getent, which stops at the first unknown key, just the slips are errors", async () => {
  const world = await worldWith("getent", 'for key in "${@:2}"; do real $1 $key || exit; done');
  expect(await alarmed(world)).toEqual(lines.filter((line) => line.includes("nosuch")));
});

test.each([
  ["awk", "exit 2"],
  ["awk", "cat >/dev/null; exit 1"],
  ["awk", "kill -KILL $$"],
  ["getent", "exit 1"],
  ["getent", "kill -KILL $$"],
])("when %s does %j, no line that needs it gets an alarm", async (program, script) => {
  const needing = lines.filter((line) => program === "awk" || !line.includes("--match-set"));
  expect(await alarmed(await worldWith(program, script), needing)).toEqual([]);
});

test("an ipset that is killed shows no set to be missing, and offers no half of a name", async () => {
  const world = await worldWith("ipset", "printf 'Name: bann'; kill -KILL $$");
  const typed = "iptables -I OUTPUT -m set --match-set ";
  expect(await alarmed(world, [`${typed}banned src `])).toEqual([]);
  expect((await listings(world, [typed])).join()).not.toContain("bann");
});
