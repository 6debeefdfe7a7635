// The oracle tests pass on a kernel that refuses more than TAB knows of, and say so.

import { afterEach, describe, expect, type TaskMeta, test, vi } from "vitest";
import { backends } from "../../src-gen/spec/types.ts";
import { useWorld } from "../harness/fixtures.ts";
import NoSkips from "../harness/no-skips.ts";
import { isKernelRefusal } from "./agreement.ts";
import { type Claim, contradictions, runAll } from "./oracle.ts";

const world = useWorld("");
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe.each(backends.map((backend) => `iptables-${backend}`))("%s", (program) => {
  const claim = (rule: string, accepted: boolean): Claim => ({ argv: rule.split(" "), accepted });
  const unforeseen = claim("-A INPUT -m comment --comment new", true);

  /** Puts claims to an iptables that answers a comment as it does any rule that the kernel refuses. */
  async function onStricterKernel(matrix: string, claims: Claim[]) {
    const standIn = `#!/bin/sh
      case $* in *--comment*) set -- "$@" -m owner --uid-owner 0 ;; esac
      exec ${program} "$@"`;
    world.write("/usr/local/bin/stricter", standIn, 0o755);
    vi.stubEnv("MATRIX", matrix);
    const meta: TaskMeta = {};
    return { failures: await contradictions({ meta }, world, "stricter", claims, false), meta };
  }

  test("a refusal that is only the kernel's passes, and the run names it at its end", async () => {
    const { failures, meta } = await onStricterKernel("", [unforeseen, claim("-A INPUT", true)]);
    expect(failures).toEqual([]);

    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    const reporter = new NoSkips();
    reporter.onTestCaseResult({ meta: () => meta, result: () => ({ state: "passed" }) } as never);
    reporter.onFinished();
    expect(log.mock.calls.flat().slice(-2)).toEqual([
      "This kernel refuses these lines, and TAB does not know that:",
      "  stricter -A INPUT -m comment --comment new",
    ]);
  });

  test("it fails the matrix", async () => {
    const { failures, meta } = await onStricterKernel(":", [unforeseen]);
    expect(failures).toEqual([expect.stringMatching(/--comment new: refused/)]);
    expect(meta.unforeseen).toEqual([]);
  });

  test("a false error, and a refusal by iptables itself, always fail", async () => {
    const claims = [claim("-A INPUT", false), claim("-A INPUT -m comment --comment", true)];
    const { failures, meta } = await onStricterKernel("", claims);
    expect(failures).toEqual([
      "stricter -A INPUT: accepted",
      expect.stringMatching(/--comment: refused/),
    ]);
    expect(meta.unforeseen).toEqual([]);
  });

  test("the kernel's refusals are told from those of iptables", async () => {
    const ofKernel = [
      "-A INPUT -m owner --uid-owner 0",
      "-I used -j used",
      "-A INPUT -j SNAT --to 192.0.2.9",
    ];
    const ofIptables = [
      "-A none",
      "-A INPUT -j none",
      "-I INPUT 9",
      "-R INPUT 9",
      "-D INPUT",
    ].concat(
      "-t none -A INPUT",
      "-A INPUT -p tcp --dport none",
      "-N used",
      "-X used",
      "-P INPUT used",
    );
    const rules = [...ofKernel, ...ofIptables];
    const lines = rules.map((rule) => `${program} ${rule}`);
    const prepare = `${program} -N used; ${program} -A INPUT -j used`;
    const outcomes = await runAll(world, program, lines, { prepare });
    expect(outcomes.filter(({ status }) => status === 0)).toEqual([]);
    expect(rules.filter((_, at) => isKernelRefusal({ line: lines[at], ...outcomes[at] }))).toEqual(
      ofKernel,
    );
  });
});
