// The engine's optional parts, and how source lines are kept or dropped by them.

export const allFeatures = [
  "values",
  "tables",
  "family",
  "validation",
  "hints",
  "standalone",
] as const;

/**
 * values      the machine's values, existing rules, settings and xfuncs
 * tables      the extension tables
 * family      iptables-save and the other programs
 * standalone  the stand-ins for bash-completion's API, and the old names of settings
 */
export type Feature = (typeof allFeatures)[number];
export type Features = ReadonlySet<Feature>;

/** Keeps the lines between `# @if FEATURE` and `# @end` only for the given features. */
export function select(source: string, features: Features, file: string): string {
  const open: Feature[] = [];
  const kept = source.split("\n").filter((line, index) => {
    const [, directive, name] = /^\s*# @(if|end)(?: (\S+))?$/.exec(line) ?? [];
    const fail = (problem: string): never => {
      throw new Error(`${file}:${index + 1}: ${problem}`);
    };
    if (directive === "if")
      open.push(allFeatures.find((feature) => feature === name) ?? fail(`no feature ${name}`));
    if (directive === "end" && !open.pop()) fail("@end without @if");
    return !directive && open.every((feature) => features.has(feature));
  });
  if (open.length > 0) throw new Error(`${file}: @if ${open[0]} has no @end`);
  return kept.join("\n");
}
