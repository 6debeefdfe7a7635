// A listing is a help page that fits the screen.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { startBash, useBash, useWorld } from "../harness/fixtures.ts";
import { runs } from "../harness/sampling.ts";
import { manyChains, server } from "../harness/sites.ts";

const world = useWorld(
  `${server}\n${manyChains(300, 0).replace("iptables-restore", "iptables-restore -n")}`,
);
// readline's own defaults, with which a long listing would ask first and page.
const asking = "bind 'set completion-query-items 100'; bind 'set page-completions on'";
const small = { hints: true, columns: 80, rows: 24, setup: asking };
const bash = useBash(world, small);
const plain = useBash(world);
const input = "iptables -A INPUT";
const list = async (typed: string, shell = bash) => (await shell.type(typed + keys.list)).listing;

/** The candidates in a listing: each row's first word, or all of them where they share it. */
const wordsIn = (listing: string[], offers: string[]) =>
  listing.flatMap((row) => {
    const words = row.trim().split(/ +/);
    const isService = /^[a-z]\S* +\d+$/.test(row.trim());
    const isShared = !isService && words.every((word) => offers.includes(word));
    return isShared ? words : [words[0].replace(/,$/, "")];
  });

describe.each([
  [80, 24],
  [160, 50],
  [40, 12],
  [200, 150],
])("at %i by %i", (columns, rows) => {
  const shell = useBash(world, { ...small, columns, rows });

  test.each([
    "iptables ",
    `${input} -j `,
    `${input} -m `,
    `${input} -p `,
    `${input} -m hashlimit `,
    "iptables -p tcp --dport ",
    "iptables -p icmp --icmp-type ",
    "iptables -t nat -A ",
  ])("%s fits, and shows or counts every offer once", async (typed) => {
    const offers = await plain.offers(typed);
    const listing = await list(typed, shell);
    expect(listing.length).toBeLessThanOrEqual(rows - 2);
    expect(listing.filter((row) => row.length >= columns)).toEqual([]);

    const more = Number(/^and (\d+) more: type a letter$/.exec(listing.at(-1))?.[1] ?? 0);
    const shown = wordsIn(more ? listing.slice(0, -1) : listing, offers);
    expect(shown.filter((word) => !offers.includes(word))).toEqual([]);
    expect([new Set(shown).size, shown.length + more]).toEqual([shown.length, offers.length]);
  });
});

test.each([
  ["iptables ", "--append --policy --jump --modprobe"],
  [
    `${input} -p tcp -m limit -m hashlimit --`,
    "--hashlimit-name --hashlimit-burst --limit --dport --jump",
  ],
  ["iptables -t nat -A OUTPUT -j DNAT ", "--to-destination --random --source"],
  [`${input} -j `, "ACCEPT RETURN fw-log EMPTY AUDIT"],
  [`${input} -m `, "conntrack udp addrtype"],
  [`${input} -p `, "tcp udp icmp sctp gre"],
  ["iptables -L ", "INPUT EMPTY --zero --numeric"],
])("%s lists %s in that order", async (typed, wanted) => {
  const shown = wordsIn(await list(typed), await plain.offers(typed));
  expect(shown.filter((word) => wanted.split(" ").includes(word)).join(" ")).toBe(wanted);
});

test("the more rules use a value, the earlier it is listed", async () => {
  await world.run(`for uses in 1 2 4 8 16; do for _ in $(seq $uses); do
    ip6tables -t mangle -A INPUT -m comment --comment used-$uses; done; done`);
  const listing = await list("ip6tables -t mangle -A INPUT -m comment --comment used");
  expect(listing.join().match(/(?<=used-)\d+/g)).toEqual(["16", "8", "4", "2", "1"]);
});

test("what matters keeps its summary, and the rest shares rows", async () => {
  const listing = await list("iptables ");
  expect(listing[0]).toBe("--append, -A         add a rule at a chain's end");
  expect(listing.at(-1)).toMatch(/--help {2}--version {2}!$/);
});

test("among many chains the everyday targets keep their summaries", async () => {
  const listing = await list("iptables -t nat -A OUTPUT -j ");
  expect(listing.slice(0, 2)).toEqual(
    ["ACCEPT    let the packet through", "DNAT      change the destination address"].map((row) =>
      expect.stringMatching(row.replace(/ +/, " +")),
    ),
  );
  expect(listing.at(-1)).toMatch(/^and \d+ more: type a letter$/);
});

test("a rule loses what says nothing, then what others share, and then its longest part", async () => {
  await world.run(`iptables -t mangle -N ALIKE; rule() { iptables -t mangle -A ALIKE "$@" -j ACCEPT; }
    rule -s 192.0.2.9 -p tcp --dport 22 -m comment --comment login
    for port in 8080 5432; do
      rule -s 198.51.100.0/24 -i wan0 -p udp -m conntrack --ctorigdstport $port --ctdir ORIGINAL; done
    rule -i lan0 -m comment --comment ${"x".repeat(99)} -m mark --mark 1`);
  expect(await list("iptables -R ALIKE ")).toEqual([
    '1  -s 192.0.2.9 -p tcp --dport 22 "login" -j ACCEPT',
    "2  ... -i wan0 -p udp -m conntrack --ctorigdstport 8080 ... -j ACCEPT",
    "3  ... -i wan0 -p udp -m conntrack --ctorigdstport 5432 ... -j ACCEPT",
    `4  -i lan0 "${"x".repeat(42)}... --mark 0x1 -j ACCEPT`,
  ]);
});

test("two rules that differ never get the same row", async () => {
  const long = (middle: string) =>
    `-m comment --comment ${"a".repeat(90)}${middle}${"z".repeat(90)}`;
  const parts = [
    ["-s 198.51.100.0/24", "-s 203.0.113.0/24"],
    ["-d 192.0.2.111 -i a-long-link0", "-d 192.0.2.111 -i a-long-link1"],
    [
      "-p tcp --dport 1 --sport 2",
      "-p tcp --dport 1 -m tcp --sport 2",
      "-p tcp -m multiport --dports 1",
    ],
    [long("1"), long("2"), ""],
    ["-m mark --mark 1 -j ACCEPT", "-m connmark --mark 1 -j ACCEPT"],
  ];
  const rule = fc
    .tuple(...parts.map((ways) => fc.constantFrom(...ways)))
    .map((own) => own.join(" "));
  const chains = fc.sample(
    fc.uniqueArray(rule, { minLength: 2, maxLength: 20, size: "max" }),
    runs(5),
  );
  for (const rules of chains) {
    const saved = await world.run(`iptables -t security -F
      ${rules.map((own) => `iptables -t security -A INPUT ${own}`).join("\n")}
      iptables -t security -S INPUT | grep ^-A | sort -u | wc -l`);
    const rows = (await list("iptables -t security -R INPUT ")).map((row) =>
      row.replace(/^\d+ +/, ""),
    );
    expect(new Set(rows).size, rows.join("\n")).toBe(Number(saved));
  }
});

test("above the offers, a user reads why there are no others", async () => {
  const user = await startBash(world, { ...small, user: true });
  expect((await list("iptables -A ", user)).slice(0, 2)).toEqual([
    expect.stringMatching(/^only root sees the chains: /),
    "INPUT    packets for this machine",
  ]);
  expect((await list("iptables -D INPUT ", user))[0]).toMatch(/^only root sees the rules: /);
});

describe.each(["show-all-if-ambiguous", "show-all-if-unmodified"])("with %s", (setting) => {
  const shell = useBash(world, { ...small, setup: `bind 'set ${setting} on'` });

  test.each([
    "iptables -",
    "iptables -t nat -A K",
    "iptables -t nat -A KUBE-SVC-000000000000",
    `${input} -j re`,
    `${input} -j MASQ`,
    `${input} -m state --state NEW,`,
    `${input} -m state --state 'NEW,`,
    `${input} -m mac --mac-source 0x`,
    `${input} -p tcp --dport `,
    `${input} -p tcp --dport s`,
    `${input} -g `,
  ])("%s leaves the line as a plain TAB does", async (typed) =>
    expect((await shell.type(`${typed}\t`)).line).toBe((await plain.type(`${typed}\t`)).line),
  );
});

test("text that is not ASCII is padded and cut by columns", async () => {
  await world.run(`for chain in Zürich-büro Z東京 Zoo; do iptables -t raw -N $chain; done
    for text in ${"ä".repeat(14)} b ${"東".repeat(50)} x${"東".repeat(50)}; do
      iptables -t raw -A Zoo -m comment --comment $text; done`);
  const chains = await list("iptables -t raw -A Z");
  expect(chains.map((row) => row.replace(/\d.*/, "")).sort()).toEqual([
    "Zoo          ",
    "Zürich-büro  ",
    "Z東京        ",
  ]);
  const rules = await list("iptables -t raw -R Zoo ");
  expect(rules.map((row) => row[0])).toEqual(["1", "2", "3", "4"]);
  for (const row of rules.slice(2)) {
    expect(row).toMatch(/東\.\.\.$/);
    expect(row.replaceAll("東", "..").length).toBeLessThan(80);
  }
});

test("in a rule, a full-width letter takes two columns, and a combining accent none", async () => {
  const [wide, accented] = ["Ａ".repeat(50), "e\u0301".repeat(45)];
  await world.run(`ip6tables -t raw -F PREROUTING
    for text in ${wide} ${accented}; do
      ip6tables -t raw -A PREROUTING -m comment --comment $text -j DROP; done`);
  expect(await list("ip6tables -t raw -R PREROUTING ")).toEqual([
    expect.stringMatching(/^1 +"Ａ+\.\.\. -j DROP$/),
    `2  "${accented}" -j DROP`,
  ]);
});

// Only at every fourth length would a cut by bytes end within a character.
describe.each(["x", "xx", "xxx", "xxxx"])("a cut leaves characters whole: %s東東...", (start) => {
  const text = start + "東".repeat(50);

  test("in a message", async () =>
    expect((await list(`${input} -j ${text} `)).at(-1)).toMatch(/^error: .* x+東+\.\.\.$/));

  test("in a rule", async () => {
    await world.run(`ip6tables -t raw -F
      for text in ${text} b; do ip6tables -t raw -A OUTPUT -m comment --comment $text; done`);
    expect((await list("ip6tables -t raw -R OUTPUT "))[0]).toMatch(/^1 +"x+東+\.\.\.$/);
  });
});

test("where chains overflow, those with rules keep their rows, and the rest form columns", async () => {
  await world.run(`for name in a{1..40} b-longer-name{1..40} z{1..14}; do ip6tables -N $name; done
    for name in z{1..14}; do ip6tables -A $name; done`);
  const listing = await list("ip6tables -A ");
  expect(listing.slice(3, 17).filter((row) => !/^z\d+ +1 rule, /.test(row))).toEqual([]);
  const starts = listing
    .slice(17, -1)
    .map((row) => [...row.matchAll(/\S+/g)].map(({ index }) => index));
  expect(starts).toEqual(Array(4).fill([0, 17, 34, 51]));
  expect(listing.at(-1)).toBe("and 64 more: type a letter");
});

test("of over a thousand used ports, each is shown or counted", async () => {
  await world.run(`for first in $(seq 40000 15 41199); do
    ip6tables -t security -A INPUT -p tcp -m multiport --dports $(seq -s, $first $((first + 14))); done`);
  const typed = "ip6tables -A INPUT -p tcp --dport ";
  const offers = await plain.offers(typed);
  const listing = await list(typed);
  const shown = wordsIn(listing.slice(0, -1), offers);
  expect(offers).toContain("41199");
  expect(listing.at(-1)).toBe(`and ${offers.length - shown.length} more: type a letter`);
});

describe("once a rule has its target", () => {
  const noted = async (typed: string, right = "") => {
    const { listing } = await bash.type(typed + keys.list, right);
    return listing.flatMap((row) => /^ ?(--[a-z-]+)(, -.)? {2,}[^-! ]/.exec(row)?.[1] ?? []);
  };

  test("the options share two rows above the verdict", async () => {
    const listing = await list("iptables -I OUTPUT -p tcp --dport 443 -j ACCEPT ");
    expect(listing.slice(0, 3)).toEqual([
      "--sport  --syn  --tcp-flags  --tcp-option  --source  --destination",
      "--out-interface  --match  --table  --verbose  --fragments  !",
      expect.stringMatching(/^Enter: adds rule 1 to OUTPUT/),
    ]);
  });

  test.each([
    ["-m conntrack --ctstate NEW -g EMPTY ", []],
    ["-m limit -j $TARGET ", []],
    ["-m limit -j REJECT ", ["--reject-with"]],
    ["-j DROP -m limit ", ["--limit", "--limit-burst"]],
    ["-m comment -j DROP ", ["--comment"]],
  ])("%s keeps the summaries of %j", async (rule, options) =>
    expect(await noted(`${input} ${rule}`)).toEqual(options),
  );

  test("a typed dash, or a place before the target, gets every summary", async () => {
    expect(await noted(`${input} -j DROP -`)).toContain("--source");
    expect(await noted(`${input} `, " -j DROP")).toContain("--source");
  });
});
