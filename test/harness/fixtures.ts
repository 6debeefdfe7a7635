// Worlds and shells that last for a test file, a suite or a test.

import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { Bash, type BashOptions, type Screen } from "./bash.ts";
import type { Host } from "./host.ts";
import { withoutLacking } from "./machine.ts";
import { nameFiles } from "./names.ts";
import { Network } from "./network.ts";
import { smallSite } from "./sites.ts";
import { World } from "./world.ts";

expect.extend({
  toLeaveLine(screen: Screen, line: string) {
    const expected = { line, listing: [] };
    return {
      pass: this.equals(screen, expected),
      message: () => `TAB left ${JSON.stringify(screen)}`,
      actual: screen,
      expected,
    };
  },
});

/** Stands for an object that a `beforeAll` hook is yet to make. */
function lazily<T extends { stop(): Promise<void> }>(make: () => Promise<T>): T {
  let made: T | undefined;
  beforeAll(async () => {
    made = await make();
  });
  afterAll(() => made?.stop());
  return new Proxy({} as T, {
    get: (_, key) => made?.[key as keyof T],
    set: (_, key, value) => Reflect.set(made, key, value),
  });
}

async function prepare(world: World, script: string) {
  // Root gets the names that a user gets, so that a test which passes for one does for the other.
  if (world.host.suite === "host") {
    for (const [file, content] of Object.entries(nameFiles)) world.write(file, content);
  }
  await world.run(withoutLacking(script));
  return world;
}

export function useWorld(
  script = smallSite,
  host: Partial<Host> = {},
  mounts: () => Record<string, string> = () => ({}),
) {
  return lazily(async () => prepare(await World.start(host, mounts()), script));
}

export const useBash = (world: World, options: BashOptions = {}) =>
  lazily(() => Bash.start(world, options));

export const useNetwork = (world: World) => lazily(() => Network.start(world));

/** A shell for the running test. */
export async function startBash(world: World, options: BashOptions = {}) {
  const bash = await Bash.start(world, options);
  onTestFinished(() => (options.leaveRunning ? bash.terminal.kill() : bash.stop()));
  return bash;
}

/** A world for the running test. */
export async function startWorld(script = "", host: Partial<Host> = {}) {
  const world = await World.start(host);
  onTestFinished(() => world.stop());
  return prepare(world, script);
}

export const words = (text: string) => text.split(/\s+/).filter(Boolean).sort();

/** Exactly these words, or some that must be offered and some that must not. */
export type Wanted = string | { has?: string; lacks?: string };

export function expectOffers(offers: string[], wanted: Wanted) {
  if (typeof wanted === "string") return expect(offers).toEqual(words(wanted));
  expect({
    missing: words(wanted.has ?? "").filter((word) => !offers.includes(word)),
    unwanted: words(wanted.lacks ?? "").filter((word) => offers.includes(word)),
  }).toEqual({ missing: [], unwanted: [] });
}
