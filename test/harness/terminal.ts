// A program on a pty, seen through a terminal emulator.

import xterm from "@xterm/headless";
import { type IPty, spawn } from "node-pty";

export class Terminal {
  private readonly pty: IPty;
  private readonly emulator: xterm.Terminal;
  private onChange = () => {};
  private exited = false;
  /** How often the program has sent the private sequence OSC 777. */
  marks = 0;

  constructor(
    [command, args]: [string, string[]],
    cols: number,
    rows: number,
    private readonly timeoutMs = 30_000,
  ) {
    this.emulator = new xterm.Terminal({ cols, rows, scrollback: 2000, allowProposedApi: true });
    this.emulator.parser.registerOscHandler(777, () => ++this.marks > 0);
    this.pty = spawn(command, args, { cols, rows, env: { PATH: process.env.PATH } });
    this.pty.onData((data) => this.emulator.write(data, () => this.onChange()));
    this.emulator.onData((answer) => this.pty.write(answer));
    this.pty.onExit(() => {
      this.exited = true;
      this.onChange();
    });
  }

  get pid() {
    return this.pty.pid;
  }

  send(keys: string) {
    this.pty.write(keys);
  }

  /** Resolves once the condition holds. A time-out or an exit is an error. */
  until(what: string, condition: () => boolean) {
    return new Promise<void>((resolve, reject) => {
      const finish = (problem?: string) => {
        clearTimeout(timer);
        this.onChange = () => {};
        if (problem)
          reject(new Error(`${problem} while waiting for ${what}:\n${this.lines().join("\n")}`));
        else resolve();
      };
      const timer = setTimeout(() => finish("timed out"), this.timeoutMs);
      this.onChange = () => {
        if (condition()) finish();
        else if (this.exited) finish("the program exited");
      };
      this.onChange();
    });
  }

  /** The rows up to the last that has text. Rows that the terminal wrapped are joined. */
  lines() {
    const buffer = this.emulator.buffer.active;
    const lines: string[] = [];
    for (let y = 0; y < buffer.length; y++) {
      const row = buffer.getLine(y);
      const text = row?.translateToString(true) ?? "";
      if (row?.isWrapped && lines.length > 0) lines[lines.length - 1] += text;
      else lines.push(text);
    }
    while (lines.at(-1)?.trim() === "") lines.pop();
    return lines;
  }

  /** The characters on the screen that are not in the default colour. */
  colouredText() {
    const buffer = this.emulator.buffer.active;
    let text = "";
    for (let y = 0; y < buffer.length; y++) {
      for (let x = 0; x < this.emulator.cols; x++) {
        const cell = buffer.getLine(y)?.getCell(x);
        if (cell && !cell.isFgDefault()) text += cell.getChars();
      }
    }
    return text;
  }

  /** The text left of the cursor, from the row above on. */
  beforeCursor() {
    const buffer = this.emulator.buffer.active;
    const y = buffer.baseY + buffer.cursorY;
    const row = buffer.getLine(y);
    const above = row?.isWrapped ? buffer.getLine(y - 1)?.translateToString() : "";
    return `${above}${row?.translateToString(false, 0, buffer.cursorX)}`;
  }

  /** Forgets everything above the cursor's row. */
  clear() {
    this.emulator.clear();
  }

  kill() {
    if (!this.exited) this.pty.kill("SIGKILL");
  }
}
