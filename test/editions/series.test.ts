// No patch for bash-completion loses anything that the file before it gets right.

import { describe, expect, test } from "vitest";
import { tables } from "../../src-gen/spec/index.ts";
import { series } from "../../src-gen/upstream/series.ts";
import { startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";
import { offersFor } from "./direct.ts";
import { accepted, saveFirewall } from "./judge.ts";
import { afterPatches, pullRequestEnds } from "./load.ts";

const world = useWorld(`${smallSite}
  for table in mangle raw security; do iptables -t $table -N OWN; done
  iptables -t raw -N 'odd$(id)'
  iptables -t raw -N zone:lan
  ${saveFirewall}`);

/** The stock file, and then the file after each patch. */
const stages = ["stock", ...series.map(({ name }) => name)].map((name, count) => ({
  name,
  // Otherwise bash-completion would offer files for ip6tables.
  bash: useBash(world, { load: `complete -W '' ip6tables\n${afterPatches(count)}` }),
}));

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

/** The stock file lists these options twice. */
const longSpellings: Record<string, string> = { "-E": "--rename-chain", "-X": "--delete-chain" };

test.each(lines)("%s⇥", async (typed, rest = "") => {
  const offers = await Promise.all(stages.map(({ bash }) => bash.offers(typed)));
  expect(offers.at(-1)).not.toEqual([]);
  // Outside a rule, iptables takes a match and ignores it.
  const idle = /-[LSZFP] \w.* -$/.test(typed) ? "--match" : "";
  for (const [index, { name }] of series.entries()) {
    const [before, after] = offers.slice(index);
    const lost = before
      .map((word) => longSpellings[word] ?? word)
      .filter((word) => word !== idle && !after.includes(word));
    expect(await accepted(world, typed, lost, rest), `lost by ${name}`).toEqual([]);
  }
});

describe("what a patch completes, no earlier one does, and every later one does", () => {
  test.each([
    ["1-quoting", "iptables -t raw -A od", "d\\$\\(id\\)"],
    ["1-quoting", "iptables -t raw -A zone:", "lan"],
    ["2-tables", "iptables -t se", "curity"],
    ["2-tables", "iptables -t raw -A OUTPUT -j OW", "N"],
    ["2-tables", "iptables --append SP", "ARE"],
    ["2-tables", "iptables --list SP", "ARE"],
    ["2-tables", "iptables --rename-chain SP", "ARE"],
    ["2-tables", "iptables --policy OU", "TPUT"],
    ["2-tables", "iptables -A INPUT --jump AC", "CEPT"],
    ["2-tables", "iptables -L --lin", "e-numbers"],
    ["3-ip6tables", "ip6tables -A WE", "B6"],
    ["4-options", "iptables -A INPUT --in", "-interface"],
    ["4-options", "iptables -A INPUT -p gr", "e"],
    ["5-extensions", "iptables -A INPUT -j AU", "DIT"],
    ["5-extensions", "iptables -A INPUT -j RET", "URN"],
    ["5-extensions", "iptables -A INPUT -p tcp --source-", "port"],
    ["5-extensions", "iptables -A INPUT -d 0/0 -p udp --dest", "ination-port"],
    ["5-extensions", "iptables -A INPUT -m multip", "ort"],
    ["5-extensions", "iptables -A INPUT -m state --state EST", "ABLISHED"],
  ])("%s: %s⇥", async (first, typed, added) => {
    const screens = await Promise.all(stages.map(({ bash }) => bash.type(`${typed}\t`)));
    const completing = stages.filter((_, index) => screens[index].line === `${typed}${added} `);
    const names = stages.map(({ name }) => name);
    expect(completing.map(({ name }) => name)).toEqual(names.slice(names.indexOf(first)));
  });
});

test.each([
  ["iptables -A INPUT -j S", "SPARE"],
  ["iptables -t nat -A PREROUTING -j R", "REDIRECT"],
])("%s⇥ gives %s, although rare targets fit too", async (typed, word) =>
  expect(await stages[series.length].bash.offers(typed)).toEqual([word]),
);

test("the judge tells a valid word from an invalid one", async () => {
  const typed = "iptables -t nat -A OUTPUT -j ";
  expect(await stages[0].bash.offers(typed)).toEqual(expect.arrayContaining(["DNAT", "SNAT"]));
  expect(await accepted(world, typed, ["DNAT", "SNAT"], "")).toEqual(["DNAT"]);
});

test("a start that only a target of another table has stays as it is", async () => {
  for (const { bash } of stages)
    expect(await bash.type("iptables -A INPUT -j DN\t")).toLeaveLine("iptables -A INPUT -j DN");
});

test.each(["-m comment --comment", "-j LOG --log-prefix", "-m string --hex-string"])(
  "no patch completes quoted text after %s",
  async (option) => {
    for (const text of [' "--so', " '--so", ' "a --so', ' "--so"', " \\--so", '="--so']) {
      const typed = `iptables -A INPUT ${option}${text}`;
      const screens = await Promise.all(stages.map(({ bash }) => bash.type(`${typed}\t`)));
      for (const screen of screens) expect(screen).toLeaveLine(typed);
    }
  },
);

test.each(["iptables ", "iptables -t nat ", "iptables -A INPUT ", "iptables -A INPUT -p tcp "])(
  "no patch puts dashes in the way of a short option after %j",
  async (typed) => {
    for (const { bash } of stages) expect(await bash.type(`${typed}\t`)).toLeaveLine(typed);
  },
);

test.each([
  ["the first pull request", pullRequestEnds.first],
  ["the whole series", series.length],
])("nocasematch changes no offer of %s, and stays on", async (_, count) => {
  const typed = [..."pPsSiImjtdDfF"].map((letter) => `iptables -${letter} `);
  typed.push("iptables -A INPUT -p tcp -", "iptables -N X -", "iptables -j LOG --log-level ");
  const code = afterPatches(count);
  const plain = await offersFor(world, code, typed);
  expect(await offersFor(world, `${code}\nshopt -s nocasematch`, typed)).toEqual(plain);

  const bash = await startBash(world, { load: code, setup: "shopt -s nocasematch" });
  expect(await bash.type("iptables -P OU\t")).toLeaveLine("iptables -P OUTPUT ");
  expect(await bash.run("shopt -p nocasematch")).toContain("shopt -s");
});
