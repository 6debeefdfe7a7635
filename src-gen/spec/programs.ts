// The other programs of the iptables package, and the names of them all.

import { lockOptions, table } from "./core.ts";
import { program } from "./define.ts";
import { file, seconds } from "./kinds.ts";
import type { Unit } from "./types.ts";

const help = { aliases: ["-h"], summary: "show help" } as const;
const version = { aliases: ["-V"], summary: "show the version" } as const;
const modprobe = {
  aliases: ["-M"],
  takes: file,
  summary: "the program that loads modules",
} as const;

export const tools: readonly Unit[] = [
  program("save", {
    summary: "write the rules as text",
    options: {
      "--counters": { aliases: ["-c"], summary: "include the counters" },
      "--table": { aliases: ["-t"], takes: table, summary: "only this table" },
      "--file": { aliases: ["-f"], takes: file, since: "1.6.2", summary: "write to a file" },
      "--dump": {
        aliases: ["-d"],
        unlisted: true,
        summary: "write at once, and read no more options",
      },
      "--modprobe": modprobe,
      "--version": { ...version, since: "1.8.0" },
    },
  }),
  program("restore", {
    summary: "load saved rules",
    operand: file,
    options: {
      "--counters": { aliases: ["-c"], summary: "load the counters too" },
      "--noflush": { aliases: ["-n"], summary: "keep the present rules" },
      "--test": { aliases: ["-t"], summary: "only check the file" },
      "--table": { aliases: ["-T"], takes: table, summary: "only this table" },
      "--verbose": { aliases: ["-v"], repeatable: true, summary: "say more" },
      "--wait": { ...lockOptions["--wait"], since: "1.6.2" },
      "--wait-interval": { ...lockOptions["--wait-interval"], since: "1.6.2" },
      "--modprobe": modprobe,
      "--help": help,
      "--version": { ...version, since: "1.6.2" },
    },
  }),
  program("restore-translate", {
    summary: "turn saved rules into nft's syntax",
    options: {
      "--file": { aliases: ["-f"], takes: file, summary: "the saved rules" },
      "--help": help,
      "--version": { ...version, since: "1.8.0" },
    },
  }),
  program("apply", {
    summary: "try rules, and roll back unless confirmed",
    operand: file,
    options: {
      "--timeout": { aliases: ["-t"], takes: seconds, summary: "how long to wait for the answer" },
      "--write": {
        aliases: ["-w"],
        takes: file,
        since: "1.8.5",
        summary: "save the confirmed rules here",
      },
      "--command": {
        aliases: ["-c"],
        since: "1.8.5",
        summary: "run the file instead of loading it",
      },
      "--help": help,
      "--version": version,
    },
  }),
  program("xml", {
    summary: "turn saved rules into XML",
    operand: file,
    options: {
      "--combine": { aliases: ["-c"], summary: "merge rules with the same matches" },
      "--verbose": { aliases: ["-v"], summary: "add each source line as a comment" },
      "--help": help,
    },
  }),
  program("monitor", {
    summary: "watch rule changes and traced packets",
    options: {
      "--trace": { aliases: ["-t"], summary: "show traced packets" },
      "--event": { aliases: ["-e"], summary: "show changes of the rules" },
      "--counters": { aliases: ["-c"], summary: "include the counters" },
      "--ipv4": { aliases: ["-4"], summary: "only IPv4" },
      "--ipv6": { aliases: ["-6"], summary: "only IPv6" },
      "--help": help,
      "--version": version,
    },
  }),
];

const stems = ["iptables", "ip6tables"];
const withSuffixes = (names: string[], suffixes: string[]): string[] =>
  names.flatMap((name) => suffixes.map((suffix) => name + suffix));

/** The commands that take rules and change the firewall. */
export const ruleCommands: readonly string[] = withSuffixes(stems, ["", "-legacy", "-nft"]);

export const toolCommands: readonly string[] = [
  ...withSuffixes([...ruleCommands], ["-restore", "-save"]),
  ...withSuffixes(stems, ["-apply", "-restore-translate", "-translate"]),
  "iptables-xml",
  "xtables-monitor",
];
