// Real TABs in the built file offer what the spec says, which the other tests here put to iptables.

import { describe, expect, test } from "vitest";
import { core, extensions } from "../../src-gen/spec/index.ts";
import { conflicts, kindsOf, optionsOf, splitRef } from "../../src-gen/spec/relations.ts";
import { families, type Unit } from "../../src-gen/spec/types.ts";
import { useBash, useWorld } from "../harness/fixtures.ts";
import { host } from "../harness/host.ts";
import { allows, commandLine, isInstalled, isTried, type Place } from "./oracle.ts";
import { completed, homeOf, places, rule } from "./rules.ts";

const world = useWorld("");
const bash = useBash(world, { columns: 1000 });
const coreNames = optionsOf(core).map(([name]) => name);

describe.each(families)("%s", (family) => {
  const program = family === "ipv4" ? "iptables" : "ip6tables";
  const machine = async () => ({ family, backend: host.backend, release: await world.release() });
  const offersAfter = (argv: string[], typed = "") =>
    bash.offers(`${commandLine(program, argv)} ${typed}`);

  test.each(["match", "target"])("each %s, in each table, chain and protocol", async (type) => {
    for (const place of places(await machine(), ["tcp", "udp", "esp"])) {
      const argv = ["-t", place.table, "-A", place.chain, "-p", place.protocol];
      const wanted = extensions
        .filter((unit) => unit.type === type && !unit.unlisted && allows(unit, place))
        .map(({ name }) => name);
      const offered = await offersAfter([...argv, type === "match" ? "-m" : "-j"]);
      expect(offered, argv.join(" ")).toEqual(wanted.sort());
    }
  });

  /** The options of a unit that the spec allows after some references. */
  function optionsAfter(unit: Unit, refs: string[], place: Place) {
    const given = refs.map((ref) => splitRef(ref)[0]);
    return optionsOf(unit)
      .filter(([, option]) => !option.unlisted && allows(option, place))
      .filter(([name, { repeatable }]) => repeatable || !given.includes(name))
      .filter(([, { after = [] }]) => after.every((ref) => [...refs, ...given].includes(ref)))
      .filter(([name]) => refs.every((ref) => !conflicts(unit, ref, name)))
      .map(([name]) => name);
  }

  async function expectOptions(unit: Unit, refs: string[], place: Place) {
    const own = optionsOf(unit).flatMap(([name, { aliases = [] }]) => [name, ...aliases]);
    const argv = rule(unit, refs, place);
    const withValues = refs.map((ref) =>
      unit.options[ref]?.takes ? `${ref}=${argv[argv.lastIndexOf(ref) + 1]}` : ref,
    );
    const start = argv.slice(0, argv.lastIndexOf(unit.type === "match" ? "-m" : "-j"));
    const others = [...coreNames, ...(await offersAfter(start, "--"))];
    const offered = await offersAfter(argv, "--");
    expect(
      offered.filter((name) => own.includes(name) || !others.includes(name)),
      argv.join(" "),
    ).toEqual(optionsAfter(unit, withValues, place).sort());
  }

  async function expectKeywords(unit: Unit, name: string, place: Place) {
    const [kind] = kindsOf(unit.options[name]);
    if (!kind?.keywords) return;
    const number = kind.units ? "1" : "";
    const argv = [...rule(unit, [], place), name];
    const offered = (await offersAfter(argv, number)).filter((word) => !word.startsWith("--"));
    const wanted = kind.keywords
      .filter((keyword) => allows(keyword, place))
      .map(({ names }) => number + names[0]);
    expect(offered, argv.join(" ")).toEqual(wanted.sort());
  }

  const withOptions = extensions.filter(
    (unit) => unit.options && (unit.family ?? family) === family && isTried(unit, family),
  );
  test.each(withOptions)("the options and keywords of $name", async (unit) => {
    const here = await machine();
    await expectOptions(unit, [], homeOf(unit, [], here));
    for (const [name, option] of optionsOf(unit)) {
      if (!isInstalled(option, here)) continue;
      const place = homeOf(unit, [name], here);
      // The oracle's rule for --next has words that are in no reference.
      if (!option.resets) await expectOptions(unit, completed(unit, [name], place), place);
      await expectKeywords(unit, name, place);
    }
  });
});
