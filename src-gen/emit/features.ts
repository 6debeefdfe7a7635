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

/**
 * Keeps the lines between `# @if FEATURE` and `# @end` only for the given features. Lines after
 * an `# @else` are the alternative. They start with `#| `, so that the source stays one program.
 */
export function select(source: string, features: Features, file: string): string {
  const keeping: boolean[] = [];
  const kept = source.split("\n").flatMap((line, index) => {
    const fail = (problem: string): never => {
      throw new Error(`${file}:${index + 1}: ${problem}`);
    };
    const [, directive, name] = /^\s*# @(if|else|end)(?: (\S+))?$/.exec(line) ?? [];
    if (directive === "if") {
      keeping.push(
        features.has(allFeatures.find((feature) => feature === name) ?? fail(`no feature ${name}`)),
      );
    } else if (directive) {
      const kept = keeping.pop() ?? fail(`@${directive} without @if`);
      if (directive === "else") keeping.push(!kept);
    }
    return !directive && keeping.every(Boolean) ? [line.replace(/^(\s*)#\| /, "$1")] : [];
  });
  if (keeping.length > 0) throw new Error(`${file}: an @if has no @end`);
  return kept.join("\n");
}
