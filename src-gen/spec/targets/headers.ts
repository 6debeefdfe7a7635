// Targets that edit a header field.

import { outgoing } from "../core.ts";
import { integer, numbered, target } from "../define.ts";
import { dscp, dscpClass, tos, u8 } from "../kinds.ts";
import type { Family, Kind, Unit } from "../types.ts";

const tcpOptions: Kind = {
  name: "tcp-options",
  syntax: "a list of TCP options, by name or from 2 to 255",
  keywords: numbered({
    mss: [2, "largest segment"],
    wscale: [3, "window scale"],
    "sack-permitted": [4, "offers selective ACKs"],
    sack: [5, "a selective ACK"],
    timestamp: [8, "times for round trips"],
    md5: [19, "a signature"],
  }),
  list: "usual",
  check: ["integer", 2, 255],
};

function hopLimit(name: string, family: Family, what: string): Unit {
  const stem = `--${name.toLowerCase()}`;
  const options = {
    [`${stem}-set`]: { takes: u8, summary: "set it to this" },
    [`${stem}-dec`]: { takes: integer(1, 255), summary: "lower it by this" },
    [`${stem}-inc`]: { takes: integer(1, 255), summary: "raise it by this" },
  };
  const names = Object.keys(options);
  return target<string>(name, {
    summary: `change the ${what}`,
    kernelNames: ["HL"],
    family,
    tables: ["mangle"],
    options,
    exclusive: [names],
    needsOneOf: names,
  });
}

const tosChanges = ["--set-tos", "--and-tos", "--or-tos", "--xor-tos"] as const;

export const headers: readonly Unit[] = [
  target("CHECKSUM", {
    summary: "fill in a missing checksum",
    tables: ["mangle"],
    options: { "--checksum-fill": { required: true, summary: "compute it" } },
  }),
  target("DSCP", {
    summary: "change the DiffServ field",
    tables: ["mangle"],
    options: {
      "--set-dscp": { takes: dscp, summary: "by number" },
      "--set-dscp-class": { takes: dscpClass, summary: "by class" },
    },
    exclusive: [["--set-dscp", "--set-dscp-class"]],
    needsOneOf: ["--set-dscp", "--set-dscp-class"],
  }),
  target("ECN", {
    summary: "change the congestion notification bits",
    family: "ipv4",
    tables: ["mangle"],
    options: {
      "--ecn-tcp-remove": {
        protocols: ["tcp"],
        excludes: ["--ecn-tcp-cwr", "--ecn-tcp-ece"],
        summary: "clear both of TCP's bits",
      },
      "--ecn-tcp-cwr": { takes: integer(0, 1), protocols: ["tcp"], summary: "set TCP's CWR bit" },
      "--ecn-tcp-ece": { takes: integer(0, 1), protocols: ["tcp"], summary: "set TCP's ECE bit" },
      "--ecn-ip-ect": { takes: integer(0, 3), summary: "set the IP header's ECN field" },
    },
    needsOneOf: ["--ecn-tcp-remove", "--ecn-tcp-cwr", "--ecn-tcp-ece", "--ecn-ip-ect"],
  }),
  hopLimit("TTL", "ipv4", "time to live"),
  hopLimit("HL", "ipv6", "hop limit"),
  target("TCPMSS", {
    summary: "lower the segment size in a SYN",
    protocols: ["tcp"],
    options: {
      "--set-mss": { takes: integer(0, 65515, 1400), summary: "to this size" },
      "--clamp-mss-to-pmtu": {
        chains: outgoing,
        tolerates: ["exclusion"],
        summary: "to what the path carries",
      },
    },
    exclusive: [["--set-mss", "--clamp-mss-to-pmtu"]],
    needsOneOf: ["--set-mss", "--clamp-mss-to-pmtu"],
  }),
  target("TCPOPTSTRIP", {
    summary: "blank out TCP options",
    tables: ["mangle"],
    protocols: ["tcp"],
    options: { "--strip-options": { takes: tcpOptions, summary: "the options" } },
  }),
  target("TOS", {
    summary: "change the type-of-service byte",
    kernelNames: ["DSCP"],
    tables: ["mangle"],
    options: {
      "--set-tos": { takes: tos, summary: "clear the mask's bits, then XOR the value" },
      "--and-tos": { takes: u8, summary: "keep only these bits" },
      "--or-tos": { takes: u8, summary: "set these bits" },
      "--xor-tos": { takes: u8, summary: "flip these bits" },
    },
    exclusive: [tosChanges],
    needsOneOf: tosChanges,
  }),
];
