// Lines at the edge of what iptables takes, where its releases and back ends differ.

import { describe, expect, test } from "vitest";
import { backends } from "../../src-gen/spec/types.ts";
import { listings } from "../harness/direct.ts";
import { useWorld } from "../harness/fixtures.ts";

const world = useWorld("");

describe.each(backends.map((backend) => `iptables-${backend}`))("%s", (program) => {
  test.each(["-j LOG --log-prefix", "-j NFLOG --nflog-prefix", "-m comment --comment"])(
    "the warning for %s says how much is kept",
    async (option) => {
      const line = (length: number) => `${program} -A INPUT ${option} ${"x".repeat(length)} `;
      const saved = await world.run(`unshare -n sh -c '${line(300)}; ${program} -S INPUT'`);
      const kept = /x{9,}/.exec(saved)[0].length;
      const rows = await listings(world, [line(kept), line(kept + 1)]);
      expect(rows.map((listed) => listed.filter((row) => row.startsWith("warning:")))).toEqual([
        [],
        [expect.stringContaining(`the first ${kept} bytes`)],
      ]);
    },
  );
});
