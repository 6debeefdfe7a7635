// Seeded rule files: a firewall in one of the ways that people write it, and slips in that.

import fc from "fast-check";
import type { Family } from "../../src-gen/spec/types.ts";
import { firewallsOf } from "./firewalls.ts";

type Edit = [from: RegExp, to: string];

/** Each keeps a line's meaning. */
const spellings: Edit[] = [
  [/^/, ""],
  [/^-A/, "--append"],
  [/^-A/, "[3:180] -A"],
  [/^-A/, "\t-A"],
  [/$/, " "],
  [/ -p /, " --protocol "],
  [/ -j (ACCEPT|DROP)$/, ' --jump $1 -m comment --comment "a \\"b\\" # c"'],
  [/^(-A \S+) (.*) (-j (ACCEPT|DROP))$/, "$1 $3 $2"],
  [/port 80\b/, "port http"],
  [/^:(\S+) -$/, "-N $1"],
  [/^:(\S+) -$/, ":$1 - [0:0]"],
  [/^-P (\S+) (\S+)/, ":$1 $2 [0:0]"],
  [/^/, "# A note\n\n"],
];

/** Most of these make iptables-restore refuse a line. */
const slips: Edit[] = [
  [/$/, "\r"],
  [/$/, " # why"],
  [/$/, " \\"],
  [/^/, " "],
  [/^.*$/, ""],
  [/^.*$/, " "],
  [/^-A/, "iptables -A"],
  [/^-A/, "-t filter -A"],
  [/^-A (\S+)/, "-A $1S"],
  [/^-A (\S+)/, "-I $1 3"],
  [/^-A (\S+).*/, "-D $1 2"],
  [/^-A/, "-D"],
  [/^-A (\S+).*/, "-X $1"],
  [/^-A (\S+).*/, "-N $1"],
  [/^-A inner.*/, "-A inner -j outer"],
  [/^-A (inn|out)er/, "$& -m owner --uid-owner 0"],
  [/^\*\S+/, "$&s"],
  [/^COMMIT/, "COMMIT "],
  [/-j (\S+)/, "-j $1S"],
  [/-j ACCEPT/, "-j MASQUERADE"],
  [/-j DROP/, "-j drop"],
  [/-p tcp /, ""],
  [/--dport/, "-dport"],
  [/--dport \d+/, "$&,9"],
  [/ESTABLISHED/, "ESTABLISHD"],
  [/ -[sd] \S+/, "$&/129"],
  [/"(a .*)"/, "'$1'"],
];

/** The lines that load rules such as "-t nat -A ...", with filter first. */
export function linesOf(rules: string[]) {
  const tables = new Map<string, string[]>([["filter", []]]);
  for (const rule of rules) {
    const [, table, rest] = /^-t (\S+) (.*)/.exec(rule);
    tables.set(table, [...(tables.get(table) ?? []), rest]);
  }
  return [...tables].flatMap(([table, lines]) => {
    const named = lines.flatMap((line) => line.match(/(?<=-[Ajg] )[a-z]+/g) ?? []);
    const own = new Set(named);
    return [`*${table}`, ...[...own].map((name) => `:${name} -`), ...lines, "COMMIT"];
  });
}

export const textOf = (lines: string[]) => `${lines.join("\n")}\n`;

/** The rules that run, and a file: an edit of those or another firewall, whole and with slips. */
export function filesOf(family: Family, slipCount: number) {
  const { firewall } = firewallsOf(family);
  const numbers = (length: number) => fc.array(fc.nat(), { minLength: length, maxLength: length });
  return fc
    .record({
      running: firewall,
      other: firewall,
      kept: fc.constantFrom("all", "most", "most", "none"),
      options: fc.constantFrom("", "", "", "--noflush", "--table filter"),
      picks: numbers(97),
      slipPicks: fc.array(numbers(2), { minLength: slipCount, maxLength: slipCount }),
    })
    .map(({ running, other, kept, options, picks, slipPicks }) => {
      const pick = (at: number) => picks[at % picks.length];
      const rules = {
        all: running,
        most: [...other.slice(-3, -2), ...running.filter((_, at) => pick(at) % 7)],
        none: other,
      }[kept];
      const whole = linesOf(rules).flatMap((line, at) => {
        const fitting = spellings.filter(([from]) => from.test(line));
        const [from, to] = fitting[pick(at + 40) % fitting.length];
        return /^(\*|COMMIT)/.test(line) ? line : line.replace(from, to).split("\n");
      });
      const possible = slips.filter(([from]) => whole.some((line) => from.test(line)));
      const slipped = slipPicks.map(([which, where]) => {
        const [from, to] = possible[which % possible.length];
        const places = [...whole.keys()].filter((at) => from.test(whole[at]));
        const at = places[where % places.length];
        return whole.with(at, whole[at].replace(from, to));
      });
      return { running, options, whole, slipped };
    });
}
