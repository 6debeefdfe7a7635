// Lines at the edge of what iptables takes, where its releases and back ends differ.

import { describe, expect, test } from "vitest";
import { backends } from "../../src-gen/spec/types.ts";
import { listings } from "../harness/direct.ts";
import { useWorld } from "../harness/fixtures.ts";
import { isThorough } from "../harness/sampling.ts";
import { verdictOf } from "../harness/sentences.ts";
import { disagreements, isObjection } from "./agreement.ts";
import { runAll } from "./oracle.ts";

const world = useWorld("");

/** By their sort, rules for OUTPUT. Some releases take them, and others do not. */
const edges: Record<string, string[]> = {
  "an empty value": [
    ...[
      "-s",
      "-o",
      "-p",
      "-j",
      "-g",
      "-m",
      "-p tcp --dport",
      "-p udp --dport",
      "-p icmp --icmp-type",
    ],
    ...["-m state --state", "-m length --length", "-m iprange --src-range", "-m u32 --u32"],
    ...["-m comment --comment", "-j REJECT --reject-with", "-m recent --set --name"],
    ...["-m string --algo bm --string", "-m physdev --physdev-in"],
  ].map((option) => `${option} ''`),
  "a list with an empty item": [
    ["-d", "192.0.2.9"],
    ["-p tcp -m multiport --dports", "80"],
    ["-m state --state", "NEW"],
    ["-m conntrack --ctstatus", "ASSURED"],
    ["-m addrtype --dst-type", "LOCAL"],
    ["-p tcp --tcp-flags ALL", "SYN"],
    ["-m time --monthdays", "2"],
    ["-m time --weekdays", "Mon"],
    ["-m hashlimit --hashlimit-upto 1 --hashlimit-name h --hashlimit-mode", "srcip"],
  ].flatMap(([option, item]) =>
    [item, `${item},`, `,${item}`, `${item},,${item}`].map((value) => `${option} ${value}`),
  ),
  "a day of the week": ["0", "7", "8", "-1", "1x", "1-5", "123x", "Mon-Fri"].map(
    (day) => `-m time --weekdays ${day}`,
  ),
  "a range": ["-p tcp --dport", "-p tcp -m multiport --dports"].flatMap((option) =>
    ["1024:", ":1024", "80:80", "90:80", "80:90", "https:ssh"].map((ends) => `${option} ${ends}`),
  ),
  "a service of another protocol": [
    ...["tcp", "udp", "sctp", "dccp"].flatMap((protocol) =>
      ["--dport", "-m multiport --dports"].map((option) => `-p ${protocol} ${option}`),
    ),
    "-p udplite -m multiport --dports",
    "-p udplite -m conntrack --ctorigdstport",
    "-p tcp -m conntrack --ctorigdstport",
    "-t nat -p tcp -j REDIRECT --to-ports",
  ].flatMap((option) => ["ssh", "ntp", "domain"].map((service) => `${option} ${service}`)),
  "a ! beside a list of addresses": ["-s @ ! -d", "! -s @ -d", "-d @ ! -s", "-s @ -d"]
    .map((options) => `${options.replace("@", "192.0.2.8,192.0.2.9")} 192.0.2.1`)
    .concat("! -o lo -d 192.0.2.8,192.0.2.9"),
  "a ! before every protocol": ["all", "ip", "0", "00", "0x0", "10"].map((name) => `! -p ${name}`),
  "a long list": ["15", "15:16"].map(
    (last) => `-p tcp -m multiport --dports 1:2,3:4,5:6,7:8,9:10,11:12,13:14,${last}`,
  ),
  "the start of a keyword": [
    ...["echo", "echo-req", "p", "PO", "redirect", "3/", "/1"].map(
      (type) => `-p icmp --icmp-type ${type}`,
    ),
    "-j REJECT --reject-with icmp-host",
    "-m state --state EST",
  ],
  "a reversed range": [
    ...["-p udp --dport", "-m conntrack --ctorigdstport", "-m conntrack --ctexpire"],
    ...["-m length --length", "-p esp --espspi"],
  ].flatMap((option) => ["90:80", "80:80", "90:"].map((ends) => `${option} ${ends}`)),
  "a port that only getaddrinfo reads so": ["-p udp --dport 90:0100", "-p udp --dport 65537:80"],
  "a word of a later release": [
    "-j CONTINUE",
    ...["REDIRECT --to-ports ssh", "DNAT --to 192.0.2.9:ssh"].map((to) => `-t nat -p tcp -j ${to}`),
    ...["info-request", "info-reply", "info-req", "i"].map((type) => `-p icmp --icmp-type ${type}`),
  ],
  "ECN with and without TCP": [
    "--ecn-ip-ect 1",
    "--ecn-ip-ect 1 -p udp",
    "--ecn-tcp-remove",
    "--ecn-tcp-ece 1 -p tcp",
  ].map((options) => `-t mangle -j ECN ${options}`),
  "a value in its option's word": [
    ...["-ptcp", "--protocol=tcp", "--proto=udp", "-vp6", "-d192.0.2.9", "--source=192.0.2.9"],
    ...["-s0/0", "-olo", "--out-interface=lo", "-jACCEPT", "-tfilter", "-p tcp -mtcp --dport=80"],
  ],
  "a user or a group": ["root", "nosuch", "root-nosuch", "0x0", "0-0"].flatMap((name) => [
    `-m owner --uid-owner ${name}`,
    `-m owner --gid-owner ${name}`,
  ]),
};

/** The same, where the kernel decides. The back ends share the parsers, but not that. */
const kernelEdges: Record<string, string[]> = {
  "a negated protocol": [
    ...["tcp --dport 80", "6 --syn", "udp -m udp --sport 53", "tcp --tcp-option 2"],
    ...["udp -m tcp --dport 80", "icmp --icmp-type 8", "tcp -m multiport --dports 80"],
    "tcp -j REJECT --reject-with tcp-reset",
    ...["tcp", "esp"].flatMap((protocol) => [
      `${protocol} -t nat -j REDIRECT --to-ports 80`,
      `${protocol} -t nat -j DNAT --to 192.0.2.9:80`,
    ]),
  ].map((rest) => `! -p ${rest}`),
  "a ! before every address": ["0/0", "192.0.2.9/0.0.0.0", "0/0x0", "0.0.0.0", "0/10"].flatMap(
    (network) => [`! -s ${network}`, `! -d ${network}`, `-m conntrack ! --ctorigsrc ${network}`],
  ),
  "the bridge port that a packet leaves on": ["--physdev-out lo", "! --physdev-is-out"].flatMap(
    (out) =>
      [
        out,
        `${out} --physdev-is-bridged`,
        `--physdev-is-bridged ${out}`,
        `${out} ! --physdev-is-bridged`,
      ].map((options) => `-m physdev ${options}`),
  ),
};

describe.each(backends.map((backend) => `iptables-${backend}`))("%s", (program) => {
  const tried = isThorough || program.endsWith("nft") ? { ...edges, ...kernelEdges } : kernelEdges;

  test.concurrent.for(Object.entries(tried))(
    "%s is an error just where it fails",
    async ([, rules], { task }) => {
      const lines = rules.map((rule) => `${program} -A OUTPUT ${rule} `);
      const results = await runAll(world, program, lines, { prepare: "" });
      const rows = await listings(world, lines);
      const trials = lines.map((line, index) => ({
        line,
        ...results[index],
        objects: rows[index].some(isObjection),
        verdict: verdictOf(rows[index]),
      }));
      expect(disagreements(task, trials)).toEqual([]);
    },
  );

  test("-C finds a rule without a target by -j CONTINUE, where that is taken", async () => {
    const add = `${program} -A FORWARD -s 192.0.2.9`;
    const lines = [9, 10].map((host) => `${program} -C FORWARD -j CONTINUE -s 192.0.2.${host} `);
    await world.run(add);
    const results = await runAll(world, program, lines, { prepare: add });
    const rows = await listings(world, lines);
    expect(rows.map((listed) => listed.some((row) => row.startsWith("error:")))).toEqual(
      results.map(({ status }) => status !== 0),
    );
  });

  test("-olo gets a warning just where it names another link", async () => {
    const line = `${program} -A OUTPUT -olo `;
    const saved = await world.run(`unshare -n sh -c '${line}; ${program} -S OUTPUT'`);
    const [rows] = await listings(world, [line]);
    expect(verdictOf(rows).startsWith("warning:")).toBe(!saved.includes("-o lo"));
  });

  test.each(["-j LOG --log-prefix", "-j NFLOG --nflog-prefix", "-m comment --comment"])(
    "the warning for %s says how much is kept",
    async (option) => {
      const line = (length: number) => `${program} -A INPUT ${option} ${"x".repeat(length)} `;
      const saved = await world.run(`unshare -n sh -c '${line(300)}; ${program} -S INPUT'`);
      const kept = /x{9,}/.exec(saved)[0].length;
      const rows = await listings(world, [line(kept), line(kept + 1)]);
      expect(rows.map((listed) => listed.filter((row) => row.startsWith("warning:")))).toEqual([
        [],
        [expect.stringContaining(`the first ${kept} bytes`)],
      ]);
    },
  );
});

test("iptables-legacy takes a one-way match in neither form where both ways meet", async ({
  task,
}) => {
  const program = "iptables-legacy";
  const prepare = [
    "-N both",
    "-N inward",
    "-A INPUT -j inward",
    "-A inward -j both",
    "-A OUTPUT -j both",
  ]
    .map((command) => `${program} ${command}`)
    .join("\n");
  const forms = [
    "policy --dir in",
    "devgroup --src-group 1",
    "policy --dir out",
    "devgroup --dst-group 1",
  ];
  const lines = ["inward", "both"].flatMap((chain) =>
    forms.map((form) => `${program} -A ${chain} -m ${form}`),
  );
  const results = await runAll(world, program, lines, { prepare });
  const trials = lines.map((line, index) => ({ line, ...results[index], objects: index >= 2 }));
  expect(disagreements(task, trials)).toEqual([]);
});
