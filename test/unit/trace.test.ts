// Rules and a packet in, the trace's outcome out, in every awk.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { afterAll, describe, expect, test } from "vitest";
import { withLibraries } from "../../src-gen/emit/awk-library.ts";
import { constants } from "../../src-gen/emit/constants.ts";
import { engineFiles } from "../../src-gen/emit/engine.ts";
import { tables } from "../../src-gen/spec/index.ts";

const files = engineFiles(".awk");
files.set("machine/packets/test.awk", "# @use report.awk trace.awk\n");
const libraries = withLibraries("machine/packets/test.awk", files).map((path) =>
  files.get(path).replace(/^ *#.*\n/gm, ""),
);
const program = `${libraries.join("\n")}
END {
    split(ENVIRON["PACKET"], given, " ")
    choose_port(given[1], given[6])
    set_value("source-address", given[3])
    set_value("destination-address", given[5])
    connect(given[2], given[4])
    trace(BEFORE)
    split("fails may-pass may-fail passes", outcome_name, " ")
    text = outcome_name[outcome[BEFORE] + 1]
    if (outcome[BEFORE] == FAILS)
        text = text " on leg " failed_leg[BEFORE] ": " \\
            (culprit_verdict[BEFORE] == "" ? culprit[BEFORE] : describe(culprit[BEFORE]))
    else if (outcome[BEFORE] != PASSES)
        text = text ": " describe_cause(open_step[BEFORE])
    if (nat_rule[BEFORE, "server"])
        text = text ", to " server_link[BEFORE] " port " describe_ports(BEFORE "-server-port")
    print text
}`;

const sysctl = mkdtempSync(`${tmpdir()}/trace-`);
for (const link of ["all", "wan0", "lan0"]) {
  mkdirSync(`${sysctl}/conf/${link}`, { recursive: true });
  writeFileSync(`${sysctl}/conf/${link}/forwarding`, "1\n");
  writeFileSync(`${sysctl}/conf/${link}/route_localnet`, "0\n");
}
afterAll(() => rmSync(sysctl, { recursive: true }));

const network = `route 0/0 wan0\nattached 203.0.113.0/24 wan0\nattached 10.8.0.0/24 lan0
local 127.0.0.0/8 lo\nlocal 203.0.113.1 wan0\nlocal 10.8.0.1 lan0\n`;

/** The protocol, the client's link and address, and the server's link, address and port. */
const inward = "tcp wan0 198.51.100.7 lo 203.0.113.1 443";
const outward = "tcp lo 203.0.113.1 wan0 198.51.100.7 443";
const through = "tcp lan0 10.8.0.2 wan0 198.51.100.7 443";
const loopback = "tcp lo 127.0.0.1 lo 127.0.0.1 443";

/** The snapshot for rules such as "nat PREROUTING -j DNAT", and policies such as "filter INPUT DROP". */
function snapshot(rules: string[]) {
  const names = new Set(rules.map((rule) => /^(other )?\S+/.exec(rule)[0]));
  return [...names]
    .map((table) => {
      const own = rules.flatMap((rule) =>
        rule.startsWith(`${table} `) ? rule.slice(table.length + 1) : [],
      );
      const chains = tables[table.replace("other ", "")].map(
        (hook) => `:${hook} ${own.includes(`${hook} DROP`) ? "DROP" : "ACCEPT"}`,
      );
      const appended = own.filter((rule) => rule.includes(" -")).map((rule) => `-A ${rule}`);
      return [`*${table}`, ...chains, ":a -", ":b -", ...appended, ""].join("\n");
    })
    .join("");
}

const established = "-m conntrack --ctstate RELATED,ESTABLISHED -j ACCEPT";
const toBox = "nat PREROUTING -p tcp -m tcp --dport 443 -j DNAT --to-destination 10.8.0.2:80";
const masquerade = "nat POSTROUTING -o wan0 -j MASQUERADE";

/** Where each chain's DROP stops each kind of connection: the leg, or 0 for none. */
const legs = {
  PREROUTING: [1, 2, 1, 1],
  INPUT: [1, 2, 0, 1],
  FORWARD: [0, 0, 1, 0],
  OUTPUT: [2, 1, 0, 1],
  POSTROUTING: [2, 1, 1, 1],
};
const everyChain = Object.entries(tables)
  .filter(([table]) => table !== "nat")
  .flatMap(([table, chains]) =>
    chains.flatMap((hook) =>
      [inward, outward, through, loopback].map((packet, kind) => {
        const place = `rule 1 of ${hook}${table === "filter" ? "" : ` in -t ${table}`}`;
        const leg = legs[hook][kind];
        return [
          [`${table} ${hook} -j DROP`],
          packet,
          leg ? `fails on leg ${leg}: ${place}` : "passes",
        ];
      }),
    ),
  );

const drops = (match: string, outcome: string) => [
  [`filter INPUT ${match} -j DROP`],
  inward,
  outcome,
];
const dropped = "fails on leg 1: rule 1 of INPUT";

const cases = [
  ...everyChain,

  drops("-s 198.51.100.0/24", dropped),
  drops("! -s 198.51.100.0/24", "passes"),
  drops("-s 198.0.100.0/255.0.255.0", "may-fail: -s in rule 1 of INPUT"),
  drops("-i wan+", dropped),
  drops("-i lan0", "passes"),
  drops("-f", "passes"),
  drops("-p udp -m udp --dport 443", "passes"),
  drops("-p tcp -m tcp --dport 291", "passes"),
  drops("-p tcp -m tcp --dport 440:450", dropped),
  drops("-p tcp -m multiport --ports 22,443", dropped),
  drops("-p tcp -m tcp ! --tcp-flags FIN,SYN,RST,ACK SYN", "fails on leg 3: rule 1 of INPUT"),
  drops("-m addrtype --dst-type LOCAL", dropped),
  drops(
    "-m addrtype --dst-type LOCAL --limit-iface-in",
    "may-fail: -m addrtype in rule 1 of INPUT",
  ),
  drops("-m length --length 0:99", "may-fail: --length in rule 1 of INPUT"),
  drops('-m comment --comment "-j ACCEPT"', dropped),
  drops("-m socket", "may-fail: -m socket in rule 1 of INPUT"),
  [["filter INPUT -j NFQUEUE"], inward, "may-fail: -j NFQUEUE in rule 1 of INPUT"],
  [
    ["filter INPUT -m limit --limit 1/sec -j ACCEPT", "filter INPUT DROP"],
    inward,
    "may-pass: -m limit in rule 1 of INPUT",
  ],

  // Jumps, and the rule that has chosen the packets.
  [["filter INPUT -j a", "filter INPUT -j DROP"], inward, "fails on leg 1: rule 2 of INPUT"],
  [["filter INPUT -g a", "filter INPUT -j DROP"], inward, "passes"],
  [["filter INPUT -j a", "filter a -g b", "filter a -j DROP"], inward, "passes"],
  [
    ["filter INPUT -j RETURN", "filter INPUT -j ACCEPT", "filter INPUT DROP"],
    inward,
    "fails on leg 1: policy DROP of INPUT",
  ],
  [["filter INPUT -p tcp -j a", "filter a -j LOG", "filter a -j DROP"], inward, dropped],
  [["filter INPUT -j a", "filter a -p tcp -j DROP"], inward, "fails on leg 1: rule 1 of a"],

  // Tracking.
  [
    ["filter INPUT -m state --state NEW -j ACCEPT", "filter INPUT DROP"],
    inward,
    "fails on leg 3: policy DROP of INPUT",
  ],
  [[`filter INPUT ${established}`, "filter INPUT DROP"], outward, "passes"],
  [
    ["raw PREROUTING -j CT --notrack", `filter INPUT ${established}`, "filter INPUT DROP"],
    outward,
    "fails on leg 2: policy DROP of INPUT",
  ],
  [
    ["raw OUTPUT -j NOTRACK", `filter INPUT ${established}`, "filter INPUT DROP"],
    outward,
    "may-pass: --ctstate in rule 1 of INPUT",
  ],

  // NAT, and the way back.
  [[toBox, "filter INPUT DROP"], inward, "passes, to lan0 port 80"],
  [[toBox], loopback, "passes"],
  [[toBox, "raw PREROUTING -j NOTRACK"], inward, "passes"],
  [[toBox, "raw PREROUTING -p tcp -m tcp --dport 80 -j DROP"], inward, "passes, to lan0 port 80"],
  [
    [toBox, "filter FORWARD -p tcp -m tcp --dport 80 -j ACCEPT", "filter FORWARD DROP"],
    inward,
    "fails on leg 2: policy DROP of FORWARD, to lan0 port 80",
  ],
  [
    [toBox, "filter FORWARD -m conntrack --ctstate DNAT -j ACCEPT", "filter FORWARD DROP"],
    inward,
    "passes, to lan0 port 80",
  ],
  [
    [toBox, "filter FORWARD -m conntrack --ctorigdstport 443 -j DROP"],
    inward,
    "fails on leg 1: rule 1 of FORWARD, to lan0 port 80",
  ],
  [
    [toBox, "mangle POSTROUTING -s 10.8.0.2/32 -j DROP"],
    inward,
    "fails on leg 2: rule 1 of POSTROUTING in -t mangle, to lan0 port 80",
  ],
  [
    ["nat PREROUTING -m limit --limit 1/sec -j REDIRECT", "filter INPUT DROP"],
    inward,
    "may-pass: -m limit in rule 1 of PREROUTING in -t nat",
  ],
  [["nat PREROUTING -p tcp -j REDIRECT --to-ports 3128"], through, "passes, to lo port 3128"],
  [
    ["nat PREROUTING -j DNAT --to-destination 127.0.0.1"],
    inward,
    "fails on leg 1: route_localnet, to lo port 443",
  ],
  [
    ["nat OUTPUT -p tcp -j REDIRECT --to-ports 81", "filter INPUT -i lo -j DROP"],
    outward,
    `${dropped}, to lo port 81`,
  ],
  [
    [masquerade, "mangle PREROUTING -d 203.0.113.1/32 -j DROP"],
    through,
    "fails on leg 2: rule 1 of PREROUTING in -t mangle",
  ],
  [[masquerade, "filter FORWARD -d 203.0.113.1/32 -j DROP"], through, "passes"],
  [
    ["nat INPUT -j SNAT --to-source 10.8.0.7", "filter OUTPUT -d 10.8.0.7/32 -j DROP"],
    inward,
    "passes",
  ],

  [
    ["filter INPUT -j ACCEPT", "other filter INPUT DROP"],
    inward,
    "fails on leg 1: policy DROP of INPUT in iptables-legacy",
  ],
] as [string[], string, string][];

const { tested_fields, field_types, verdicts_of, text_options } = constants();
const env = {
  PATH: process.env.PATH,
  LC_ALL: "C",
  IPT_FIELDS: tested_fields,
  IPT_TYPES: field_types,
  IPT_VERDICTS: verdicts_of,
  IPT_TEXT_OPTIONS: text_options,
  IPT_PROTOCOLS: "tcp|6\nudp|17",
  IPT_SYSCTL: sysctl,
  IPT_OTHER_COMMAND: "iptables-legacy",
};

describe.each(["mawk", "gawk", "busybox awk"])("%s", (awk) => {
  const [command, ...args] = awk.split(" ");
  test.each(cases)("%j, for %s: %s", (rules, packet, outcome) => {
    const printed = execFileSync(command, [...args, program], {
      input: snapshot(rules) + network,
      encoding: "utf8",
      env: { ...env, PACKET: packet },
    });
    expect(printed).toBe(`${outcome}\n`);
  });
});
