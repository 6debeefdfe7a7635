// In CI, a skipped test is a failure.

import type { Reporter, TestCase } from "vitest/node";

export default class NoSkips implements Reporter {
  onTestCaseResult(test: TestCase) {
    if (!process.env.CI || test.result().state !== "skipped") return;
    console.error(`skipped: ${test.fullName}`);
    process.exitCode = 1;
  }
}
