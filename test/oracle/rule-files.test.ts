// On seeded rule files, whole and with one slip, a listing says what iptables-restore and real
// packets then do.

import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { verdicts } from "../harness/direct.ts";
import { useNetwork, useWorld } from "../harness/fixtures.ts";
import type { Connection } from "../harness/network.ts";
import { runs } from "../harness/sampling.ts";
import { ports } from "./firewalls.ts";
import { programOf, variants } from "./oracle.ts";
import { filesOf, linesOf, textOf } from "./seeded-files.ts";

const fileCount = 12;
const slipsEach = 3;

/** What a trial has shown. */
interface Outcome {
  /** What iptables-restore has said, if it has failed. */
  complaint?: string;
  /** The lines of iptables-save, without comments and counters. */
  before: string[];
  after: string[];
  keepsAccess: boolean;
}

const countRules = (lines: string[]) => lines.filter((line) => line.startsWith("-A")).length;
const numberAfter = (words: RegExp, verdict: string) =>
  Number(new RegExp(`${words.source} (\\d+)`).exec(verdict)?.[1] ?? 0);

/** Each claim: the verdicts that make it, and what must then be so. */
const claims: Record<string, [RegExp, (outcome: Outcome, verdict: string) => boolean]> = {
  fails: [/^error:/, ({ complaint }) => complaint !== undefined],
  loads: [/^(?!error:|.*TAB cannot follow)/, ({ complaint }) => complaint === undefined],
  // iptables names no line of its own for a fault that it finds at a COMMIT, or after one.
  namesLine: [
    /^error: line \d+: (?!.*(no COMMIT|loop|below))/,
    ({ complaint }, verdict) => {
      const named = /line:? (\d+)/.exec(complaint)?.[1];
      return Number(named) >= numberAfter(/line/, verdict);
    },
  ],
  loadsNoTable: [/^error: [^/]*$/, ({ before, after }) => before.join() === after.join()],
  locksOut: [/lock-out:/, ({ keepsAccess }) => !keepsAccess],
  isHarmless: [/^(?!.*(lock-out|TAB cannot follow))/, ({ keepsAccess }) => keepsAccess],
  changesNothing: [/changes nothing/, ({ before, after }) => before.join() === after.join()],
  // A rule whose spelling TAB cannot compare counts as both removed and added.
  counts: [
    /^Enter: (replaces|changes) [a-z, ]+:/,
    ({ before, after }, verdict) =>
      countRules(after) - countRules(before) ===
      numberAfter(/adds/, verdict) - numberAfter(/removes/, verdict),
  ],
};

describe.concurrent.each(variants)("$family on $backend", (variant) => {
  const { family } = variant;
  const program = programOf(variant);
  const world = useWorld("");
  const network = useNetwork(world);
  const dialSsh = () => network.dial(family, "client", "server", 22);

  /** Whether the session works, and a login too, once the machines have to find each other. */
  async function hasAccess(session: Connection) {
    await network.forgetNeighbours(family);
    if (!(await network.carries(session))) return false;
    // A delayed ACK would make the server ask first again.
    await network.hangUp();
    await network.settle(family);
    await network.forgetNeighbours(family);
    return network.carries(await dialSsh());
  }

  /** Makes these the rules that run, and logs in. Gives nothing if they let nobody in. */
  async function begin(rules: string[]) {
    await network.hangUp();
    const policies = ["INPUT", "FORWARD", "OUTPUT"].map((hook) => `:${hook} ACCEPT\n`).join("");
    const tables = ["raw", "mangle", "nat", "filter", "security"];
    const empty = tables.map((name) => `*${name}\n${name === "filter" ? policies : ""}COMMIT\n`);
    // The kernel tracks connections only while some rule asks for that.
    const tracking = "*security\n-A OUTPUT -m state --state NEW\nCOMMIT\n";
    world.write("/tmp/running", empty.join("") + tracking + textOf(linesOf(rules)));
    await world.run(`${program}-restore /tmp/running`);
    await network.forgetNeighbours(family);
    const session = await dialSsh();
    return (await network.carries(session)) ? session : undefined;
  }

  /** The nft back end leaves out a table that nothing uses, and so this leaves out its lines. */
  async function save() {
    const lines = (await world.run(`${program}-save`)).split("\n");
    let table = "";
    return lines
      .flatMap((line) => {
        if (line.startsWith("*")) table = line;
        return /^(-A|:\S+ (-|DROP))/.test(line) ? `${line.replace(/ \[.*\]$/, "")} ${table}` : [];
      })
      .toSorted((a, b) => a.replace(/.* /, "").localeCompare(b.replace(/.* /, "")));
  }

  async function tryFile(running: string[], options: string, lines: string[]) {
    const session = await begin(running);
    const command = `${program}-restore ${options} /tmp/rules`;
    world.write("/tmp/rules", textOf(lines));
    const verdict = (await verdicts(world, [`${command} `]))[0];
    const before = await save();
    const printed = await world.run(`${command} 2>&1 || echo failed`);
    const complaint = printed.endsWith("failed\n") ? printed : undefined;
    const outcome = { complaint, before, after: await save() };
    return { verdict, outcome: { ...outcome, keepsAccess: await hasAccess(session) } };
  }

  beforeAll(async () => {
    for (const port of ports) await network.server.order("listen", port, "::");
  });

  test.sequential("every claim holds", { timeout: 900_000 }, async () => {
    const sampling = { ...runs(fileCount * 10, variants.indexOf(variant)), unbiased: true };
    const untried = new Set(Object.keys(claims));
    const wrong = [];
    let left = sampling.numRuns / 10;
    for (const { running, options, whole, slipped } of fc.sample(
      filesOf(family, slipsEach),
      sampling,
    )) {
      const session = await begin(running);
      if (!session || !(await hasAccess(session))) continue;
      // The saved rules too: a spelling that TAB cannot compare hides that nothing changes.
      const saved = left % 4 ? [] : [(await world.run(`${program}-save`)).trim().split("\n")];
      for (const lines of [whole, ...slipped, ...saved]) {
        const { verdict, outcome } = await tryFile(running, options, lines);
        for (const [claim, [pattern, holds]] of Object.entries(claims)) {
          if (!pattern.test(verdict)) continue;
          untried.delete(claim);
          if (!holds(outcome, verdict)) wrong.push({ claim, verdict, options, lines, ...outcome });
        }
      }
      if (--left === 0) break;
    }
    expect(wrong).toEqual([]);
    expect([...untried]).toEqual([]);
  });
});
