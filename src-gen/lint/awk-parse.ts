// Has each installed awk parse a program, without running it.

import { spawnSync } from "node:child_process";
import { type FileFinding, finding, type Place } from "./finding.ts";

interface Parser {
  readonly command: readonly [string, ...string[]];
  /** Which of its warnings matter, if not all do. */
  readonly warnings?: RegExp;
}

const parsers: readonly Parser[] = [
  { command: ["gawk"] },
  { command: ["gawk", "--posix", "--lint"], warnings: /extension|POSIX|never defined/ },
  { command: ["mawk"] },
  { command: ["busybox", "awk"] },
];

function isInstalled({ command: [name, ...args] }: Parser): boolean {
  return spawnSync(name, [...args, "BEGIN {}"], { stdio: "ignore" }).status === 0;
}

const installed: readonly Parser[] = parsers.filter(isInstalled);

export const missingAwks: ReadonlySet<string> = new Set(
  parsers.filter((parser) => !installed.includes(parser)).map(({ command }) => command[0]),
);

/** Actions run in order, so these two end the program before any of its own. */
const guard: string = "BEGIN { exit } END { exit }";

/** `paths` are joined in order, and the last is the file to check. */
export function checkParsing(
  paths: readonly string[],
  files: ReadonlyMap<string, string>,
): FileFinding[] {
  const lines = paths.flatMap((file) =>
    (files.get(file) ?? "")
      .trimEnd()
      .split("\n")
      .map((text, index) => ({ file, line: index + 1, text })),
  );
  const program = [guard, ...lines.map(({ text }) => text)].join("\n");
  const start: Place = { file: paths.at(-1) ?? "", line: 1 };

  if (installed.length === 0)
    return [finding(start, "awk-missing", "install gawk, mawk or BusyBox")];

  return installed.flatMap(({ command, warnings }) => {
    const [name, ...args] = command;
    const { error, status, stderr } = spawnSync(name, [...args, program], {
      encoding: "utf8",
      env: { PATH: process.env.PATH, LC_ALL: "C" },
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (error) return [finding(start, "awk-missing", `cannot run ${name}: ${error.message}`)];

    const complaints = stderr
      .split("\n")
      .filter((text) => text && (!text.includes("warning:") || (warnings?.test(text) ?? true)));
    if (status === 0 && complaints.length === 0) return [];
    // gawk first repeats the line, and then points at the fault.
    const complaint = complaints.find((text) => /: +\^ /.test(text)) ?? complaints[0] ?? "failed";
    const [, line, message = complaint] = /line[: ](\d+):[ ^]*(.*)/.exec(complaint) ?? [];
    const place = lines[Number(line) - 2] ?? start;
    return [finding(place, "awk-syntax", `${command.join(" ")}: ${message}`)];
  });
}
