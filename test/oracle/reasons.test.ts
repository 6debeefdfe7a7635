// Over the whole spec: the line does not meet a reason that is shown, and meeting it removes it.

import fc from "fast-check";
import { expect, test } from "vitest";
import { core, extensions, reasons, tables } from "../../src-gen/spec/index.ts";
import { optionsOf } from "../../src-gen/spec/relations.ts";
import { listings } from "../harness/direct.ts";
import { useWorld } from "../harness/fixtures.ts";
import { runs } from "../harness/sampling.ts";

const world = useWorld("");

interface Line {
  program: string;
  command: string;
  table: string;
  chain: string;
  protocol: string;
  loaded: string;
  /** What stands before the word at the cursor, and that word. */
  flag: string;
  word: string;
}

const text = ({ program, command, table, chain, protocol, loaded, flag, word }: Line) =>
  [
    program,
    "-t",
    table,
    command.replace("@", chain),
    protocol && `-p ${protocol}`,
    loaded,
    flag,
    word,
  ]
    .filter(Boolean)
    .join(" ");

const lines = fc.constantFrom(core, ...extensions).chain((unit) => {
  const flag = unit.type === "match" ? "-m" : "-j";
  const options = optionsOf(unit).map(([word]) => ({ flag: "", word }));
  const own = unit === core ? [] : [{ flag, word: unit.name }];
  return fc
    .record({
      program: fc.constantFrom("iptables", "ip6tables"),
      command: fc.constantFrom("-A @", "-A @", "-A @", "-D @ 1"),
      place: fc.constantFrom(
        ...Object.entries(tables).flatMap(([table, chains]) =>
          chains.map((chain) => ({ table, chain })),
        ),
      ),
      protocol: fc.constantFrom("", "udp", "icmp", "$P", ...(unit.protocols ?? ["tcp"])),
      isLoaded: fc.boolean(),
      cursor: fc.constantFrom(...own, ...options),
    })
    .map(({ place, cursor, isLoaded, ...rest }): Line => {
      const loaded = isLoaded && unit !== core && !cursor.flag ? `${flag} ${unit.name}` : "";
      return { ...rest, ...place, ...cursor, loaded };
    });
});

const loading = (flag: string) => (line: Line, name: string) =>
  line.loaded.endsWith(`${flag} ${name}`) ? {} : { loaded: `${line.loaded} ${flag} ${name}` };

/** By reason, how a line changes to meet it with one of each list of values. */
const cures: Record<string, (line: Line, ...values: string[]) => Partial<Line>> = {
  place: (_, chain, table) => ({ chain, table }),
  table: (_, table) => ({ table }),
  chain: (_, chain) => ({ chain }),
  "proto-first": (_, protocol) => ({ protocol }),
  proto: (_, protocol) => ({ protocol }),
  "match-first": loading("-m"),
  "target-first": loading("-j"),
  command: (line, letter) =>
    line.command.startsWith(`-${letter}`) ? {} : { command: `-${letter} @` },
  numbered: () => ({ command: "-D @" }),
  family: (_, family) => ({ program: family === "ipv4" ? "iptables" : "ip6tables" }),
};

/** The line with each way to meet what a row says, if that is a reason with a cure. */
function cured(line: Line, row: string) {
  for (const [reason, cure] of Object.entries(cures)) {
    const pattern = reasons[reason].replace("%", "\\S+").replaceAll("@", "(.+)");
    const lists = new RegExp(`^${pattern}$`).exec(row)?.slice(1);
    if (!lists) continue;
    const [first = [""], second = [""]] = lists.map((list) => list.split(/(?:,| or) -?/));
    return first.flatMap((a) => second.map((b) => text({ ...line, ...cure(line, a, b) })));
  }
  return [];
}

test("a reason is not met yet, and goes once it is", async () => {
  const sample = fc.sample(lines, runs(80));
  const shown = (await listings(world, sample.map(text)))
    .map(([row = ""], index) => ({
      row,
      typed: text(sample[index]),
      met: cured(sample[index], row),
    }))
    .filter(({ met }) => met.length > 0);
  expect(shown.length).toBeGreaterThan(sample.length / 3);
  expect(shown.filter(({ typed, met }) => met.includes(typed))).toEqual([]);

  const after = await listings(
    world,
    shown.map(({ met }) => met[0]),
  );
  expect(shown.filter(({ row }, index) => after[index].includes(row))).toEqual([]);
});
