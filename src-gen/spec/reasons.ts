// Why something is not offered, as a sentence for each kind of reason.
//
// % stands for what was typed. Each @ stands for a list of values, and a dash before it goes before
// each of them.

import { conditionReasons } from "./conditions.ts";

export const reasons: Readonly<Record<string, string>> = {
  ...conditionReasons,
  place: "% works only in @ of -t @",
  "no-table": "% works only in -t @, where there is no @",
  hook: "% cannot be used below @",
  "only-with": "% works in this chain only with @",
  "one-way": "% cannot be used where incoming and outgoing packets meet",
  not: "% cannot be used with @",
  unfit: "% does not go with the rest of the line",
  numbered: "% cannot be used with a rule number",
  used: "% is on the line already",
  negated: "% cannot be negated",
  alone: "% cannot be part of a list",
  missing: "% is not installed",
  kernel: "% is not in this kernel",
  hidden: "% is hidden by the HIDE setting",
  builtin: "% is built in, and only a user-defined chain can stand here",
  "other-backend": "% is on the other back end: use @",
  "proto-first": "% needs -p @ before it",
  "match-first": "% needs -m @ before it",
  "target-first": "% needs -j @ before it",
  "jump-loop": "a jump to % would make a loop",
  "jump-hook": "a jump to % would put @ below @",
  "jump-risky": "a jump to % would put @ below @",
  "jump-depth": "a jump to % would nest the chains too deeply",
};
