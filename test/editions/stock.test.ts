// The edition for bash-completion loses nothing that the file it replaces gets right.

import { expect, test } from "vitest";
import { tables } from "../../src-gen/spec/index.ts";
import { useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";
import { load } from "./load.ts";

const world = useWorld(`${smallSite}
  for table in mangle raw security; do iptables -t $table -N OWN; done`);
const stock = useBash(world, { load: load.stock });
const upstream = useBash(world, { load: load.upstream });

/** What an option or a target needs after it. */
const argumentsOf: Record<string, string> = {
  "--append": "INPUT",
  "--check": "INPUT",
  "--delete": "INPUT",
  "--insert": "INPUT",
  "--replace": "INPUT 1",
  "--new": "FRESH",
  "--policy": "INPUT ACCEPT",
  "--rename-chain": "SPARE FRESH",
  "-E": "SPARE FRESH",
  "--protocol": "tcp",
  "--source": "0/0",
  "--destination": "0/0",
  "--in-interface": "lo",
  "--out-interface": "lo",
  "--jump": "ACCEPT",
  "--goto": "SPARE",
  "--match": "limit",
  "--table": "filter",
  "--set-counters": "1 1",
  DNAT: "--to-destination 192.0.2.9",
  SNAT: "--to-source 192.0.2.9",
  MARK: "--set-mark 1",
  TOS: "--set-tos 1",
};

/** The words that iptables takes after `typed`, each tried on a copy of the firewall. */
async function accepted(typed: string, words: string[], rest: string) {
  const tries = words.map(
    (word) => `unshare --net sh -c 'iptables-restore </tmp/site &&
      ${typed.replace(/-$/, "")}${word} ${argumentsOf[word] ?? ""} ${rest}' &>/dev/null && echo ${word}`,
  );
  const printed = await world.run(`iptables-save >/tmp/site; ${tries.join("\n")}\n:`);
  return printed.split("\n").filter(Boolean);
}

// The stock file lists these two under both of their spellings.
const longSpelling: Record<string, string> = { "-E": "--rename-chain", "-X": "--delete-chain" };

const lines: [typed: string, rest?: string][] = [
  ["iptables -t ", "-S"],
  ["iptables -nt ", "-L"],
  ...["A", "I", "F", "Z", "nvL"].map((command): [string] => [`iptables -${command} `]),
  ["iptables -P ", "ACCEPT"],
  ["iptables -tnat -A "],
  ["iptables --table=raw -F "],
  ...Object.entries(tables).flatMap(([table, chains]) =>
    chains.map((chain): [string] => [`iptables -t ${table} -A ${chain} -j `]),
  ),
  ["iptables -A SPARE -j "],
  ["iptables -t nat -A FORWARDED -j "],
  ...["", "-n ", "-A INPUT ", "-A OUTPUT -p tcp ", "-A WEB -j DROP ", "-L INPUT ", "-S INPUT "]
    .concat("-Z INPUT ", "-F WEB ", "-P INPUT DROP ")
    .map((start): [string] => [`iptables ${start}-`]),
];

test.each(lines)("%s⇥", async (typed, rest = "") => {
  const [before, after] = await Promise.all([stock.offers(typed), upstream.offers(typed)]);
  expect(after).not.toEqual([]);
  const lost = before.filter((word) => !after.includes(longSpelling[word] ?? word));
  // Outside a rule, iptables takes a match and ignores it.
  const idle = /-[LSZFP] \w.* -$/.test(typed) ? ["--match"] : [];
  expect(await accepted(typed, lost, rest)).toEqual(idle);
});

test("the judge tells a valid word from an invalid one", async () => {
  const typed = "iptables -t nat -A OUTPUT -j ";
  expect(await stock.offers(typed)).toEqual(expect.arrayContaining(["DNAT", "SNAT"]));
  expect(await accepted(typed, ["DNAT", "SNAT"], "")).toEqual(["DNAT"]);
});

test("a start that only a target of another table has stays as it is", async () => {
  expect(await upstream.type("iptables -A INPUT -j DN\t")).toLeaveLine("iptables -A INPUT -j DN");
});
