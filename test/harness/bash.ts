// A real interactive bash with the completion loaded.

import { isRoot, rootPath } from "./machine.ts";
import { Terminal } from "./terminal.ts";
import { completionFile, libraryMount, liftTimeLimit, type World } from "./world.ts";

export const keys = {
  list: "\x1dl",
  insertAll: "\x1d*",
  start: "\x1da",
  clear: "\x1dk",
  variable: "\x1dv",
  interrupt: "\x03",
  /** A newline as a paste has it, which runs nothing. */
  newline: "\x16\n",
};

export interface BashOptions {
  /** Run as nobody, without sbin in PATH. */
  user?: boolean;
  /** Runs before the completion is loaded. */
  setup?: string;
  /** What loads the completion. */
  load?: string;
  /** Leave the hints on, and let readline list in columns. */
  hints?: boolean;
  columns?: number;
  rows?: number;
  /** Words to run bash under. */
  under?: string[];
  timeoutMs?: number;
  /** Keep TAB's own time limit. Only a test of that limit may depend on it. */
  timeLimit?: boolean;
  /** The test takes the terminal over, so the state is not compared at its end. */
  leaveRunning?: boolean;
}

export interface Screen {
  /** The edited line, with its trailing spaces. */
  line: string;
  /** The rows that readline listed above it. */
  listing: string[];
}

const prompt = "$ ";
// Typed after the keys. Once it is echoed, bash has dealt with all of them.
const sentinel = "%^%";

const bindings = ["emacs", "vi-insert"]
  .flatMap((keymap) =>
    Object.entries({
      l: "possible-completions",
      "*": "insert-completions",
      a: "beginning-of-line",
      k: "kill-whole-line",
      v: "complete-variable",
    }).map(([key, action]) => `bind -m ${keymap} '"\\C-]${key}": ${action}'`),
  )
  .join("\n");

const snapshot = (file: string) =>
  `{ : "\${COMP_WORDBREAKS-}$BASH_SUBSHELL"; declare -p; shopt; set +o; trap -p; alias; bind -v; jobs; declare -F; echo "\${!-}"; echo /proc/$$/fd/*; } >|${file}`;

// What bash itself changes, our caches, and what bash-completion loads on demand.
const mayChange =
  /^declare -\S+ (_comp_cmd_iptables__mut_\w+|BASH_(REMATCH|COMMAND|LINENO|ARG[CV]|SOURCE|MONOSECONDS|CMDS|ALIASES)|BASH(PID|OPTS)|COMPREPLY|PIPESTATUS|LINENO|S?RANDOM|SECONDS|EPOCH\w+|HISTCMD|FUNCNAME|_|_sudo|_comp_cmd_sudo)\b/;

// A user's world has one user ID. A further namespace shows it as nobody, without root's rights.
const asNobody = isRoot
  ? ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"]
  : ["unshare", "--map-user=65534", "--map-group=65534"];

let shells = 0;

export class Bash {
  private constructor(
    readonly terminal: Terminal,
    private readonly world: World,
    readonly home: string,
  ) {}

  static async start(world: World, options: BashOptions = {}) {
    const home = `/tmp/home${++shells}`;
    const { library, compat } = world.host;
    world.write(
      `${home}/.bashrc`,
      `PS1='${prompt}' PROMPT_COMMAND='printf "\\e]777;\\a"'
      unset -v HISTFILE
      # The tests expect the same offers on every kernel.
      BASH_COMPLETION_CMD_IPTABLES_KERNEL=
      ${bindings}
      bind 'set bell-style none'
      bind 'set completion-query-items -1'
      bind 'set page-completions off'
      bind 'set enable-bracketed-paste off'
      ${options.hints ? "" : "bind 'set completion-display-width 0'; BASH_COMPLETION_CMD_IPTABLES_HINTS="}
      ${compat ? `BASH_COMPAT=${compat}` : ""}
      ${library === "none" ? "" : `XDG_DATA_DIRS=/mnt/share; . ${libraryMount}/bash_completion`}
      cd ~/work
      ${options.setup ?? ""}
      ${options.load ?? `. ${completionFile}`}
      ${options.timeLimit ? "" : liftTimeLimit}\n`,
    );
    await world.run(
      `mkdir ${home}/work; ${options.user && isRoot ? `chown -R nobody ${home}` : ""}`,
    );
    const command = [
      ...(options.under ?? []),
      ...(options.user ? asNobody : []),
      ...["env", "-i", `HOME=${home}`, "TERM=xterm", "LANG=C.UTF-8", "INPUTRC=/dev/null"],
      `PATH=${options.user ? "/usr/local/bin:/usr/bin:/bin" : rootPath}`,
      ...["bash", "--noprofile", "--rcfile", `${home}/.bashrc`, "-i"],
    ];
    world.write("/etc/bash.bashrc", "");
    const terminal = new Terminal(
      world.enter(...command),
      options.columns ?? 400,
      options.rows ?? 24,
      options.timeoutMs,
    );
    const bash = new Bash(terminal, world, home);
    await bash.nextPrompt(0);
    if (terminal.lines().length > 1)
      throw new Error(`printed while starting:\n${terminal.lines().join("\n")}`);
    await bash.run(snapshot("~/before"));
    return bash;
  }

  /** Waits for the prompt after the one with the given number. */
  nextPrompt(marks: number) {
    const { terminal } = this;
    return terminal.until(
      "a prompt",
      () => terminal.marks > marks && terminal.beforeCursor().endsWith(prompt),
    );
  }

  private async enter(text: string) {
    const { marks } = this.terminal;
    this.terminal.send(`${keys.clear}${text}\r`);
    await this.nextPrompt(marks);
  }

  /** Gets an empty line on an empty screen. */
  async reset() {
    await this.enter("");
    this.terminal.clear();
  }

  /** Runs a command, and gives what it printed. */
  async run(command: string) {
    await this.reset();
    await this.enter(command);
    return this.terminal.lines().slice(1, -1).join("\n");
  }

  /** Runs a command that is meant to change the shell. */
  async set(command: string) {
    await this.checkState();
    const printed = await this.run(`${command}; ${snapshot("~/before")}`);
    if (printed) throw new Error(`${command} printed: ${printed}`);
  }

  /** Takes the shell's state as it is now for the right one, once a TAB has loaded files. */
  async accept() {
    await this.run(snapshot("~/before"));
  }

  /** Waits until bash reads commands again. A signal may have swallowed some keys. */
  async settle() {
    const { terminal } = this;
    terminal.send(`${keys.clear}\r${keys.clear}echo "set"tled\r`);
    await terminal.until(
      "a command's output",
      () => terminal.lines().includes("settled") && terminal.beforeCursor() === prompt,
    );
  }

  /** Types keys on a new line, with `right` already right of the cursor. */
  async type(typed: string, right = ""): Promise<Screen> {
    await this.reset();
    return this.more(right ? `${right}${keys.start}${typed}` : typed);
  }

  /** Types further keys on the same line. */
  async more(typed: string): Promise<Screen> {
    const { terminal } = this;
    terminal.send(typed + sentinel);
    await terminal.until(JSON.stringify(typed), () => terminal.beforeCursor().endsWith(sentinel));
    const rows = terminal.lines();
    const last = rows.at(-1) ?? "";
    if (!last.startsWith(prompt)) throw new Error(`stray output:\n${rows.join("\n")}`);
    const [left, right] = last.slice(prompt.length).split(sentinel);
    return {
      line: left + right.trimEnd(),
      listing: rows
        .slice(1, -1)
        .map((row) => row.trimEnd())
        .filter(Boolean),
    };
  }

  /** What readline lists at the end of `typed`, sorted. */
  async offers(typed: string, right = "") {
    // After a completion that failed, readline would insert a lone result instead of listing it.
    await this.enter(`: $BASH_VERSIO${keys.variable}`);
    this.terminal.clear();
    const { line, listing } = await this.more((right && right + keys.start) + typed + keys.list);
    const first = this.terminal.lines()[0].replace(sentinel, "").trimEnd();
    if (line !== typed + right || first !== (prompt + line).trimEnd()) {
      throw new Error(`stray output:\n${this.terminal.lines().join("\n")}`);
    }
    return listing.sort();
  }

  /** The arguments that bash makes of a line after its first word. */
  async words(line: string, setup = ":") {
    const script = `cd ${this.home}/work; ${setup}; set -H -o history\nprintf '%s\\0' ${line.replace(/^\S+ /, "")}\n`;
    return (await this.world.run(script)).split("\0").slice(0, -1);
  }

  /** Fails if a variable, option, trap, job, function or descriptor has changed. */
  async checkState() {
    await this.run(snapshot("~/after"));
    const [before, after] = ["before", "after"].map(
      (name) => new Set(this.world.read(`${this.home}/${name}`).split("\n")),
    );
    const changed = [...before, ...after].filter(
      (line) => before.has(line) !== after.has(line) && !mayChange.test(line),
    );
    if (changed.length > 0)
      throw new Error(`the shell's state changed:\n${changed.join("\n").slice(0, 2000)}`);
  }

  async stop() {
    try {
      await this.checkState();
    } finally {
      this.terminal.kill();
    }
  }
}
