// Holds what TAB says of a line to what has happened to it.
//
// Each new kernel may refuse more, and TAB cannot know that in advance. So a refusal that is only
// the kernel's fails only the matrix. test/completion/kernel-limits.test.ts holds the known ones.

import type { RunnerTestCase } from "vitest";

/** The running test. */
export type Task = Pick<RunnerTestCase, "meta">;

export interface Outcome {
  status: number;
  said: string;
}

export interface Trial extends Outcome {
  line: string;
  /** Whether TAB, or the spec, says that the line fails. */
  objects: boolean;
}

export const isObjection = (row: string) => /^error:|required\)/.test(row);

const lacksModule = ({ said }: Outcome) => said.includes("missing kernel module");

/** Whether iptables has parsed a new rule and found its place, and then the kernel said no. */
export function isKernelRefusal({ line, status, said }: Omit<Trial, "objects">) {
  if (status === 0) return false;
  if (lacksModule({ status, said })) return true;
  // The legacy back end exits with 1 for the kernel, and the nft one with 4.
  return (
    [1, 4].includes(status) &&
    / '?-[AIR]'? /.test(line) &&
    !/No chain\/target\/match|Index of/.test(said)
  );
}

/** The trials that fail a test. The run names those that it has let pass at its end. */
export function disagreements<T extends Trial>(task: Task, trials: T[]) {
  const wrong = trials.filter(({ status, objects }) => objects !== (status !== 0));
  const excused = wrong
    .filter(isKernelRefusal)
    .filter((trial) => !process.env.MATRIX || lacksModule(trial));
  task.meta.unforeseen = [...(task.meta.unforeseen ?? []), ...excused.map(({ line }) => line)];
  return wrong.filter((trial) => !excused.includes(trial));
}
