/** Joins words into lines of at most the given width. */
export const wrap = (words: readonly string[], width: number): string[] =>
  words.join(" ").match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, "g")) ?? [];
