// Times a completion function from inside a real bash, at a real TAB.

import { readFileSync } from "node:fs";
import { Bash } from "../harness/bash.ts";
import { completionFile, libraryMount, type World } from "../harness/world.ts";

export const files: Record<string, string> = {
  ours: completionFile,
  stock: `${libraryMount}/completions/iptables`,
  floor: "/tmp/floor",
};

const floor = `_floor() {
  local cur prev words cword was_split comp_args
  _comp_initialize -s -n : -- "$@" && _comp_compgen -- -W 'a b'
} && complete -F _floor iptables`;

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export class Timed {
  private constructor(
    private readonly world: World,
    readonly bash: Bash,
  ) {}

  static async start(world: World, file: string, setup = "", user = false) {
    world.write(files.floor, floor);
    const load = `timed() { local began=$EPOCHREALTIME; "$@"; echo "$began $EPOCHREALTIME \${#COMPREPLY[@]}" >~/time; }
      timed . ${file}
      completer=$(complete -p iptables); completer=\${completer#*-F } completer=\${completer%% *}
      tab() { timed "$completer" "$@"; }; complete -F tab iptables iptables-restore`;
    return new Timed(
      world,
      await Bash.start(world, {
        setup,
        load,
        user,
        columns: 4000,
        timeoutMs: 120_000,
        timeLimit: true,
      }),
    );
  }

  /** The last TAB, or else the loading of the file. */
  last() {
    const [began, ended, offers] = this.world.read(`${this.bash.home}/time`).split(" ").map(Number);
    return { ms: (ended - began) * 1000, offers };
  }

  async tab(line: string) {
    await this.bash.type(`${line}\t`);
    return this.last();
  }

  /** The most memory that the shell has held, in MB. */
  peakMemory() {
    const status = readFileSync(`/proc/${this.bash.terminal.pid}/status`, "utf8");
    return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
  }

  stop() {
    this.bash.terminal.kill();
  }
}

/** Each shell's median for a line. They take turns, so that a busy moment hits them all. */
export async function race(shells: Timed[], line: string, rounds: number) {
  const times = shells.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, shell] of shells.entries()) times[index].push((await shell.tab(line)).ms);
  }
  return times.map(median);
}
