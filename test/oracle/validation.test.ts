// VALIDATE_INPUT against the real iptables, for each kind of argument.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { core, extensions } from "../../src-gen/spec/index.ts";
import { kindsOf, optionsOf } from "../../src-gen/spec/relations.ts";
import { families, type Kind } from "../../src-gen/spec/types.ts";
import { useWorld } from "../harness/fixtures.ts";
import { runs } from "../harness/sampling.ts";
import { completionFile, quote } from "../harness/world.ts";
import { disagreements } from "./agreement.ts";
import {
  commandLine,
  isInstalled,
  isTried,
  type Place,
  parserBackend,
  programOf,
  runAll,
  unprivileged,
} from "./oracle.ts";
import { completed, exampleOf, homeOf, rule } from "./rules.ts";

const world = useWorld("");

const numbers = [
  0,
  1,
  2,
  7,
  8,
  23,
  24,
  31,
  32,
  33,
  59,
  60,
  63,
  64,
  128,
  129,
  255,
  256,
  10001,
  65535,
  65536,
  2 ** 32 - 1,
  2 ** 32,
  2 ** 64,
];
const number = fc
  .constantFrom(...numbers.map(BigInt))
  .chain((n) =>
    fc.constantFrom(
      `${n}`,
      `${n}`,
      `0x${n.toString(16)}`,
      `0${n.toString(8)}`,
      `0${n}`,
      `+${n}`,
      ` ${n}`,
      `-${n}`,
    ),
  );
const separator = fc.constantFrom(..."::,/-.T", "::", "");

/** Values near a kind's own: its example and keywords, cut, joined, or with a number swapped. */
function valuesOf(kind: Kind, place: Place) {
  const example = exampleOf(kind, place);
  const seedWord = fc.constantFrom(
    example,
    ...(kind.keywords ?? []).flatMap((keyword) =>
      keyword.names.map((name) => (kind.units ? `5${name}` : name)),
    ),
  );
  const swapped = fc.tuple(fc.nat(), number).map(([at, text]) => {
    const parts = example.split(/(\d+)/);
    return parts.length < 3 ? text : parts.with((at % (parts.length >> 1)) * 2 + 1, text).join("");
  });
  const atom = fc.oneof(
    seedWord,
    seedWord.chain((word) =>
      fc.constantFrom(
        word.toUpperCase(),
        word.toLowerCase(),
        word.slice(0, -1),
        word.slice(0, 2),
        `${word}x`,
      ),
    ),
    swapped,
    swapped,
    number,
    fc.constantFrom(
      "",
      "ssh",
      "tcp",
      "localhost",
      "1e-1",
      "x".repeat(15),
      "x".repeat(16),
      "x".repeat(128),
      "x".repeat(129),
    ),
  );
  return fc.oneof(
    atom,
    atom,
    fc.tuple(atom, separator, atom).map((parts) => parts.join("")),
  );
}

interface Slot {
  kind: Kind;
  place: Place;
  line: (value: string) => string[];
}

/** One option for each kind and parser. */
function slots(machine: Pick<Place, "family" | "backend" | "release">): Slot[] {
  const filter = { ...machine, table: "filter", chain: "FORWARD" };
  const ofCore = optionsOf(core).flatMap(([name, option]) =>
    kindsOf(option).map((kind, index): Slot => {
      const examples = kindsOf(option).map((own) => exampleOf(own, filter));
      const start = option.command ? [] : ["-A", "FORWARD", ...(option.after ?? [])];
      return {
        kind,
        place: filter,
        line: (value) => [...start, name, ...examples.with(index, value)],
      };
    }),
  );
  const ofExtensions = extensions
    .filter((unit) => isInstalled(unit, machine) && isTried(unit, machine.family))
    .flatMap((unit) => {
      const own = optionsOf(unit).flatMap(([name, option]) => {
        const place = homeOf(unit, [name], machine);
        if (!place) return [];
        const refs = completed(unit, [name], place);
        return kindsOf(option).map(
          (kind, index): Slot => ({
            kind,
            place,
            line: (value) =>
              rule(unit, refs, place, (words) =>
                words[0] === name ? words.with(index + 1, value) : words,
              ),
          }),
        );
      });
      return own.filter(
        (slot, index) => own.findIndex(({ kind }) => kind.name === slot.kind.name) === index,
      );
    });
  const plainIntegers = new Set<string>();
  return [...ofCore, ...ofExtensions]
    .filter(({ kind }) => kind.check ?? kind.keywords)
    .filter(
      ({ kind }) =>
        kind.check?.[0] !== "integer" ||
        kind.keywords ||
        (!plainIntegers.has(kind.name) && plainIntegers.add(kind.name)),
    );
}

/** For each line, whether completion goes on after it. */
async function goesOn(program: string, lines: string[][]) {
  const calls = lines.map((argv) => `try ${quote(`${commandLine(program, argv)} --verb`)}`);
  const output = await world.run(`. ${completionFile}; BASH_COMPLETION_CMD_IPTABLES_VALIDATE_INPUT=1
    try() { COMP_LINE=$1 COMP_POINT=\${#1}; _comp_cmd_iptables 2>&1; echo "\${COMPREPLY[*]}"; }\n${calls.join("\n")}`);
  const answers = output.split("\n").slice(0, -1);
  expect(answers.filter((answer) => answer && answer !== "--verbose")).toEqual([]);
  return answers.map(Boolean);
}

describe.each(families)("%s", (family) => {
  const program = programOf({ family, backend: parserBackend });

  test.concurrent("a value that iptables accepts is never called invalid, and most others are", async () => {
    const all = slots({ family, backend: parserBackend, release: await world.release() });
    const lines = all.flatMap(({ kind, place, line }) =>
      [...new Set(fc.sample(valuesOf(kind, place), runs(7)))].map(line),
    );
    // A name that must be resolved fails at once, as the namespace has no network.
    const [real, ours] = await Promise.all([
      runAll(
        world,
        program,
        lines.map((argv) => commandLine(program, argv)),
        { prepare: "", under: unprivileged },
      ),
      goesOn(program, lines),
    ]);
    const parsed = real.map(({ status }) => status !== 2);
    const doubted = lines.filter((_, index) => parsed[index] && !ours[index]);
    // The kernel has the last word on what iptables can parse.
    const verdicts = await runAll(
      world,
      program,
      doubted.map((argv) => commandLine(program, argv)),
    );
    expect(
      doubted.filter((_, index) => verdicts[index].status === 0).map((argv) => argv.join(" ")),
    ).toEqual([]);

    const refused = lines.filter((_, index) => !parsed[index]);
    const caught = lines.filter((_, index) => !parsed[index] && !ours[index]);
    expect(refused.length).toBeGreaterThan(300);
    expect(caught.length / refused.length).toBeGreaterThan(0.75);
  }, 600_000);

  test.concurrent("a list with an empty item is invalid just where iptables refuses it", async ({
    task,
  }) => {
    const lines = slots({ family, backend: parserBackend, release: await world.release() })
      .filter(({ kind }) => kind.list)
      .flatMap(({ kind, place, line }) => {
        const [item] = exampleOf(kind, place).split(",");
        return [`${item},`, `,${item}`, `${item},,`, ",", ""].map(line);
      });
    const texts = lines.map((argv) => commandLine(program, argv));
    const real = await runAll(world, program, texts);
    const ours = await goesOn(program, lines);
    const trials = texts.map((line, index) => ({ line, ...real[index], objects: !ours[index] }));
    expect(disagreements(task, trials)).toEqual([]);
  });
});

test.each([
  ["-m ttl --ttl-eq", "0xff 0377", "256 0x100 08 1x"],
  ["-m quota --quota", "18446744073709551615", "18446744073709551616 -1"],
  ["-m mark --mark", "0xffffffff/1 $MARK", "0x100000000 1/ 1/2/3"],
  ["-m length --length", "1:2 :2 :", "1:65536 1:2:3"],
  ["-p tcp --dport", "ssh 1:ssh 65535 {80,443}", "65536 nosuchservice 90:80"],
  ["-p tcp -m multiport --dports", "1,ssh,5:9", "1,x 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16"],
  [
    "-s",
    "10/8 host.example 192.0.2.1,192.0.2.2 10.0.0.0/255.0.0.0",
    "192.0.2.256 10.0.0.0/33 1.2.3.4.5 ::1",
  ],
  ["-m mac --mac-source", "2:0:0:A:b:c", "02:00:00:00:00 02:00:00:00:00:0g"],
  ["-m limit --limit", "5 5/m 5/HOUR", "0/s 5/week /s"],
  ["-m statistic --mode random --probability", "0 .5 1.0", "1.1 half"],
  ["-m time --timestart", "23:59 0:0:59", "24:00 12 1:2:3:4"],
  ["-m time --datestart", "2030 2030-12-31T23:59:59", "1969 2030-13 2030-01-01T24"],
  ["-m conntrack --ctstate", "new,EST", "NWE NEW,OLD"],
  ["-j LOG --log-level", "7 warning", "8 WARNING warn"],
  ["-j NFQUEUE --queue-balance", "0:3 1:65535", "4 4:4 4:3 0:65535"],
  ["-p tcp -m tcpmss --mss", "1:2 2:2 2:", "2:1"],
  ["-p udp --dport", "0 70000", "-1"],
  ["-m connlabel --label", "127", "128 no-such-label"],
  ["-p tcp -j DNAT --to", ":1-2/3", ":1-2/0"],
  ["-p tcp -j REDIRECT --to-ports", "1-2", "1-2/3"],
  ["-i", "fifteen-letters", "sixteen-letters+"],
  ["-p", "TCP 255 gre", "256 tpc"],
  ["-t", "nat", "NAT"],
])("%s takes %s, and not %s", async (option, valid, invalid) => {
  const values = [...valid.split(" "), ...invalid.split(" ")];
  const script = values.map(
    (
      value,
    ) => `COMP_LINE=${quote(`iptables -A INPUT ${option} ${value} --verb`)}; COMP_POINT=\${#COMP_LINE}
    _comp_cmd_iptables; [[ ! $COMPREPLY ]] || echo ${quote(value)}`,
  );
  const passed = await world.run(
    `. ${completionFile}; _IPT_VALIDATE_INPUT=1\n${script.join("\n")}`,
  );
  expect(passed.trim().split("\n")).toEqual(valid.split(" "));
});
