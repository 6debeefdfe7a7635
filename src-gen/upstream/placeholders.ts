// Fills the placeholders in the small edition, such as @chains:nat@.

import { wrap } from "../emit/wrap.ts";
import { wordLists } from "./words.ts";

const columns = 79;
const placeholder = /@(\w[-\w:]*)@/g;

function wordsFor(text: string): string {
  const [name = "", ...args] = text.split(":");
  const words = wordLists[name]?.(...args);
  if (!words?.length) throw new Error(`the spec has no words for @${text}@`);
  return words.join(" ");
}

/** Breaks a line that its list has made too long, in the way that shfmt leaves alone. */
function fitted(line: string): string[] {
  if (line.length <= columns) return [line];
  const indent = /^ */.exec(line)?.[0] ?? "";
  const deeper = `${indent}    `;
  const [, label, body] = /^( *[^()]+\)) (.*) ;;$/.exec(line) ?? [];
  if (label) return [label, ...fitted(deeper + body), `${deeper};;`];
  const [first = ""] = wrap([line.trim()], columns - indent.length);
  const rest = wrap([line.trim().slice(first.length)], columns - deeper.length);
  return [indent + first, ...rest.map((row) => deeper + row)];
}

/** @param version  The release of bash-completion that will first have the code. */
export const fillPlaceholders = (code: string, version: string): string =>
  code
    .replaceAll("@version@", version)
    .split("\n")
    .flatMap((line) => {
      const filled = line.replace(placeholder, (_, text: string) => wordsFor(text));
      return filled === line ? [line] : fitted(filled);
    })
    .join("\n");
