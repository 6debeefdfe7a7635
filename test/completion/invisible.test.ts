// A character that a terminal would obey or hide never reaches it.

import { describe, expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { useBash, useWorld } from "../harness/fixtures.ts";
import { completionFile } from "../harness/world.ts";

// U+202E shows the rest of its row from right to left.
const world = useWorld(`reverse=$'\\xe2\\x80\\xae'
  iptables -N "ab$reverse"cd; iptables -N "zé$reverse"1; iptables -N "zé$reverse"2
  iptables -A INPUT -m comment --comment "é $reverse PORD" -j "ab$reverse"cd; iptables -A INPUT -j DROP
  ip link add name "l$reverse" type bridge
  printf '203.0.113.9 %s\\n203.0.113.10\\n' "a$reverse"b >/tmp/list`);
const escaped = "$'\\342\\200\\256'";

describe.each(["C.UTF-8", "C"])("in the locale %s", (locale) => {
  const setup = `LANG=${locale} BASH_COMPLETION_CMD_IPTABLES_IPLIST_FILE=/tmp/list`;
  const bash = useBash(world, { setup, hints: true, columns: 120 });
  const bare = useBash(world, { setup });

  test.each([
    ["iptables -A ", "ab?cd"],
    ["iptables -R INPUT ", '"é ? PORD" -j ab?cd'],
    ["iptables -A INPUT -i ", "l?"],
    ["iptables -A INPUT -s 203.", "a?b"],
    ["iptables -D INPUT 1 ", 'deletes rule 1 of INPUT: "é ? PORD" -j ab?cd'],
    [`iptables -X ab${escaped}cd `, "error: INPUT still jumps to ab?cd"],
    [`iptables -I INPUT -i x${escaped} `, "warning: no link is called x? now"],
  ])("%s lists a ? in its place", async (typed, shown) => {
    expect((await bash.type(typed + keys.list)).listing.join("\n")).toContain(shown);
  });

  test.each([
    ["ab", `ab${escaped}cd `],
    ["'ab", `'ab'${escaped}'cd' `],
    ['"ab', `"ab"${escaped}"cd" `],
  ])("%s gets it as an escape", async (typed, word) =>
    expect(await bash.type(`iptables -L ${typed}\t`)).toLeaveLine(`iptables -L ${word}`),
  );

  test("a listing of bare words has the escape too", async () =>
    expect(await bare.offers("iptables -L z")).toEqual([`zé${escaped}1`, `zé${escaped}2`]));

  test("DEBUG prints no such character", async () => {
    await bare.set("BASH_COMPLETION_CMD_IPTABLES_DEBUG=1");
    await bare.reset();
    bare.terminal.send(`iptables -L ab${escaped}\t`);
    const screen = () => bare.terminal.lines().join("\n");
    await bare.terminal.until("the slot", () => /word=ab.*\n/.test(screen()));
    expect(screen()).toContain("word=ab???");
  });
});

test("the characters that are replaced are those that Unicode calls invisible", async () => {
  const invisible = /[\p{Cc}\p{Zl}\p{Zp}\p{DI}\ufff9-\ufffb\u{13430}-\u{1343f}]/u;
  const isInvisible = (code: number) => invisible.test(String.fromCodePoint(code));
  // Those characters and their neighbours, without the unassigned bulk of plane 14.
  const chars = Array.from({ length: 0xe0200 }, (_, index) => index + 1)
    .filter((code) => [code - 1, code, code + 1].some(isInvisible))
    .map((code) => String.fromCodePoint(code));
  world.write("/tmp/chars", chars.map((char) => `<${char}>\0`).join(""));
  const shown = await world.run(`set +e; . ${completionFile}
    while read -rd '' text; do _comp_cmd_iptables__clip "$text" 80; echo "$REPLY"; done </tmp/chars`);
  expect(shown.trimEnd().split("\n")).toEqual(
    chars.map((char) => `<${char.replace(invisible, "?")}>`),
  );
});
