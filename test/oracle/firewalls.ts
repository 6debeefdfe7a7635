// Seeded firewalls for the machines of harness/network.ts, and commands that change them.

import fc from "fast-check";
import type { Family } from "../../src-gen/spec/types.ts";
import { addresses } from "../harness/network.ts";

/** Every machine listens on these. */
export const ports = [22, 80, 443, 8080];

/** Marks the typed rule, so that its counter can be found. */
export const typedMark = "-m comment --comment typed";

type Words = string | fc.Arbitrary<string>;

const arbitrary = (words: Words) => (typeof words === "string" ? fc.constant(words) : words);
const anyOf = (...choices: Words[]) => fc.oneof(...choices.map(arbitrary));
const sometimes = (oneIn: number, ...choices: Words[]) =>
  anyOf(...Array<string>(oneIn - 1).fill(""), anyOf(...choices));
const line = (...parts: Words[]) =>
  fc.tuple(...parts.map(arbitrary)).map((words) => words.filter(Boolean).join(" "));
const some = (rule: fc.Arbitrary<string>, maxLength: number) => fc.array(rule, { maxLength });

const protocols = anyOf(
  "",
  "",
  "-p tcp",
  "-p udp",
  "! -p udp",
  "-p tcp --syn",
  line("-p tcp --dport", anyOf("22", "ssh", "80", "8080", ":1023", "23:")),
  line("-p tcp --dport", anyOf("22", "80", "8080")),
  line("-p tcp", anyOf("! --dport 22", "--sport 22", "--sport 1024:", "--tcp-flags ACK,RST ACK")),
  line("-p tcp -m multiport", anyOf("--dports 22,80", "! --dports 80,8080", "--ports 22")),
);
const states = sometimes(
  4,
  line("-m conntrack", sometimes(4, "!"), "--ctstate", anyOf("NEW", "ESTABLISHED,DNAT")),
  anyOf("-m state --state INVALID,UNTRACKED", "-m conntrack --ctorigdstport 22"),
);
// The trace knows no value for these. The first always holds.
const unmodelled = sometimes(7, "-m length ! --length 9999", "-m mark --mark 1");
const inLinks = sometimes(3, "-i wan0", "-i lan0", "-i wan+", "! -i lo");
const outLinks = sometimes(3, "-o wan0", "-o lan0", "! -o lo");
const verdicts = anyOf("-j ACCEPT", "-j DROP", "-j REJECT");
const plainVerdicts = anyOf("-j ACCEPT", "-j DROP");
const mangles = anyOf(plainVerdicts, "-j MARK --set-mark 1");
const inwardTargets = anyOf(verdicts, verdicts, "-j outer", "-j inner", "-g inner", "-j LOG");
const established = "-m conntrack --ctstate ESTABLISHED,RELATED -j ACCEPT";

/** Rules, each from its table to its target. Like the commands, they start with -t. */
export function firewallsOf(family: Family) {
  const { server, client, stranger, outsider, wan, box, lan } = addresses[family];
  const hosts = sometimes(
    2,
    line(sometimes(4, "!"), "-s", anyOf(client, client, stranger, wan, lan)),
    line(sometimes(4, "!"), "-d", anyOf(server, client, box)),
    anyOf(`-m iprange --src-range ${server}-${stranger}`, "-m addrtype --dst-type LOCAL"),
  );
  const matches = line(hosts, protocols, states, unmodelled);
  const boxPort = family === "ipv4" ? `${box}:80` : `[${box}]:80`;
  const toPort = line("-p tcp --dport", anyOf(...ports.map(String)));
  const published = `-p tcp --dport 8080 -j DNAT --to ${boxPort}`;

  /** What may follow each chain's name. */
  const bodies = {
    "filter INPUT": line(inLinks, matches, inwardTargets),
    "filter outer": line(matches, anyOf(verdicts, "-j RETURN", "-j inner", "-g inner")),
    "filter inner": line(matches, anyOf(verdicts, "-j RETURN")),
    "filter OUTPUT": line(outLinks, matches, verdicts),
    "filter FORWARD": line(inLinks, outLinks, matches, inwardTargets),
    "raw PREROUTING": line(hosts, protocols, anyOf("-j DROP", "-j NOTRACK", "-j ACCEPT")),
    "raw OUTPUT": line(hosts, protocols, anyOf("-j DROP", "-j NOTRACK")),
    "mangle PREROUTING": line(inLinks, matches, mangles),
    "mangle INPUT": line(inLinks, matches, mangles),
    "mangle FORWARD": line(inLinks, outLinks, matches, mangles),
    "mangle OUTPUT": line(outLinks, matches, mangles),
    "mangle POSTROUTING": line(outLinks, matches, mangles),
    "security INPUT": line(inLinks, matches, plainVerdicts),
    "security FORWARD": line(outLinks, matches, plainVerdicts),
    "security OUTPUT": line(outLinks, matches, plainVerdicts),
    "nat INPUT": line(toPort, `-j SNAT --to ${stranger}`),
    "nat OUTPUT": line(toPort, anyOf(`-j DNAT --to ${boxPort}`, "-j REDIRECT --to-ports 81")),
    "nat PREROUTING": line(
      sometimes(2, "-i wan0"),
      toPort,
      anyOf(`-j DNAT --to ${boxPort}`, "-j REDIRECT --to-ports 22", "-j REDIRECT --to-ports 81"),
    ),
    "nat POSTROUTING": fc.constant(`-s ${lan} -o wan0 -j MASQUERADE`),
  };
  type Place = keyof typeof bodies;
  const at = (place: Place, command: Words) => {
    const [table, chain] = place.split(" ");
    return line(`-t ${table}`, command, chain);
  };
  const appended = (place: Place, body: Words = bodies[place]) => line(at(place, "-A"), body);
  const usual = (place: Place, body: string) =>
    anyOf("", ...Array<Words>(5).fill(appended(place, body)));
  const places = Object.keys(bodies) as Place[];
  const hooks = ["filter INPUT", "filter OUTPUT", "filter FORWARD"] as const;

  const firewall = fc
    .tuple(
      ...hooks.map((hook) => usual(hook, established)),
      ...hooks.map((hook) => (family === "ipv6" ? usual(hook, "-p icmpv6 -j ACCEPT") : anyOf(""))),
      ...places.map((place) =>
        place.startsWith("filter") ? some(appended(place), 3) : sometimes(6, appended(place)),
      ),
      usual("filter INPUT", "-p tcp --dport 22 -j ACCEPT"),
      usual("filter INPUT", "-i lo -j ACCEPT"),
      sometimes(2, appended("nat PREROUTING", `-i wan0 ${published}`)),
      sometimes(2, appended("filter INPUT", "-j REJECT")),
      ...hooks.map((hook) => sometimes(2, line(at(hook, "-P"), "DROP"))),
      sometimes(2, appended("filter FORWARD", "-j REJECT")),
    )
    .map((parts) => parts.flat().filter(Boolean));

  const added = (place: Place, body: Words = bodies[place]) =>
    line(at(place, anyOf("-A", "-I")), typedMark, body);
  const anywhere = (make: (place: Place) => Words) => anyOf(...places.map((place) => make(place)));
  const risky = (place: Place, ...choices: Words[]) =>
    line(at(place, "-I"), typedMark, anyOf(...choices), anyOf("-j DROP", "-j REJECT"));
  const discovery = line("-p icmpv6", sometimes(2, "--icmpv6-type 135", "--icmpv6-type 136"));
  const opens = line(toPort, "-j ACCEPT");
  /** Everyday commands, whose rows the seeded ones would give too rarely. */
  const everyday = anyOf(
    added("filter INPUT", opens),
    added("filter FORWARD", anyOf(`-d ${box} -p tcp --dport 80 -j ACCEPT`, "-i lan0 -j ACCEPT")),
    added(
      "nat PREROUTING",
      line(toPort, anyOf(`-j DNAT --to ${boxPort}`, "-j REDIRECT --to-ports 81")),
    ),
    risky("filter INPUT", `-s ${outsider}`, "-p udp", "-p tcp --dport 1024:", toPort),
    risky("filter INPUT", "-p tcp ! --dport 22", `! -s ${client} -p tcp`),
    risky("filter FORWARD", "", "-i wan0"),
    line(at("filter INPUT", "-C"), "-s", anyOf(stranger, outsider), toPort),
  );
  const command = anyOf(
    everyday,
    everyday,
    everyday,
    added("filter INPUT"),
    added("filter INPUT", line(sometimes(2, `-s ${client}`), toPort, verdicts)),
    risky("filter INPUT", matches, line(hosts, anyOf("-p tcp --syn", "-m state --state NEW"))),
    anyOf(
      risky("filter OUTPUT", matches),
      risky("filter INPUT", family === "ipv6" ? discovery : matches),
    ),
    anyOf(added("nat PREROUTING"), added("nat POSTROUTING"), added("nat PREROUTING", published)),
    anywhere(added),
    anyOf(
      anywhere((place) => line(at(place, "-R"), "1", typedMark, bodies[place])),
      anywhere((place) => line(at(place, "-D"), "1")),
      anywhere((place) => at(place, "-F")),
    ),
    anyOf(
      line(at("filter INPUT", "-D"), anyOf("1", "2", "3")),
      ...hooks.map((hook) => line(at(hook, "-P"), "DROP")),
    ),
  );
  /** What the other back end has. */
  const otherFirewall = anyOf(
    "",
    "",
    appended("filter INPUT", line(toPort, "-j DROP")),
    appended("filter FORWARD"),
  ).map((rule) => (rule ? [rule] : []));

  /** A usual gateway, and a command for each row, so that none depends on the seed. */
  const gateway = [
    ...hooks.flatMap((hook) => {
      const start = `-t filter -A ${hook.split(" ")[1]}`;
      return [
        `${start} ${established}`,
        ...(family === "ipv6" ? [`${start} -p icmpv6 -j ACCEPT`] : []),
      ];
    }),
    "-t filter -A INPUT -i lo -j ACCEPT",
    "-t filter -A INPUT -p tcp -m multiport --dports 22,80 -j ACCEPT",
    "-t filter -P INPUT DROP",
    `-t nat -A PREROUTING -i wan0 ${published}`,
  ];
  const gatewayCommands = [
    ...[
      "INPUT -j DROP",
      "INPUT -p tcp --syn -j DROP",
      "INPUT -p udp -j DROP",
      "INPUT -p tcp ! --dport 22 -i wan0 -j DROP",
      "INPUT -p tcp --syn ! --dport 22 -j DROP",
      "INPUT -p tcp --dport 443 -j ACCEPT",
      `INPUT -s ${outsider} -j DROP`,
      "FORWARD -j DROP",
      ...(family === "ipv6" ? ["INPUT -p icmpv6 -j DROP"] : []),
      `PREROUTING -p tcp --dport 443 -j DNAT --to ${boxPort} -t nat`,
      "PREROUTING -i wan0 -p tcp --dport 80 -j REDIRECT --to-ports 443 -t nat",
      "PREROUTING -i wan0 -p tcp --dport 443 -j REDIRECT --to-ports 8080 -t nat",
    ].map((rule) => `-I ${rule.replace(" ", ` ${typedMark} `)}`),
    `-A INPUT ${typedMark} -p tcp --dport 80 -j DROP`,
    ...[80, 443].map((port) => `-C INPUT -s ${stranger} -p tcp --dport ${port}`),
  ];
  return { firewall, otherFirewall, command, gateway, gatewayCommands };
}
