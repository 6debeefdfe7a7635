// The commands and options of iptables itself, its tables and its protocols.

import { integer, program, words } from "./define.ts";
import { file, network, networkInterface, protocol } from "./kinds.ts";
import type { Chain, Command, Kind, Protocol, Table } from "./types.ts";

export const tables: Readonly<Record<Table, readonly Chain[]>> = {
  filter: ["INPUT", "FORWARD", "OUTPUT"],
  nat: ["PREROUTING", "INPUT", "OUTPUT", "POSTROUTING"],
  mangle: ["PREROUTING", "INPUT", "FORWARD", "OUTPUT", "POSTROUTING"],
  raw: ["PREROUTING", "OUTPUT"],
  security: ["INPUT", "FORWARD", "OUTPUT"],
};

export const defaultTable: Table = "filter";

/** The protocols whose ports have names, and those to assume when the rule has none of them. */
export const serviceProtocols: readonly Protocol[] = ["tcp", "udp", "sctp", "dccp"];
export const usualProtocols: readonly Protocol[] = ["tcp", "udp"];

export const tablesButNat: readonly Table[] = ["filter", "mangle", "raw", "security"];
export const incoming: readonly Chain[] = ["PREROUTING", "INPUT", "FORWARD"];
export const outgoing: readonly Chain[] = ["FORWARD", "OUTPUT", "POSTROUTING"];

export interface ProtocolFacts {
  readonly number: number;
  /** Further spellings that mean the same to `-p`. */
  readonly aliases?: readonly string[];
  /** The match that `-p` loads by itself, where it has another name or there is none. */
  readonly match?: string | null;
  /** Spellings that select the protocol but do not load its match. */
  readonly withoutMatch?: readonly string[];
}

export const protocols: Readonly<Record<Protocol, ProtocolFacts>> = {
  icmp: { number: 1 },
  tcp: { number: 6 },
  udp: { number: 17 },
  dccp: { number: 33 },
  esp: { number: 50, withoutMatch: ["ipsec-esp"] },
  ah: { number: 51, withoutMatch: ["ipsec-ah"] },
  icmpv6: { number: 58, aliases: ["ipv6-icmp"], match: "icmp6" },
  ipcomp: { number: 108 },
  sctp: { number: 132 },
  mh: { number: 135, withoutMatch: ["135", "ipv6-mh", "mobility-header"] },
  udplite: { number: 136, match: null },
};

const from = (name: string, syntax: string, example: string, source: string): Kind => ({
  name,
  syntax,
  example,
  sources: [{ name: source }],
});

const chainName = { check: ["length", 1, 28] } as const;
const chain: Kind = {
  ...from("chain", "a chain", "FORWARD", "chains"),
  ...chainName,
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
  ...chainName,
  role: "chain",
  byTable: true,
};
const unusedChain: Kind = {
  ...userChain,
  name: "unused-chain",
  syntax: "an empty chain that no rule jumps to",
  sources: [{ name: "unused_chains" }],
};
const newChain: Kind = {
  name: "new-chain",
  syntax: "a new name of up to 28 characters",
  example: "FRESH",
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
  keywords: [...words("ACCEPT"), ...words("DROP", { tables: tablesButNat })],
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
  "--wait": { aliases: ["-w"], mayTake: waitTime, summary: "wait for the xtables lock" },
  "--wait-interval": {
    aliases: ["-W"],
    takes: waitInterval,
    after: ["--wait"],
    unlisted: true,
    since: "1.6.1",
    summary: "how often to try the lock",
  },
} as const;

const withRule: readonly Command[] = ["A", "C", "D", "I", "R"];

export const core = program("iptables", {
  summary: "change and list the rules",
  options: {
    "--append": {
      aliases: ["-A"],
      command: "A",
      takes: chain,
      summary: "add a rule at a chain's end",
    },
    "--check": {
      aliases: ["-C"],
      command: "C",
      takes: chain,
      summary: "test whether a rule exists",
    },
    "--delete": {
      aliases: ["-D"],
      command: "D",
      takes: chain,
      mayTake: ruleNumber,
      summary: "remove a rule",
    },
    "--insert": {
      aliases: ["-I"],
      command: "I",
      takes: chain,
      mayTake: position,
      summary: "add a rule first, or at a position",
    },
    "--replace": {
      aliases: ["-R"],
      command: "R",
      takes: [chain, ruleNumber],
      summary: "overwrite a numbered rule",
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
    "--zero": {
      aliases: ["-Z"],
      command: "Z",
      commands: ["L", "S", "Z"],
      mayTake: [chain, ruleNumber],
      summary: "reset the counters",
    },
    "--new-chain": { aliases: ["-N"], command: "N", takes: newChain, summary: "make a chain" },
    "--delete-chain": {
      aliases: ["-X"],
      command: "X",
      mayTake: unusedChain,
      summary: "remove an empty chain",
    },
    "--rename-chain": {
      aliases: ["-E"],
      command: "E",
      takes: [userChain, newChain],
      summary: "give a chain another name",
    },
    "--policy": {
      aliases: ["-P"],
      command: "P",
      takes: [builtinChain, policy],
      summary: "set a chain's default verdict",
    },

    "--protocol": {
      aliases: ["-p"],
      commands: withRule,
      takes: { ...protocol, name: "rule-protocol", role: "protocol" },
      negatable: true,
      summary: "the packet's protocol",
    },
    "--source": {
      aliases: ["--src", "-s"],
      commands: withRule,
      takes: networks,
      negatable: true,
      summary: "where the packet comes from",
    },
    "--destination": {
      aliases: ["--dst", "-d"],
      commands: withRule,
      takes: networks,
      negatable: true,
      summary: "where the packet goes",
    },
    "--in-interface": {
      aliases: ["-i"],
      commands: withRule,
      chains: incoming,
      takes: networkInterface,
      negatable: true,
      summary: "the link it came in on",
    },
    "--out-interface": {
      aliases: ["-o"],
      commands: withRule,
      chains: outgoing,
      takes: networkInterface,
      negatable: true,
      summary: "the link it leaves on",
    },
    "--fragments": {
      aliases: ["-f"],
      commands: withRule,
      family: "ipv4",
      negatable: true,
      summary: "fragments after the first",
    },
    "--match": {
      aliases: ["-m"],
      commands: withRule,
      takes: { ...from("match", "a match", "limit", "matches"), role: "match", byTable: true },
      repeatable: true,
      summary: "load a match",
    },
    "--jump": {
      aliases: ["-j"],
      commands: withRule,
      takes: {
        ...from("target", "a target or a chain", "ACCEPT", "targets"),
        role: "target",
        byTable: true,
      },
      excludes: ["--goto"],
      summary: "what to do with the packet",
    },
    "--goto": {
      aliases: ["-g"],
      commands: withRule,
      takes: { ...from("goto", "a user-defined chain", "SPARE", "jumps"), byTable: true },
      summary: "go to a chain and do not return",
    },
    "--set-counters": {
      aliases: ["-c"],
      commands: ["A", "I", "R", "P"],
      takes: [counter, counter],
      summary: "start the counters at these values",
    },

    "--numeric": { aliases: ["-n"], commands: ["L"], summary: "do not look up names" },
    "--exact": { aliases: ["-x"], commands: ["L"], summary: "do not round the counters" },
    "--line-numbers": { commands: ["L"], summary: "number the rules" },

    "--table": { aliases: ["-t"], takes: table, summary: "the table to work on" },
    "--verbose": { aliases: ["-v"], repeatable: true, summary: "say more" },
    ...lockOptions,
    "--modprobe": { aliases: ["-M"], takes: file, summary: "the program that loads modules" },
    "--ipv4": { aliases: ["-4"], family: "ipv4", summary: "mark the rule as IPv4" },
    "--ipv6": { aliases: ["-6"], family: "ipv6", summary: "mark the rule as IPv6" },
    "--help": { aliases: ["-h"], summary: "show help, also for loaded extensions" },
    "--version": { aliases: ["-V"], summary: "show the version and back end" },
  },
});
