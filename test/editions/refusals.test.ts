// The edition for bash-completion offers no option or policy where iptables would refuse it.

import { describe, expect, test } from "vitest";
import { core, extensions, tables } from "../../src-gen/spec/index.ts";
import { kindsOf, optionsOf, requiredKinds } from "../../src-gen/spec/relations.ts";
import { expectOffers, useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";
import { offersFor } from "./direct.ts";
import { accepted, saveFirewall } from "./judge.ts";
import { load } from "./load.ts";

const world = useWorld(`${smallSite}
  iptables -A INPUT; ip6tables -A INPUT
  ${saveFirewall}`);
const bash = useBash(world, { load: load.upstream });

/** Each option that every release has, with the start of a line on which it is known. */
const options = [core, ...extensions.filter(({ unlisted, since }) => !unlisted && !since)].flatMap(
  (unit) => {
    const program = unit.family === "ipv6" ? "ip6tables" : "iptables";
    const flag = unit.type === "match" ? "-m" : "-j";
    const start = unit === core ? program : `${program} -A WEB ${flag} ${unit.name}`;
    return optionsOf(unit)
      .filter(([, { since }]) => !since)
      .map(([name, option]) => ({ ...option, name, start }));
  },
);

/** The lines on which the patched file offers this word. */
async function offering(word: string, lines: string[]) {
  const offers = await offersFor(world, load.upstream, lines);
  return lines.filter((_, index) => offers[index].includes(word));
}

describe("an option's argument", () => {
  test("is never completed as an option", async () => {
    const lines = options.flatMap((option) =>
      requiredKinds(option).map(
        (_, before) => `${option.start} ${option.name} ${"x ".repeat(before)}--verb`,
      ),
    );
    expect(lines.length).toBeGreaterThan(200);
    expect(await offering("--verbose", lines)).toEqual([]);
  });

  test("is not expected of an option that has none", async () => {
    const lines = options
      .filter((option) => kindsOf(option).length === 0)
      .map(({ start, name }) => `${start} ${name} -t `);
    expect(lines.length).toBeGreaterThan(60);
    expect(await offering("nat", lines)).toEqual(lines);
  });

  test.each([
    "-m comment --comment -j AC",
    "-m comment --comment --modprobe /et",
    "-m comment --comment --table=na",
    "-m recent --nam --so",
    "-m recent --name -t na",
    "-m recent --name=--so",
    "-j LOG --log-prefix -A IN",
    "-m comment --comment a,b",
  ])("%s⇥ stays as it is", async (rest) => {
    const typed = `iptables -A INPUT ${rest}`;
    expect(await bash.type(`${typed}\t`)).toLeaveLine(typed);
  });
});

test.each([
  ...["-A INPUT", "-I OUTPUT 1", "-R INPUT 1", "-D INPUT 1", "-P INPUT ACCEPT"],
  ...["-L", "-S", "-Z", "-F", "-N FRESH", "-X SPARE", "-E SPARE FRESH"],
  ...["-L -Z", "-Z -L", "-S -Z", "-nxvL INPUT", "--list --line --num", "--fl"],
  "-A WEB --src 0/0 --dst 0/0 --proto 47 -fi lo -olo -g SPARE -c 1 1 -4w",
  "-A WEB !",
])("iptables takes each option that is offered after %s", async (start) => {
  const typed = `iptables ${start} -`;
  const offers = await bash.offers(typed);
  expect(offers).not.toEqual([]);
  const tried = offers.map((word) => word.replace(/=$/, "=/bin/true"));
  expect(await accepted(world, typed, tried)).toEqual(tried);
});

test.each([
  ["iptables -C INPUT --", { has: "--source", lacks: "--set-counters --ipv6" }],
  ["iptables -A INPUT -c 1,2 --", { has: "--jump", lacks: "--set-counters" }],
  ["iptables -D INPUT --", { has: "--source", lacks: "--set-counters" }],
  ["ip6tables -A INPUT --", { has: "--ipv6", lacks: "--ipv4" }],
  ["iptables -n --", { has: "--list --zero", lacks: "--append --flush --jump" }],
  ["iptables -p tcp --", { has: "--append --check", lacks: "--list --numeric" }],
  ["iptables -p tcp --dport 1 --", { has: "--sport", lacks: "--dport --destination-port" }],
  ["iptables -p udp --source-port=1 --", { has: "--dport", lacks: "--sport --source-port" }],
  ["iptables -p tcp --dp 1 --", { has: "--sport", lacks: "--dport --destination-port" }],
  ["iptables -m tcp --dport 1 -p tcp --", { has: "--sport", lacks: "--dport" }],
  ["iptables -p tcp --syn --", { has: "--dport", lacks: "--syn --tcp-flags" }],
  [
    "iptables -p tcp -m multiport --dports 1 --",
    { has: "--syn", lacks: "--destination-ports --dport --sports" },
  ],
  ["iptables -t nat -j DNAT --to 192.0.2.9 --", { has: "--random", lacks: "--to-destination" }],
  [
    "iptables -m hashlimit --hashlimit 1/s --",
    { has: "--hashlimit-name", lacks: "--hashlimit-upto" },
  ],
  ["iptables -s 0/0 -m limit -m limit --", { has: "--limit", lacks: "--source" }],
  ["iptables -m mark --mark 1 -m connmark --", { has: "--mark" }],
  ["iptables -m policy --pol ipsec --proto esp --", { has: "--append --protocol --mode" }],
  ["iptables -m recent --set --", { has: "--set-counters --check" }],
])("%s⇥ offers %j", async (typed, wanted) => expectOffers(await bash.offers(typed), wanted));

test("a list of options has one spelling of each", async () => {
  const aliased = options.filter(({ aliases }) => aliases);
  const lines = [...new Set(aliased.map(({ start }) => `${start} -`))];
  const lists = await offersFor(world, load.upstream, lines);
  const listed = aliased.map(({ start, name, aliases = [] }) =>
    [name, ...aliases].filter((one) => lists[lines.indexOf(`${start} -`)].includes(one)),
  );
  expect(listed).toContainEqual(["--dport"]);
  expect(listed.filter((spellings) => spellings.length > 1)).toEqual([]);
});

test("an extension's options are not offered before it", async () =>
  expectOffers(await bash.offers("iptables -A INPUT --", " -p tcp"), {
    has: "--jump",
    lacks: "--dport --protocol",
  }));

test.each(Object.keys(tables))(
  "the policies of %s are those that iptables takes",
  async (table) => {
    const typed = `iptables -t ${table} -P OUTPUT `;
    expect(await bash.offers(typed)).toEqual(await accepted(world, typed, ["ACCEPT", "DROP"]));
  },
);
