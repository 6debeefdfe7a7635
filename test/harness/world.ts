// A throw-away machine: its own files, links and firewall.

import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { projectPath } from "../../src-gen/project.ts";
import { debianRoot, type Host, host, libraryDir } from "./host.ts";
import { arrangeExtensions, chooseBackend } from "./layout.ts";
import { isRoot, rootPath } from "./machine.ts";

export const completionFile = "/mnt/completions/iptables.bash";
export const libraryMount = "/mnt/share/bash-completion";

/** A busy machine must not make TAB give a source up. */
export const liftTimeLimit = "_comp_cmd_iptables__most_ticks=3000";

export const quote = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

export class World {
  private scripts = 0;
  private version?: Promise<string>;

  private constructor(
    private readonly holder: ChildProcess,
    readonly host: Host,
  ) {}

  /** @param mounts  More folders to show inside, by their place there. */
  static async start(overrides: Partial<Host> = {}, mounts: Record<string, string> = {}) {
    const own = { ...host, ...overrides };
    const folders = {
      "/mnt/completions": projectPath("completions"),
      ...(own.library === "none" ? {} : { [libraryMount]: libraryDir(own.library) }),
      ...mounts,
    };
    const holder = spawn(
      projectPath("test/throwaway"),
      [
        own.suite === "host" ? "/" : await debianRoot(own.suite),
        ...Object.entries(folders).map(([inside, outside]) => `${outside}=${inside}`),
        ...["--", "sh", "-c", "echo ready; exec cat"],
      ],
      { stdio: ["pipe", "pipe", "inherit"] },
    );
    const [first] = await Promise.race([once(holder.stdout, "data"), once(holder, "exit")]);
    if (String(first) !== "ready\n") throw new Error("the throw-away root did not start");
    if (readlinkSync(`/proc/${holder.pid}/ns/net`) === readlinkSync("/proc/self/ns/net")) {
      throw new Error("refusing to touch this machine's own firewall");
    }

    const world = new World(holder, own);
    await world.run(`
      rm -rf /usr/local/bin /usr/local/share/bash-completion /etc/bash_completion.d /etc/ssh
      rm -f /usr/{s,local/s,}bin/allow-iptables-tab
      mkdir -p /usr/local/bin
      ln -s "$(type -P ${own.awk})" /usr/local/bin/awk
      ${own.awk === "busybox" ? 'ln -s "$(type -P busybox)" /usr/local/bin/sed' : ""}
      printf '127.0.0.1 localhost\\n::1 localhost ip6-localhost\\n' >/etc/hosts
      ${chooseBackend(own.backend)}
      ${isRoot ? "" : arrangeExtensions}`);
    return world;
  }

  /** The words that run a command inside. */
  enter(...command: string[]) {
    return this.enterNetwork("-m", "-u", ...command);
  }

  /** The words that run a command in its network, among this machine's files. */
  enterNetwork(...command: string[]): [string, string[]] {
    const user = isRoot ? [] : ["--user", "--preserve-credentials"];
    return ["nsenter", ["-t", String(this.holder.pid), ...user, "-n", ...command]];
  }

  /** Runs a script as root. It fails if a command does. */
  run(script: string) {
    // The script goes through a file, so that its commands cannot read it.
    const file = `/tmp/script${++this.scripts}`;
    this.write(file, `exec </dev/null; ${script}`, 0o600);
    return new Promise<string>((resolve, reject) => {
      const options = { env: { PATH: rootPath }, maxBuffer: 1 << 28 };
      execFile(...this.enter("bash", "-e", file), options, (error, stdout, stderr) =>
        error ? reject(new Error(`${script.slice(0, 2000)}\nfailed: ${stderr}`)) : resolve(stdout),
      );
    });
  }

  path(inside: string) {
    return `/proc/${this.holder.pid}/root${inside}`;
  }

  write(file: string, content: string | Buffer, mode = 0o644) {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), content, { mode });
  }

  read(file: string) {
    return readFileSync(this.path(file), "utf8");
  }

  /** The x of the iptables 1.8.x inside. */
  async release() {
    this.version ??= this.run("iptables -V");
    return Number(/v1\.8\.(\d+)/.exec(await this.version)?.[1]);
  }

  async stop() {
    this.holder.stdin?.end();
    await once(this.holder, "exit");
  }
}
