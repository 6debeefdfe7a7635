// A program that never answers must not take the prompt with it.

import { describe, expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { expectOffers, startBash as startPatientBash, startWorld } from "../harness/fixtures.ts";
import { chainOfRules, smallSite } from "../harness/sites.ts";

const startBash = (world, options = {}) => startPatientBash(world, { ...options, timeLimit: true });

// It outlasts the harness's time-out, so a TAB that waits for it fails the test.
const hang = "#!/bin/sh\necho started >>/tmp/started\nsleep 4242\n";
const survivors = (program: string) =>
  `grep -als '^${program}' /proc/[0-9]*/cmdline | sed 's,cmdline,ns/net,' | xargs -r readlink | grep -Fx $(readlink /proc/self/ns/net) || :`;

test("a held xtables lock does not matter", async () => {
  const world = await startWorld(smallSite, { backend: "legacy" });
  const bash = await startBash(world, {
    load: "exec 7>/run/xtables.lock; flock 7; . /mnt/completions/iptables.bash",
  });
  await expect(world.run("timeout 1 iptables -w -S")).rejects.toThrow();
  expect(await bash.type("iptables -A SP\t")).toLeaveLine("iptables -A SPARE ");
});

test.each([
  { program: "iptables", typed: "iptables -D WEB -m geoip -j RET", user: false },
  { program: "sudo", typed: "iptables -D WEB -j RET", user: true },
])("a hanging $program is given up once, and killed", async ({ program, typed, user }) => {
  const world = await startWorld(`${smallSite}\ninstall -m 666 /dev/null /tmp/started`, {
    backend: "nft",
  });
  world.write(`/usr/local/bin/${program}`, hang, 0o755);
  const bash = await startBash(world, { user, setup: "BASH_COMPLETION_CMD_IPTABLES_SUDO=1" });
  expect(await bash.type(`${typed}\t`)).toLeaveLine(`${typed}URN `);
  expect(world.read("/tmp/started")).toBe("started\n");
  expect(await world.run(survivors("sleep.4242"))).toBe("");
});

test("a source that hangs holds no other back", async () => {
  const world = await startWorld(`${smallSite}\necho 203.0.113.9 >/tmp/list`, { backend: "nft" });
  world.write("/usr/local/bin/ip", hang, 0o755);
  const bash = await startBash(world, { setup: "_IPT_IPLIST_FILE=/tmp/list" });
  expectOffers(await bash.offers("iptables -s "), {
    has: "203.0.113.9 localhost",
    lacks: "192.0.2.1",
  });
});

test("a busy source is not given up for a variable of the user's", async () => {
  const world = await startWorld();
  const busy = `#!/bin/bash\nfor ((i = 0; i < 50000; i++)); do :; done; echo 'Name: late'\n`;
  world.write("/usr/local/bin/ipset", busy, 0o755);
  const bash = await startPatientBash(world, { setup: "export IPT_IF_BUSY=true" });
  expectOffers(await bash.offers("iptables -m set --match-set "), "late");
});

test.each([
  ["reads every set", "echo nftables v0.9.8"],
  ["hangs", "sleep 4242"],
])("an nft that %s is not asked for a large table's chains", async (_, script) => {
  const world = await startWorld(chainOfRules(20_000), { backend: "nft" });
  world.write("/usr/local/bin/nft", `#!/bin/sh\necho "$*" >>/tmp/asked\n${script}\n`, 0o755);
  expectOffers(await (await startBash(world)).offers("iptables -X B"), "BIG");
  expect(world.read("/tmp/asked")).toBe("-v\n");
});

test("the time limit holds where /proc tells nothing of processes", async () => {
  const world = await startWorld(smallSite);
  world.write("/usr/local/bin/ipset", "#!/bin/sh\nexec sleep 4242\n", 0o755);
  const under = ["unshare", "--mount", "sh", "-c", 'mount -t tmpfs none /proc; exec "$@"', "sh"];
  const bash = await startBash(world, { under });
  const line = "iptables -m set --match-set ";
  expect(await bash.type(`${line}\t`)).toLeaveLine(line);
  expect(await world.run(survivors("sleep.4242"))).toBe("");
});

test("a command that hangs behind the real sudo, where we cannot kill it", async () => {
  const world = await startWorld(
    "mkdir -p /etc/sudoers.d; echo 'nobody ALL = NOPASSWD: ALL' >/etc/sudoers.d/all; rm /usr/sbin/iptables-save",
    { backend: "legacy" },
  );
  world.write(
    "/usr/sbin/iptables-save",
    hang.replace("sleep 4242", "read line </tmp/release"),
    0o755,
  );
  await world.run("mkfifo /tmp/release");
  const bash = await startBash(world, { user: true, setup: "BASH_COMPLETION_CMD_IPTABLES_SUDO=1" });
  expect(await bash.type("iptables -A INP\t")).toLeaveLine("iptables -A INPUT ");
  expect(world.read("/tmp/started")).toBe("started\n");
  // A hang-up may have ended the command, so this must not wait for a reader.
  await world.run("echo 1<>/tmp/release");
});

// On a busy server, listing the processes takes longer than one tick of the watchdog.
// The scheduler decides whether Ctrl-C comes within a tick, so that case is repeated.
const slowProcessList = `set -T
  trap '[[ \${FUNCNAME-} != *_add_descendants || \${slept-} ]] || { slept=1; sleep 0.1; }' DEBUG`;

describe.each([
  { name: "the default options", setup: ":" },
  { name: "other options", setup: "shopt -s nocasematch; set -u" },
  { name: "the user's own trap", setup: "trap ': own' INT; shopt -s nocasematch" },
  {
    name: "many processes, and our stand-ins",
    setup: slowProcessList,
    host: { library: "none" },
    repeats: 4,
  },
])("with $name", ({ setup, host, repeats }) => {
  test.each([
    ["heeds", "trap - INT"],
    ["ignores", "trap '' INT"],
  ])(
    "Ctrl-C leaves the shell as it was, and ends a program that %s it",
    { repeats },
    async (_, trap) => {
      const world = await startWorld(`${smallSite}\nmkfifo /tmp/started`, {
        backend: "nft",
        ...host,
      });
      // sh loses a Ctrl-C that comes while it starts a program. So cat itself opens the pipe that
      // the test waits at, and hangs at the second opening.
      const hangsOnceStarted = `#!/bin/sh\n${trap}\nexec cat /tmp/started /tmp/started\n`;
      world.write("/usr/local/bin/iptables", hangsOnceStarted, 0o755);
      const bash = await startBash(world, { setup });
      await bash.reset();
      bash.terminal.send("iptables -A \t");
      // The pause lets the watchdog begin to wait.
      await world.run(": >/tmp/started; sleep 0.1");
      bash.terminal.send(keys.interrupt);
      await bash.settle();

      await world.run("rm /usr/local/bin/iptables");
      expect(await bash.run("(x=é; echo ${#x} >&2)")).toBe("1");
      expectOffers(await bash.offers("iptables -X SP"), "SPARE");
      // The prompt may be back before the program has gone.
      await expect
        .poll(() => world.run(survivors("cat./tmp/started")), { timeout: 20_000 })
        .toBe("");
    },
  );
});
