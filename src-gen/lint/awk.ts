// The rules for the engine's AWK files.

import { headerOf, withLibraries } from "../emit/awk-library.ts";
import { checkParsing } from "./awk-parse.ts";
import { type Token, tokensOf } from "./awk-tokens.ts";
import { type FileFinding, finding, inOrder } from "./finding.ts";

interface AwkFile {
  readonly file: string;
  readonly source: string;
  /** The comment block at its start. */
  readonly header: string;
  readonly tokens: readonly Token[];
}

function readsNoInput(tokens: readonly Token[]): boolean {
  const outline = tokens
    .filter(({ parentheses, braces }) => parentheses === 0 && braces === 0)
    .map(({ text }) => text);
  return /^((function\w+\(\)|BEGIN|END)\{\})*$/.test(outline.join(""));
}

function checkHeader({ file, header, tokens }: AwkFile): FileFinding[] {
  const start = { file, line: 1 };
  const [summary = ""] = header.split(/^# @/m);
  const findings: FileFinding[] = [];
  if (!/\.\s/.test(summary)) {
    findings.push(finding(start, "awk-header", "start with a sentence on the file's one job"));
  }
  if (readsNoInput(tokens)) return findings;
  if (!/^# @sample\b.*\n#( {2,}|\t)\s*\S/m.test(header)) {
    findings.push(finding(start, "awk-sample", "show some input, indented, below # @sample"));
  }
  if (!/^# @output\b/m.test(header)) {
    findings.push(finding(start, "awk-output", "say what it prints, with # @output"));
  }
  return findings;
}

/** The NAME of each ENVIRON["NAME"] and "NAME" in ENVIRON. */
function environmentReads(tokens: readonly Token[]): { name: string; line: number }[] {
  return tokens.flatMap(({ text, line }, index) => {
    if (text !== "ENVIRON") return [];
    const key = tokens[tokens[index - 1]?.text === "in" ? index - 2 : index + 2];
    return key?.text.startsWith('"') ? [{ name: key.text.slice(1, -1), line }] : [];
  });
}

function checkEnvironment({ file, header, tokens }: AwkFile): FileFinding[] {
  const reads = environmentReads(tokens);
  const documented = header.split("\n").flatMap((text, index) => {
    const names = /^# @env (\w+( \w+)*)/.exec(text)?.[1]?.split(" ") ?? [];
    return names.map((name) => ({ name, line: index + 1 }));
  });
  return [
    ...reads
      .filter(({ name }) => !documented.some((tag) => tag.name === name))
      .map(({ name, line }) => finding({ file, line }, "awk-env", `list ${name} in an @env line`)),
    ...documented
      .filter(({ name }) => !reads.some((read) => read.name === name))
      .map(({ name, line }) => finding({ file, line }, "awk-env-unused", `${name} is never read`)),
  ];
}

function checkLines({ file, source, tokens }: AwkFile): FileFinding[] {
  const lines = source.split("\n").map((text, index) => ({ file, line: index + 1, text }));
  return [
    ...lines
      .filter(({ text }) => text.includes("'") && !/^ *#/.test(text))
      .map((place) => finding(place, "awk-quote", "the build inlines this in single quotes")),
    ...lines
      .filter(({ text }) => text.length > 79)
      .map((place) => finding(place, "line-length", "wrap lines at 79 columns")),
    ...tokens
      .filter(({ text, parentheses }) => text === ";" && parentheses === 0)
      .map(({ line }) => finding({ file, line }, "awk-statements", "write one statement a line")),
  ];
}

function checkProgram(file: string, files: ReadonlyMap<string, string>): FileFinding[] {
  let paths: string[];
  try {
    paths = withLibraries(file, files, { includeRunTime: true });
  } catch (error) {
    return [finding({ file, line: 1 }, "awk-library", (error as Error).message)];
  }
  return checkParsing(paths, files);
}

/** `files` are keyed by their paths below src-gen/engine. Only the .awk files are read. */
export function lintAwk(files: ReadonlyMap<string, string>): FileFinding[] {
  const findings = [...files]
    .filter(([file]) => file.endsWith(".awk"))
    .flatMap(([file, source]) => {
      const awk: AwkFile = { file, source, header: headerOf(source), tokens: tokensOf(source) };
      return [
        ...checkHeader(awk),
        ...checkEnvironment(awk),
        ...checkLines(awk),
        ...checkProgram(file, files),
      ];
    });
  return inOrder(findings);
}
