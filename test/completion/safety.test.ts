// Names and typed words are data.

import fc from "fast-check";
import { expect, test } from "vitest";
import { core, extensions } from "../../src-gen/spec/index.ts";
import { optionsOf } from "../../src-gen/spec/relations.ts";
import { keys } from "../harness/bash.ts";
import { useBash, useWorld } from "../harness/fixtures.ts";
import { runs } from "../harness/sampling.ts";
import { smallSite } from "../harness/sites.ts";
import { quote } from "../harness/world.ts";

const world = useWorld(`${smallSite}\niptables -A WEB -p tcp --dport 22 -j DROP`);
const bash = useBash(world, {
  setup: "touch file; BASH_COMPLETION_CMD_IPTABLES_VALIDATE_INPUT=1",
  columns: 1000,
});
const hinting = useBash(world, { setup: "touch file; set -u", hints: true, columns: 1000 });

const attacks = [
  "$(>x)",
  "`>x`",
  "a[$(>x)]",
  "${x=1}",
  "$((x=1))",
  "!!",
  "*",
  "~",
  "{a,b}",
  "$'",
  "\\n",
  "%s",
  "&",
  "é",
  "\x1b[m",
  "\x01",
  "\x7f",
  "\u202e",
  "\u009b",
];
const characters = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~a1"];
const nameOf = (more: string[], banned: RegExp, bytes: number) =>
  fc
    .array(fc.constantFrom(...attacks, ...characters, ...more), { minLength: 1, maxLength: 6 })
    .map((parts) => `Q${parts.join("")}`)
    .filter((name) => !banned.test(name) && Buffer.byteLength(name) <= bytes);
const opening = fc.constantFrom("", "'", '"');
const untouched = async (shell = bash) =>
  expect(await world.run(`ls ${shell.home}/work`)).toBe("file\n");

test.each([
  {
    what: "chain",
    names: nameOf([], /$^/, 28),
    make: "iptables -N @",
    remove: "iptables -X @",
    typed: "iptables -L",
  },
  {
    what: "set",
    names: nameOf([" "], /$^/, 31),
    make: "ipset create @ hash:ip",
    remove: "ipset destroy @",
    typed: "iptables -m set --match-set",
  },
  {
    what: "link",
    names: nameOf([], /[/:%]/, 15),
    make: "ip link add name @ type bridge",
    remove: "ip link delete dev @",
    typed: "iptables -i",
  },
  {
    what: "comment",
    names: nameOf([" ", "\n", "\t"], /$^/, 200),
    make: "iptables -A SPARE -m comment --comment @",
    remove: "iptables -F SPARE",
    typed: "iptables -D SPARE -m comment --comment",
  },
])("any $what is inserted so that bash reads it back", async ({ names, make, remove, typed }) => {
  await fc.assert(
    fc.asyncProperty(names, opening, async (name, quoteMark) => {
      await world.run(make.replace("@", () => quote(name)));
      try {
        const { line, listing } = await bash.type(`${typed} ${quoteMark}Q\t`);
        expect({ listing, last: (await bash.words(line)).at(-1) }).toEqual({
          listing: [],
          last: name,
        });
      } finally {
        await world.run(remove.replace("@", () => quote(name)));
      }
    }),
    runs(12),
  );
  await untouched();
});

test("a name that TAB has inserted is understood by the next TAB", async () => {
  await fc.assert(
    fc.asyncProperty(nameOf([], /$^/, 28), opening, async (name, quoteMark) => {
      await world.run(`iptables -N ${quote(name)}; iptables -A ${quote(name)} -j RETURN`);
      const { line } = await bash.type(`iptables -D ${quoteMark}Q\t-j \t`);
      await world.run(`iptables -F ${quote(name)}; iptables -X ${quote(name)}`);
      expect(line).toMatch(/ -j RETURN $/);
    }),
    runs(12),
  );
});

test("a name that starts with a quote, or shares a start with another", async () => {
  await world.run(
    `iptables -t raw -N "'a"; iptables -t mangle -N '"a'; iptables -t security -N 'Z;a'; iptables -t security -N 'Z&b'`,
  );
  expect((await bash.words((await bash.type("iptables -t raw -E '\t")).line)).at(-1)).toBe("'a");
  expect((await bash.words((await bash.type('iptables -t mangle -E "\t')).line)).at(-1)).toBe('"a');
  expect(await bash.type("iptables -t security -E Z\t\t")).toLeaveLine(
    "iptables -t security -E Z\\",
  );
  expect(await bash.type("iptables -t security -E Z\t;\t")).toLeaveLine(
    "iptables -t security -E Z\\;a ",
  );
});

test("names with shell syntax are listed as text", async () => {
  const names = attacks.filter((attack) => !/^!|\p{C}/u.test(attack)).map((name) => `Z${name}`);
  await world.run(names.map((name) => `iptables -t raw -N ${quote(name)}`).join("\n"));
  const { listing } = await hinting.type(`iptables -t raw -A OUTPUT -j Z${keys.list}`);
  await world.run("iptables -t raw -X");
  expect(listing.map((row) => row.split("  ")[0]).sort()).toEqual(names.sort());
  await untouched(hinting);
});

test("a list file's lines are never run", async () => {
  world.write(
    "/tmp/list",
    `${attacks.map((attack) => `${attack}\n203.0.113.1${attack}\n`).join("")}203.0.113.9 $(>x)\n`,
  );
  await bash.set("BASH_COMPLETION_CMD_IPTABLES_IPLIST_FILE=/tmp/list");
  expect(await bash.type("iptables -s 203.0.113.9\t")).toLeaveLine("iptables -s 203.0.113.9 ");
  await untouched();
});

test.each([
  ["a TAB", bash, "\t"],
  ["a listing", hinting, keys.list],
])("on random lines, %s makes no noise, runs nothing and does not hang", async (_, shell, key) => {
  const printable = attacks.filter((attack) => !/\p{C}/u.test(attack));
  const value = fc
    .array(fc.constantFrom(...printable, ...characters, "WEB", "tcp", "0x", "08", "9".repeat(22)), {
      maxLength: 3,
    })
    .map((parts) => parts.join(""));
  // Left unquoted, a separator would start another command, with another completion.
  const word = fc.oneof(
    value.map(quote),
    value.filter((text) => !/[;&|(){}`'"<>#]|\\$/.test(text)),
    fc.constantFrom("!", "-", "--", "$(>x)", '"`>x`"'),
  );
  const option = fc.constantFrom(core, core, ...extensions).chain((unit) => {
    const names = optionsOf(unit).flatMap(([name, { aliases = [] }]) => [name, ...aliases]);
    const load = unit === core ? "" : `-${unit.type === "match" ? "m" : "j"} ${unit.name} `;
    return fc
      .tuple(fc.constantFrom("", ...names), fc.constantFrom(" ", " ", "=", ""), word)
      .map((parts) => load + parts.join(""));
  });
  const start = fc.constantFrom(
    "iptables",
    "ip6tables -A INPUT -p tcp",
    "iptables -D WEB",
    "iptables-restore",
    "iptables -t",
    "iptables -R",
    "iptables -p",
  );
  const firewall = () => world.run("iptables-save | grep -v '^#'; cat /proc/net/ip_tables_names");
  const before = await firewall();
  await fc.assert(
    fc.asyncProperty(
      start,
      fc.array(fc.oneof(option, option, word), { minLength: 1, maxLength: 4 }),
      async (command, rest) => {
        const { line, listing } = await shell.type(`${command} ${rest.join(" ")}${key}`);
        expect(listing.filter((row) => shell === bash || /bash:|awk:/.test(row))).toEqual([]);
        expect(line.startsWith(command) && !/bash|awk/.test(line)).toBe(true);
      },
    ),
    runs(shell === bash ? 120 : 50),
  );
  await untouched(shell);
  expect(await firewall()).toBe(before);
});
