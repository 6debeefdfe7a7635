import { defineConfig } from "vitest/config";
import type { Host } from "./test/harness/host.ts";
import { isRoot } from "./test/harness/machine.ts";

const testsIn = (folder: string) => `test/${folder}/*.test.ts`;
const completion = testsIn("completion");

const project = (name: string, include: string[], host: Partial<Host> = {}) => ({
  extends: true as const,
  test: { name, include, env: { TEST_HOST: JSON.stringify(host) } },
});
const folder = (name: string) => project(name, [testsIn(name)]);

const forAnyone = ["unit", "completion", "oracle"].map(folder);

const completionOf = (names: string) => [`test/completion/{${names}}.test.ts`];
const edges = "test/oracle/edges.test.ts";

// With the projects above, these meet each bash-completion, back end and awk once. CI has time
// only for the files in which such a host matters most; the matrix runs them all.
const forRoot = [
  ...["editions", "system"].map(folder),
  project(
    "bookworm",
    completionOf("effects,file-traffic,graph,hints,lock-out,pasted,used,values"),
    {
      suite: "bookworm",
      library: "2.11",
      backend: "legacy",
      awk: "busybox",
    },
  ),
  project(
    "trixie",
    [
      ...completionOf("effects,family,file-traffic,installed,lock-out,mixed,notes,pasted,typed"),
      edges,
    ],
    {
      suite: "trixie",
      library: "none",
      awk: "gawk",
      compat: "4.2",
    },
  ),
];
const everyday = isRoot ? [...forAnyone, ...forRoot] : forAnyone;

const onHost = (include: string[], host: Partial<Host>) =>
  project(Object.values(host).join("-"), include, host);

// test/run sets MATRIX to the checkouts, each after a colon.
const matrix = (checkouts: string[]) => [
  ...["bullseye", "bookworm", "trixie", "sid"].flatMap((suite) => [
    onHost([completion, testsIn("oracle")], {
      suite,
      library: "2.16",
      backend: "nft",
      awk: "mawk",
    }),
    onHost([completion], { suite, library: "2.11", backend: "legacy", awk: "gawk" }),
    onHost([completion], { suite, library: "none", backend: "nft", awk: "busybox" }),
  ]),
  onHost([completion], { suite: "sid", library: "2.16", backend: "legacy", compat: "4.2" }),
  ...checkouts.map((library) => onHost([completion, "test/system/installed.test.ts"], { library })),
];

export default defineConfig({
  test: {
    projects: process.env.MATRIX ? matrix(process.env.MATRIX.split(":").filter(Boolean)) : everyday,
    setupFiles: ["./test/harness/leave-out.ts"],
    testTimeout: 180_000,
    // The first hook may have to bootstrap a Debian root.
    hookTimeout: 600_000,
    maxConcurrency: 8,
    maxWorkers: 3,
    chaiConfig: { truncateThreshold: 2000 },
    reporters: ["dot", "./test/harness/no-skips.ts"],
  },
});
