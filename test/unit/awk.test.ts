// Each AWK program makes of the sample in its header what the header says, in every awk.

import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { withLibraries } from "../../src-gen/emit/awk-library.ts";
import { engineFiles } from "../../src-gen/emit/engine.ts";

const files = engineFiles(".awk");
const programs = [...files.keys()].filter((path) => files.get(path).includes("# @sample"));

/** What follows a tag on its lines, and the indented lines below. */
function section(source: string, tag: string) {
  const [, rest, body] = new RegExp(`((?:^# @${tag}.*\\n)+)((?:#   .*\\n)*)`, "m").exec(source);
  return {
    rest: rest.replaceAll(`# @${tag}`, "").replaceAll("\n", ""),
    text: body.replace(/^# {3}/gm, ""),
  };
}

describe.each(["mawk", "gawk", "busybox awk"])("%s", (awk) => {
  test.each(programs)("%s", (path) => {
    const sample = section(files.get(path), "sample");
    const program = withLibraries(path, files, { includeRunTime: true })
      .map((part) => files.get(part))
      .join("\n");
    const printed = execFileSync("sh", ["-c", `LC_ALL=C ${sample.rest} ${awk} "$0"`, program], {
      input: sample.text,
      encoding: "utf8",
    });
    expect(printed).toBe(section(files.get(path), "output").text);
  });
});
