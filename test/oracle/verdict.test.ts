// On seeded lines, valid and broken, a listing objects exactly when the real iptables refuses.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { extensions, tables } from "../../src-gen/spec/index.ts";
import { optionsOf } from "../../src-gen/spec/relations.ts";
import { chains } from "../../src-gen/spec/types.ts";
import { listings } from "../harness/direct.ts";
import { useWorld } from "../harness/fixtures.ts";
import { runs } from "../harness/sampling.ts";
import { disagreements, isObjection, type Task } from "./agreement.ts";
import { commandLine, isInstalled, programOf, tryEach, variants } from "./oracle.ts";
import { completed, homeOf, rule } from "./rules.ts";

/** A rule's options, each with its values. */
const groupsOf = (argv: string[]) =>
  argv
    .join("\n")
    .split(/\n(?=-)/)
    .map((group) => group.split("\n"));

/** Everyday slips. Each changes the group at an index, or the line's start. */
const slips: Record<string, (groups: string[][], at: number) => string[][]> = {
  none: (groups) => groups,
  "no table": (groups) => groups.slice(1),
  "another chain": (groups, at) => groups.with(1, ["-A", chains[at % chains.length]]),
  "another table": (groups, at) => groups.with(0, ["-t", Object.keys(tables)[at % 5]]),
  "a number": (groups) => groups.with(1, [...groups[1], "1"]),
  dropped: (groups, at) => groups.toSpliced(at, 1),
  twice: (groups, at) => groups.toSpliced(at, 0, groups[at]),
  last: (groups, at) => [...groups.toSpliced(at, 1), groups[at]],
  negated: (groups, at) => groups.with(at, ["!", ...groups[at]]),
  misspelt: (groups, at) => groups.with(at, groups[at].with(0, `${groups[at][0]}-x`)),
  "a pasted dash": (groups, at) =>
    groups.with(at, groups[at].with(0, groups[at][0].replace(/-+/, "–"))),
};

// These need objects, or have limits, that only the kernel knows.
const beyondTheSpec = /^(bpf|nfacct|rateest|set|SET|CT|RATEEST|SECMARK|IDLETIMER|TCPMSS|policy)$/;

const ofRules = ["-s @A", "-d @N", "-s 0/0", "! -d @A", "-i lo", "-o tun+"];
const ofProtocols = ["", "-p tcp --dport 22", "-p tcp --dport ssh", "-p udp --sport 1:1024"].concat(
  "-p udp --sport :1024",
  "-p 6 --syn",
  "-p tcp -m multiport --dports 80,443",
);
const ofMatches = ["", "-m comment --comment x", "-m mark --mark 16", "-m mark --mark 0x10"].concat(
  "-m state --state NEW,RELATED",
  "-m conntrack --ctstate RELATED,NEW",
  "-m limit",
);
const ofTargets = ["", "-j ACCEPT", "-j REJECT", "-j LOG --log-level 4", "-j below", "-g below"];
const siteRule = fc
  .tuple(...[ofRules, ofProtocols, ofMatches, ofTargets].map((ways) => fc.constantFrom(...ways)))
  .map((parts) => parts.join(" "));

describe.concurrent.each(variants)("$family on $backend", (variant) => {
  const world = useWorld("");
  const program = programOf(variant);
  const seedOffset = variants.indexOf(variant);

  /** The lines on which the two disagree, and how many iptables has refused. */
  async function compare(task: Task, lines: string[]) {
    const save = `printf '*%s\\nCOMMIT\\n' ${Object.keys(tables).join(" ")}; ${program}-save`;
    const outcomes = await tryEach(world, program, lines, save);
    const rows = await listings(
      world,
      lines.map((line) => `${line} `),
    );
    const trials = lines.map((line, index) => {
      const objection = rows[index].find(isObjection);
      return { line, ...outcomes[index], objects: Boolean(objection), objection };
    });
    const refused = outcomes.filter(({ status }) => status !== 0).length;
    return { wrong: disagreements(task, trials), refused };
  }

  test.sequential("a rule for each extension, with one slip", async ({ task }) => {
    const machine = { ...variant, release: await world.release() };
    const rules = extensions
      .filter((unit) => isInstalled(unit, machine) && !beyondTheSpec.test(unit.name))
      .flatMap((unit) =>
        [[], ...optionsOf(unit).map(([name]) => [name])].flatMap((refs) => {
          const place = homeOf(unit, refs, machine);
          return place ? [rule(unit, completed(unit, refs, place), place)] : [];
        }),
      );
    const sample = fc.sample(
      fc.tuple(fc.constantFrom(...rules), fc.constantFrom(...Object.values(slips)), fc.nat()),
      runs(60, seedOffset),
    );
    // What this kernel lacks is refused whatever the slip.
    const taken = await world.run(
      sample
        .map(
          ([argv]) => `unshare -n ${commandLine(program, argv)} &>/dev/null && echo yes || echo no`,
        )
        .join("\n"),
    );
    const lines = sample
      .filter((_, index) => taken.split("\n")[index] === "yes")
      .map(([argv, slip, at]) => {
        const groups = groupsOf(argv);
        return commandLine(program, slip(groups, 2 + (at % (groups.length - 2))).flat());
      });
    const { wrong, refused } = await compare(task, lines);
    expect(wrong).toEqual([]);
    expect([refused > lines.length / 4, refused < lines.length]).toEqual([true, true]);
  });

  test.sequential("commands on a firewall with chains and rules", async ({ task }) => {
    const [address, network] =
      variant.family === "ipv4" ? ["192.0.2.9", "10.0.0.0/8"] : ["2001:db8::9", "2001:db8::/32"];
    const spelt = (text: string) => text.replace("@A", address).replace("@N", network);
    const existing = fc.sample(siteRule, { ...runs(1, seedOffset), numRuns: 8 });
    await world.run(`for chain in own below idle; do ${program} -N $chain; done
      ${program} -t nat -N far; ${program} -A FORWARD -j own; ${program} -A OUTPUT -j idle
      ${existing.map((text) => `${program} -A own ${spelt(text)}`).join("\n")}`);

    const chain = fc.constantFrom("own", "own", "below", "idle", "far", "none", "FORWARD");
    const command = fc.oneof(
      fc.tuple(fc.constantFrom("-D", "-C"), fc.constant("own"), fc.constantFrom(...existing)),
      fc.tuple(fc.constantFrom("-I", "-R", "-D"), chain, fc.constantFrom("1", "2", "8", "9", "10")),
      fc.tuple(fc.constantFrom("-N", "-F", "-L", "-Z", "-E below", "-t nat -S"), chain),
      fc.tuple(
        fc.constant("-X"),
        chain.filter((name) => name !== "FORWARD"),
      ),
      fc.tuple(fc.constant("-P"), chain, fc.constantFrom("ACCEPT", "REJECT")),
      fc.tuple(fc.constant("-A"), chain, fc.constantFrom("-j", "-g"), chain),
    );
    const lines = fc.sample(command, runs(40, seedOffset)).map((parts) => parts.join(" "));
    const { wrong, refused } = await compare(
      task,
      lines.map((line) => `${program} ${spelt(line)}`),
    );
    expect(wrong).toEqual([]);
    expect([refused > 5, refused < lines.length - 5]).toEqual([true, true]);

    // Some spellings leave open whether a rule exists, so not every refusal is foretold.
    const withoutTarget = fc.constantFrom(...existing).map((text) => text.replace(/ -[jg] .*/, ""));
    const almost = fc
      .sample(fc.oneof(siteRule, withoutTarget), runs(25, seedOffset))
      .map((text) => `${program} -D own ${spelt(text)}`);
    const sought = await compare(task, almost);
    expect(sought.wrong.filter(({ objection }) => objection)).toEqual([]);
    expect(sought.wrong.length).toBeLessThan(sought.refused / 2);
  });
});
