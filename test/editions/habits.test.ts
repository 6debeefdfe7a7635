// The drafts of the pull requests own up to every habit that they change. A habit is the start of
// a word that the stock file completes, where iptables takes that word.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectPath } from "../../src-gen/project.ts";
import { extensions, tables } from "../../src-gen/spec/index.ts";
import { optionsOf } from "../../src-gen/spec/relations.ts";
import { useWorld } from "../harness/fixtures.ts";
import { offersFor } from "./direct.ts";
import { accepted, saveFirewall } from "./judge.ts";
import { afterPatches, pullRequestEnds } from "./load.ts";

// Only the judge's copy of the firewall has a chain of its own, as it would compete for a start.
const world = useWorld(`iptables -N SPARE; ${saveFirewall}; iptables -X SPARE`);

const fitting = (offers: string[], start: string) =>
  offers.filter((word) => word.startsWith(start));

/** The shortest start of a word that fits no other offer. */
const shortestStart = (word: string, offers: string[]) =>
  [...word]
    .map((_, index) => word.slice(0, index + 1))
    .find((start) => fitting(offers, start).join() === word);

/** For each line, the words whose shortest start no longer completes after so many patches. */
async function lostStarts(lines: string[], count: number) {
  const before = await offersFor(world, afterPatches(0), lines);
  const after = await offersFor(world, afterPatches(count), lines);
  return lines.map((line, index) => ({
    line,
    lost: before[index].flatMap((word) => {
      const start = shortestStart(word, before[index]);
      if (!start) return [];
      const fits = fitting(after[index], start);
      return fits.join() === word ? [] : { start, word, fits };
    }),
  }));
}

/** Wherever the stock file offers something. */
const lines = [
  "iptables -t ",
  ...Object.entries(tables).flatMap(([table, chains]) => [
    `iptables -t ${table} -A `,
    ...chains.map((chain) => `iptables -t ${table} -A ${chain} -j `),
  ]),
  "iptables -",
  ...["-L INPUT", "-S INPUT", "-F INPUT", "-Z INPUT", "-P INPUT DROP", "-N FRESH"]
    .concat(["", "-j DROP", "-p tcp", "-p udp", "-p icmp"].map((rule) => `-A FORWARD ${rule}`))
    .map((start) => `iptables ${start.trim()} -`),
];

/** Each as "what was typed, what it gave". */
async function changedHabits(count: number) {
  const habits = new Set<string>();
  for (const { line, lost } of await lostStarts(lines, count)) {
    const words = lost.map(({ word }) => word);
    const valid = await accepted(world, line, words);
    for (const { start, word } of lost.filter(({ word }) => valid.includes(word)))
      habits.add(`${line.endsWith("-j ") ? "-j " : ""}${start}, ${word}`);
  }
  return [...habits].sort();
}

test("the first pull request changes no habit", async () =>
  expect(await changedHabits(pullRequestEnds.first)).toEqual([]));

test("the second one's draft lists the habits that it changes", async () => {
  const page = readFileSync(projectPath("docs/upstream.md"), "utf8");
  const rows = [...page.matchAll(/^> \| `([^`]+)<TAB>` \|.*?\| `([^`]+)` \|/gm)];
  const listed = rows.map(([, typed, word]) => `${typed}, ${word}`).sort();
  expect(await changedHabits(pullRequestEnds.second)).toEqual(listed);
});

test("after an extension, a habit changes only where one of its options fits too", async () => {
  const units = extensions.filter(({ family }) => family !== "ipv6");
  const [plain, ...results] = await lostStarts(
    ["", ...units.map(({ type, name }) => `${type === "match" ? "-m" : "-j"} ${name} `)].map(
      (extension) => `iptables -A FORWARD ${extension}-`,
    ),
    pullRequestEnds.second,
  );
  const refused = ["--jump", "--goto", ...plain.lost.map(({ word }) => word)];
  const changed = results.flatMap(({ line, lost }, index) => {
    const own = optionsOf(units[index]).flatMap(([name, { aliases = [] }]) => [name, ...aliases]);
    return lost
      .filter(({ word, fits }) => fits.includes(word) || !refused.includes(word))
      .map(({ word, fits }) => ({ line, word, others: fits.filter((one) => !own.includes(one)) }));
  });
  expect(changed.length).toBeGreaterThan(30);
  expect(changed.filter(({ word, others }) => others.join() !== word)).toEqual([]);
});

test("a dash after a command becomes two only with the second pull request", async () => {
  const shortOptions = async (count: number) => {
    const [offers] = await offersFor(world, afterPatches(count), ["iptables -A INPUT -"]);
    return offers.filter((word) => !word.startsWith("--"));
  };
  expect(await shortOptions(pullRequestEnds.first)).toEqual(["-E", "-X"]);
  expect(await shortOptions(pullRequestEnds.second)).toEqual([]);
});
