// Applies a patch's changes.diff: hunks as in a unified diff, but each headed by a bare "@@".
//
// They are found by their text alone, and the line "-..." removes whatever stands between its
// neighbours. So one hunk fits the file of several releases.

const anyLines = "-...";

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function applyHunk(text: string, hunk: string): string {
  const lines = hunk.replace(/\n$/, "").split("\n");
  const malformed = lines.find((line) => /^[^-+ ]/.test(line));
  if (malformed) throw new Error(`not a line of a hunk: ${malformed}`);
  const before = lines
    .filter((line) => !line.startsWith("+"))
    .map((line) => (line === anyLines ? "(?:.*\\n)*?" : `${escaped(line.slice(1))}\\n`));
  const after = lines.filter((line) => !line.startsWith("-")).map((line) => `${line.slice(1)}\n`);

  const pattern = new RegExp(`^${before.join("")}`, "gm");
  const places = text.match(pattern)?.length ?? 0;
  if (places !== 1)
    throw new Error(`the completion has ${places} places for this change:\n${hunk.trimEnd()}`);
  return text.replace(pattern, () => after.join(""));
}

export const applyHunks = (text: string, diff: string): string =>
  diff.split(/^@@\n/m).filter(Boolean).reduce(applyHunk, text);
