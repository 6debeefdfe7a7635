// Large inputs give right answers, and larger ones a prompt. `npm run bench` has their times.

import { describe, expect, test } from "vitest";
import { listings } from "../harness/direct.ts";
import { expectOffers, startBash, startWorld, useWorld } from "../harness/fixtures.ts";
import { verdictOf } from "../harness/sentences.ts";
import { chainOfRules, manyChains } from "../harness/sites.ts";
import { completionFile, libraryMount, quote } from "../harness/world.ts";

const memoryCap = "ulimit -v 300000";

test("20,000 chains, and a chain of 10,000 rules", async () => {
  const world = await startWorld(`${manyChains(20_000, 0)}\n${chainOfRules(10_000)}`, {
    backend: "nft",
  });
  const bash = await startBash(world, { setup: memoryCap });
  expect(await bash.type("iptables -t nat -A K\t")).toLeaveLine(
    "iptables -t nat -A KUBE-SVC-0000000000",
  );
  expectOffers(
    await bash.offers("iptables -t nat -A KUBE-SVC-000000000019999"),
    "KUBE-SVC-000000000019999",
  );
  expectOffers(await bash.offers("iptables -R BIG 1000"), "1000 10000");
  expect(await bash.type("iptables -D BIG -s 10.0.39.15 -m comment --comment \t")).toLeaveLine(
    "iptables -D BIG -s 10.0.39.15 -m comment --comment host\\ 9999 ",
  );
});

test("a chain of over 25,000 rules is not read, and no rule of it is called missing", async () => {
  const world = await startWorld(chainOfRules(25_002));
  const [rows] = await listings(world, ["iptables -D BIG 25002 "]);
  expect(verdictOf(rows)).toBe(
    "Enter: deletes a rule of BIG / lock-out not checked: the rules were not read",
  );
});

test.each([
  ["nft", ""],
  ["nft", "rm /usr/sbin/nft"],
  ["legacy", ""],
] as const)(
  "a large table hides nothing, and a small one beside it does: %s %s",
  async (backend, more) => {
    const world = await startWorld(
      `${chainOfRules(20_000)}; iptables -A INPUT -j BIG; iptables -N EMPTY
    iptables -t nat -N HIDE; iptables -t nat -A POSTROUTING -j HIDE; ${more}`,
      { backend },
    );
    const bash = await startBash(world);
    await world.run("iptables -t nat -A HIDE -s 10.0.0.0/9");
    const valuesFirst = await startBash(world);
    for (const _ of ["the TAB that finds out", "a later one"]) {
      expectOffers(await valuesFirst.offers("iptables -s 10.0.0."), "10.0.0.0/9");
      expectOffers(await bash.offers("iptables -X "), { has: "BIG EMPTY" });
      expectOffers(await bash.offers("iptables -A BIG -m own"), "owner");
      expectOffers(await bash.offers("iptables -t nat -A HIDE -j "), {
        has: "SNAT",
        lacks: "DNAT",
      });
    }
  },
);

test("a source with more values than the limit is cut short, under a memory cap", async () => {
  const world = await startWorld(
    `awk 'BEGIN { for (i = 0; i < 1e6; i++) print "10." int(i / 65536) "." int(i / 256) % 256 "." i % 256 }' >/tmp/list`,
  );
  const bash = await startBash(world, { setup: `${memoryCap}; _IPT_IPLIST_FILE=/tmp/list` });
  expect((await bash.type("iptables -s 10\t")).line).toMatch(/^iptables -s 10\.?$/);
  expect(await bash.type("iptables -t ma\t")).toLeaveLine("iptables -t mangle ");
});

test("a program that never stops printing", async () => {
  const world = await startWorld("", { backend: "nft" });
  const endless = `#!/bin/sh\n[ "$1" = -V ] && exec /usr/sbin/iptables -V\nseq -f '-N C%.0f' inf\n`;
  world.write("/usr/local/bin/iptables", endless, 0o755);
  const bash = await startBash(world, { setup: memoryCap, timeLimit: true });
  expect((await bash.type("iptables -X C\t")).line).toBe("iptables -X C");
});

describe.each(["2.11", "2.16", "none"])("long lines on %s", (library) => {
  const world = useWorld("", { library });
  // The terminal would take longer than the completion, so these call it directly.
  const complete = (line: string) =>
    world.run(`${library === "none" ? "" : `. ${libraryMount}/bash_completion || :`}
      . ${completionFile}; COMP_WORDBREAKS=' =:'
      COMP_LINE=${quote(line)} COMP_POINT=${line.length}
      read -ra COMP_WORDS <<<"$COMP_LINE"; COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
      _comp_cmd_iptables || :; printf %s "\${COMPREPLY[*]}"`);
  const addresses = (count: number) =>
    Array.from({ length: count }, (_, i) => `10.0.${i >> 8}.${i & 255}`).join();

  test.each([
    ["5,000 addresses", `-s ${addresses(5000)} -m conntr`, "conntrack"],
    [
      "5,000 addresses at the cursor",
      `-s ${addresses(5000)},localh`,
      `${addresses(5000)},localhost`,
    ],
    ["1,900 words", `${"-m comment --comment 'x' ".repeat(475)}-m conntr`, "conntrack"],
    ["over 64 KiB", `-s ${addresses(7000)} -m conntr`, ""],
    ["over 2,000 words", `${"-v ".repeat(2000)}-m conntr`, ""],
  ])("%s", async (_, rest, wanted) => expect(await complete(`iptables ${rest}`)).toBe(wanted));
});

test("a line of 300 words", async () => {
  const bash = await startBash(await startWorld(), { columns: 4000 });
  const line = `iptables -t nat -A OUTPUT ${"-m comment --comment x ".repeat(74)}-j`;
  expect(await bash.type(`${line} REDI\t`)).toLeaveLine(`${line} REDIRECT `);
});
