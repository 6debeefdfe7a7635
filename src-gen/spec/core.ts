// The commands and options of iptables itself, its tables and its protocols.

import { integer, program, words } from "./define.ts";
import { file, network, networkInterface, protocol } from "./kinds.ts";
import type { Chain, Command, Family, Kind, Protocol, Table } from "./types.ts";

export const tables: Readonly<Record<Table, readonly Chain[]>> = {
  filter: ["INPUT", "FORWARD", "OUTPUT"],
  nat: ["PREROUTING", "INPUT", "OUTPUT", "POSTROUTING"],
  mangle: ["PREROUTING", "INPUT", "FORWARD", "OUTPUT", "POSTROUTING"],
  raw: ["PREROUTING", "OUTPUT"],
  security: ["INPUT", "FORWARD", "OUTPUT"],
};

export const tableSummaries: Readonly<Record<Table, string>> = {
  filter: "accept or drop packets (the default)",
  nat: "rewrite addresses and ports",
  mangle: "mark packets and change headers",
  raw: "act before connection tracking",
  security: "labels for SELinux and the like",
};

export const chainSummaries: Readonly<Record<Chain, string>> = {
  PREROUTING: "packets as they arrive",
  INPUT: "packets for this machine",
  FORWARD: "packets passing through",
  OUTPUT: "packets from this machine",
  POSTROUTING: "packets as they leave",
};

export const defaultTable: Table = "filter";

/** The protocols whose ports have names, and those to assume when the rule has none of them. */
export const serviceProtocols: readonly Protocol[] = ["tcp", "udp", "sctp", "dccp"];
export const usualProtocols: readonly Protocol[] = ["tcp", "udp"];

/** Listed before the other services. */
export const everydayPorts: readonly number[] = [22, 80, 443, 53, 25, 587, 993, 123, 67];

export const tablesButNat: readonly Table[] = ["filter", "mangle", "raw", "security"];
export const incoming: readonly Chain[] = ["PREROUTING", "INPUT", "FORWARD"];
export const outgoing: readonly Chain[] = ["FORWARD", "OUTPUT", "POSTROUTING"];

export interface ProtocolFacts {
  readonly number: number;
  readonly summary: string;
  /** Listed before the others. */
  readonly everyday?: true;
  /** It can match only in this family, although both take it. */
  readonly family?: Family;
  /** Further spellings that mean the same to `-p`. */
  readonly aliases?: readonly string[];
  /** The match that `-p` loads by itself, where it has another name or there is none. */
  readonly match?: string | null;
  /** Spellings that select the protocol but do not load its match. */
  readonly withoutMatch?: readonly string[];
}

export const protocols: Readonly<Record<Protocol, ProtocolFacts>> = {
  tcp: { number: 6, summary: "connections, with ports", everyday: true },
  udp: { number: 17, summary: "datagrams, with ports", everyday: true },
  icmp: { number: 1, summary: "IPv4's pings and errors", everyday: true, family: "ipv4" },
  icmpv6: {
    number: 58,
    summary: "IPv6's pings, errors and neighbours",
    everyday: true,
    family: "ipv6",
    aliases: ["ipv6-icmp"],
    match: "icmp6",
  },
  sctp: { number: 132, summary: "message streams, with ports" },
  dccp: { number: 33, summary: "datagrams with congestion control" },
  udplite: { number: 136, summary: "UDP with a partial checksum", match: null },
  esp: { number: 50, summary: "IPsec encryption", withoutMatch: ["ipsec-esp"] },
  ah: { number: 51, summary: "IPsec authentication", withoutMatch: ["ipsec-ah"] },
  ipcomp: { number: 108, summary: "IPsec compression" },
  mh: { number: 135, summary: "Mobile IPv6", withoutMatch: ["135", "ipv6-mh", "mobility-header"] },
};

const from = (name: string, syntax: string, example: string, source: string): Kind => ({
  name,
  syntax,
  example,
  sources: [{ name: source }],
  closed: true,
});

const chainName = { check: ["length", 1, 28] } as const;
const chain: Kind = {
  ...from("chain", "a chain", "FORWARD", "chains"),
  ...chainName,
  wants: "any",
  role: "chain",
  byTable: true,
};
const builtinChain: Kind = {
  ...from("builtin-chain", "a built-in chain", "FORWARD", "builtin_chains"),
  role: "chain",
  byTable: true,
};
const userChain: Kind = {
  ...from("user-chain", "a user-defined chain", "SPARE", "user_chains"),
  wants: "any",
  ...chainName,
  role: "chain",
  byTable: true,
};
const unusedChain: Kind = {
  ...userChain,
  name: "unused-chain",
  syntax: "an empty chain that no rule jumps to",
  sources: [{ name: "unused_chains" }],
  wants: "unused",
};
const newChain: Kind = {
  name: "new-chain",
  syntax: "a new name of up to 28 characters",
  example: "FRESH",
  role: "new-chain",
  ...chainName,
};

const ruleNumber: Kind = {
  ...from("rule", "a rule number, from 1", "1", "rule_numbers"),
  check: ["integer", 1, 0x7fffffff],
  role: "rule",
};
const position: Kind = {
  ...ruleNumber,
  name: "position",
  sources: [{ name: "rule_numbers", args: ["end"] }],
};

const policy: Kind = {
  name: "policy",
  syntax: "ACCEPT or DROP",
  role: "policy",
  keywords: [
    ...words({ ACCEPT: "let through what no rule decides" }),
    ...words({ DROP: "discard what no rule decides" }, { tables: tablesButNat }),
  ],
};

export const table: Kind = {
  ...from("table", `one of ${Object.keys(tables).join(", ")}`, "filter", "tables"),
  check: ["table"],
  role: "table",
};

const networks: Kind = {
  ...network,
  name: "networks",
  list: "rare",
  check: ["network"],
};

/** Unlike an extension's, it cannot be empty. */
const ruleInterface: Kind = {
  ...networkInterface,
  name: "rule-interface",
  check: ["length", 1, 15],
};

const leadingNumber = { check: ["counter"] } as const;
const counter: Kind = {
  name: "counter",
  syntax: "a packet count, then a byte count",
  example: "0",
  role: "counter",
  ...leadingNumber,
};
const waitTime: Kind = {
  name: "wait",
  syntax: "a number of seconds",
  example: "5",
  ...leadingNumber,
};
const waitInterval: Kind = { ...integer(0, 999999), name: "microseconds", ...leadingNumber };

export const lockOptions = {
  "--wait": {
    aliases: ["-w"],
    aside: true,
    mayTake: waitTime,
    tolerates: ["repeat", "negation"],
    summary: "wait for the xtables lock",
  },
  "--wait-interval": {
    aliases: ["-W"],
    takes: waitInterval,
    after: ["--wait"],
    unlisted: true,
    since: "1.6.1",
    tolerates: ["repeat", "negation", "exclusion"],
    summary: "how often to try the lock",
  },
} as const;

const withRule: readonly Command[] = ["A", "C", "D", "I", "R"];

export const core = program("iptables", {
  summary: "change and list the rules",
  options: {
    // In the order of a listing.
    "--append": {
      aliases: ["-A"],
      command: "A",
      takes: chain,
      summary: "add a rule at a chain's end",
    },
    "--insert": {
      aliases: ["-I"],
      command: "I",
      takes: chain,
      mayTake: position,
      summary: "add a rule first, or at a position",
    },
    "--delete": {
      aliases: ["-D"],
      command: "D",
      takes: chain,
      mayTake: ruleNumber,
      summary: "remove a rule",
    },
    "--list": {
      aliases: ["-L"],
      command: "L",
      commands: ["L", "Z"],
      mayTake: [chain, ruleNumber],
      summary: "show rules as a table",
    },
    "--list-rules": {
      aliases: ["-S"],
      command: "S",
      commands: ["S", "Z"],
      mayTake: [chain, ruleNumber],
      summary: "show rules as commands",
    },
    "--flush": { aliases: ["-F"], command: "F", mayTake: chain, summary: "remove all rules" },
    "--policy": {
      aliases: ["-P"],
      command: "P",
      takes: [builtinChain, policy],
      summary: "set a chain's default verdict",
    },
    "--new-chain": { aliases: ["-N"], command: "N", takes: newChain, summary: "make a chain" },
    "--delete-chain": {
      aliases: ["-X"],
      command: "X",
      mayTake: unusedChain,
      summary: "remove an empty chain",
    },
    "--replace": {
      aliases: ["-R"],
      command: "R",
      takes: [chain, ruleNumber],
      summary: "overwrite a numbered rule",
    },
    "--check": {
      aliases: ["-C"],
      command: "C",
      takes: chain,
      summary: "test whether a rule exists",
    },
    "--zero": {
      aliases: ["-Z"],
      command: "Z",
      commands: ["L", "S", "Z"],
      mayTake: [chain, ruleNumber],
      summary: "reset the counters",
    },
    "--rename-chain": {
      aliases: ["-E"],
      command: "E",
      takes: [userChain, newChain],
      summary: "give a chain another name",
    },

    "--jump": {
      aliases: ["-j"],
      commands: withRule,
      takes: {
        ...from("target", "a target or a chain", "ACCEPT", "targets"),
        check: ["length", 1],
        role: "target",
        wants: "jump",
        byTable: true,
      },
      misreadJoinedBy: "1.8.9",
      excludes: ["--goto"],
      savedAsGiven: true,
      summary: "what to do with the packet",
    },
    "--protocol": {
      aliases: ["-p"],
      commands: withRule,
      takes: { ...protocol, name: "rule-protocol", role: "protocol", closed: true },
      misreadJoinedBy: "1.8.9",
      negatable: true,
      savedAsGiven: true,
      tests: ["protocol"],
      summary: "the packet's protocol",
    },
    "--source": {
      aliases: ["--src", "-s"],
      commands: withRule,
      takes: networks,
      misreadJoinedBy: "1.8.9",
      negatable: true,
      savedAsGiven: true,
      tests: ["source-address"],
      summary: "where the packet comes from",
    },
    "--destination": {
      aliases: ["--dst", "-d"],
      commands: withRule,
      takes: networks,
      misreadJoinedBy: "1.8.9",
      negatable: true,
      savedAsGiven: true,
      tests: ["destination-address"],
      summary: "where the packet goes",
    },
    "--in-interface": {
      aliases: ["-i"],
      commands: withRule,
      chains: incoming,
      takes: ruleInterface,
      misreadJoinedBy: "1.8.9",
      negatable: true,
      savedAsGiven: true,
      tests: ["in-link"],
      summary: "the link it came in on",
    },
    "--out-interface": {
      aliases: ["-o"],
      commands: withRule,
      chains: outgoing,
      takes: ruleInterface,
      misreadJoinedBy: "1.8.9",
      negatable: true,
      savedAsGiven: true,
      tests: ["out-link"],
      summary: "the link it leaves on",
    },
    "--match": {
      aliases: ["-m"],
      commands: withRule,
      takes: {
        ...from("match", "a match", "limit", "matches"),
        check: ["length", 1],
        role: "match",
        byTable: true,
      },
      repeatable: true,
      savedAsGiven: true,
      summary: "load a match",
    },
    "--table": {
      aliases: ["-t"],
      takes: table,
      tolerates: ["repeat"],
      summary: "the table to work on",
    },

    "--numeric": { aliases: ["-n"], commands: ["L"], summary: "do not look up names" },
    "--verbose": { aliases: ["-v"], repeatable: true, summary: "say more" },
    "--line-numbers": { commands: ["L"], summary: "number the rules" },
    "--exact": { aliases: ["-x"], commands: ["L"], summary: "do not round the counters" },

    "--goto": {
      aliases: ["-g"],
      commands: withRule,
      takes: {
        ...from("goto", "a user-defined chain", "SPARE", "jumps"),
        check: ["length", 1],
        role: "goto",
        wants: "jump",
        byTable: true,
      },
      savedAsGiven: true,
      summary: "go to a chain and do not return",
    },
    "--fragments": {
      aliases: ["-f"],
      commands: withRule,
      family: "ipv4",
      negatable: true,
      savedAsGiven: true,
      tests: ["fragment"],
      summary: "fragments after the first",
    },
    "--set-counters": {
      aliases: ["-c"],
      aside: true,
      commands: ["A", "I", "R", "P"],
      takes: [counter, counter],
      summary: "start the counters at these values",
    },
    ...lockOptions,
    "--modprobe": {
      aliases: ["-M"],
      aside: true,
      takes: file,
      tolerates: ["repeat", "negation"],
      summary: "the program that loads modules",
    },
    "--ipv4": {
      aliases: ["-4"],
      aside: true,
      family: "ipv4",
      tolerates: ["repeat", "negation"],
      summary: "mark the rule as IPv4",
    },
    "--ipv6": {
      aliases: ["-6"],
      aside: true,
      family: "ipv6",
      tolerates: ["repeat", "negation"],
      summary: "mark the rule as IPv6",
    },
    "--help": { aliases: ["-h"], aside: true, summary: "show help, also for loaded extensions" },
    "--version": { aliases: ["-V"], aside: true, summary: "show the version and back end" },
  },
});
