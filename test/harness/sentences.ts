// Recognizes the rows that the spec's sentences become.

/** Matches a whole row, whatever fills the sentence's gaps. A ";" would start its advice. */
export function patternOf(sentence: string) {
  const pattern = sentence
    .replace(/[()]/g, "\\$&")
    .replace(/[%@~]/g, "[^;]*")
    .replace(/\{(.*)\}/, "($1)?");
  return new RegExp(`^${pattern}$`);
}

/** The verdict below a listing, with " / " between its two rows, or else "". */
export function verdictOf(listing: string[]) {
  const rows = listing.map((row) => row.trim());
  const first = rows.findIndex((row) => /^(error|warning|Enter|now):/.test(row));
  return first < 0 ? "" : rows.slice(first).join(" / ");
}
