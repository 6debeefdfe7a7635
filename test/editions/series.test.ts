// No patch for bash-completion loses anything that the file before it gets right.

import { describe, expect, test } from "vitest";
import { tables } from "../../src-gen/spec/index.ts";
import { series } from "../../src-gen/upstream/series.ts";
import { useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";
import { afterPatches } from "./load.ts";

const world = useWorld(`${smallSite}
  for table in mangle raw security; do iptables -t $table -N OWN; done
  iptables -t raw -N 'odd$(id)'
  iptables -t raw -N zone:lan
  iptables-save >/tmp/site4
  ip6tables-save >/tmp/site6`);

/** The stock file, and then the file after each patch. */
const stages = ["stock", ...series.map(({ name }) => name)].map((name, count) => ({
  name,
  // Otherwise bash-completion would offer files for ip6tables.
  bash: useBash(world, { load: `complete -W '' ip6tables\n${afterPatches(count)}` }),
}));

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
  if (words.length === 0) return [];
  const tries = words.map(
    (word) => `unshare --net sh -c 'iptables-restore </tmp/site4 && ip6tables-restore </tmp/site6 &&
      ${typed.replace(/-$/, "")}${word} ${argumentsOf[word] ?? ""} ${rest}' &>/dev/null && echo ${word}`,
  );
  const printed = await world.run(`${tries.join("\n")}\n:`);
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
  ["iptables --append "],
  ["iptables -X "],
  ["iptables -P INPUT "],
  ["iptables -A INPUT -p "],
  ["iptables -A INPUT -i "],
  ["iptables -A INPUT -s "],
  ["iptables -A INPUT -g "],
  ["iptables -A INPUT -p tcp --dport "],
  ["ip6tables -A "],
  ["ip6tables -A INPUT -"],
  ["ip6tables -t mangle -A INPUT -j "],
  ["iptables -A SPARE -j "],
  ["iptables -t nat -A FORWARDED -j "],
  ...["", "-n ", "-A INPUT ", "-A OUTPUT -p tcp ", "-A WEB -j DROP ", "-L INPUT ", "-S INPUT "]
    .concat("-Z INPUT ", "-F WEB ", "-P INPUT DROP ")
    .map((start): [string] => [`iptables ${start}-`]),
];

test.each(lines)("%s⇥", async (typed, rest = "") => {
  const offers = await Promise.all(stages.map(({ bash }) => bash.offers(typed)));
  expect(offers.at(-1)).not.toEqual([]);
  // Outside a rule, iptables takes a match and ignores it.
  const idle = /-[LSZFP] \w.* -$/.test(typed) ? "--match" : "";
  for (const [index, { name }] of series.entries()) {
    const [before, after] = offers.slice(index);
    const lost = before.filter(
      (word) => word !== idle && !after.includes(longSpelling[word] ?? word),
    );
    expect(await accepted(typed, lost, rest), `lost by ${name}`).toEqual([]);
  }
});

describe("what a patch completes, no earlier one does, and every later one does", () => {
  test.each([
    ["1-quoting", "iptables -t raw -A od", "d\\$\\(id\\)"],
    ["1-quoting", "iptables -t raw -A zone:", "lan"],
    ["2-tables", "iptables -t se", "curity"],
    ["2-tables", "iptables -t raw -A OUTPUT -j OW", "N"],
    ["3-ip6tables", "ip6tables -A WE", "B6"],
    ["4-options", "iptables -A INPUT --in", "-interface"],
    ["4-options", "iptables -A INPUT -p gr", "e"],
    ["5-extensions", "iptables -A INPUT -m multip", "ort"],
    ["5-extensions", "iptables -A INPUT -m state --state EST", "ABLISHED"],
  ])("%s: %s⇥", async (first, typed, added) => {
    const screens = await Promise.all(stages.map(({ bash }) => bash.type(`${typed}\t`)));
    const completing = stages.filter((_, index) => screens[index].line === `${typed}${added} `);
    const names = stages.map(({ name }) => name);
    expect(completing.map(({ name }) => name)).toEqual(names.slice(names.indexOf(first)));
  });
});

test("the judge tells a valid word from an invalid one", async () => {
  const typed = "iptables -t nat -A OUTPUT -j ";
  expect(await stages[0].bash.offers(typed)).toEqual(expect.arrayContaining(["DNAT", "SNAT"]));
  expect(await accepted(typed, ["DNAT", "SNAT"], "")).toEqual(["DNAT"]);
});

test("a start that only a target of another table has stays as it is", async () => {
  for (const { bash } of stages)
    expect(await bash.type("iptables -A INPUT -j DN\t")).toLeaveLine("iptables -A INPUT -j DN");
});
