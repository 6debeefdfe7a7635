// The property that TAB changes only the completed item, which both editions have.

import fc from "fast-check";
import { expect } from "vitest";
import type { Bash } from "./bash.ts";
import { runs } from "./sampling.ts";

export const variables = "PORT=22 STATE=NEW PROTO=tcp IP=192.0.2.0 NOTE='two words'";

/** @param bash  A wide shell that has the `variables`. */
export async function expectOnlyTheItemChanges(bash: Bash) {
  // The ways to write a value, which is also that of a variable.
  const spelt = (value: string, name: string) =>
    fc.constantFrom(
      `$${name}`,
      `"$${name}"`,
      `\${${name}}`,
      `"\${${name}:-a, b}"`,
      `$(echo ${value})`,
      `"$(echo '${value}')"`,
      `\`echo ${value}\``,
      value,
      `'${value}'`,
      `"${value}"`,
      `$'${value}'`,
      `\\${value}`,
    );
  const slots = [
    {
      option: "-m multiport --dports",
      first: ["22", "PORT"],
      mark: ",",
      start: "ssm",
      item: "ssmtp",
    },
    { option: "--sport", first: ["22", "PORT"], mark: ":", start: "ssm", item: "ssmtp" },
    {
      option: "-m state --state",
      first: ["NEW", "STATE"],
      mark: ",",
      start: "EST",
      item: "ESTABLISHED",
    },
    { option: "-s", first: ["192.0.2.0", "IP"], mark: ",", start: "localh", item: "localhost" },
  ];
  const comment = fc
    .constantFrom('"$NOTE"', "'a -j b'", "a\\ b", '"$(echo -t nat)"', "${PORT}x", "$'a\\tb'")
    .map((text) => ` -m comment --comment ${text}`);
  const lines = fc.constantFrom(...slots).chain((slot) =>
    fc.record({
      slot: fc.constant(slot),
      protocol: spelt("tcp", "PROTO"),
      before: fc.array(comment, { maxLength: 3 }),
      joint: fc.constantFrom(" ", " ", ...(slot.option === "-s" ? [] : ["="])),
      first: spelt(slot.first[0], slot.first[1]),
      quotes: fc.constantFrom(["", ""], ["", ""], ['"', '"'], ["'", "'"], ['"', ""], ["'", ""]),
      after: fc.array(comment, { maxLength: 1 }),
    }),
  );
  await fc.assert(
    fc.asyncProperty(lines, async ({ slot, protocol, before, joint, first, quotes, after }) => {
      const head = `iptables -A INPUT -p ${protocol}${before.join("")} ${slot.option}${joint}${first}${slot.mark}`;
      // An open quote would take in what follows.
      const right = quotes[0] === quotes[1] ? after.join("") : "";
      const typed = `${head}${quotes[0]}${slot.start}${quotes[1]}`;
      const { line, listing } = await bash.type(`${typed}\t`, right);
      expect(listing).toEqual([]);
      expect(line.startsWith(typed), line).toBe(true);
      expect(await bash.words(line, variables)).toEqual(
        await bash.words(head + slot.item + right, variables),
      );
    }),
    runs(40),
  );
}
