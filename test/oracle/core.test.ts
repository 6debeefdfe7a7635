import { describe, expect, test } from "vitest";
import { core, protocols, tables } from "../../src-gen/spec/index.ts";
import { conflicts, kindsOf, optionsOf, requiredKinds } from "../../src-gen/spec/relations.ts";
import { chains, type Option } from "../../src-gen/spec/types.ts";
import { useWorld } from "../harness/fixtures.ts";
import type { Task } from "./agreement.ts";
import { unexplained } from "./exceptions.ts";
import {
  allows,
  type Claim,
  commandLine,
  contradictions,
  isInstalled,
  type Place,
  programOf,
  runAll,
  variants,
} from "./oracle.ts";
import { exampleOf } from "./rules.ts";

const world = useWorld("");
const commands = optionsOf(core).filter(([, option]) => option.command);
const others = optionsOf(core).filter(
  ([name, option]) => !option.command && !["--help", "--version"].includes(name),
);

describe.each(variants)("$family on $backend", (kind) => {
  const program = programOf(kind);
  const place: Place = { ...kind, release: 13, table: "filter", chain: "FORWARD" };
  const words = ([name, option]: [string, Option]) => [
    ...(option.after ?? []),
    name,
    ...requiredKinds(option).map((argument) => exampleOf(argument, place)),
  ];
  // The kernel's state decides the rest, such as whether a rule to delete exists.
  const expectParsed = async (task: Task, claims: Claim[]) =>
    expect(unexplained(await contradictions(task, world, program, claims, true))).toEqual([]);
  const commandFor = (option: Option) =>
    option.commands?.includes("A") === false ? ["-L"] : ["-A", "FORWARD"];
  // Only with privileges can iptables tell a chain for --goto.
  const parsed = others.filter(([name]) => name !== "--goto");

  test("each command takes its options and no others", async ({ task }) => {
    const lines = [
      ...commands.map((entry) => [entry[1].command, words(entry)] as const),
      ["Dn", ["-D", "FORWARD", "1"]] as const,
    ];
    await expectParsed(
      task,
      lines.flatMap(([command, start]) =>
        parsed.map(([name, option]) => ({
          argv: [...start, ...words([name, option])],
          accepted:
            isInstalled(option, place) && (option.commands?.some((own) => own === command) ?? true),
        })),
      ),
    );
  });

  test("only -L and -S go with -Z", async ({ task }) => {
    await expectParsed(
      task,
      commands.flatMap((first) =>
        commands
          .filter((second) => second !== first)
          .map((second) => ({
            argv: [...words(first), ...words(second)],
            accepted: second[1].commands?.some((own) => own === first[1].command) ?? false,
          })),
      ),
    );
  });

  test("spellings, optional arguments, negation and repetition", async ({ task }) => {
    await expectParsed(task, [
      ...commands.flatMap(([name, option]) => {
        const all = kindsOf(option).map((argument) => exampleOf(argument, place));
        return [
          ...[name, ...(option.aliases ?? [])].map((spelling) => ({
            argv: [spelling, ...all],
            accepted: true,
          })),
          { argv: [name, ...all, "surplus"], accepted: false },
        ];
      }),
      ...parsed
        .filter(([, option]) => isInstalled(option, place))
        .flatMap(([name, option]) => {
          const start = [...commandFor(option), ...(option.after ?? [])];
          const own = words([name, { ...option, after: [] }]);
          return [
            ...[name, ...(option.aliases ?? [])].map((spelling) => ({
              argv: [...start, ...own.with(0, spelling)],
              accepted: true,
            })),
            { argv: [...start, "!", ...own], accepted: Boolean(option.negatable) },
            { argv: [...start, ...own, ...own], accepted: Boolean(option.repeatable) },
            ...(option.after ? [{ argv: [...commandFor(option), ...own], accepted: false }] : []),
          ];
        }),
    ]);
  });

  test("tables, their chains, links, policies and --goto", async ({ task }) => {
    const policies = kindsOf(core.options?.["--policy"] as Option)[1].keywords ?? [];
    const claims = Object.entries(tables).flatMap(([table, own]) =>
      chains.flatMap((chain): Claim[] => {
        const here = { ...place, table, chain };
        const start = ["-t", table, "-A", chain];
        if (!own.includes(chain)) return [{ argv: start, accepted: false }];
        return [
          ...others
            .filter(([, option]) => option.chains)
            .map((entry) => ({
              argv: [...start, ...words(entry)],
              accepted: allows(entry[1], here),
            })),
          ...policies.map((policy) => ({
            argv: ["-t", table, "-P", chain, policy.names[0]],
            accepted: allows(policy, here),
          })),
        ];
      }),
    );
    claims.push(
      { argv: ["-N", "SPARE"], accepted: true },
      { argv: ["-A", "INPUT", "--goto", "SPARE"], accepted: true },
      { argv: ["-A", "INPUT", "-g", "ACCEPT"], accepted: false },
      {
        argv: ["-A", "INPUT", "-g", "SPARE", "-j", "DROP"],
        accepted: !conflicts(core, "--goto", "--jump"),
      },
      { argv: ["-P", "SPARE", "DROP"], accepted: false },
    );
    expect(unexplained(await contradictions(task, world, program, claims, false))).toEqual([]);
  });

  test("each spelling of a protocol means its number, and loads its match or not", async ({
    task,
  }) => {
    const options: Record<string, string> = {
      icmp: "--icmp-type",
      icmpv6: "--icmpv6-type",
      mh: "--mh-type",
      esp: "--espspi",
      ah: "--ahspi",
      ipcomp: "--ipcompspi",
    };
    const foreign = kind.family === "ipv4" ? ["icmpv6", "mh"] : ["icmp"];
    const entries = Object.entries(protocols).filter(([name]) => !foreign.includes(name));
    const claims = entries.flatMap(([name, facts]) =>
      [
        ...new Set([
          name,
          name.toUpperCase(),
          String(facts.number),
          ...(facts.aliases ?? []),
          ...(facts.withoutMatch ?? []),
        ]),
      ].map((spelling) => ({
        argv: ["-A", "INPUT", "-p", spelling, options[name] ?? "--dport", "1"],
        accepted: facts.match !== null && !facts.withoutMatch?.includes(spelling),
      })),
    );
    expect(await contradictions(task, world, program, claims, false)).toEqual([]);

    const same = entries.map(
      ([name, { number }]) =>
        `${commandLine(program, ["-A", "INPUT", "-p", name])} 2>&1 && ${program} -C INPUT -p ${number}`,
    );
    expect((await runAll(world, program, same)).map(({ status }) => status)).toEqual(
      entries.map(() => 0),
    );
  });
});
