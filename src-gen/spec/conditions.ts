// The conditions under which something is valid. A new kind is a field of `Where`, which the type
// check then misses in `conditions`, and a fact of the same key in engine/line/context.bash.

import type { Backend, Chain, Command, Family, Protocol, Table, Version } from "./types.ts";

/** Where something is valid. A missing field sets no limit. */
export interface Where {
  readonly family?: Family;
  readonly backend?: Backend;
  readonly tables?: readonly Table[];
  readonly chains?: readonly Chain[];
  readonly protocols?: readonly Protocol[];
  /** `-p` must be on the line already; otherwise it may still follow. */
  readonly protocolFirst?: true;
  readonly commands?: readonly Command[];
  readonly since?: Version;
}

interface Condition {
  /** In a row it stands as `key=value|value`. */
  readonly key: string;
  /** The row's value, where the field is a flag. */
  readonly value?: string;
  /** For the reference, where @ stands for the values. */
  readonly inReference: string;
  /** For a listing, where it is not met. reasons.ts explains the form. */
  readonly reason: string;
}

const conditions: { readonly [Field in keyof Required<Where>]: Condition } = {
  commands: { key: "command", inReference: "with command @", reason: "% works only with -@" },
  family: { key: "family", inReference: "@ only", reason: "% works only with @" },
  backend: {
    key: "backend",
    inReference: "@ back end only",
    reason: "% works only on the @ back end",
  },
  tables: { key: "table", inReference: "in table @", reason: "% works only in -t @" },
  chains: { key: "chain", inReference: "in chain @", reason: "% works only in @" },
  protocols: { key: "proto", inReference: "with `-p` @", reason: "% needs -p @" },
  protocolFirst: {
    key: "after",
    value: "--protocol",
    inReference: "after @",
    reason: "% needs @ before it",
  },
  since: { key: "since", inReference: "since @", reason: "% needs iptables @ or later" },
};

export const conditionFields = Object.keys(conditions) as readonly (keyof Where)[];

export const conditionReasons: Readonly<Record<string, string>> = Object.fromEntries(
  Object.values(conditions).map(({ key, reason }) => [key, reason]),
);

/** The conditions that something sets, each with the values that meet it. */
export function conditionsOf(where: Where): (Condition & { values: readonly string[] })[] {
  return conditionFields.flatMap((field) => {
    const condition = conditions[field];
    const given = where[field];
    const values = given === true ? condition.value : given;
    return values ? [{ ...condition, values: [values].flat() }] : [];
  });
}
