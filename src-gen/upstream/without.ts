// Takes what later patches add out of the final files, which thus need no markers.

const mentions = (text: string, names: readonly string[]): boolean =>
  names.some((name) => text.includes(name));

/** Leaves out the functions with these names, and the lines that use them with their comments. */
export const bashWithout = (code: string, names: readonly string[]): string =>
  code
    .replace(/^(?:#.*\n)*(\w+)\(\)\n\{\n(?: .*\n|\n)*\}\n\n/gm, (whole, name: string) =>
      mentions(name, names) ? "" : whole,
    )
    .replace(/^(?: +#.*\n)*(.*)\n/gm, (whole, line: string) =>
      mentions(line, names) ? "" : whole,
    );

/** Leaves out the classes with these names. */
export function pythonWithout(code: string, names: readonly string[]): string {
  const blocks = code.trimEnd().split("\n\n\n");
  return `${blocks.filter((block) => !mentions(block, names)).join("\n\n\n")}\n`;
}
