// The one-way flow: each stage owns its variables, and knows only the stages before it.

import { stages as folders } from "../emit/engine.ts";
import { scopeOf } from "./accesses.ts";
import { type FileFinding, finding } from "./finding.ts";
import type { Script, Use } from "./script.ts";
import { unknown } from "./words.ts";

/** The folders in order. "" is the top level, which comes last. */
const stages: readonly string[] = [...folders, ""];

/** The build generates these. */
const generated: RegExp = /^_comp_cmd_iptables__(section$|awk_)/;

const stageOf = (file: string): string => file.slice(0, Math.max(file.indexOf("/"), 0));
const isBefore = (file: string, other: string): boolean =>
  stages.indexOf(stageOf(file)) < stages.indexOf(stageOf(other));

function isDeclaration({ file, name, kind, visit }: Use): boolean {
  const stage = stageOf(file);
  return (
    kind === "local" &&
    file === `${stage}/variables.bash` &&
    visit.within === `_comp_cmd_iptables__with_${stage}` &&
    name.startsWith(`ipt_${stage}_`)
  );
}

function checkLayout({ file, functions }: Script): FileFinding[] {
  const stage = stageOf(file);
  if (!stages.includes(stage)) {
    return [finding({ file, line: 1 }, "stage-folder", `${stage} is not a stage`)];
  }
  if (file !== `${stage}/variables.bash`) return [];
  const name = `_comp_cmd_iptables__with_${stage}`;
  const scope = functions.find((candidate) => candidate.name === name);
  const last = scope?.node.Body?.Cmd?.Stmts?.at(-1);
  if (scope?.visits[0]?.text(last) === '"$@"') return [];
  const message = `define ${name}, and end it by running "$@"`;
  return [finding(scope ?? { file, line: 1 }, "stage-scope", message)];
}

function checkComments({ uses, commentsAbove }: Script): FileFinding[] {
  const isExplained = ({ line }: Use): boolean =>
    commentsAbove(line).some(({ text }) => /^# (?!shellcheck )/.test(text));
  return uses
    .filter((use) => isDeclaration(use) && !isExplained(use))
    .map((use) => finding(use, "stage-comment", `explain ${use.name} in a comment above it`));
}

function checkUse(use: Use, declaration?: Use): FileFinding[] {
  const { name, kind, file } = use;
  if (isDeclaration(use)) return [];
  if (kind === "local") {
    const message = `${name}: declare ipt_STAGE_name only in with_STAGE of STAGE/variables.bash`;
    return [finding(use, "stage-local", message)];
  }
  if (!declaration) {
    return [finding(use, "stage-undeclared", `no stage's variables.bash declares ${name}`)];
  }
  const owner = stageOf(declaration.file);
  if (kind !== "read" && stageOf(file) !== owner) {
    return [finding(use, "stage-write", `only ${owner}/ may write ${name}`)];
  }
  if (owner === "machine" && stageOf(file) !== owner) {
    return [finding(use, "stage-question", `ask a function of machine/, and leave ${name} to it`)];
  }
  return isBefore(file, declaration.file)
    ? [finding(use, "stage-read", `${name} belongs to a later stage`)]
    : [];
}

function checkVariables(scripts: readonly Script[]): FileFinding[] {
  const all = scripts.flatMap(({ uses }) => uses).filter(({ name }) => scopeOf(name) === "stage");
  const declarations = new Map(all.filter(isDeclaration).map((use) => [use.name, use]));
  const readNames = new Set(all.filter(({ kind }) => kind === "read").map(({ name }) => name));
  return [
    ...all.flatMap((use) => checkUse(use, declarations.get(use.name))),
    ...[...declarations.values()]
      .filter(({ name }) => !readNames.has(name))
      .map((use) => finding(use, "stage-unread", `nothing reads ${use.name}`)),
  ];
}

function checkCalls(scripts: readonly Script[]): FileFinding[] {
  const homes = new Map(
    scripts.flatMap(({ functions }) => functions).map(({ name, file }) => [name, file]),
  );
  const variables = new Set(scripts.flatMap(({ uses }) => uses).map(({ name }) => name));
  return scripts
    .flatMap(({ calls }) => calls)
    .flatMap((call) => {
      const { name, file } = call;
      const home = homes.get(name);
      if (home) {
        const message = `${name} is in ${home}, a later stage`;
        return isBefore(file, home) ? [finding(call, "stage-call", message)] : [];
      }
      if (name.includes(unknown) || generated.test(name) || variables.has(name)) return [];
      return [finding(call, "undefined-function", `${name} is not defined`)];
    });
}

export function checkStages(scripts: readonly Script[]): FileFinding[] {
  return [
    ...scripts.flatMap(checkLayout),
    ...scripts.flatMap(checkComments),
    ...checkVariables(scripts),
    ...checkCalls(scripts),
  ];
}
