// Recognizes the rows that the spec's sentences become.

/** Matches a whole row, whatever fills the sentence's gaps. A ";" would start its advice. */
export function patternOf(sentence: string) {
  const pattern = sentence.replace(/[%@~]/g, "[^;]*").replace(/\{(.*)\}/, "($1)?");
  return new RegExp(`^${pattern}$`);
}
