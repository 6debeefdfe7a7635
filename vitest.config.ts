import { defineConfig } from "vitest/config";
import type { Host } from "./test/harness/host.ts";

const completion = "test/completion/*.test.ts";
const editions = "test/editions/*.test.ts";
const oracle = "test/oracle/*.test.ts";
const system = "test/system/*.test.ts";

const project = (include: string[], host: Partial<Host>) => ({
  extends: true as const,
  test: { name: Object.values(host).join(" "), include, env: { TEST_HOST: JSON.stringify(host) } },
});

// Between them, these meet each bash-completion, back end and awk once.
const everyday = [
  project([completion, editions, oracle, system, "test/unit/*.test.ts"], { library: "2.16" }),
  project([completion], { library: "2.11", backend: "legacy", suite: "bookworm", awk: "busybox" }),
  project([completion], { library: "none", suite: "trixie", awk: "gawk", compat: "4.2" }),
];

// test/run sets MATRIX to the checkouts, each after a colon.
const matrix = (checkouts: string[]) => [
  ...["bullseye", "bookworm", "trixie", "sid"].flatMap((suite) => [
    project([completion, oracle], { suite, library: "2.16", backend: "nft", awk: "mawk" }),
    project([completion], { suite, library: "2.11", backend: "legacy", awk: "gawk" }),
    project([completion], { suite, library: "none", backend: "nft", awk: "busybox" }),
  ]),
  project([completion], { suite: "sid", library: "2.16", backend: "legacy", compat: "4.2" }),
  ...checkouts.map((library) =>
    project([completion, "test/system/installed.test.ts"], { library }),
  ),
];

export default defineConfig({
  test: {
    projects: process.env.MATRIX ? matrix(process.env.MATRIX.split(":").filter(Boolean)) : everyday,
    testTimeout: 180_000,
    // The first hook may have to bootstrap a Debian root.
    hookTimeout: 600_000,
    maxConcurrency: 8,
    maxWorkers: 3,
    chaiConfig: { truncateThreshold: 2000 },
    reporters: ["dot", "./test/harness/no-skips.ts"],
  },
});
