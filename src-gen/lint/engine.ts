// The rules that keep the engine's bash readable, stage by stage and function by function.

import { type FileFinding, finding, inOrder } from "./finding.ts";
import { checkParameters } from "./parameters.ts";
import { parseScript, type Script, type ShellFunction } from "./script.ts";
import { checkStages } from "./stages.ts";
import { checkVariables } from "./variables.ts";
import { commandOf, isAwkRunner, shapeOf, splitOptions, unknown } from "./words.ts";

function checkHeader({ file, source }: Script): FileFinding[] {
  const header = /^(#.*\n)+\n/.exec(source)?.[0] ?? "";
  const message = "start with a sentence on the file's one job, then a blank line";
  return /\.\s/.test(header) ? [] : [finding({ file, line: 1 }, "file-header", message)];
}

function checkInlineAwk({ file, visits }: Script): FileFinding[] {
  return visits.flatMap(({ node }) => {
    const command = commandOf(node);
    if (!isAwkRunner(command) && !/^(_comp_)?awk$/.test(command.name)) return [];
    const { options, operands } = splitOptions(command.args, "Ffv");
    const literalText = shapeOf(operands[0]).replaceAll(unknown, "");
    // A line break may separate two programs.
    if (options.has("f") || /^(\s|\\n)*$/.test(literalText)) return [];
    return [finding({ file, line: node.Pos.Line }, "inline-awk", "put AWK in an .awk file")];
  });
}

function checkTags({ tags }: ShellFunction): FileFinding[] {
  const message = "write @var[in], @var[out], @var[in,out] or @param, names, two spaces, text";
  return tags.malformed.map((place) => finding(place, "tag-syntax", message));
}

/** `files` are keyed by their paths below src-gen/engine. Only the .bash files are read. */
export function lintEngine(files: ReadonlyMap<string, string>): FileFinding[] {
  const scripts: Script[] = [];
  for (const [file, source] of files) {
    if (!file.endsWith(".bash")) continue;
    try {
      scripts.push(parseScript(file, source));
    } catch (error) {
      const [, line, message = ""] = /(\d+):\d+: (.*)/.exec(Object(error).stderr ?? "") ?? [];
      if (!line) throw error;
      // Without this file's definitions, the other findings would mislead.
      return [finding({ file, line: Number(line) }, "syntax", message)];
    }
  }
  const functions = scripts.flatMap((script) => script.functions);
  return inOrder([
    ...scripts.flatMap(checkHeader),
    ...scripts.flatMap(checkInlineAwk),
    ...checkStages(scripts),
    ...functions.flatMap(checkTags),
    ...functions.flatMap(checkParameters),
    ...functions.flatMap((caller) => checkVariables(caller, functions)),
  ]);
}
