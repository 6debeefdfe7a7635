// A function's variables are local, or else its @var lines tell the caller of them.

import { scopeOf } from "./accesses.ts";
import { type FileFinding, finding, type Place } from "./finding.ts";
import type { Call, ShellFunction, Use } from "./script.ts";
import { isInSubshell } from "./tree.ts";
import { commandOf, unknown } from "./words.ts";

/** A variable that a function must have, for itself or for a function that it calls. */
interface Need extends Place {
  readonly name: string;
  readonly isWritten: boolean;
  readonly callee?: string;
}

/** What the functions outside the engine's files take from their caller or leave there. */
const outsideVariables: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^_comp_initialize$/, ["cur", "prev", "words", "cword", "comp_args", "COMPREPLY"]],
  [/^_comp_compgen/, ["cur", "COMPREPLY"]],
  [/^_comp_cmd_iptables__section$/, ["REPLY"]],
];

function ownNeeds(uses: readonly Use[]): Need[] {
  return uses
    .filter(({ kind }) => kind !== "local" && kind !== "prefix")
    .map(({ file, line, name, kind }) => ({ file, line, name, isWritten: kind !== "read" }));
}

function needsOfCall(call: Call, callee: ShellFunction): Need[] {
  const { file, line, inSubshell, prefixes } = call;
  return callee.tags.variables.flatMap(({ name, isInput, isOutput }) => {
    const isWritten = isOutput && !inSubshell;
    const isNeeded = (isInput || isWritten) && !prefixes.includes(name);
    return isNeeded ? [{ file, line, name, isWritten, callee: callee.name }] : [];
  });
}

function checkNeed(need: Need, { tags }: ShellFunction): FileFinding[] {
  const { name, isWritten, callee } = need;
  if (tags.variables.some((tag) => tag.name === name && (tag.isOutput || !isWritten))) return [];
  const verb = isWritten ? "writes" : "reads";
  const advice = `make it local, or list it in @var[${isWritten ? "out" : "in"}]`;
  const message = `${callee ?? "this"} ${verb} ${name}; ${advice}`;
  return [finding(need, callee ? "var-passed" : "var-undeclared", message)];
}

function changesShell({ name, kind, visit }: Use): boolean {
  return (
    scopeOf(name) === "shell" && (kind === "write" || (kind === "unset" && !isInSubshell(visit)))
  );
}

/** What it may pass on to an outside function, or to one whose name is built at run time. */
function maybePassedOn(caller: ShellFunction, all: readonly ShellFunction[]): string[] {
  const commands = caller.visits.map(({ node }) => commandOf(node).name);
  const starts = caller.calls
    .filter(({ name }) => name.includes(unknown))
    .map(({ name }) => name.slice(0, name.indexOf(unknown)));
  return [
    ...outsideVariables
      .filter(([pattern]) => commands.some((command) => pattern.test(command)))
      .flatMap(([, names]) => names),
    ...all
      .filter(
        (callee) => callee !== caller && starts.some((start) => callee.name.startsWith(start)),
      )
      .flatMap(({ tags }) => tags.variables.map(({ name }) => name)),
  ];
}

export function checkVariables(
  caller: ShellFunction,
  all: readonly ShellFunction[],
): FileFinding[] {
  const { uses, calls, tags } = caller;
  const locals = new Set(uses.filter(({ kind }) => kind === "local").map(({ name }) => name));
  const needs = [
    ...ownNeeds(uses),
    ...calls.flatMap((call) => {
      const callee = all.find(({ name }) => name === call.name);
      return callee ? needsOfCall(call, callee) : [];
    }),
  ];
  const used = new Set([...needs.map(({ name }) => name), ...maybePassedOn(caller, all)]);
  return [
    ...needs
      .filter(({ name }) => scopeOf(name) === "function" && !locals.has(name))
      .flatMap((need) => checkNeed(need, caller)),
    ...uses
      .filter((use) => changesShell(use) && !locals.has(use.name))
      .map((use) => finding(use, "var-shell", `${use.name} is the shell's; make it local`)),
    ...tags.variables
      .filter(({ name }) => !used.has(name))
      .map((tag) => finding(tag, "var-unused", `${tag.name} is neither used nor passed on`)),
  ];
}
