// Nothing that the installed programs have may be missing from the spec.

import { describe, expect, test } from "vitest";
import {
  core,
  extensions,
  leftOutExtensions,
  ruleCommands,
  toolCommands,
  tools,
} from "../../src-gen/spec/index.ts";
import { kindsOf, optionsOf, requiredKinds } from "../../src-gen/spec/relations.ts";
import { families, type Unit } from "../../src-gen/spec/types.ts";
import { useWorld } from "../harness/fixtures.ts";
import { isInstalled, parserBackend, programOf, runAll, unprivileged } from "./oracle.ts";

const world = useWorld("");

/** Options that a help text names although the spec lacks them, and why. */
const leftOutOptions: Record<string, string> = {
  "iptables --new": "an abbreviation of --new-chain",
  "iptables --proto": "an abbreviation of --protocol",
  "iptables --fragment": "an abbreviation of --fragments",
  "restore --ipv4": "in the usage, but without effect",
  "restore --ipv6": "in the usage, but without effect",
};

function missing(unit: Unit, help: string) {
  const known = optionsOf(unit).flatMap(([name, option]) => [name, ...(option.aliases ?? [])]);
  const named = new Set(help.match(/(?<![\w-])--[a-z0-9][a-z0-9-]*[a-z0-9](?![\w{-])/g));
  return [...named]
    .filter((name) => !known.includes(name) && !leftOutOptions[`${unit.name} ${name}`])
    .map((name) => `${unit.name} ${name}`);
}

describe.each(families)("%s", (family) => {
  const program = programOf({ family, backend: parserBackend });

  async function installedNames() {
    const files = await world.run(
      `cd /usr/lib/*/xtables; ls libxt_* lib${family === "ipv4" ? "ipt" : "ip6t"}_*`,
    );
    return [...files.matchAll(/^lib[a-z0-9]+_(.+)\.so$/gm)].map(([, name]) => name);
  }

  // A user's world takes what the spec lacks for add-ons, and sets it aside.
  test("the spec has every installed extension (needs root)", async () => {
    const names = await installedNames();
    expect(names.length).toBeGreaterThan(80);
    expect(
      names.filter(
        (name) => !leftOutExtensions[name] && !extensions.some((unit) => unit.name === name),
      ),
    ).toEqual([]);
  });

  test("the spec's extensions are installed, and it has each option in their help", async () => {
    const machine = { family, backend: parserBackend, release: await world.release() };
    const names = await installedNames();
    const units = extensions.filter((unit) => !unit.builtin && isInstalled(unit, machine));
    expect(units.map(({ name }) => name).filter((name) => !names.includes(name))).toEqual([]);
    const helps = await world.run(
      units
        .map(
          (unit) =>
            `${unprivileged} ${program} -${unit.type === "match" ? "m" : "j"} ${unit.name} -h; echo @@`,
        )
        .join("\n"),
    );
    expect(
      helps
        .split("@@")
        .slice(0, -1)
        .flatMap((help, index) => missing(units[index], help.split("--version")[1])),
    ).toEqual([]);
  });

  test("the spec has each core option in the help", async () => {
    expect(missing(core, await world.run(`${program} -h`))).toEqual([]);
  });
});

test("every program of Debian's package that is about iptables is completed (needs root)", async () => {
  const installed = await world.run(
    "dpkg -L iptables | sed -n 's,.*bin/,,p'; echo ip{,6}tables{,-save,-restore}",
  );
  const ours = installed.split(/\s+/).filter((name) => /^(ip6?tables|xtables-monitor)/.test(name));
  expect([...new Set(ours)].sort()).toEqual([...ruleCommands, ...toolCommands].sort());
});

describe.each(toolCommands.filter((name) => !/^ip6?tables-translate$/.test(name)))(
  "%s",
  (command) => {
    const unit = tools.findLast(({ name }) => command.endsWith(`-${name}`)) as Unit;
    const badOption =
      /unrecognized option|invalid option|requires an argument|doesn't allow an argument/;

    test("takes each option of the spec, with as many arguments, and has no other", async () => {
      // xtables-monitor runs until it is stopped.
      const run = (words: string) => `timeout 0.3 ${command} ${words} </dev/null`;
      const cases = optionsOf(unit).flatMap(([name, option]) => [
        ...[name, ...(option.aliases ?? [])].map((spelling) => ({
          words: spelling,
          refused: requiredKinds(option).length > 0 && name !== "--wait-interval",
        })),
        {
          words: `${name}=${kindsOf(option)[0]?.example ?? 1}`,
          refused: kindsOf(option).length === 0,
        },
      ]);
      cases.push({ words: "--no-such-option", refused: true });
      const results = await runAll(
        world,
        command,
        cases.map(({ words }) => run(words)),
        { prepare: "" },
      );
      // Some of the programs print their usage in place of getopt's message.
      const refused = ({ status, said }: (typeof results)[number], words: string) =>
        badOption.test(said) ||
        (status !== 0 && /Usage:|Bad argument/.test(said) && !/^(-h|--help)$/.test(words));
      expect(
        cases.map(({ words }, index) => ({ words, refused: refused(results[index], words) })),
      ).toEqual(cases);
      expect(
        missing(unit, await world.run(`${command} --help 2>&1 | grep -v unrecognized || :`)),
      ).toEqual([]);
    });
  },
);
