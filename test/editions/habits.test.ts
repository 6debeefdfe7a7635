// The drafts of the pull requests own up to every habit that they change. A habit is the start of
// a word that the stock file completes, where iptables takes that word.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectPath } from "../../src-gen/project.ts";
import { core, extensions, tables } from "../../src-gen/spec/index.ts";
import { kindsOf, optionsOf, requiredKinds } from "../../src-gen/spec/relations.ts";
import type { Kind } from "../../src-gen/spec/types.ts";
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

/** An argument for each kind that iptables's own options take. */
const exampleOf = ({ example, keywords }: Kind) =>
  typeof example === "object" ? example.ipv4 : (example ?? keywords?.[0].names[0]);

const coreOptions = optionsOf(core).map(([name, option]) => ({
  ...option,
  spellings: [name, ...(option.aliases ?? [])],
}));

/** Each option with its arguments, and in every spelling if it needs none. --match has a test below. */
const coreStarts = coreOptions
  .filter(({ spellings }) => !/--help|--version|--match/.test(spellings[0]))
  .flatMap((option) => {
    const needed = requiredKinds(option).length;
    const values = kindsOf(option).slice(0, needed || 1);
    const whole = [option.spellings.at(-1), ...values.map(exampleOf)].join(" ");
    return needed ? [whole] : [whole, ...option.spellings];
  });

const optionsOn = (line: string) =>
  coreOptions.filter(({ spellings }) => spellings.some((one) => line.split(" ").includes(one)));

/** Wherever the stock file offers something. */
const lines = [
  ...["-t", "--t", "-nt", "-A", "-I", "-F", "-Z", "-X", "-L", "-nvL"].map(
    (option) => `iptables ${option} `,
  ),
  ...Object.entries(tables).flatMap(([table, chains]) => [
    `iptables -t ${table} -A `,
    ...chains.map((chain) => `iptables -t ${table} -A ${chain} -j `),
  ]),
  "iptables -",
  ...[...new Set(coreStarts), "-vS", "-t nat -A POSTROUTING -jMASQUERADE"]
    .concat(["-j DROP", "-p tcp", "-p udp", "-p icmp"].map((rule) => `-A FORWARD ${rule}`))
    .map((start) => `iptables ${start} -`),
];

const verdicts = new Map<string, Promise<string[]>>();

/** The words that iptables takes after a line, with a command added where the line has none. */
async function validAfter(line: string, words: string[]) {
  const hasCommand = optionsOn(line).some(({ command }) => command);
  const valid = [];
  for (const rest of hasCommand ? [""] : ["", "-L", "-A FORWARD"]) {
    const key = [line, rest, ...words].join();
    if (!verdicts.has(key)) verdicts.set(key, accepted(world, line, words, rest));
    valid.push(...((await verdicts.get(key)) ?? []));
  }
  return valid;
}

/** Each as "what was typed, what it gave". */
async function changedHabits(count: number) {
  const suspects = [];
  for (const { line, lost } of await lostStarts(lines, count)) {
    // The second draft says in prose that no option is offered twice.
    const given = optionsOn(line).flatMap(({ spellings }) => spellings);
    const words = lost
      .map(({ word }) => word)
      .filter((word) => !given.includes(word.replace("=", "")));
    const valid = await validAfter(line, words);
    for (const { start, word } of lost.filter(({ word }) => valid.includes(word)))
      suspects.push({ typed: line.replace(/-$/, "") + start, word });
  }
  // Once letters are typed, TAB may offer fewer of the words that fit.
  const typed = suspects.map(({ typed }) => typed);
  const offers = await offersFor(world, afterPatches(count), typed);
  const habits = suspects
    .filter(({ word }, index) => offers[index].join() !== word)
    .map(({ typed, word }) => `${/(-j )?\S+$/.exec(typed)?.[0]}, ${word}`);
  return [...new Set(habits)].sort();
}

/** The habits in the tables of the first drafts. */
function listedHabits(drafts: number) {
  const page = readFileSync(projectPath("docs/upstream.md"), "utf8");
  const text = page.split(/^## Draft of .*/m).slice(1, drafts + 1);
  const rows = [...text.join("").matchAll(/^> \| `([^`]+)<TAB>` \|.*?\| `([^`]+)` \|/gm)];
  return rows.map(([, typed, word]) => `${typed}, ${word}`).sort();
}

test.each(Object.entries(pullRequestEnds).map(([name, count], index) => ({ name, count, index })))(
  "with the $name pull request, the drafts so far list each habit of the stock file that changes",
  async ({ count, index }) => expect(await changedHabits(count)).toEqual(listedHabits(index + 1)),
);

test("the second pull request takes no option of an extension for one of iptables", async () => {
  const isAbbreviation = (word: string) =>
    coreOptions.some(({ spellings }) => spellings.some((one) => one.startsWith(word)));
  const starts = extensions
    .filter(({ unlisted }) => !unlisted)
    .flatMap(optionsOf)
    .filter(([name]) => isAbbreviation(name))
    .map(([name, option]) => {
      const values = "x ".repeat(requiredKinds(option).length);
      // The policy match always has --dir.
      return `iptables -A FORWARD --dir in ${name} ${values}-`;
    });
  expect(starts.join()).toContain("--proto x");
  const code = afterPatches(pullRequestEnds.second);
  const [plain, ...offers] = await offersFor(world, code, ["iptables -A FORWARD -", ...starts]);
  expect(plain).toContain("--protocol");
  expect(starts.filter((_, index) => offers[index].join() !== plain.join())).toEqual([]);
});

test("after an extension, a habit changes only where one of its options fits too", async () => {
  const units = extensions.filter(({ family }) => family !== "ipv6");
  const [plain, ...results] = await lostStarts(
    ["", ...units.map(({ type, name }) => `${type === "match" ? "-m" : "-j"} ${name} `)].map(
      (extension) => `iptables -A FORWARD ${extension}-`,
    ),
    pullRequestEnds.third,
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

test("a dash becomes two only with the second pull request", async () => {
  const shortOptions = async (count: number) => {
    const [offers] = await offersFor(world, afterPatches(count), ["iptables -"]);
    return offers.filter((word) => !word.startsWith("--"));
  };
  expect(await shortOptions(pullRequestEnds.first)).toEqual(["-E", "-X"]);
  expect(await shortOptions(pullRequestEnds.second)).toEqual([]);
});
