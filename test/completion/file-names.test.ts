// Which file a command loads or saves, and whether TAB may read it.

import { expect, test } from "vitest";
import { type Bash, keys } from "../harness/bash.ts";
import { startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { host } from "../harness/host.ts";

const world = useWorld(`
  mkdir -p /srv/shut /srv/kept; cd /srv
  printf '*filter\\n-A INPUT --wrong\\nCOMMIT\\n' | tee bad shut/bad kept/bad secret 'a b' >/dev/null
  printf '*filter\\nCOMMIT\\n' >good
  mkfifo pipe`);
const screen = { hints: true, columns: 80, rows: 40 };
const bash = useBash(world, { ...screen, setup: "cp /srv/bad ~/mine; cd /srv" });

async function verdict(typed: string, shell: Bash = bash) {
  const { listing } = await shell.type(`${typed} ${keys.list}`);
  return listing.map((row) => row.trim()).find((row) => /^(error|warning|Enter):/.test(row));
}

const wrong = /^error: .*--wrong is no option/;
const unchecked = (why: string) => `Enter: loads rules that were not checked: ${why}`;

test.each([
  "iptables-restore bad",
  "iptables-restore -w 5 --counters /srv/bad -v",
  "iptables-restore <bad",
  "iptables-restore < bad 2>/dev/null -n",
  "iptables-restore 'a b'",
  'iptables-restore <"a b"',
  "iptables-restore ~/mine",
  "iptables-restore <~/mine",
  "iptables-restore bad <good",
  "iptables-restore --test bad",
  "ip6tables-nft-restore bad",
  "iptables-apply -t 30 -w good bad",
])("%s reads the file", async (typed) => expect(await verdict(typed)).toMatch(wrong));

test.each([
  ["iptables-restore gone", "error: no file is called gone"],
  ["iptables-restore </srv/gone/bad", "error: no file is called /srv/gone/bad"],
  ["iptables-restore good bad", "error: only one file can be loaded"],
  ["iptables-save >/srv/gone/rules", "error: no folder is called /srv/gone/"],
  ["iptables-restore pipe", unchecked("TAB reads only regular files")],
  ["iptables-restore </dev/zero", unchecked("TAB reads only regular files")],
  ["iptables-restore $FILE", unchecked("the shell has yet to name the file")],
  ["iptables-restore ba*", unchecked("the shell has yet to name the file")],
  ["iptables-restore <$FILE", unchecked("the shell has yet to name the file")],
  ["iptables-restore <<<bad", unchecked("the shell has yet to name the file")],
  ["iptables-apply -c bad", unchecked("-c runs a script")],
  ["iptables-restore -t good", "Enter: only tests the file, and changes nothing"],
  ["iptables-restore -T nat bad", "Enter: changes nothing; the file has no table to load"],
])("%s gets its row", async (typed, row) => expect(await verdict(typed)).toBe(row));

test.each([
  "iptables-restore --help bad",
  "iptables-restore -n",
  "iptables-save >new",
  "iptables-save >&2",
  "iptables-xml bad",
])("%s gets no verdict", async (typed) => expect(await verdict(typed)).toBeUndefined());

test("TAB adds no space to a file that has an error, so that the next one lists", async () => {
  expect(await bash.type("iptables-restore good\t")).toLeaveLine("iptables-restore good ");
  const { line, listing } = await bash.type("iptables-restore kept/bad\t\t");
  expect(line).toBe("iptables-restore kept/bad");
  expect(listing.at(-1).trim()).toMatch(wrong);
});

test("a user learns what sudo does not open (needs root)", async () => {
  await world.run("chmod 700 /srv/shut /srv/secret");
  const user = await startBash(world, { ...screen, user: true, setup: "cd /srv" });
  const sudo = host.library === "none" ? "" : "sudo ";
  const row = (typed: string) => verdict(sudo + typed, user);
  for (const file of ["secret", "shut/bad"]) {
    expect(await row(`iptables-restore ${file}`)).toBe(unchecked("you may not read the file"));
    expect(await row(`iptables-restore <${file}`)).toBe(
      `error: your shell may not read the file ${file}: leave out the <`,
    );
  }
  for (const file of ["good", "new", "shut/new", "shut/deep/new"]) {
    expect(await row(`iptables-save > ${file}`)).toBe(
      `error: your shell may not write the file ${file}: put -f for the >`,
    );
  }
  expect(await row("iptables-save >~/rules")).toBeUndefined();
  expect(await row("iptables-restore <bad")).toMatch(wrong);
  await user.accept();
});

test("the distro's files of this family come before the folder's", async () => {
  await world.run("mkdir -p /etc/iptables; touch /etc/iptables/rules.v{4,6}");
  for (const [command, file] of [
    ["iptables-restore ", "rules.v4"],
    ["ip6tables-restore -n ", "rules.v6"],
  ]) {
    const { line, listing } = await bash.type(`${command}\t\t`);
    expect(line).toBe(command);
    expect(listing[0].trim()).toMatch(new RegExp(`^/etc/iptables/${file} +for netfilter`));
    expect(listing.slice(1).join()).toMatch(/^(?!.*\/etc).*bad.*good.*kept.*pipe/);
  }
});
