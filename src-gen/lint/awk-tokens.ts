// An AWK file's tokens, so that strings, regexes and comments are not taken for code.

export interface Token {
  readonly text: string;
  readonly line: number;
  /** How many are open around it. A bracket is outside itself. */
  readonly parentheses: number;
  readonly braces: number;
}

const plain: RegExp = /^(\s+|#.*|\\\n|"(\\.|[^"\\\n])*"|[\w.]+|\+\+|--|.)/;
const regex: RegExp = /^\/(\\.|\[\^?\]?(\[:\w+:\]|\\.|[^\]\\\n])*\]|[^/\\\n[])*\//;

/** After one of these, a slash divides. */
const operandEnd: RegExp = /^(?!(print|printf|return|else|do)$)([\w.")\]]|\/.|\+\+|--)/;

/** Leaves out comments and white space. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let [rest, line, parentheses, braces] = [source, 1, 0, 0];
  while (rest) {
    const previous = tokens.at(-1);
    const divides = previous?.line === line && operandEnd.test(previous.text);
    const text = ((!divides && regex.exec(rest)) || plain.exec(rest))?.[0] ?? rest;
    if (text === ")") parentheses--;
    if (text === "}") braces--;
    if (!/^[\s#\\]/.test(text)) tokens.push({ text, line, parentheses, braces });
    if (text === "(") parentheses++;
    if (text === "{") braces++;
    line += text.split("\n").length - 1;
    rest = rest.slice(text.length);
  }
  return tokens;
}
