// Reading through the real sudo and sudo-rs, with a count of the mails and the failed logins.

import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { projectPath } from "../../src-gen/project.ts";
import { type Bash, keys } from "../harness/bash.ts";
import { expectOffers, startBash, startWorld, useWorld } from "../harness/fixtures.ts";
import { debian } from "../harness/host.ts";
import { verdictOf } from "../harness/sentences.ts";
import { everydayListings, gateway, manyChains, mixedHost, smallSite } from "../harness/sites.ts";

const machine = `${smallSite}
  iptables -A INPUT -j WEB; iptables -A WEB -s 198.51.100.7 -j DROP; ipset create listed hash:ip
  sed -i "s,^nobody:[^:]*,nobody:$(perl -e 'print crypt("secret", q($6$x))')," /etc/passwd
  printf '#!/bin/sh\\necho mail >>/run/mails; cat >/dev/null\\n' >/usr/sbin/sendmail
  chmod +x /usr/sbin/sendmail
  # The real sudo, behind a script that counts its starts.
  printf '#!/bin/sh\\necho "$*" >>/run/starts; exec /usr/bin/sudo "$@"\\n' >/usr/local/bin/sudo
  chmod +x /usr/local/bin/sudo
  echo 'auth required pam_unix.so nodelay' >/etc/pam.d/common-auth
  echo 'account required pam_faillock.so' >/etc/pam.d/counted-account
  cp -a /etc/pam.d /etc/pam.plain`;

const fresh = `rm -rf /etc/sudoers.d/* /etc/bash-completion-iptables /run/faillock/* /run/sudo*
  cp /etc/pam.plain/* /etc/pam.d; install -m 666 /dev/null /run/starts; cp -p /run/starts /run/mails`;

const faillock = `cat /etc/pam.d/counted-account >>/etc/pam.d/common-account
  printf '%s\\n' 'auth required pam_faillock.so preauth' 'auth sufficient pam_unix.so nodelay' \\
    'auth [default=die] pam_faillock.so authfail' >/etc/pam.d/common-auth`;

const withPassword = "nobody ALL = (ALL) ALL\n";
const savingOnly = `nobody ALL = NOPASSWD: /usr/sbin/ipset list -terse, \\
    /usr/sbin/iptables-save "", /usr/sbin/ip6tables-save ""\n`;
const ourRule = readFileSync(projectPath("docs/sudoers.example"), "utf8").replace(
  /^%netadmin/m,
  "nobody",
);
const oldRule = readFileSync(projectPath("test/install/rule-version-1"), "utf8").replace(
  /^#4000/m,
  "nobody",
);
const markerWith = (text: string) =>
  `printf '${text}' | install -Dm 644 /dev/stdin /etc/bash-completion-iptables/sudo/65534`;
const marker = markerWith("bash-completion-iptables rule 2\\n");

const user = { user: true, setup: "USER=nobody BASH_COMPLETION_CMD_IPTABLES_SUDO=1" };
const givePassword = (bash: Bash) => bash.run("echo secret | sudo -S -v");
const reads = async (bash: Bash) => (await bash.type("iptables -A SP\t")).line.endsWith("SPARE ");

describe.each([
  { name: "sudo 1.9.13", suite: "bookworm", manner: "mails" },
  { name: "sudo 1.9.16", suite: "trixie", manner: "quiet" },
  { name: "sudo-rs 0.2.5", suite: "trixie", rs: "trixie", manner: "counts" },
  { name: "a later sudo-rs", suite: "trixie", rs: "sid", manner: "quiet" },
])("$name", ({ suite, rs, manner }) => {
  const world = useWorld(
    `${machine}\n${rs ? "install -m 4755 /mnt/sudo-rs/usr/bin/sudo-rs /usr/bin/sudo" : ""}`,
    { suite, library: "none" },
    () => (rs ? { "/mnt/sudo-rs": debian("unpack", rs, "sudo-rs") } : {}),
  );
  beforeEach(() => world.run(fresh).then(() => {}));

  const allow = (rules: string) => world.write("/etc/sudoers.d/test", rules, 0o440);
  const starts = () => world.read("/run/starts").split("\n").slice(0, -1);
  const hint = async (bash: Bash) =>
    (await bash.type(`iptables -A ${keys.list}`)).listing[0].trim();

  /** sudo mails from a process of its own, so this waits for that to end. */
  async function harm() {
    const counted = await world.run(`own=$(readlink /proc/self/ns/net)
      while grep -lsxE 'sudo|sendmail' /proc/[0-9]*/comm | sed 's,comm$,ns/net,' | xargs -r readlink | grep -qFx $own
      do sleep 0.05; done
      wc -l </run/mails; faillock --user nobody | grep -c ' V$' || :`);
    const [mails, failures] = counted.split("\n").map(Number);
    return { mails, failures };
  }

  test("without the password, TABs cost at most one mail, and after sudo -v the next reads", async () => {
    allow(withPassword);
    const bash = await startBash(world, user);
    for (let tab = 0; tab < 4; tab++) expect(await reads(bash)).toBe(false);
    expect((await harm()).mails).toBe(manner === "mails" ? 1 : 0);
    expect(starts().filter((start) => start.endsWith("-l"))).toHaveLength(
      manner === "quiet" ? 4 : 1,
    );

    await givePassword(bash);
    expect(await bash.type("iptables -A SP\t-j DROP")).toLeaveLine("iptables -A SPARE -j DROP");
    expect(await bash.offers("iptables -A WEB -m own")).toEqual([]);
  });

  test("a use of sudo that the history misses counts too", async () => {
    allow(withPassword);
    const bash = await startBash(world, { ...user, setup: `${user.setup}; set +o history` });
    expect(await reads(bash)).toBe(false);
    await bash.run("sudo -S -v <<<secret");
    expect(await reads(bash)).toBe(true);
  });

  test("no TAB counts as a failed login, and the password still works", async () => {
    allow(withPassword);
    await world.run(faillock);
    const bash = await startBash(world, { ...user, hints: true });
    for (let tab = 0; tab < 4; tab++) expect(await reads(bash)).toBe(false);
    expect((await harm()).failures).toBe(0);
    if (manner === "counts") expect(await hint(bash)).toMatch(/failed login.*--system --sudo$/);

    await givePassword(bash);
    expect(await bash.run("sudo -n echo in")).toBe("in");
    expect(await reads(bash)).toBe(manner !== "counts");
    await bash.run("sudo -K; sudo -S true <<<wrong");
    expect((await harm()).failures).toBeGreaterThan(0);
  });

  test.each([
    ["NOPASSWD: ALL", "nobody ALL = (ALL) NOPASSWD: ALL\n"],
    ["a rule for saving alone", savingOnly],
    ["that rule beside one with a password", withPassword + savingOnly],
  ])("%s reads with no password and no mail", async (_, rules) => {
    allow(rules);
    const bash = await startBash(world, user);
    expectOffers(await bash.offers("ip6tables -A W"), "WEB6");
    expectOffers(await bash.offers("iptables -t nat -X F"), "FORWARDED");
    expectOffers(await bash.offers("iptables -D WEB -s "), "198.51.100.7/32");
    expectOffers(await bash.offers("iptables -m set --match-set "), "listed");
    expect(await harm()).toEqual({ mails: 0, failures: 0 });
  });

  test.each([
    ["ALL, !root", false],
    ["ALL, !#0 : ALL", false],
    ["daemon : root", false],
    ["!root, ALL", true],
    ["daemon, #0", true],
  ])("a rule for (%s) is used just if it lets a command run as root", async (users, isUsed) => {
    allow(`nobody ALL = (${users}) NOPASSWD: ALL\n`);
    const bash = await startBash(world, user);
    expect(await reads(bash)).toBe(isUsed);
    expect(starts().join().includes("iptables")).toBe(isUsed);
    expect(await bash.run("sudo -n true 2>/dev/null; echo $?")).toBe(isUsed ? "0" : "1");
  });

  test("our rule needs no setting, and one start of sudo for each reading", async () => {
    allow(withPassword + ourRule);
    await world.run(`${marker}; ${faillock}`);
    const bash = await startBash(world, { user: true });
    expectOffers(await bash.offers("iptables -A W"), "WEB WEB-LOG");
    expectOffers(await bash.offers("iptables -D WEB -s "), "198.51.100.7/32");
    expectOffers(await bash.offers("iptables -m set --match-set "), "listed");
    expect(starts().map((start) => start.replace(/^-n (-N )?/, ""))).toEqual([
      "-V",
      "iptables -t filter -S",
      "iptables -t filter -S",
      "ipset list -terse",
    ]);
    expect(await harm()).toEqual({ mails: 0, failures: 0 });

    await bash.set("BASH_COMPLETION_CMD_IPTABLES_SUDO=");
    expect(await reads(bash)).toBe(false);
  });

  test.each([
    ["version 2", ourRule, marker, true],
    ["version 1", oldRule, markerWith(""), false],
    ["version 1 with a note in its marker", oldRule, markerWith("2 admins"), false],
  ])("under %s, TAB allows itself just what sudo grants", async (_, rule, mark, seesRuleset) => {
    allow(withPassword + rule);
    await world.run(mark);
    const bash = await startBash(world, { user: true, hints: true });
    expect(await reads(bash)).toBe(true);
    await world.run(
      `nft 'table inet own { chain in4 { type filter hook input priority 0; policy drop; }; }'`,
    );
    const { listing } = await bash.type(
      `iptables -I INPUT -p tcp --dport 81 -j ACCEPT ${keys.list}`,
    );
    await world.run("nft delete table inet own");
    expect(verdictOf(listing)).toBe(
      `Enter: adds rule 1 to INPUT${seesRuleset ? " / the nft table inet own may still drop these" : ""}`,
    );
    expect(await harm()).toEqual({ mails: 0, failures: 0 });

    const mayRun = async (command: string) =>
      (await bash.run(`(_comp_cmd_iptables__isolate _comp_cmd_iptables__with_variables \
        _comp_cmd_iptables__may_run ${command}); echo $?`)) === "0";
    expect(await mayRun("nft -at list ruleset")).toBe(seesRuleset);
    expect(await mayRun("ip6tables-legacy-save")).toBe(true);
    expect(await mayRun("iptables -t broute -S")).toBe(false);
  });

  test("a marker that has lost its rule costs one refusal", async () => {
    allow(withPassword);
    await world.run(marker);
    const bash = await startBash(world, { user: true, hints: true });
    for (let tab = 0; tab < 3; tab++) expect(await reads(bash)).toBe(false);
    expect(await hint(bash)).toMatch(/^sudoers does not let TAB read the chains/);
    expect(starts().filter((start) => start !== "-V")).toHaveLength(1);
  });

  test.each([
    ["a lapsed password", withPassword, /^sudo wants a password for the chains: run sudo -v$/],
    ["a rule for something else", "nobody ALL = NOPASSWD: /usr/bin/id\n", /^sudoers does not let/],
    ["no rule", "", /you are not in sudoers/],
  ])("the hint for %s", async (_, rules, wanted) => {
    allow(rules);
    const bash = await startBash(world, { ...user, hints: true });
    if (rules === withPassword) {
      await givePassword(bash);
      expect(await reads(bash)).toBe(true);
      await bash.run("sudo -K");
    }
    expect(await hint(bash)).toMatch(wanted);
    if (rules !== withPassword) expect(starts().join("\n")).not.toContain("iptables");
  });

  if (manner === "quiet") {
    test.each([
      ["NOPASSWD: /usr/local/bin/*", false],
      ["NOPASSWD: /usr/bin/", false],
      ["NOPASSWD: /usr/local/sbin/iptables, /usr/*", false],
      ["NOPASSWD: ALL, !/usr/*/iptables*", false],
      ["(ALL, !ADMINS) NOPASSWD: ALL", false],
      ["(ALL, !%staff) NOPASSWD: ALL", false],
      ["NOPASSWD: ALL, (ADMINS) !ALL", false],
      ["NOPASSWD: ALL, (ADMINS) PASSWD: ALL", false],
      ...(rs ? [] : [["NOPASSWD: ALL, !^/usr/sbin/ip.*$", false]]),
      ["NOPASSWD: /usr/sbin/*", true],
      ["NOPASSWD: /sbin/iptables, /sbin/iptables-save", true],
      ["NOPASSWD: ALL, !/usr/local/bin/*", true],
      ["(ALL, ADMINS) NOPASSWD: ALL", true],
    ] as [string, boolean][])("%s is used just if sudo runs iptables", async (rule, isUsed) => {
      await world.run("sed -i '/^staff:/s/[^:]*$/root/' /etc/group");
      allow(`Runas_Alias ADMINS = root, daemon\nnobody ALL = ${rule}\n`);
      const bash = await startBash(world, user);
      expect(await reads(bash)).toBe(isUsed);
      expect(starts().join().includes("iptables")).toBe(isUsed);
      expect(await bash.run("sudo -n iptables -V &>/dev/null; echo $?")).toBe(isUsed ? "0" : "1");
    });
  }

  if (rs) return;

  test("Ctrl-C during sudo's answer is not remembered as a refusal", async () => {
    allow(savingOnly);
    const once = `case $1 in *NOPASSWD*) mkdir ~/once && kill -INT 0; esac; exec mawk "$@"`;
    world.write("/tmp/interrupting/awk", `#!/bin/sh\n${once}\n`, 0o755);
    const setup = `${user.setup} PATH=/tmp/interrupting:$PATH`;
    const bash = await startBash(world, { user: true, setup });
    bash.terminal.send("iptables -A \t");
    await bash.settle();
    expect(await bash.run("echo ~/onc*")).toMatch(/once$/);
    expect(await reads(bash)).toBe(true);
  });

  test("an awk that dies on sudo's answer is not taken for a missing password", async () => {
    allow(savingOnly);
    const dying = `case $1 in *NOPASSWD*) kill -KILL $$; esac; exec mawk "$@"`;
    world.write("/tmp/dying/awk", `#!/bin/sh\n${dying}\n`, 0o755);
    const setup = `${user.setup} PATH=/tmp/dying:$PATH`;
    const bash = await startBash(world, { user: true, hints: true, setup });
    expect(await hint(bash)).toMatch(/^TAB could not read sudo's answer/);
  });

  test("TAB does not prolong the password's life", async () => {
    allow(withPassword);
    const bash = await startBash(world, user);
    await givePassword(bash);
    const ticket = () => world.run("cksum /run/sudo/ts/*");
    const before = await ticket();
    expect(await reads(bash)).toBe(true);
    expect(await ticket()).toBe(before);
  });

  test("under noninteractive_auth, all shells together cost one failed login", async () => {
    allow(`${withPassword}Defaults noninteractive_auth\n`);
    await world.run(faillock);
    for (let shell = 0; shell < 3; shell++)
      expect(await reads(await startBash(world, user))).toBe(false);
    expect((await harm()).failures).toBe(1);
  });

  if (manner !== "quiet") return;

  test.each([
    ["our rule", ourRule, marker, "PUBLISH guests"],
    ["a rule for saving alone", savingOnly, "", ""],
  ])("a table that nft has written to, through %s", async (_, rules, more, inNat) => {
    const mixed = await startWorld(`${mixedHost}\n${more}`, { suite, library: "none" });
    mixed.write("/etc/sudoers.d/test", rules, 0o440);
    const bash = await startBash(mixed, user);
    expectOffers(await bash.offers("iptables -t nat -E "), inNat);
    expectOffers(await bash.offers("iptables -R INPUT "), "1");
    for (const chain of ["mesh", "site"])
      expectOffers(await bash.offers(`iptables -R ${chain} `), "");
    const hinting = await startBash(mixed, { ...user, hints: true });
    expect(await hint(hinting)).toMatch(/^nft has written to -t filter/);
  });

  test("with our rule, a listing is one line in sudo's log, and three if it follows packets", async () => {
    const own = await startWorld(`${gateway}\n${marker}`, { suite, library: "none" });
    own.write("/etc/sudoers.d/test", `${ourRule}Defaults logfile=/run/sudo.log\n`, 0o440);
    const bash = await startBash(own, { user: true, hints: true });
    const followed = /^(warning:|Enter: (adds|deletes rule|empties|sets))/;
    for (const typed of everydayListings) {
      await own.run(": >/run/sudo.log");
      const { listing } = await bash.type(typed + keys.list);
      const [first, ...others] = own.read("/run/sudo.log").match(/(?<=COMMAND=\/usr\/sbin\/)\S*/g);
      expect(first, typed).toBe("iptables-save");
      // A kernel without the legacy back end spares its reading.
      expect(others.join(" "), typed).toMatch(
        followed.test(verdictOf(listing)) ? /^(iptables-legacy-save )?nft$/ : /^$/,
      );
    }
  });

  test("a missing password leaves no line in the log", async () => {
    allow(`${withPassword}Defaults logfile=/run/sudo.log\n`);
    const bash = await startBash(world, user);
    expect(await reads(bash)).toBe(false);
    expect(await world.run("cat /run/sudo.log 2>/dev/null || :")).toBe("");
    await bash.run("sudo -n true");
    expect(world.read("/run/sudo.log")).toContain("a password is required");
  });

  test("with our rule, a large table's names come from nft", async () => {
    allow(ourRule);
    await world.run(`${marker}; ${manyChains(5000, 4)}`);
    const bash = await startBash(world, { user: true });
    const name = "KUBE-SVC-000000000004999";
    expectOffers(await bash.offers(`iptables -t nat -A ${name}`), name);
    await world.run(": >/run/starts");
    expectOffers(await bash.offers(`iptables -t nat -A ${name}`), name);
    expect(starts()).toEqual(["-n -N nft list chains ip"]);
  });
});
