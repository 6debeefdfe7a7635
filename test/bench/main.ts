// The benchmark: npm run bench [-- PEER_FILE]

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { projectPath } from "../../src-gen/project.ts";
import type { Host } from "../harness/host.ts";
import { handWritten, saved } from "../harness/rule-files.ts";
import { chainOfRules, manyChains, smallSite } from "../harness/sites.ts";
import { World } from "../harness/world.ts";
import { files, median, race, Timed } from "./timing.ts";

const peer = process.argv[2] && readFileSync(resolve(process.env.INIT_CWD ?? "", process.argv[2]));
if (peer) files.peer = "/tmp/peer";
const names = Object.keys(files);

const row = (title: string, cells: (number | string)[]) =>
  console.log(
    title.slice(0, 54).padEnd(54),
    ...cells.map((cell) => (typeof cell === "number" ? cell.toFixed(1) : cell).padStart(8)),
  );

async function inWorld(
  script: string,
  host: Partial<Host>,
  measure: (world: World, shells: Timed[]) => Promise<void>,
) {
  const world = await World.start({ library: "2.16", ...host }, { "/mnt/project": projectPath() });
  const shells: Timed[] = [];
  try {
    await world.run(script);
    if (peer) world.write(files.peer, peer);
    for (const file of Object.values(files))
      shells.push(await Timed.start(world, file, "_IPT_IPLIST_FILE=/tmp/list"));
    await measure(world, shells);
  } finally {
    for (const shell of shells) shell.stop();
    await world.stop();
  }
}

/** A command's median of five runs, in ms. */
async function timeOf(world: World, command: string) {
  const timed = `TIMEFORMAT=%R; for round in {1..5}; do time ${command} >/dev/null; done 2>&1`;
  return 1000 * median((await world.run(timed)).trim().split("\n").map(Number));
}

const everyday = [
  "--",
  "-t ",
  "-A ",
  "-A INPUT -j ",
  "-A INPUT -m ",
  "-A INPUT -i ",
  "-A INPUT -p tcp --",
  "-A INPUT -p tcp --dport s",
  "-A INPUT -m state --state NEW,",
  "-t nat -A OUTPUT -p udp -j REDIRECT --",
  "-A FORWARD -i lan0 -p tcp --dport 22 -m state --state NEW -m recent --update --seconds 60 -m comment --comment ssh --",
];

await inWorld(smallSite, {}, async (world, shells) => {
  row("Everyday, median ms", names);
  const overFloor = names.map((): number[] => []);
  const floors: number[] = [];
  for (const line of everyday) {
    const times = await race(shells, `iptables ${line}`, 21);
    const floor = times[names.indexOf("floor")];
    floors.push(floor);
    for (const [index, time] of times.entries()) overFloor[index].push(time / floor);
    row(line, times);
  }

  const listing = await Timed.start(
    world,
    files.ours,
    "unset -v BASH_COMPLETION_CMD_IPTABLES_HINTS",
  );
  const listed = ["", "-A INPUT -m ", "-A INPUT -p tcp --dport ", "-A INPUT --dpo"];
  for (const line of [...listed, "-A INPUT -p tcp --dport 22 -j ACCEPT "])
    row(`the listing of ${line}`, await race([listing], `iptables ${line}\t`, 7));
  listing.stop();

  const sourcing: number[] = [];
  const firstTab: number[] = [];
  for (const file of Object.values(files)) {
    const fresh = [];
    for (let round = 0; round < 7; round++) {
      const shell = await Timed.start(world, file);
      fresh.push([shell.last().ms, (await shell.tab("iptables -A INPUT -p tcp --")).ms]);
      shell.stop();
    }
    sourcing.push(median(fresh.map(([ms]) => ms)));
    firstTab.push(median(fresh.map(([, ms]) => ms)));
  }
  row("sourcing the file", sourcing);
  row("a shell's first TAB (-A INPUT -p tcp --)", firstTab);
  row("over the floor: median", overFloor.map(median));
  row(
    "over the floor: worst",
    overFloor.map((ratios) => Math.max(...ratios)),
  );
  row(
    "over the floor: sourcing",
    sourcing.map((ms) => ms / median(floors)),
  );

  const cost =
    await world.run(`/mnt/project/install.sh --completionsdir /tmp/installed --compatdir /tmp >/dev/null
    for round in {1..21}; do
      bash --norc -c 'began=$EPOCHREALTIME; . /tmp/bash-completion-iptables; echo $((\${EPOCHREALTIME/.} - \${began/.}))'
    done
    heap() { awk '/^RssAnon/ { print $2 }' /proc/$$/status; }
    heap; . ${files.ours}; heap`);
  const numbers = cost.trim().split("\n").map(Number);
  row("the start-up file, ms", [(median(numbers.slice(0, -2)) / 1000).toFixed(2)]);
  row("the loaded file, MB", [(numbers[numbers.length - 1] - numbers[numbers.length - 2]) / 1024]);
});

await inWorld("", {}, async (world) => {
  row("\nThe listing for a rule file, median ms", ["new", "running"]);
  const setup = "unset -v BASH_COMPLETION_CMD_IPTABLES_HINTS";
  const shell = await Timed.start(world, files.ours, setup);
  for (const [title, text] of [
    ["200 rules by hand, all of different options", handWritten(200)],
    ["2,000 saved rules", saved(2000)],
  ]) {
    world.write("/tmp/rules", text);
    const times: number[] = [];
    for (const script of ["nft flush ruleset", "iptables-restore /tmp/rules"]) {
      await world.run(script);
      times.push(...(await race([shell], "iptables-restore /tmp/rules \t", 5)));
      // A file that was given up would look quick.
      const screen = shell.bash.terminal.lines().join("\n");
      if (!/Enter: (replaces|changes nothing)/.test(screen)) throw new Error(screen);
    }
    row(title, times);
  }
  shell.stop();
});

row("\n5,000 chains and 50,000 rules, median ms", [...names, "speed-up"]);
for (const [title, backend, extra] of [
  ["nft", "nft", ""],
  ["nft back end, no nft program", "nft", "rm /usr/sbin/nft"],
  ["legacy", "legacy", ""],
] as const) {
  await inWorld(`${manyChains(5000, 10)}\n${extra}`, { backend }, async (_, shells) => {
    row(`${title}: a shell's first -t nat -A`, await race(shells, "iptables -t nat -A ", 1));
    for (const line of ["-t nat -A ", "-t nat -L KUBE-SVC-0000000000001", "-A INPUT -j "]) {
      const times = await race(shells, `iptables ${line}`, 5);
      row(`${title}: ${line}`, [...times, times[1] / times[0]]);
    }
  });
}

const grant = "SUDO_USER=nobody /mnt/project/install.sh --system --sudo";
await inWorld(`${smallSite}\n${manyChains(5000, 10)}\n${grant}`, {}, async (world) => {
  row("\nA user with our rule for sudo, median ms", ["ours", "save", "speed-up"]);
  const user = await Timed.start(world, files.ours, "", true);
  const saving = await timeOf(world, "iptables-save");
  for (const [title, line, rounds] of [
    ["a shell's first -t nat -A", "-t nat -A ", 1],
    ["-t nat -A", "-t nat -A ", 5],
    ["-A INPUT -j, in a small table", "-A INPUT -j ", 5],
    ["-A INPUT -i, from the small tables", "-A INPUT -i ", 5],
  ] as const) {
    const [time] = await race([user], `iptables ${line}`, rounds);
    row(title, [time, saving, saving / time]);
  }
  user.stop();
});

const lines = (count: number, line: string) =>
  `awk 'BEGIN { for (i = 0; i < ${count}; i++) print ${line} }'`;
const growing: [
  what: string,
  size: number,
  script: (size: number) => string,
  line: (size: number) => string,
][] = [
  ["chains", 5000, (size) => manyChains(size, 1), () => "-t nat -A "],
  ["rules, numbers and options", 5000, chainOfRules, () => "-D BIG "],
  ["rules, addresses", 5000, chainOfRules, () => "-D BIG -s "],
  [
    "services",
    1200,
    (size) =>
      `${lines(size, '"s" int(i / 2), int(i / 2) + 1 (i % 2 ? "/udp" : "/tcp"), "# service"')} >/etc/services`,
    () => "-p tcp --dport s",
  ],
  [
    "interfaces",
    100,
    (size) => `${lines(size / 2, '"link add a" i " type veth peer name b" i')} | ip -batch -`,
    () => "-i ",
  ],
  [
    "list file lines",
    10_000,
    (size) =>
      `${lines(size, '"10." int(i / 65536) "." int(i / 256) % 256 "." i % 256')} >/tmp/list`,
    () => "-s 10.0.1.",
  ],
  [
    "addresses in a word",
    30,
    () => "",
    (size) => `-s ${Array.from({ length: size }, (_, i) => `10.0.${i >> 8}.${i & 255}`)} -m conntr`,
  ],
  ["words", 30, () => "", (size) => `${"-m comment --comment x ".repeat(size / 4)}--`],
];

row("\nGrowth: median ms (offers), the shell's peak memory", [
  "at size".padStart(20),
  "at 10x".padStart(20),
  "ratio",
]);
for (const [what, size, script, line] of growing) {
  const cells: string[] = [];
  const times: number[] = [];
  for (const count of [size, size * 10]) {
    await inWorld(script(count), {}, async (_, [ours]) => {
      times.push(...(await race([ours], `iptables ${line(count)}`, 5)));
      cells.push(
        `${times.at(-1)?.toFixed(0)} (${ours.last().offers}) ${ours.peakMemory().toFixed(0)} MB`.padStart(
          20,
        ),
      );
    });
  }
  row(`${size} ${what}`, [...cells, times[1] / times[0]]);
}

const listing: number[] = [];
for (const count of [5000, 50_000]) {
  await inWorld(chainOfRules(count), {}, async (world) => {
    listing.push(await timeOf(world, "iptables -S BIG"));
  });
}
row("5000 rules, iptables -S alone", [
  ...listing.map((ms) => ms.toFixed(0).padStart(20)),
  listing[1] / listing[0],
]);
