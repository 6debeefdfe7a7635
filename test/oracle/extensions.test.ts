import { describe, expect, test } from "vitest";
import { extensions } from "../../src-gen/spec/index.ts";
import { useWorld } from "../harness/fixtures.ts";
import { isRoot } from "../harness/machine.ts";
import { claimsOf } from "./claims.ts";
import { unexplained } from "./exceptions.ts";
import {
  commandLine,
  contradictions,
  isInstalled,
  isTried,
  type Place,
  programOf,
  runAll,
  variants,
} from "./oracle.ts";
import { completed, homeOf, rule } from "./rules.ts";

const world = useWorld("");
const kernelLacksIt =
  /missing kernel module|No chain\/target\/match|No such file or directory|Couldn't load|does not exist|unknown option/;

describe.each(variants)("$family on $backend", (kind) => {
  const program = programOf(kind);

  test.concurrent.for(
    extensions
      .filter((unit) => isTried(unit, kind.family))
      .map((unit) => ({ unit, title: `${unit.name} ${unit.family ?? ""}` })),
  )("$title", async ({ unit }, { task }) => {
    const machine = { ...kind, release: await world.release() };
    if (!isInstalled(unit, machine)) {
      // It is of another family, back end or release. A twin here has its own test.
      const own =
        extensions.find((other) => other.name === unit.name && isInstalled(other, machine)) ?? unit;
      const home = homeOf(own, [], { ...machine, ...own, release: 99 }) as Place;
      const claim = { argv: rule(own, completed(own, [], home), home), accepted: own !== unit };
      expect(await contradictions(task, world, program, [claim], false)).toEqual([]);
      return;
    }
    const claims = claimsOf(unit, machine);
    const [{ status, said }] = await runAll(world, program, [commandLine(program, claims[0].argv)]);
    // In a user namespace, the kernel may also refuse an extension that it has.
    const parseOnly = kernelLacksIt.test(said) || (!isRoot && status !== 0 && status !== 2);
    if (parseOnly) task.meta.onlyParsed = unit.name;
    expect(unexplained(await contradictions(task, world, program, claims, parseOnly))).toEqual([]);
  });
});
