// The @var and @param lines in the comment above a function.

import type { Place } from "./finding.ts";

export interface Comment extends Place {
  readonly text: string;
}

export interface VariableTag extends Place {
  readonly name: string;
  readonly isInput: boolean;
  readonly isOutput: boolean;
}

export interface ParameterTag extends Place {
  readonly name: string;
  /** The positions that it covers. `last` is Infinity for `$2...` and `$@`. */
  readonly first: number;
  readonly last: number;
}

export interface Tags {
  readonly variables: VariableTag[];
  readonly parameters: ParameterTag[];
  readonly malformed: Place[];
}

function parameterTag(place: Place, name: string): ParameterTag {
  const first = name === "$@" ? 1 : Number.parseInt(name.slice(1), 10);
  return { ...place, name, first, last: /\d$/.test(name) ? first : Infinity };
}

export function parseTags(comments: readonly Comment[]): Tags {
  const tags: Tags = { variables: [], parameters: [], malformed: [] };
  for (const { text, ...place } of comments) {
    if (!/^# @(var|param)/.test(text)) continue;
    const [head = ""] = text.split("  ");
    const [, tag = "", ...names] = head.split(" ");
    if (/^# @var\[(in|out|in,out)\]( [A-Za-z_]\w*)+$/.test(head)) {
      const directions = { isInput: tag.includes("in"), isOutput: tag.includes("out") };
      tags.variables.push(...names.map((name) => ({ ...place, name, ...directions })));
    } else if (/^# @param( \$(@|[1-9]\d*(\.\.\.)?))+$/.test(head)) {
      tags.parameters.push(...names.map((name) => parameterTag(place, name)));
    } else {
      tags.malformed.push(place);
    }
  }
  return tags;
}
