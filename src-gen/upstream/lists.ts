// Adds entries to the sorted lists in bash-completion's build files.

/**
 * Puts lines into the first run of lines that look like `entry`, each before the first that sorts
 * after it. A Makefile list's last line has no backslash, so nothing may sort after that one.
 */
export function insertSorted(
  text: string,
  after: RegExp,
  entry: RegExp,
  added: readonly string[],
): string {
  const lines = text.split("\n");
  const start = lines.findIndex((line) => after.test(line));
  const key = (line: string): string =>
    line.replace(/^[\s/_]*(\$\(ss\) )?|(\.bash|\.py)?( \\)?(\n.*)?$/gs, "");
  for (const line of added.filter((line) => !lines.includes(line))) {
    const at = lines.findIndex(
      (other, index) => index >= start && entry.test(other) && key(other) > key(line),
    );
    if (start < 0 || at < 0) throw new Error(`found no place for "${key(line)}" in the list`);
    lines.splice(at, 0, line);
  }
  return lines.join("\n");
}
