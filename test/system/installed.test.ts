// The installed completion is the one that a new shell uses, from its first TAB on.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { projectPath } from "../../src-gen/project.ts";
import { expectOffers, startBash, useWorld } from "../harness/fixtures.ts";
import { debian, host } from "../harness/host.ts";
import { smallSite } from "../harness/sites.ts";

const project = () => ({ "/mnt/project": projectPath() });
const install =
  "/mnt/project/install.sh --completionsdir /usr/share/bash-completion/completions --compatdir /etc/bash_completion.d";
const rule = "iptables -t nat -A POSTROUTING -o lo -j MASQUERADE --random-fully ";
const typed = "iptables -t n\t-A PO\t-o lo\t-j MASQ\t--random-\t";

// The matrix passes a checkout, such as 2.18, whose stock file lies elsewhere.
const libraries = [...new Set(["2.11", "2.16", host.library])].filter(
  (library) => library !== "none",
);

describe.each(libraries)("on bash-completion %s", (library) => {
  const world = useWorld(`${smallSite}\n${install}`, { library }, project);

  test.each([
    { user: false, start: "" },
    { user: false, start: "/usr/sbin/" },
    { user: true, start: "sudo " },
    { user: true, start: "sudo -u root " },
  ])("the first TAB of $start, as a user: $user", async ({ user, start }) => {
    const bash = await startBash(world, { user, load: ":" });
    expect(await bash.type(start + typed)).toLeaveLine(start + rule);
    await bash.accept();
  });

  test("in the middle of a line behind sudo", async () => {
    const bash = await startBash(world, { load: ":" });
    expect(await bash.type("sudo iptables -A FORWARDE\t", " -t nat")).toLeaveLine(
      "sudo iptables -A FORWARDED -t nat",
    );
    await bash.accept();
  });

  test("loading leaves a completion alone that was set after the start", async () => {
    const bash = await startBash(world, { load: "complete -W own iptables-save" });
    expect(await bash.type("iptables -A SP\t")).toLeaveLine("iptables -A SPARE ");
    expect(await bash.type("iptables-save \t")).toLeaveLine("iptables-save own ");
    await bash.accept();
  });

  test("the first TAB leaves $_ alone", async () => {
    const bash = await startBash(world, { load: ":" });
    await bash.run("false LAST");
    await bash.more("iptables -A SP\t");
    expect(await bash.run('echo "$_"')).toBe("LAST");
    await bash.accept();
  });

  test("an alias, as the README gives it", async () => {
    const bash = await startBash(world, {
      load: "alias ipt='sudo iptables'; complete -F _comp_cmd_iptables ipt",
    });
    expect(await bash.type("ipt -A SP\t")).toLeaveLine("ipt -A SPARE ");
    await bash.accept();
  });
});

describe("xfuncs, before the file is loaded and with the stock file in the way", () => {
  const world = useWorld(`${smallSite}\n${install}`, { library: "2.16" }, project);

  test.each([
    ["-v table -x iptables tables", "filter mangle nat raw security"],
    ["-av table -c r -x iptables tables", "old raw"],
    ["-v table -c F -x iptables chains -t nat", "FORWARDED"],
    ["-v table -c P -x iptables chains", "POSTROUTING PREROUTING"],
    ["-v table -c inp -x iptables chains", ""],
    ["-v table -c W -x iptables chains ip6tables", "WEB6"],
    ["-v table -c M -x iptables targets -t nat -A POSTROUTING", "MARK MASQUERADE"],
    ["-v table -c tc -x iptables matches -p tcp", "tcp tcpmss"],
    ["-v table -c tc -x iptables matches -p udp", ""],
    ["-v table -c sc -x iptables protocols", "sctp"],
  ])("_comp_compgen %s", async (call, wanted) => {
    const bash = await startBash(world, { load: ":" });
    const printed = await bash.run(
      `(table=(old); _comp_compgen ${call}; echo "\${table[*]}\${COMPREPLY-}")`,
    );
    expectOffers(printed.split(" ").filter(Boolean).sort(), wanted);
  });

  test("the documented example", async () => {
    world.write(
      "/tmp/example",
      /```bash example\n(.*?)```/s.exec(readFileSync(projectPath("docs/xfuncs.md"), "utf8"))?.[1] ??
        "",
    );
    const bash = await startBash(world, { load: ". /tmp/example" });
    const start = "firewall-cmd --direct --add-rule ipv4 nat POSTROUTING 0";
    expect(await bash.type("firewall-cmd \t\tipv4 n\tPO\t0 -p tcp --dport ssh:teln\t")).toLeaveLine(
      `${start} -p tcp --dport ssh:telnet`,
    );
    expectOffers(await bash.offers(`${start} -j MASQUERADE --`), {
      has: "--random --out-interface",
      lacks: "--in-interface --table --append",
    });
    await bash.accept();
  });
});

describe("beside other additions to the shell", () => {
  const site = `${smallSite}; iptables -N zone:lan
    iptables -A INPUT -m comment --comment 'noisy "host"' -j DROP`;
  const world = useWorld(`${site}\n${install}`, { library: "2.11" }, () => ({
    ...project(),
    "/mnt/fzf": debian("unpack", "host", "fzf"),
    "/mnt/ble": debian("unpack", "sid", "ble.sh"),
  }));

  test("fzf's key bindings and completion", async () => {
    const load =
      "PATH+=:/mnt/fzf/usr/bin; for f in $(find /mnt/fzf -name key-bindings.bash -o -path '*/completions/fzf' -type f); do . $f; done";
    const bash = await startBash(world, { load, hints: true, columns: 100 });
    expect(await bash.run("type -t __fzf_history__ _fzf_complete")).toBe("function\nfunction");
    expect(await bash.type(`sudo ${typed}`)).toLeaveLine(`sudo ${rule}`);
    expect((await bash.type("iptables -m limit --limit\t\t")).line).toBe(
      "iptables -m limit --limit",
    );
    await bash.accept();
  });

  test("the hook by which fzf-obc opens its picker", async () => {
    const load = `__fzf_obc_trap__get_comp_words_by_ref() { picking=set cur=\${cur%'**'}; }
      __fzf_obc_wrapper_x() { local picking; _comp_cmd_iptables "$@"; [[ $picking ]] && COMPREPLY=($COMPREPLY); }
      complete -F __fzf_obc_wrapper_x iptables`;
    const bash = await startBash(world, { load });
    expect(await bash.type("iptables -t \t")).toLeaveLine("iptables -t filter ");
    expect(await bash.type("iptables -t r**\t")).toLeaveLine("iptables -t raw ");
    await bash.accept();
  });

  test("ble.sh", async () => {
    const { terminal, home } = await startBash(world, { load: ":", leaveRunning: true });
    const shows = (text: string) =>
      terminal.until(text, () => terminal.beforeCursor().endsWith(text));
    terminal.send(
      `export USER=root; mkdir ~/.cache; . /mnt/ble/usr/share/blesh/ble.sh --norc && bleopt complete_auto_complete= && PS1='ble$ '\r`,
    );
    await shows("ble$ ");
    // ble.sh gives up a completion when more keys are waiting, so each one is awaited.
    for (const [keys, end] of [
      ["iptables -t n\t", "nat "],
      ["-A PO\t", "POSTROUTING "],
      ["-j MASQ\t", "MASQUERADE "],
      ["--random-\t", "--random-fully "],
      ["-m state --state NEW,rel\t", "NEW,RELATED"],
    ]) {
      terminal.send(keys);
      await shows(end);
    }
    expect(terminal.lines().at(-1)).toBe(
      "ble$ iptables -t nat -A POSTROUTING -j MASQUERADE --random-fully -m state --state NEW,RELATED",
    );
    expect(await world.run(`ls ${home}/work`)).toBe("");

    await world.run(`mkdir ${home}/work/mangle`);
    terminal.send("\x15iptables -t man\t");
    await terminal.until("the table", () => /mangle[ /]$/.test(terminal.beforeCursor()));
    expect(terminal.beforeCursor()).toMatch(/mangle $/);

    terminal.send("\x15iptables -L zone:l\t");
    await terminal.until("the chain", () => /zone\\?:lan $/.test(terminal.beforeCursor()));
    terminal.send("\x15iptables -C INPUT -m comment --comment \t");
    await terminal.until("the comment", () => /host\S* $/.test(terminal.beforeCursor()));
    await world.run(`${terminal.lines().at(-1).replace("ble$ ", "")} -j DROP`);
  });
});

describe.each(["2.11", "2.16"])("ble.sh with bash-completion %s", (library) => {
  const grant = "SUDO_USER=nobody /mnt/project/install.sh --system --sudo >/dev/null";
  const world = useWorld(`${smallSite}; ${grant}`, { library }, () => ({
    ...project(),
    "/mnt/ble": debian("unpack", "sid", "ble.sh"),
  }));

  test("a user with our rule gets the chains after sudo, whatever ble.sh's limit", async () => {
    const { terminal } = await startBash(world, { user: true, leaveRunning: true });
    const shows = (text: string) =>
      terminal.until(text, () => terminal.beforeCursor().endsWith(text));
    terminal.send(
      `export USER=nobody; mkdir ~/.cache; . /mnt/ble/usr/share/blesh/ble.sh --norc && bleopt complete_auto_complete= complete_limit=1 && PS1='ble$ '\r`,
    );
    await shows("ble$ ");
    terminal.send("sudo iptables -L SP\t");
    await shows("SPARE ");
    expect(terminal.lines().at(-1)).toBe("ble$ sudo iptables -L SPARE ");
    expect(terminal.lines().join("\n")).not.toContain("bash: ");
  });
});
