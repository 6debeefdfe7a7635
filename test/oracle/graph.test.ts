// On seeded random graphs of chains, TAB offers a jump or an extension exactly if the kernel takes it.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tables } from "../../src-gen/spec/index.ts";
import { listings } from "../harness/direct.ts";
import { useBash, useWorld } from "../harness/fixtures.ts";
import { runs } from "../harness/sampling.ts";
import { verdictOf } from "../harness/sentences.ts";
import { disagreements, type Task, type Trial } from "./agreement.ts";
import { programOf, tryEach, variants } from "./oracle.ts";

const world = useWorld("");
const bash = useBash(world);
const own = ["c0", "c1", "c2", "c3", "c4", "c5"];

// Rules that some hooks cannot take, split where TAB is asked.
const anywhere = [
  ["-m", "owner", "--uid-owner 0"],
  ["-m", "mac", "--mac-source 02:00:00:00:00:01"],
  ["-m", "socket", ""],
  ["-m policy --dir", "in", ""],
  ["-m policy --dir", "out", ""],
  ["-m addrtype --dst-type LOCAL", "--limit-iface-in", ""],
];
const limited = {
  filter: [...anywhere, ["-j", "CLASSIFY", "--set-class 1:1"]],
  nat: [...anywhere, ["-j", "MASQUERADE", ""], ["-j", "REDIRECT", ""]],
  mangle: [...anywhere, ["-p tcp --syn -j TCPMSS", "--clamp-mss-to-pmtu", ""]],
};

const graphs = fc.constantFrom(...Object.keys(limited)).chain((table) => {
  const chain = fc.oneof(
    { weight: 1, arbitrary: fc.constantFrom(...tables[table]) },
    { weight: 3, arbitrary: fc.constantFrom(...own) },
  );
  const rule = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom("-j", "-g"), fc.constantFrom(...own)) },
    { weight: 3, arbitrary: fc.constantFrom(...limited[table]) },
    fc.constantFrom(
      ["-j RETURN"],
      ["-m comment --comment 'x -j c0'"],
      ["-m comment --comment -j -m mark --mark 1"],
    ),
  );
  return fc.record({
    table: fc.constant(table),
    rules: fc.array(fc.tuple(chain, rule), { minLength: 8, maxLength: 20 }),
  });
});

describe.each(variants)("$family on $backend", (variant) => {
  const program = programOf(variant);
  const samples = fc.sample(graphs, runs(2, variants.indexOf(variant)));

  async function expectAgreement(task: Task, table: string, slots: string[][]) {
    const lines = slots.map((slot) => `${program} -t ${table} ${slot.join(" ")}`);
    const outcomes = await tryEach(world, program, lines, `${program}-save -t ${table}`);
    const offers = new Map<string, string[]>();
    for (const [head] of slots) {
      if (!offers.has(head)) offers.set(head, await bash.offers(`${program} -t ${table} ${head} `));
    }
    const trials = slots.map(([head, word], index) => ({
      line: lines[index],
      ...outcomes[index],
      objects: !offers.get(head).includes(word),
    }));
    const wrong = disagreements(task, trials);
    // Older kernels let the nft back end break an option's hook limit. TAB warns of that.
    const verdicts = await listings(
      world,
      wrong.map(({ line }) => `${line} `),
    );
    const isExcused = ({ status }: Trial, index: number) =>
      variant.backend === "nft" &&
      status === 0 &&
      verdictOf(verdicts[index]).startsWith("warning: newer kernels refuse");
    expect(
      wrong.filter((trial, index) => !isExcused(trial, index)),
      world.read("/tmp/saved"),
    ).toEqual([]);
  }

  const load = (table: string, chains: string[], rules: string[]) =>
    world.run(`printf '*${table}\\nCOMMIT\\n' | ${program}-restore
      ${chains.map((chain) => `${program} -t ${table} -N ${chain}`).join("\n")}
      ${rules.map((rule) => `${program} -t ${table} -A ${rule} 2>/dev/null || :`).join("\n")}`);

  test.for(samples)("graph %#, in $table", async ({ table, rules }, { task }) => {
    await load(
      table,
      own,
      rules.map(([chain, rule]) => `${chain} ${rule.join(" ")}`),
    );
    await expectAgreement(task, table, [
      ...own.map((name) => ["-X", name]),
      ...[...tables[table], ...own].flatMap((chain) =>
        own.filter((name) => name !== chain).map((name) => [`-A ${chain} -j`, name]),
      ),
      ...own.slice(1).map((name) => ["-I c0 -g", name]),
      ...own.flatMap((chain) =>
        limited[table].map(([head, ...rest]) => [`-A ${chain} ${head}`, ...rest]),
      ),
    ]);
  });

  test("a deep ladder, a loop that nothing reaches, and a verdict that ends a chain", async ({
    task,
  }) => {
    const ladder = Array.from({ length: 16 }, (_, i) => `step${i}`);
    await load(
      "filter",
      [...ladder, "ping", "pong", "ended"],
      [
        ...ladder.slice(1).map((name, i) => `step${i} -j ${name}`),
        ...["ping -j pong", "pong -j ping", "INPUT -j ended", "ended -j RETURN"],
      ],
    );
    await expectAgreement(task, "filter", [
      ...["step0", "step1", "step2", "ping"].flatMap((name) => [
        ["-A INPUT -j", name],
        ["-I ended -j", name],
      ]),
      ...["-A ended", "-I ended", "-I ended 2", "-R ended 1"].map((start) => [
        `${start} -m`,
        "owner",
        "--uid-owner 0",
      ]),
    ]);
  });
});
