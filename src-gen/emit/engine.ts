// Reads the engine's source files, in the order of its stages.

import { readdirSync, readFileSync } from "node:fs";
import { projectPath } from "../project.ts";

export const stages = ["host", "catalog", "line", "machine", "check", "offer", "show"] as const;

const root = projectPath("src-gen/engine");

/** A stage's files: its variables first, then the rest by path. */
function filesOf(stage: string): string[] {
  const all = readdirSync(`${root}/${stage}`, { recursive: true, encoding: "utf8" });
  const rest = all.filter((name) => name !== "variables.bash");
  return ["variables.bash", ...rest.sort()].map((name) => `${stage}/${name}`);
}

/** The text of each file with an ending, by its path below engine/. */
export function engineFiles(ending: ".bash" | ".awk"): Map<string, string> {
  const paths = [...stages.flatMap(filesOf), "xfuncs.bash", "main.bash"];
  return new Map(
    paths
      .filter((path) => path.endsWith(ending))
      .map((path) => [path, readFileSync(`${root}/${path}`, "utf8")]),
  );
}
