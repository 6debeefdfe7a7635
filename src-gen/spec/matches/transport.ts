// Matches on the transport header.

import { integer, match, oneOf, words } from "../define.ts";
import { portRange, risingPortRange, u16Range, u32, u32Range } from "../kinds.ts";
import type { Kind, Option, Protocol, Unit } from "../types.ts";

const ports = (takes: Kind): Record<"--dport" | "--sport", Option<never>> => ({
  "--dport": {
    aliases: ["--destination-port"],
    takes,
    negatable: true,
    savedAsGiven: true,
    tests: ["destination-port"],
    summary: "the receiver's port or range",
  },
  "--sport": {
    aliases: ["--source-port"],
    takes,
    negatable: true,
    savedAsGiven: true,
    tests: ["source-port"],
    summary: "the sender's port or range",
  },
});

const tcpFlags: Kind = {
  name: "tcp-flags",
  syntax: "a list of SYN, ACK, FIN, RST, URG, PSH, or ALL or NONE",
  keywords: [
    ...words({
      SYN: "opens a connection",
      ACK: "acknowledges data",
      FIN: "closes a connection",
      RST: "aborts a connection",
      URG: "has urgent data",
      PSH: "is to be delivered at once",
    }),
    ...words({ ALL: "all six flags" }, { alone: true, savedAs: "FIN,SYN,RST,PSH,ACK,URG" }),
    ...words({ NONE: "no flag" }, { alone: true }),
  ],
  list: "usual",
  skipsEmpty: true,
  anyCase: true,
};

const sctpChunks: Kind = {
  name: "sctp-chunks",
  syntax: "a list of chunk types, each maybe with :flags",
  keywords: [
    ...words({
      DATA: "user data",
      INIT: "opens an association",
      INIT_ACK: "answers INIT",
      SACK: "acknowledges data",
      HEARTBEAT: "probes a path",
      HEARTBEAT_ACK: "answers a probe",
      ABORT: "ends at once",
      SHUTDOWN: "starts an orderly end",
      SHUTDOWN_ACK: "answers SHUTDOWN",
      ERROR: "reports a fault",
      COOKIE_ECHO: "third step of the opening",
      COOKIE_ACK: "last step of the opening",
      ECN_ECNE: "reports congestion",
      ECN_CWR: "has slowed down",
      SHUTDOWN_COMPLETE: "last step of the end",
      ASCONF: "changes addresses",
      ASCONF_ACK: "answers ASCONF",
      FORWARD_TSN: "skips lost data",
    }),
    ...words(
      {
        I_DATA: "interleaved user data",
        RE_CONFIG: "resets streams",
        PAD: "padding",
        I_FORWARD_TSN: "skips lost interleaved data",
      },
      { since: "1.8.9" },
    ),
    ...words(
      {
        ALL: "every type",
        NONE: "no type",
      },
      { alone: true },
    ),
  ],
  check: ["flagged"],
  list: "usual",
  skipsEmpty: true,
  anyCase: true,
};

const dccpTypes: Kind = {
  name: "dccp-types",
  syntax: "a list of packet types such as REQUEST,RESPONSE",
  keywords: words({
    REQUEST: "opens a connection",
    RESPONSE: "answers REQUEST",
    DATA: "user data",
    ACK: "acknowledges",
    DATAACK: "both at once",
    CLOSEREQ: "asks the client to close",
    CLOSE: "closes",
    RESET: "aborts",
    SYNC: "realigns sequence numbers",
    SYNCACK: "answers SYNC",
    INVALID: "no known type",
  }),
  list: "usual",
  skipsEmpty: true,
  anyCase: true,
};

const portList: Kind = {
  ...risingPortRange,
  name: "port-list",
  syntax: "up to 15 ports or ranges, such as ssh,80:90",
  example: "22,80:90",
  most: 15,
  list: "usual",
  check: ["ports_item"],
};

const withPorts: readonly Protocol[] = ["tcp", "udp", "udplite", "sctp", "dccp"];
const multiport = {
  takes: portList,
  negatable: true,
  protocols: withPorts,
  protocolFirst: true,
  savedAsGiven: true,
} as const;
const spi = { takes: u32Range, negatable: true, summary: "the security parameter index" } as const;

export const transport: readonly Unit[] = [
  match("tcp", {
    summary: "TCP ports, flags and options",
    inEveryKernel: true,
    everyday: true,
    nftExpressionSince: "1.8.8",
    protocols: ["tcp"],
    options: {
      ...ports(risingPortRange),
      "--syn": {
        negatable: true,
        excludes: ["--tcp-flags"],
        savedAs: ["--tcp-flags", "FIN,SYN,RST,ACK", "SYN"],
        summary: "the packet opens a connection",
      },
      "--tcp-flags": {
        takes: [tcpFlags, tcpFlags],
        argumentSummaries: ["the flags to look at", "those of them that must be set"],
        negatable: true,
        tests: ["tcp-flags"],
        summary: "flags to look at, and those that are set",
      },
      "--tcp-option": {
        takes: integer(1, 255),
        // It always needs the kernel's extension, which refuses "! -p tcp".
        protocols: ["tcp"],
        negatable: true,
        summary: "this TCP option is present",
      },
    },
  }),
  match("udp", {
    summary: "UDP ports",
    inEveryKernel: true,
    everyday: true,
    nftExpressionSince: "1.8.8",
    protocols: ["udp"],
    options: ports(portRange),
  }),
  match("sctp", {
    summary: "SCTP ports and chunks",
    protocols: ["sctp"],
    options: {
      ...ports(risingPortRange),
      "--chunk-types": {
        takes: [
          oneOf(
            "sctp-match",
            {
              all: "each listed type is there",
              any: "at least one is",
              only: "just these are",
            },
            { anyCase: true },
          ),
          sctpChunks,
        ],
        argumentSummaries: ["how to compare", "the types of chunk"],
        negatable: true,
        summary: "the chunks in the packet",
      },
    },
  }),
  match("dccp", {
    summary: "DCCP ports, types and options",
    protocols: ["dccp"],
    options: {
      ...ports(portRange),
      "--dccp-types": { takes: dccpTypes, negatable: true, summary: "the packet's type" },
      "--dccp-option": {
        takes: integer(1, 255),
        negatable: true,
        summary: "this DCCP option is present",
      },
    },
  }),
  match("multiport", {
    summary: "several ports at once",
    everyday: true,
    protocols: withPorts,
    options: {
      "--dports": {
        ...multiport,
        aliases: ["--destination-ports"],
        tests: ["destination-port"],
        summary: "the receiver's ports",
      },
      "--sports": {
        ...multiport,
        aliases: ["--source-ports"],
        tests: ["source-port"],
        summary: "the sender's ports",
      },
      "--ports": {
        ...multiport,
        tests: ["source-port", "destination-port"],
        summary: "ports at either end",
      },
    },
    exclusive: [["--dports", "--sports", "--ports"]],
    needsOneOf: ["--dports", "--sports", "--ports"],
  }),
  match("tcpmss", {
    summary: "the segment size that a SYN announces",
    protocols: ["tcp"],
    options: {
      "--mss": {
        takes: { ...u16Range, name: "sizes", rising: true },
        negatable: true,
        required: true,
        summary: "the size or range",
      },
    },
  }),
  match("ecn", {
    summary: "congestion notification bits",
    options: {
      "--ecn-tcp-cwr": { protocols: ["tcp"], negatable: true, summary: "TCP's CWR bit is set" },
      "--ecn-tcp-ece": { protocols: ["tcp"], negatable: true, summary: "TCP's ECE bit is set" },
      "--ecn-ip-ect": {
        takes: integer(0, 3),
        negatable: true,
        summary: "the IP header's ECN field",
      },
    },
    needsOneOf: ["--ecn-tcp-cwr", "--ecn-tcp-ece", "--ecn-ip-ect"],
  }),
  match("osf", {
    summary: "the sender's operating system",
    family: "ipv4",
    protocols: ["tcp"],
    chains: ["PREROUTING", "INPUT", "FORWARD"],
    options: {
      "--genre": {
        takes: {
          name: "genre",
          savedBare: true,
          syntax: "a system's name from pf.os",
          example: "Linux",
          sources: [{ name: "genres" }],
        },
        negatable: true,
        required: true,
        summary: "the system's name",
      },
      "--ttl": { takes: integer(0, 2), summary: "TTL test: 0 equal, 1 lower, 2 none" },
      "--log": { takes: integer(0, 2), summary: "log 0 all, 1 the first, 2 the known" },
    },
  }),
  match("esp", { summary: "IPsec ESP header", protocols: ["esp"], options: { "--espspi": spi } }),
  match("ah", {
    summary: "IPsec AH header",
    family: "ipv4",
    protocols: ["ah"],
    options: { "--ahspi": spi },
  }),
  match("ah", {
    summary: "IPsec AH header",
    family: "ipv6",
    options: {
      "--ahspi": spi,
      "--ahlen": { takes: u32, negatable: true, summary: "the header's length" },
      "--ahres": { summary: "the reserved field is zero" },
    },
  }),
  match("ipcomp", {
    summary: "IPsec compression header",
    since: "1.6.0",
    protocols: ["ipcomp"],
    options: { "--ipcompspi": spi, "--compres": { summary: "the reserved field is zero" } },
  }),
];
