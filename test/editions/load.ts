// What loads each completion of iptables into a shell of the harness.

import { readFileSync } from "node:fs";
import { patched, series } from "../../src-gen/upstream/series.ts";
import { libraryDir } from "../harness/host.ts";
import { completionFile } from "../harness/world.ts";

const stock = readFileSync(`${libraryDir("2.16")}/completions/iptables`, "utf8");

/** bash-completion's file after the first patches of the series. */
export const afterPatches = (count: number) =>
  series.slice(0, count).reduce((code, patch) => patched(code, patch, "2.17"), stock);

export const load = {
  package: `. ${completionFile}`,
  upstream: afterPatches(series.length),
};

/** How many patches are in when each pull request is merged. */
export const pullRequestEnds = { first: 3, second: 4, third: 5 };
