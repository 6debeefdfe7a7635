// A function's @param lines name the positional parameters that it uses, and no others.

import { scopeOf } from "./accesses.ts";
import { type FileFinding, finding } from "./finding.ts";
import type { ShellFunction, Use } from "./script.ts";
import type { ParameterTag } from "./tags.ts";
import type { Visit } from "./tree.ts";
import { commandOf, shapeOf } from "./words.ts";

const isAll = ({ name }: Use): boolean => name === "@" || name === "*";

function isDocumentedBy(use: Use, { first, last }: ParameterTag): boolean {
  if (use.name === "#") return true;
  return isAll(use) ? last === Infinity : first <= Number(use.name) && Number(use.name) <= last;
}

function reaches(use: Use, tag: ParameterTag): boolean {
  if (!isAll(use)) return isDocumentedBy(use, tag);
  const { node, text } = use.visit;
  return (Number(text(node.Slice?.Offset)) || 1) <= tag.last;
}

function replacesParameters({ node }: Visit): boolean {
  const { name, args } = commandOf(node);
  return name === "set" && args.some((word) => shapeOf(word) === "--");
}

export function checkParameters({ uses, visits, tags }: ShellFunction): FileFinding[] {
  const used = uses.filter(({ name }) => scopeOf(name) === "parameter");
  const replacement = visits.find(replacesParameters)?.node;
  const areMoved = replacement || visits.some(({ node }) => commandOf(node).name === "shift");
  return [
    // After `set --`, the parameters are no longer the caller's.
    ...used
      .filter(({ visit }) => visit.node.Pos.Offset < (replacement?.End.Offset ?? Infinity))
      .filter((use) => !tags.parameters.some((tag) => isDocumentedBy(use, tag)))
      .map((use) => finding(use, "param-undocumented", `no @param line covers $${use.name}`)),
    ...tags.parameters
      .filter((tag) => !areMoved && !used.some((use) => reaches(use, tag)))
      .map((tag) => finding(tag, "param-unused", `${tag.name} is never used`)),
  ];
}
