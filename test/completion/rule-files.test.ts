// What a listing says of a rule file's lines. iptables-restore must agree on each.

import { beforeEach, describe, expect, test } from "vitest";
import { keys } from "../harness/bash.ts";
import { verdicts } from "../harness/direct.ts";
import { startBash, useWorld } from "../harness/fixtures.ts";
import { filter, handWritten, saved, table } from "../harness/rule-files.ts";

const world = useWorld("");
const file = "/tmp/rules";

const running = filter(
  ":INPUT ACCEPT [0:0]",
  ":FORWARD DROP [0:0]",
  ":OUTPUT ACCEPT [0:0]",
  ":web - [0:0]",
  "-A INPUT -p tcp -m tcp --dport 22 -j ACCEPT",
  "-A INPUT -s 192.0.2.7/32 -j web",
  "-A web -m state --state NEW -j LOG",
);

async function verdict(text: string | Buffer, command = "iptables-restore") {
  world.write(file, text);
  return (await verdicts(world, [`${command} ${file} `]))[0];
}

const loads = (command = "iptables-restore") =>
  world.run(`${command} ${file}`).then(
    () => true,
    () => false,
  );

beforeEach(() =>
  world.run(`iptables-restore <<'END'\n${running}*nat\nCOMMIT\n*mangle\nCOMMIT\n*raw\nCOMMIT\nEND`),
);

/** The file, the start of its error after "line", and maybe the command. */
const refused: [string | Buffer, string, string?][] = [
  [filter().replaceAll("\n", "\r\n"), "1: it ends in CR, as on Windows"],
  [filter("-A INPUT -j DROP\r"), "2: it ends in CR"],
  [`\ufeff${filter()}`, "1: save the file as plain text"],
  [Buffer.from(`\ufeff${filter()}`, "utf16le"), "1: save the file as plain text"],
  ["#!/bin/sh\nset -e\n", "2: this is for a shell"],
  [filter("sudo iptables -F"), "2: this is for a shell"],
  ["-P INPUT DROP\n", "1: no table is open"],
  [table("filtre"), "1: no table is called filtre"],
  ["# mine\n*filter\n-A INPUT\n", "2: *filter has no COMMIT"],
  [`*nat\n${filter()}`, "1: *nat has no COMMIT"],
  ["*filter\nCOMMIT \n", "2: write COMMIT alone"],
  [filter(" "), "2: it has only blanks"],
  [filter("  # note"), "2: remove the blanks before the #"],
  [filter(":INPUT REJECT [0:0]"), "2: INPUT needs ACCEPT or DROP"],
  [filter(":web"), "2: web needs a -"],
  [filter(":DROP - [0:0]"), "2: DROP cannot name a chain"],
  [filter("[7] -A INPUT"), "2: write the counters as"],
  [filter(":INPUT DROP"), "2: write the counters as", "iptables-restore -c"],
  [filter("-A INPUT -j ACCEPT # fine"), "2: a comment needs a line of its own"],
  [filter("-A INPUT -j LOG --log-prefix 'no way in'"), "2: single quotes group no words"],
  [filter("-A INPUT \\", "-j DROP"), "2: a backslash joins no lines"],
  [filter("-t nat -A OUTPUT"), "2: -t cannot be used in a rule file"],
  [filter("-j DROP"), "2: it has no command"],
  [filter("-A INPUT -j DROP !"), "2: the last ! has no option"],
  [filter("-A INPUT -m multiport --dports 1,2"), "2: --dports needs -p"],
  [filter("-A INPUT -m tcp --dport 80"), "2: the rule needs -p tcp"],
  [filter("-A INPUT -m state"), "2: state needs an option, such as --state"],
  [filter("-A INPUT -s"), "2: --source needs"],
  [filter("-A INPUT -s 192.0.2.*"), "2: --source 192.0.2.*: give"],
  [filter("-A INPUT -p tcp --dport $PORT"), "2: --dport $PORT: give"],
  [filter("-A FORWARD -j MASQUERADE"), "2: MASQUERADE works only in POSTROUTING of -t nat"],
  [filter("-A INPUT -s 192.0.2.7"), "2: 192.0.2.7 is an address for iptables", "ip6tables-restore"],
  // A line differs from a valid one only in a value.
  [filter("-A INPUT -s 192.0.2.255", "-A INPUT -s 192.0.2.256"), "3: --source"],
  [filter("-A INPUT -s 192.0.2.0/32", "-A INPUT -s 192.0.2.0/33"), "3: --source"],
  [filter("-A INPUT -s ::ffff", "-A INPUT -s ::fffff"), "3: --source", "ip6tables-restore"],
  [filter("-A INPUT -p tcp --dport 65535", "-A INPUT -p tcp --dport 65536:"), "3: --dport"],
  [filter(...["1:2", "2:1"].map((to) => `-A INPUT -p tcp -m multiport --ports ${to}`)), "3: --p"],
  [filter("-A INPUT -i eth0", "-A INPUT -i sixteen-letters-x"), "3: --in-interface"],
  [filter("-A INPUT -j LOG --log-prefix a", '-A INPUT -j LOG --log-prefix ""'), "3: --log-prefix"],
  // The chains are the file's.
  [filter("-A INPUT -s 192.0.2.7/32 -j web"), "2: no chain web"],
  [filter("-A web -m state --state NEW -j LOG"), "2: no chain web"],
  [filter("-A INPUT -j late", ":late -"), "2: no chain late"],
  [filter("-N gone", "-X gone", "-A INPUT -g gone"), "4: no chain gone"],
  [filter("-A PREROUTING"), "2: no chain PREROUTING"],
  [filter("-A INPUT -j accept"), "2: no target is called accept; ACCEPT is one"],
  [filter("-A input"), "2: no chain is called input; INPUT is one"],
  [filter("-A INPUT -j OUTPUT"), "2: OUTPUT is built in"],
  [filter(":web -", "-N web"), "3: -t filter has a chain web already"],
  [filter("-N web"), "2: -t filter has a chain web already", "iptables-restore -n"],
  [filter("-N a", "-A a", "-X a"), "4: a still has rules"],
  [filter("-F web", "-X web"), "3: INPUT still jumps to web", "iptables-restore -n"],
  [filter("-A INPUT", "-I INPUT 3"), "3: 3 is past the end"],
  [filter("-D INPUT 3"), "2: 3 is past the end", "iptables-restore -n"],
  [filter("-D INPUT -j DROP"), "2: INPUT has no such rule", "iptables-restore -n"],
  [filter("-N a", "-N b", "-A INPUT -j a", "-A a -j b", "-A b -j a"), "6: a jump to a would make"],
  [filter("-N a", "-A a -m owner --uid-owner 0", "-A INPUT -j a"), "3: owner cannot be used below"],
];

test.each(refused)("%j is refused at line %s", async (text, error, command = undefined) => {
  const start = `error: line ${error}`;
  expect((await verdict(text, command)).slice(0, start.length)).toBe(start);
  expect(await loads(command)).toBe(false);
});

const byHand = filter(
  "# The same rules, as a person writes them.",
  "-P FORWARD DROP",
  "",
  "--new-chain web",
  "[3:180] -A web -j LOG -m state --state new ",
  "\t-A INPUT --source 192.0.2.7 --jump web",
  "-I INPUT -p tcp --dport ssh -j ACCEPT",
  "-6 -A INPUT -s ::1",
);
const edited = (from: string | RegExp, to: string) => running.replace(from, to);

/** The file, the start of its row after "Enter:", and maybe the command. */
const taken: [string, string, string?][] = [
  [running, "changes nothing; these rules run already"],
  [byHand, "changes nothing; these rules run already"],
  [edited("COMMIT", "-A web\nCOMMIT"), "replaces filter: adds 1 rule"],
  [edited(/-A INPUT.*\n.*\n/, "-A web\n"), "replaces filter: adds 1 rule, removes 2"],
  [edited(/(-A INPUT.*\n)(.*\n)/, "$2$1"), "replaces filter: reorders rules"],
  [edited("FORWARD DROP", "FORWARD ACCEPT"), "replaces filter: sets FORWARD to ACCEPT"],
  [["raw", "nat", "mangle"].map((name) => table(name, "-A OUTPUT")).join(""), "replaces 3 tables"],
  [edited(":web", ":new -\n:web"), "replaces filter: makes 1 chain"],
  [edited(/.*web.*\n/g, ""), "replaces filter: removes 2 rules"],
  [running + table("nat", "-A OUTPUT") + table("mangle", "-A INPUT"), "replaces nat, mangle: adds"],
  [filter(":web -"), "changes filter: removes 1 rule", "iptables-restore --noflush"],
  [filter("-D INPUT -s 192.0.2.7 -j web"), "changes filter: removes 1", "iptables-restore -n"],
  [filter("-A web -s 192.0.2.1,192.0.2.2", "-D web 3"), "changes filter", "iptables-restore -n"],
  [filter("-N a", "-A a -j a", "-X web"), "changes nothing", "iptables-restore -T nat"],
  [filter("-N a", '-A a -m comment --comment "# \\" -j x"', "-A a -j a"), "replaces filter"],
  [filter("-E web www"), "loads rules that were not checked: TAB cannot", "iptables-restore -n"],
];

test.each(taken)("%j %s", async (text, row, command = undefined) => {
  const start = `Enter: ${row}`;
  expect((await verdict(text, command)).slice(0, start.length)).toBe(start);
  expect(await loads(command)).toBe(true);
});

test.each(["iptables-restore", "ip6tables-restore"])(
  "%s finds a rule again to which iptables has added defaults",
  async (command) => {
    const rule = "-A OUTPUT -m recent --update --seconds 60";
    world.write(file, filter(rule));
    expect(await loads(command)).toBe(true);
    expect(await verdict(filter(rule), command)).toContain("changes nothing");
    for (const more of ["--rdest", "--name other"])
      expect(await verdict(filter(`${rule} ${more}`), command)).toContain("adds 1 rule, removes 1");
  },
);

test.each([
  ["*filter\nCOMMIT", "2: the legacy back end needs a newline"],
  [filter(":web ACCEPT [0:0]"), "2: web needs a -"],
  [filter(":web -", ":web -"), "3: -t filter has a chain web already"],
])("iptables-legacy alone refuses %j", async (text, error) => {
  expect(await verdict(text, "iptables-legacy-restore")).toContain(`error: line ${error}`);
  expect(await loads("iptables-legacy-restore")).toBe(false);
  expect(await verdict(text, "iptables-nft-restore")).not.toContain("error");
  expect(await loads("iptables-nft-restore")).toBe(true);
});

test.each([
  [filter("-X OUTPUT"), "-X in line 2"],
  [filter(":web -", "-I web 2"), "2 in line 3"],
])("what the nft back end makes of %j depends on its past", async (text, what) => {
  await world.run(`iptables-nft-restore <<'END'\n${running}END`);
  expect(await verdict(text, "iptables-nft-restore -n")).toContain(`TAB cannot follow ${what}`);
});

describe("the limits", () => {
  test.each([
    ["written by hand", handWritten(200), /^Enter: replaces filter: adds 199 rules/],
    ["saved", saved(2000), /^Enter: replaces filter, nat: adds 2000 rules/],
  ])("a long file, %s, is judged to its last line", async (_, text, row) => {
    expect(await verdict(text)).toMatch(row);
    const last = text.split("\n").length - 1;
    expect(await verdict(text.replace(/COMMIT\n$/, "-A INPUT -s 1.2.3.400\nCOMMIT\n"))).toContain(
      `error: line ${last}: --source`,
    );
  });

  test("a file of 5,000 lines or 1 MB is read, and no longer one", async () => {
    for (const most of ["#\n".repeat(4999), `${"#".repeat(999_997)}\n`]) {
      expect(await verdict(`${most}x\n`)).toMatch(/^error: line (5000|2):/);
      expect(await verdict(`${most}x\n\n`)).toContain("not checked: over 5,000 lines or 1 MB");
    }
  });

  test("a file that takes too long is given up", async () => {
    const setup = "mkdir ~/bin; PATH=~/bin:$PATH";
    const bash = await startBash(world, { hints: true, setup });
    world.write(`${bash.home}/bin/head`, "#!/bin/sh\nexec sleep 999\n", 0o755);
    world.write(file, running);
    // The first TAB asks iptables for its version, which must not run out of time.
    await bash.type(`iptables-restore -T nat ${keys.list}`);
    await bash.set("_comp_cmd_iptables__most_ticks=10");
    const { listing } = await bash.type(`iptables-restore ${file} ${keys.list}`);
    expect(listing.at(-1)).toContain("not checked: that took too long");
  });

  test("nothing of a file is run, or reaches the terminal", async () => {
    const bash = await startBash(world, { hints: true, setup: "touch a.txt" });
    const run = "$(>ran)`>ran`a[$(>ran)]";
    for (const [text, shown] of [
      [filter(`:${run} -`, `-A ${run} -m comment --comment ${run}`, `-I ${run} ${run}`), run],
      [filter("-A INPUT *.txt"), "*.txt belongs"],
      [filter("-A INPUT -j \x1b[2J\x07\x1f%s"), "no chain ?[2J??%s"],
      [table("\x1b]0;x\x07"), "no table is called ?]0;x?"],
    ]) {
      world.write(file, text);
      const { listing } = await bash.type(`iptables-restore ${file} ${keys.list}`);
      expect(listing.at(-1)).toContain(shown.slice(0, 20));
    }
    expect(await bash.run("ls")).toBe("a.txt");
  });
});
