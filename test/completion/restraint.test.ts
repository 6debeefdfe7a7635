// TAB inserts nothing that has to be deleted.

import fc from "fast-check";
import { expect, test } from "vitest";
import { extensions } from "../../src-gen/spec/index.ts";
import { kindsOf, optionsOf, requiredBy } from "../../src-gen/spec/relations.ts";
import { expectOffers, useBash, useWorld } from "../harness/fixtures.ts";
import { runs } from "../harness/sampling.ts";
import { gateway } from "../harness/sites.ts";
import { commandLine, isInstalled } from "../oracle/oracle.ts";
import { completed, homeOf, rule } from "../oracle/rules.ts";

const world = useWorld(`${gateway}
  iptables -A web -p tcp --dport 4443; iptables -A web -p tcp --dport 33060
  printf 'mysql 3306/tcp\npostgresql 5432/tcp postgres\nwnn6 22273/tcp\n' >/tmp/services
  printf 'ssh 22/tcp\nhttps 443/tcp\ntcpmux 1/tcp\n' >>/tmp/services; cp /tmp/services /etc`);
const plain = useBash(world, { columns: 1000, setup: "touch only-file" });
const hinting = useBash(world, { hints: true, columns: 80, rows: 24 });
const showAll = useBash(world, { hints: true, setup: "bind 'set show-all-if-ambiguous on'" });
const dport = "iptables -A FORWARD -p tcp --dport";

const unchanged = [
  "iptables -t nat -A OUTPUT -j DNAT --to-destination ",
  "iptables -t nat -A OUTPUT -j DNAT --to-destination=",
  "iptables -A FORWARD -j LOG --log-prefix ",
  'iptables -A FORWARD -j LOG --log-prefix "',
  "iptables -A FORWARD -m mark --mark ",
  "iptables -P INPUT ACCEPT ",
  "iptables -D INPUT 2 ",
  "iptables -t nat -X ",
  "iptables-save ",
  `${dport} 222`,
  `${dport} 22273`,
  `${dport} 44`,
  `${dport} 3306`,
  "iptables -A FORWARD -p tcp -m multiport --dports 1,222",
];

test.each([...unchanged, "iptables-restore "])("%s stays", async (typed) =>
  expect(await plain.type(`${typed}\t`)).toLeaveLine(typed),
);

test.each(unchanged)("%s stays with show-all-if-ambiguous", async (typed) =>
  expect((await showAll.type(`${typed}\t`)).line).toBe(typed),
);

test.each([
  [`${dport} 944`, "3 "],
  [`${dport} 330`, "60 "],
  [`${dport} postg`, "resql "],
  [`${dport} postgres`, " "],
  ["ip6tables -A INPUT -p ic", "mpv6 "],
  ["iptables -A INPUT -p ic", "mp "],
  ["iptables -A INPUT -p icmpv", "6 "],
  ["iptables -t nat -E ", "published "],
  ["iptables -t nat -P INPUT ", "ACCEPT "],
  ["iptables -D web -m mark --mark ", "0x2a "],
])("%s gains %s", async (typed, added) =>
  expect(await plain.type(`${typed}\t`)).toLeaveLine(typed + added),
);

test("what TAB holds back, the second lists", async () => {
  const typed = "iptables -A FORWARD -m mark --mark ";
  const { line, listing } = await hinting.type(`${typed}\t\t`);
  expect([line, listing[0]]).toEqual([typed, "0x2a  ACCEPT in web"]);
  expectOffers(await plain.offers(`${dport} 222`), "22273");
});

test("the ports that are listed are those in use, and the everyday ones", async () => {
  const { listing } = await hinting.type(`${dport} \t\t`);
  expect(listing.join("\n")).toMatch(/^9443 .*\n(.*\n)*https +443\nand 4 more: type a letter$/m);
});

test("on an empty word, TAB inserts only a required option, or a keyword's start", async () => {
  const machine = { family: "ipv4", backend: world.host.backend, release: await world.release() };
  const slots = extensions
    .filter((unit) => isInstalled(unit, machine))
    .flatMap((unit) =>
      optionsOf(unit).flatMap(([name, option]) => {
        const place = homeOf(unit, [name], machine);
        if (!place) return [];
        const whole = rule(unit, completed(unit, [name], place), place);
        const at = whole.lastIndexOf(name);
        return [
          { unit, argv: whole },
          { unit, argv: whole.slice(0, at) },
          { unit, argv: whole.slice(0, at + 1), kind: kindsOf(option)[0] },
        ];
      }),
    );
  const sample = fc.sample(fc.constantFrom(...slots), runs(150));

  const inserted = [];
  for (const { unit, argv, kind } of sample) {
    const typed = `${commandLine("iptables", argv)} `;
    const added = (await plain.type(`${typed}\t`)).line.slice(typed.length).trim();
    if (!added) continue;
    inserted.push(added);
    const isRequired =
      unit.options[added]?.required ||
      unit.needsOneOf?.includes(added) ||
      requiredBy(unit, added).length > 0;
    const isKeyword =
      !kind?.check && kind?.keywords?.some(({ names }) => names[0].startsWith(added));
    expect(isRequired || isKeyword, `${typed}gained ${added}`).toBeTruthy();
  }
  expect(inserted.length).toBeGreaterThan(3);
});
