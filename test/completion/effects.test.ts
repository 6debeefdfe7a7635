// What a listing foretells of a command. test/oracle/traffic.test.ts puts the same to the kernel.

import { describe, expect, test } from "vitest";
import { effects, ruleWarnings } from "../../src-gen/spec/index.ts";
import { keys } from "../harness/bash.ts";
import { verdicts } from "../harness/direct.ts";
import { startBash, startWorld, useBash, useWorld } from "../harness/fixtures.ts";
import { patternOf, verdictOf } from "../harness/sentences.ts";
import { chainOfRules, cloudHost } from "../harness/sites.ts";

const world = useWorld(cloudHost);
const screen = { hints: true, columns: 80, rows: 24 };
const bash = useBash(world, screen);

/** The verdict, if the listing has one. */
async function outcome(typed: string, shell = bash) {
  const { listing } = await shell.type(`iptables ${typed}${keys.list}`);
  expect(listing.length).toBeLessThanOrEqual(22);
  expect(verdictOf(listing)).toBe(verdictOf(listing.slice(-2)));
  return verdictOf(listing) || undefined;
}

const unclear = " / lock-out not checked: TAB cannot tell what the line stands for";
const notForwarded = " / nothing is forwarded while net.ipv4.ip_forward is 0";
const notAccepted = " / policy DROP of FORWARD still stops these";
const dnat = "-t nat -A PREROUTING -p tcp --dport 81 -j DNAT --to";
const warned = [
  [
    "-A INPUT -p tcp --dport 25 -j ACCEPT",
    "never reached: rule 7 of INPUT rejects these first; use -I",
  ],
  ["-I INPUT 8 -j LOG", "never reached: rule 7 of INPUT rejects these first; use -I INPUT 1"],
  [
    "-A INPUT -p tcp --dport 3000 -j ACCEPT",
    "never reached: rule 7 of INPUT rejects these first; use -I",
  ],
  [
    "-I INPUT 7 -p tcp --dport imaps -j DROP",
    "never reached: rule 1 of services accepts these first; use -I INPUT 1",
  ],
  [
    "-I INPUT 7 -p tcp -m multiport --dports 443,993 -j DROP",
    "never reached: rule 4 of INPUT accepts these first; use -I INPUT 1",
  ],
  [
    "-A services -p tcp --dport 443 -j DROP",
    "never reached: rule 4 of INPUT accepts these first; use -I INPUT",
  ],
  [
    "-A DOCKER-USER -s 198.51.100.7 -j DROP",
    "never reached: rule 1 of DOCKER-USER returns these first; use -I",
  ],
  [
    "-t nat -A POSTROUTING -s 172.17.0.9 -o wan0 -j RETURN",
    "never reached: rule 1 of POSTROUTING masquerades these first; use -I",
  ],
  // -I would change nothing, or would lock the next login out.
  ["-A INPUT -p tcp --dport 443 -j ACCEPT", "never reached: rule 4 of INPUT accepts these first"],
  ["-A INPUT -p tcp -j REJECT", "never reached: rule 7 of INPUT rejects these first"],
  [
    "-I INPUT 7 -s 198.51.100.7 -j DROP",
    "rule 4 of INPUT lets this source in first; use -I INPUT 1",
  ],
  [
    "-I INPUT -p tcp --dport 8080 -j DROP",
    "DNAT sends port 8080 to 172.17.0.2:80 past INPUT; use DOCKER-USER",
  ],
  [
    "-I INPUT -p tcp --dport 8080 -j ACCEPT",
    "DNAT sends port 8080 to 172.17.0.2:80 past INPUT; use DOCKER-USER",
  ],
  [
    "-I INPUT -i wan0 -p tcp --dport 8080 -j DROP",
    "never reached: DNAT sends port 8080 through DOCKER-USER",
  ],
  [
    "-t nat -A PREROUTING -i wan0 -d 192.0.2.1 -p tcp --dport 8080 -j REDIRECT",
    "never reached: rule 2 of DOCKER forwards these first; use -I",
  ],
  [
    "-I DOCKER-USER -p tcp --dport 8080 -j DROP",
    "after NAT, port 8080 is 80 here; use -m conntrack --ctorigdstport",
  ],
  ["-P OUTPUT DROP", "policy DROP cuts every connection: no rule of OUTPUT lets one through"],
  [
    "-t security -P INPUT DROP",
    "policy DROP cuts every connection: no rule of INPUT lets one through",
  ],
  ["-t raw -F", "this empties PREROUTING, so its policy DROP cuts every connection"],
];

const fine = [
  ["-I INPUT -p tcp --dport 3000 -j ACCEPT", "adds rule 1 to INPUT"],
  ["-I INPUT 4 -p tcp --dport 80 -j ACCEPT", "adds rule 4 to INPUT"],
  ["-I INPUT 7 -s 0.0.0.0/0 -j DROP", "adds rule 7 to INPUT"],
  ["-I INPUT 7 -j DROP", "adds rule 7 to INPUT"],
  ["-I INPUT -s 198.51.100.7 -j DROP", "adds rule 1 to INPUT"],
  ["-I INPUT -s 198.51.100.7,198.51.100.8 -j DROP", "adds rules to INPUT"],
  ["-I INPUT 7 -p tcp --dport 25 -j DROP", "adds rule 7 to INPUT"],
  ["-I INPUT 7 -p tcp --dport 440:450 -j DROP", "adds rule 7 to INPUT"],
  ["-I INPUT 7 -p udp --dport 443 -j DROP", "adds rule 7 to INPUT"],
  ["-I INPUT -i lo -p tcp --dport 80", "adds rule 1 to INPUT, without a target"],
  ["-I INPUT -i br0 -p tcp --dport 8080 -j DROP", "adds rule 1 to INPUT"],
  ["-I DOCKER-USER -p tcp -m conntrack --ctorigdstport 8080 -j DROP", "adds rule 1 to DOCKER-USER"],
  ["-I DOCKER-USER -o wan0 -p tcp --dport 8080 -j DROP", "adds rule 1 to DOCKER-USER"],
  ["-A SPARE -p tcp --dport 443 -j DROP", "adds rule 1 to SPARE"],
  [`${dnat} 192.0.2.1:443`, "adds rule 2 to PREROUTING in -t nat"],
  // A step that is not yet enough is no mistake.
  [`${dnat} 192.0.2.9:22`, `adds rule 2 to PREROUTING in -t nat${notAccepted}`],
  [
    "-t nat -A POSTROUTING -s 192.0.2.0/24 -o wan0 -j MASQUERADE",
    `adds rule 2 to POSTROUTING in -t nat${notAccepted}`,
  ],
  [`${dnat} 172.17.0.2:80`, `adds rule 2 to PREROUTING in -t nat${notForwarded}`],
  [`${dnat} 192.0.2.9 -s 172.17.0.0/24`, `adds rule 2 to PREROUTING in -t nat${notForwarded}`],
  ["-I INPUT -p tcp --dport 80 -j $TARGET", `adds a rule to INPUT${unclear}`],
  ["-D INPUT 4", "deletes rule 4 of INPUT: -p tcp --dports 443,6443 -j ACCEPT"],
  ["-D INPUT -p 1 -j ACCEPT", "deletes rule 2 of INPUT: -p icmp -j ACCEPT"],
  ["-D INPUT -s $HOST -j ACCEPT", `deletes a rule of INPUT${unclear}`],
  ["-R INPUT 3 -i lo -j RETURN", "replaces rule 3 of INPUT: -i lo -j ACCEPT"],
  ["-R INPUT 3 -i $LINK -j RETURN", `replaces a rule of INPUT${unclear}`],
  ["-t nat -F", "empties -t nat: 4 rules in 3 chains"],
  ["-F services", "empties services: 1 rule"],
  // A DROP policy in FORWARD cuts no login.
  ["-F", "empties -t filter: 15 rules in 5 chains"],
  ["-t $TABLE -F", `changes the firewall${unclear}`],
  ["-P INPUT DROP", "sets the policy of INPUT to DROP"],
  ["-P FORWARD DROP", "leaves the policy of FORWARD at DROP"],
  ["-N fresh", "makes the chain fresh"],
  ["-X SPARE", "deletes the chain SPARE"],
  ["-t mangle -X", "deletes every user-defined chain of -t mangle"],
  ["-E SPARE other", "renames SPARE to other"],
  ["-Z INPUT", "resets counters of INPUT"],
];

test.each(warned)("%s", async (typed, row) =>
  expect(await outcome(`${typed} `)).toBe(`warning: ${row}`),
);

test.each(fine)("%s", async (typed, row) =>
  expect(await outcome(`${typed} `)).toBe(`Enter: ${row}`),
);

test.each([
  "-L INPUT ",
  "-C INPUT ",
  "-I INPUT ",
  "-I INPUT -j ",
  "-I INPUT -j ACCEPT -m state ",
  "-I INPUT -j ACCEPT ! ",
  "-I POSTROUTING -j MASQUERADE ",
  "-I INPUT -j ACC",
])("%s changes nothing, or is not whole", async (typed) =>
  expect(await outcome(typed)).toBeUndefined(),
);

test("each row has a case", () => {
  // lock-out.test.ts and traffic.test.ts have the rows that need other machines.
  const rows = [...warned, ...fine].map(([, row]) => row.replace(/ \/ .*/, ""));
  const untried = Object.entries({ ...ruleWarnings, ...effects })
    .filter(([name]) => name !== "late-ban")
    .filter(([, sentence]) => !rows.some((row) => patternOf(sentence).test(row)));
  expect(untried).toEqual([]);
});

test("a table too large to read still has its policies", async () => {
  const large = await startWorld(`${chainOfRules(6000)}; iptables -P INPUT DROP`);
  const own = await startBash(large, screen);
  for (const _ of ["the TAB that finds out", "a later one"]) {
    expect(await outcome("-F ", own)).toMatch(/^warning: this empties INPUT/);
    expect(await outcome("-F BIG ", own)).toBe("Enter: empties BIG");
  }
  expect(await outcome("-D BIG 2 ", own)).toMatch(/^Enter: deletes rule 2 of BIG: -s 10\.0\.0\.1 /);
});

test("a rule is not dead while packets that are not tracked get to it", async () => {
  const untracked = await startWorld(`for program in iptables ip6tables; do
      $program -A INPUT -m conntrack --ctstate NEW,ESTABLISHED,RELATED -j ACCEPT
    done
    iptables -t raw -A PREROUTING -p udp --dport 53 -j NOTRACK`);
  const rows = await verdicts(untracked, [
    "iptables -A INPUT -p udp --dport 53 -j ACCEPT ",
    "ip6tables -A INPUT -s fe80::/10 -j ACCEPT ",
    "ip6tables -A INPUT -p udp --dport 53 -j ACCEPT ",
  ]);
  expect(rows).toEqual([
    "Enter: adds rule 2 to INPUT",
    "Enter: adds rule 2 to INPUT",
    "warning: never reached: rule 1 of INPUT accepts these first",
  ]);
});

test.each([
  [
    "-N logs; iptables -A logs -j LOG; iptables -A logs -j DROP; iptables -A INPUT -p tcp -j logs",
    "-A INPUT -p tcp --dport 80 -j ACCEPT",
    "warning: never reached: rule 1 of INPUT drops these first; use -I",
  ],
  [
    "-A INPUT -s 198.51.100.0/24 -j DROP",
    "-A INPUT -s 198.51.100.7 -j REJECT",
    "warning: never reached: rule 1 of INPUT drops these first",
  ],
  [
    "-t nat -A PREROUTING -j DNAT --to 192.0.2.9",
    "-A INPUT -s 198.51.100.7 -j DROP",
    "Enter: adds rule 1 to INPUT",
  ],
  // A number is compared as one, and only while no target may have changed it.
  [
    "-A INPUT -m length --length 90:1000 -j DROP",
    "-A INPUT -m length --length 100:200 -j LOG",
    "warning: never reached: rule 1 of INPUT drops these first; use -I",
  ],
  [
    "-A INPUT -m length --length 100:200 -j DROP",
    "-A INPUT -m length --length 150:1000 -j LOG",
    "Enter: adds rule 2 to INPUT",
  ],
  [
    "-t mangle -A INPUT -j MARK --set-mark 1; iptables -t mangle -A INPUT -m length --length 100 -j DROP",
    "-t mangle -A INPUT -m length --length 100 -j LOG",
    "Enter: adds rule 3 to INPUT in -t mangle",
  ],
])("after %s: %s", async (rules, typed, verdict) =>
  expect(await verdicts(await startWorld(`iptables ${rules}`), [`iptables ${typed} `])).toEqual([
    verdict,
  ]),
);

test("a user who cannot read the rules is told that nothing was checked", async () => {
  const user = await startBash(world, { ...screen, user: true });
  expect(await outcome("-I INPUT -j DROP ", user)).toBe(
    "Enter: adds a rule to INPUT / lock-out not checked: the rules were not read",
  );
});

test.each(["@banned", "{ 198.51.100.1, 198.51.100.2 }"])(
  "a rule that iptables prints without nft's match on %s is no ground for a warning",
  async (set) => {
    const shared = await startWorld(
      `iptables -A INPUT -i lo -j ACCEPT; iptables -A OUTPUT -j DROP
      nft add set ip filter banned '{ type ipv4_addr; }'
      nft add rule ip filter INPUT 'ip saddr ${set} drop'`,
      { backend: "nft" },
    );
    const own = await startBash(shared, screen);
    for (const typed of ["-A INPUT -p tcp --dport 22 -j ACCEPT ", "-A INPUT -j DROP "])
      expect(await outcome(typed, own)).toMatch(/^Enter: adds /);
    expect(await outcome("-A OUTPUT -j ACCEPT ", own)).toMatch(/^warning: never reached/);
  },
);

describe("a line that ends without a space", () => {
  test.each([
    ["-P OUTPUT DROP", /^warning: policy DROP cuts/],
    ["-t raw -F", /^warning: this empties/],
    ["-A INPUT -p tcp --dport 25 -j ACCEPT", /^warning: never reached/],
    ["-A INPUT -j ACCEPT -p udp --dport=54321", /^warning: never reached/],
    ["-A INPUT -j ACCEPT -m comment --comment mail", /^warning: never reached/],
    ['-A INPUT -j ACCEPT -m comment --comment "mail in"', /^warning: never reached/],
    ["-A INPUT -j ACCEPT -m state --state NEW,INVALID", /^warning: never reached/],
    ["-A INPUT -j ACCEPT -p UDP", /^warning: never reached/],
    ["-A INPUT -s 198.51.100.7 -j services", /^warning: never reached/],
    ["-A INPUT -j ACCEPT -p tcp --syn", /^warning: never reached/],
    ["-I INPUT -j DROP -p tcp --dport 8080", /^warning: DNAT sends/],
    ["-D INPUT 9", /^error: 9 is past the end/],
  ])("%s shows its row at the second TAB", async (typed, row) => {
    const { line, listing } = await bash.type(`iptables ${typed}\t\t`);
    expect(line).toBe(`iptables ${typed}`);
    expect(listing.at(-1).trim()).toMatch(row);
  });

  test("a line with nothing wrong gets its space, and a listing says what it does", async () => {
    expect(await bash.type("iptables -I INPUT -i wan0 -j ACCEPT\t")).toLeaveLine(
      "iptables -I INPUT -i wan0 -j ACCEPT ",
    );
    expect(await outcome("-D INPUT 2")).toBe("Enter: deletes rule 2 of INPUT: -p icmp -j ACCEPT");
  });

  test("a word that TAB has just completed gets its space", async () =>
    expect(await bash.type("iptables -P OUTPUT DR\t")).toLeaveLine("iptables -P OUTPUT DROP "));

  test("with show-all-if-ambiguous, the first TAB shows the row", async () => {
    const own = await startBash(world, { ...screen, setup: "bind 'set show-all-if-ambiguous on'" });
    const { line, listing } = await own.type("iptables -P OUTPUT DROP\t");
    expect(line).toBe("iptables -P OUTPUT DROP");
    expect(listing.at(-1)).toContain("warning:");
  });
});
