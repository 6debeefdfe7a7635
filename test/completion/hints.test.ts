import { describe, expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { smallSite } from "../harness/sites.ts";

const world = useWorld(`${smallSite}
  for port in {1..10}; do iptables -A WEB -p tcp --dport $port; done
  iptables -A SPARE -m comment --comment $'bell\\a \\e[2J\\xc2\\x9b ${"é".repeat(90)}'
  iptables -A SPARE -j DROP`);
const screen = { hints: true, columns: 80, rows: 24 };
const bash = useBash(world, screen);
const input = "iptables -A INPUT";

test("a second TAB lists options with their summaries", async () => {
  expect(await bash.type(`${input} -m limit --limit\t\t`)).toEqual({
    line: `${input} -m limit --limit`,
    listing: ["--limit        the average rate", "--limit-burst  how many may come at once"],
  });
});

test("matches and targets have summaries", async () => {
  expect((await bash.type(`${input} -m mar\t\t`)).listing).toEqual([]);
  expect((await bash.type(`${input} -m ma\t\t`)).listing).toEqual([
    "mac   the sender's MAC address",
    "mark  the packet's mark",
  ]);
});

test("options that are still required are marked", async () => {
  const marks = async (typed: string) =>
    (await bash.type(`${input} ${typed}${keys.list}`)).listing
      .join(" ")
      .match(/--[-a-z]+ +\(.*?\)/g)
      ?.map((row) => row.replace(/ +/, " "));
  expect(await marks("-m hashlimit --hashlimit-")).toEqual([
    "--hashlimit-upto (one required)",
    "--hashlimit-above (one required)",
    "--hashlimit-name (required)",
  ]);
  for (const protocol of ["icmp", "$PROTO"])
    expect(await marks(`-p ${protocol} --i`)).toBeUndefined();
  expect(await marks("-p icmp -m icmp --i")).toEqual(["--icmp-type (required)"]);
  expect(await marks("-m conntrack --ctstate NEW --ct")).toBeUndefined();
  expect(await marks("-m recent --update --reap --s")).toEqual(["--seconds (required)"]);
});

test("a free-form argument shows its syntax", async () => {
  expect(await bash.type(`${input} -m limit --limit \t`)).toLeaveLine(`${input} -m limit --limit `);
  expect(await bash.type(`${input} -m limit --limit \t\t`)).toEqual({
    line: `${input} -m limit --limit `,
    listing: ["--limit wants a rate such as 5/minute"],
  });
});

test.each([
  ["-s ! ", "the ! goes before the option: ! --source VALUE"],
  ["-i ! lo --", "the ! goes before the option: ! --in-interface VALUE"],
  ["-m state --state ! ", "the ! goes before the option: ! --state VALUE"],
  ["-j ! ", "--jump cannot be negated"],
])("a ! after the option: %s", async (typed, hint) => {
  const { line, listing } = await bash.type(`${input} ${typed}\t\t`);
  expect([line, ...listing.map((row) => row.trim())]).toEqual([
    `${input} ${typed}`,
    `error: ${hint}`,
  ]);
});

test("a text may be a !", async () => {
  const typed = `${input} -m comment --comment ! --ju`;
  expect(await bash.type(`${typed}\t`)).toLeaveLine(`${typed}mp `);
});

describe("what cannot be read", () => {
  const remedy = "install.sh --system --sudo lets TAB read them";
  const user = useBash(world, { ...screen, user: true });

  test.each([
    ["iptables -A DOC", "chains"],
    ["iptables -R INPUT ", "rules"],
    [`${input} -m set --match-set `, "sets"],
  ])("%s", async (typed, what) => {
    const { listing } = await user.type(`${typed}\t\t`);
    expect(listing.map((row) => row.trim())).toEqual([`only root sees the ${what}: ${remedy}`]);
  });

  test.each(["iptables -X ", "iptables -L INPUT "])("%s inserts nothing", async (typed) =>
    expect(await user.type(`${typed}\t`)).toLeaveLine(typed),
  );
});

test("validation names the wrong value", async () => {
  const own = await startBash(world, {
    ...screen,
    setup: "BASH_COMPLETION_CMD_IPTABLES_VALIDATE_INPUT=1",
  });
  expect(await own.type(`${input} -m ttl --ttl-eq 256 --\t\t`)).toEqual({
    line: `${input} -m ttl --ttl-eq 256 --`,
    listing: [" error: --ttl-eq 256: give a number from 0 to 255"],
  });
});

test("rules stand beside their numbers, in numeric order", async () => {
  const rules = Array.from(
    { length: 10 },
    (_, i) => `${`${i + 1}`.padEnd(2)}  -p tcp --dport ${i + 1}`,
  );
  expect(await bash.type("iptables -R WEB \t\t")).toEqual({
    line: "iptables -R WEB ",
    listing: rules,
  });
  const { listing } = await bash.type("iptables -I WEB \t\t");
  expect(listing.slice(0, 11)).toEqual([...rules, "11  (the end)"]);
  expect(listing.slice(11).join()).toContain("--jump");
  expect(listing.length).toBeLessThan(16);
});

test("a number that may mean the rule of either table asks which is meant", async () => {
  await world.run(`for table in nat mangle; do
    iptables -t $table -A POSTROUTING -o $table; iptables -t $table -A POSTROUTING; done`);
  expect((await bash.type("iptables -R POSTROUTING \t\t")).listing).toEqual([
    "1  add -t nat or -t mangle to say which",
    "2  add -t nat or -t mangle to say which",
  ]);
  expect((await bash.type("iptables -t nat -R POSTROUTING \t\t")).listing[0]).toBe("1  -o nat");
});

test("a rule's text has no control characters, and is cut to the width", async () => {
  expect(await bash.type("iptables -R SPARE \t\t")).toEqual({
    line: "iptables -R SPARE ",
    listing: [`1  "bell? ?[2J? ${"é".repeat(59)}...`, "2  -j DROP"],
  });
});

describe("a hint never gets into the line", () => {
  const pick = (name: string) =>
    `${name}() { _comp_cmd_iptables "$@"; COMPREPLY=("\${COMPREPLY[@]:0:1}"); }`;
  const showAll = "bind 'set show-all-if-ambiguous on'";
  test.each([
    ["one match", "", "iptables -R WEB 10\t", "iptables -R WEB 10 "],
    [
      "one match, listed",
      "",
      `${input} -p x\t${keys.clear}${input} --ju${keys.list}`,
      /^iptables -A INPUT --ju(mp )?$/,
    ],
    ["insert-completions", "", `iptables -R SPARE ${keys.insertAll}`, "iptables -R SPARE 1 2 "],
    [
      "insert-completions without offers",
      "",
      `${input} -j LOG --log-prefix ${keys.insertAll}`,
      `${input} -j LOG --log-prefix `,
    ],
    ["menu-complete", "bind TAB:menu-complete", "iptables -R WEB \t\t", "iptables -R WEB 2 "],
    [
      "menu-complete with show-all",
      `${showAll}; bind TAB:menu-complete`,
      "iptables -R WEB \t\t",
      /^iptables -R WEB \d $/,
    ],
    ["show-all", showAll, `${input} -m limit --lim\t`, `${input} -m limit --limit`],
    [
      "show-all with a syntax",
      showAll,
      `${input} -j LOG --log-prefix --l\t`,
      `${input} -j LOG --log-prefix --l`,
    ],
    [
      "show-all-if-unmodified",
      "bind 'set show-all-if-unmodified on'",
      "iptables -R WEB 1\t",
      "iptables -R WEB 1",
    ],
    [
      "a wrapper that picks, under show-all",
      `${showAll}; ${pick("pick")}; wrapper=pick`,
      "iptables -R WEB \t",
      "iptables -R WEB 1 ",
    ],
    [
      "fzf's wrapper",
      `${pick("_fzf_pick")}; wrapper=_fzf_pick`,
      `${input} -p x\t${keys.clear}iptables -R WEB ${keys.list}`,
      /^iptables -R WEB (1 )?$/,
    ],
  ])("%s", async (_, setup, typed, line) => {
    const own = await startBash(world, { ...screen, setup });
    await own.set('complete -F "${wrapper-_comp_cmd_iptables}" iptables');
    expect((await own.type(typed)).line).toEqual(
      typeof line === "string" ? line : expect.stringMatching(line),
    );
  });
});

test("show-all-if-ambiguous shows the hints at the first TAB", async () => {
  const own = await startBash(world, { ...screen, setup: "bind 'set show-all-if-ambiguous on'" });
  expect((await own.type(`${input} -m limit --lim\t`)).listing[0]).toBe(
    "--limit        the average rate",
  );
});

describe("readline's settings for the common start", () => {
  const typed = `${input} -m ttl --ttl-eq drop\t\t`;

  test("colored-completion-prefix leaves no colour on", async () => {
    const own = await startBash(world, {
      ...screen,
      setup: "bind 'set colored-completion-prefix on'",
    });
    await own.type(typed);
    expect(own.terminal.colouredText().trim()).toBe("");
  });

  test.each(["", "bind 'set show-all-if-ambiguous on'"])(
    "a hint keeps its start: %s",
    async (more) => {
      const setup = `bind 'set completion-prefix-display-length 2'; ${more}`;
      const { line, listing } = await (await startBash(world, { ...screen, setup })).type(typed);
      expect(line).toBe(`${input} -m ttl --ttl-eq drop`);
      expect(listing[0].trim()).toBe("--ttl-eq wants a number from 0 to 255");
    },
  );
});

test("HINTS, set and empty, turns them off", async () => {
  const own = await startBash(world, { ...screen, setup: "BASH_COMPLETION_CMD_IPTABLES_HINTS=" });
  expect((await own.type("iptables -R SPARE \t\t")).listing).toEqual(["1  2"]);
  expect(await own.type(`${input} -m limit --limit \t\t`)).toLeaveLine(
    `${input} -m limit --limit `,
  );
});
