// Says what a run has left out or let pass. In test/run and in CI, any other skip is a failure.

import type { Reporter, TestCase } from "vitest/node";
import { lackFor, lacking } from "./machine.ts";

declare module "vitest" {
  interface TaskMeta {
    /** An extension that the kernel could not be asked about. */
    onlyParsed?: string;
    /** The lines that only the kernel has refused, and that TAB has no objection to. */
    unforeseen?: string[];
  }
}

export default class NoSkips implements Reporter {
  private leftOut: string[] = [];
  private onlyParsed = new Set<string>();
  private unforeseen: string[] = [];

  onTestRunStart() {
    this.leftOut = [];
    this.onlyParsed.clear();
    this.unforeseen = [];
  }

  onTestCaseResult(test: TestCase) {
    const { onlyParsed, unforeseen = [] } = test.meta();
    this.unforeseen.push(...unforeseen);
    if (onlyParsed) this.onlyParsed.add(onlyParsed);
    if (test.result().state !== "skipped") return;
    const lack = lackFor(test.fullName);
    if (lack) {
      this.leftOut.push(lack);
    } else if (process.env.CI || process.env.NO_SKIPS) {
      console.error(`skipped: ${test.fullName}`);
      process.exitCode = 1;
    }
  }

  onFinished() {
    for (const name of lacking) {
      const count = this.leftOut.filter((lack) => lack === name).length;
      if (count > 0) console.log(`Left out for lack of ${name}: ${count} of the tests`);
    }
    if (this.onlyParsed.size > 0) {
      console.log(
        `Only parsed, for lack of the kernel's part: ${[...this.onlyParsed].sort().join(" ")}`,
      );
    }
    if (this.unforeseen.length > 0) {
      console.log("This kernel refuses these lines, and TAB does not know that:");
      for (const line of [...new Set(this.unforeseen)].sort()) console.log(`  ${line}`);
    }
  }
}
