// Skips each test whose title names something that the machine lacks.

import { beforeEach, type RunnerTask } from "vitest";
import { lackFor } from "./machine.ts";

const titleOf = (task: RunnerTask): string =>
  task.suite ? `${titleOf(task.suite)} > ${task.name}` : task.name;

beforeEach(({ task, skip }) => {
  if (lackFor(titleOf(task))) skip();
});
