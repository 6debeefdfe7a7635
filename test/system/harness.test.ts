// The harness must fail when a completion misbehaves.

import { expect, test } from "vitest";
import { Bash } from "../harness/bash.ts";
import { startBash, useWorld } from "../harness/fixtures.ts";

const world = useWorld("");
const load = (body: string) => `f() { ${body}; COMPREPLY=(one two); }; complete -F f cmd`;

test("a time-out is an error, not an empty result", async () => {
  const bash = await startBash(world, {
    load: load("sleep 20"),
    timeoutMs: 6000,
    leaveRunning: true,
  });
  await expect(bash.offers("cmd ")).rejects.toThrow("timed out");
});

test.each(["echo noise >&2", "printf noise"])("stray output is an error: %s", async (body) => {
  const bash = await startBash(world, { load: load(body) });
  await expect(bash.offers("cmd ")).rejects.toThrow("stray output");
});

test.each([
  "leak=1",
  "shopt -s dotglob",
  "set -f",
  "COMP_WORDBREAKS+=,",
  "trap : USR1",
  "g() { :; }",
  "exec 7</dev/null",
])("leaked state is an error: %s", async (body) => {
  const bash = await Bash.start(world, { load: load(body) });
  expect(await bash.offers("cmd ")).toEqual(["one", "two"]);
  await expect(bash.stop()).rejects.toThrow("state changed");
});
