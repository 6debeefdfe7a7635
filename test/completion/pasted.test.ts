// A paste of several lines, which readline keeps in one buffer with its newlines.

import { expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { host } from "../harness/host.ts";
import { gateway } from "../harness/sites.ts";

const world = useWorld(`${gateway}; ip6tables -N web6`);
const setup = "alias nat='iptables -t nat'; touch notes.txt";
const bash = useBash(world, { hints: true, setup, rows: 80 });

const first = "iptables -I INPUT -p udp --dport 53 -j ACCEPT\n";
const cursor = "%^%";

/** The screen after a key at the ⇥ of a text, or else at its end. */
async function screen(text: string, key: string, shell = bash) {
  const [left, right = ""] = text.replaceAll("\n", keys.newline).split("⇥");
  const { terminal } = shell;
  await shell.reset();
  terminal.send(right + keys.start + left + key + cursor);
  await terminal.until(text, () => terminal.beforeCursor().endsWith(cursor));
  return terminal.lines().map((row) => row.trimEnd());
}

async function expectAdded(text: string, added: string, shell = bash) {
  const rows = await screen(text, "\t", shell);
  expect(rows.join("\n")).toBe(`$ ${text.replace("⇥", added + cursor)}`);
}

async function verdict(text: string, shell = bash) {
  const rows = await screen(text, keys.list, shell);
  expect(rows.join()).toContain("--verbose");
  return rows.filter((row) => /^(error|warning):|required\)/.test(row));
}

test.each([
  ["iptables -A INPUT \\\n  -p tcp \\\n  --dpo⇥", "rt "],
  ["iptables -A INPUT -p tcp \\\n--dpo⇥", "rt "],
  ["iptables -A INPUT -j \\\n  ACC⇥", "EPT "],
  ["iptables -A INPUT -j AC\\\nC⇥", "EPT "],
  ["iptables -A INPUT -p tcp\\\n --dpo⇥", "rt "],
  ["iptables -A publ⇥ \\\n  -t nat", "ished"],
  [`${first}iptables -A INPUT -p tcp --sy⇥`, "n "],
  [`${first}\n# the other family\nip6tables -A we⇥`, "b6 "],
  [`${first}sudo -u root /usr/sbin/iptables -A part⇥`, "ners "],
  [`${first}nat -A publ⇥`, "ished "],
  [`${first}ssh gate iptables -A FORW⇥`, "ARD "],
  [`${first}ssh gate iptables -A part⇥`, ""],
  [`${first}grep iptables note⇥`, "s.txt "],
  [`${first}iptables -S >note⇥`, "s.txt "],
  ["iptables -A part⇥ -j DROP\niptables -t nat -L", "ners"],
])("TAB completes %j", (text, added) => expectAdded(text, added));

test.each([
  "iptables -I INPUT -p tcp \\\n  --dport 8000:8010 \\\n  -j ACCEPT ",
  "iptables -I INPUT -p tcp \\\n--dport \\\n\\\n80 \\\n2>/dev/null ",
  "iptables -I INPUT -p tcp \\\n",
  "iptables -I INPUT ⇥\\\n  -p tcp",
  "iptables -I INPUT ⇥ \\",
  'iptables -I INPUT -s "192.0.2.\\\n9" -m comment --comment "two\nlines" ',
  `${first}iptables -I INPUT -p tcp --dport 80 -j ACCEPT `,
  `${first}xargs -I PORT iptables -I INPUT -p tcp --dport PORT `,
  `iptables -I INPUT ⇥\n${first}`,
  "iptables -I INPUT --wrong # a slip\niptables -I INPUT ",
])("%j is fine", async (text) => expect(await verdict(text)).toEqual([]));

test.each([
  ["iptables -I INPUT \\\n  -p tcp \\\n  --dprot 80 ", "--dprot is no option"],
  ["iptables -I INPUT ⇥ \\\n  -o lan0", "-o works only in"],
  [`${first}iptables -I INPUT --dport 80 `, "--dport needs -p"],
  [`${first}ip6tables -I INPUT -s 192.0.2.9 `, "192.0.2.9 is an address for iptables"],
])("%j is wrong", async (text, error) =>
  expect(await verdict(text)).toEqual([expect.stringContaining(`error: ${error}`)]),
);

test.each([
  ["iptables -N fresh", "-A fresh -j DROP", /^error: .*fresh/],
  ["iptables -N fresh", "-I INPUT -j fresh", /^error: .*fresh/],
  ["iptables-restore rules.v4", "-A fresh", /^error: .*fresh/],
  ["iptables -L\nipset create banned hash:ip", "-I INPUT -m set --match-set banned src", /banned/],
  ["iptables -L\nuseradd tor", "-I OUTPUT -m owner --uid-owner tor", /^error: no user/],
  ["iptables -E web old", "-N web", /^error: .*web/],
  ["iptables --flush", "-X web", /^error: .*web/],
  ["iptables -D INPUT 4", "-A INPUT -s 192.0.2.9", /^warning: never reached: rule 4/],
  ["iptables -P INPUT ACCEPT", "-F", /^warning: .*INPUT/],
])("after %j, %s is fine, and after another command it is not", async (cure, typed, row) => {
  expect(await verdict(`${cure}\niptables ${typed} `)).toEqual([]);
  expect(await verdict(`${first}iptables ${typed} `)).toEqual([expect.stringMatching(row)]);
});

test.each(["-D INPUT 5", "-D INPUT -p udp --dport 53 -j ACCEPT", "-P OUTPUT DROP"])(
  "%s may count on a rule that an earlier command adds",
  async (typed) => {
    expect(await verdict(`${first}iptables ${typed} `)).toEqual([]);
    expect(await verdict(`iptables ${typed} `)).toHaveLength(1);
  },
);

test("the same behind sudo, where bash-completion hands that over", async () => {
  const own = await startBash(world, { hints: true, rows: 80 });
  const sudo = host.library === "none" ? "" : "sudo ";
  await expectAdded(`${sudo}iptables -A INPUT \\\n  -p tcp \\\n  --dpo⇥`, "rt ", own);
  await expectAdded(`${sudo}${first}sudo ip6tables -A we⇥`, "b6 ", own);
  await expectAdded(`${sudo}iptables -A part⇥ \\\n  -j DROP\nsudo iptables -L`, "ners", own);
  expect(await verdict(`${sudo}${first}sudo iptables -I INPUT \\\n  -p tcp `, own)).toEqual([]);
  await own.accept();
});
