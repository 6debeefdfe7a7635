// Matches on the IP header, the payload and the packet's metadata.

import { incoming, outgoing } from "../core.ts";
import { integer, match, oneOf, words } from "../define.ts";
import {
  dscp,
  dscpClass,
  file,
  mac,
  mark,
  setArguments,
  text,
  tos,
  u8,
  u16,
  u16Range,
  u32,
  u64,
} from "../kinds.ts";
import type { Family, Kind, Unit } from "../types.ts";

const addressTypes: Kind = {
  name: "address-types",
  syntax: "a list of route types such as LOCAL,MULTICAST",
  keywords: [
    ...words({
      LOCAL: "one of this machine's",
      UNICAST: "another single host",
      MULTICAST: "a group",
      ANYCAST: "the nearest of several hosts",
      UNREACHABLE: "its route says unreachable",
      UNSPEC: "no type, as 0.0.0.0",
    }),
    ...words(
      {
        BROADCAST: "all hosts of a network",
        BLACKHOLE: "its route discards silently",
        PROHIBIT: "its route forbids it",
        THROW: "its route defers to the next table",
        NAT: "a NAT route, obsolete",
        XRESOLVE: "resolved outside, unused",
      },
      { family: "ipv4" },
    ),
  ],
  list: "usual",
  anyCase: true,
  loose: "abbreviated",
};

const addressRange: Kind = {
  name: "address-range",
  pool: "address",
  syntax: "an address, or two joined by a dash",
  example: { ipv4: "192.0.2.1-192.0.2.9", ipv6: "2001:db8::1-2001:db8::9" },
  sources: [{ name: "addresses" }],
  range: "-",
  check: ["address"],
};

const comment: Kind = { ...text, name: "comment", pool: "comment", cutAt: 255 };

const pattern: Kind = {
  name: "pattern",
  syntax: "a text of up to 128 bytes",
  example: "GET",
  check: ["length", 1, 128],
};
const hexPattern: Kind = {
  name: "hex-pattern",
  syntax: "a text with bytes between bars, such as GET|20|",
  example: "|0a|",
  check: ["length", 1],
};
const bytecode: Kind = {
  name: "bytecode",
  syntax: "the output of nfbpf_compile",
  example: "1,6 0 0 1",
  check: ["length", 1],
};
const u32Tests: Kind = {
  name: "u32-tests",
  syntax: "tests such as 6&0xff=17",
  example: "6&0xff=17",
  check: ["length", 1],
};

const packetType: Kind = {
  name: "packet-type",
  syntax: "one of unicast, broadcast, multicast, otherhost",
  keywords: [
    ...words({
      "unicast|host": "this machine",
      "broadcast|bcast": "everyone on the link",
      "multicast|mcast": "a group",
    }),
    ...words({ otherhost: "another machine" }, { since: "1.8.9" }),
  ],
  anyCase: true,
};

const nodes = integer(1, 32);

function hopLimit(name: string, family: Family, what: string): Unit {
  const comparisons = [`--${name}-eq`, `--${name}-lt`, `--${name}-gt`] as const;
  const [equal, lower, higher] = comparisons;
  return match<string>(name, {
    summary: `the ${what}`,
    kernelNames: ["hl"],
    family,
    options: {
      [equal]: { takes: u8, negatable: true, tests: ["hop-limit"], summary: "it equals this" },
      [lower]: { takes: u8, summary: "it is below this" },
      [higher]: { takes: u8, summary: "it is above this" },
      [`--${name}`]: {
        takes: u8,
        negatable: true,
        unlisted: true,
        savedAs: [equal],
        summary: `old name of ${equal}`,
      },
    },
    exclusive: [[...comparisons, `--${name}`]],
    needsOneOf: [...comparisons, `--${name}`],
  });
}

export const packet: readonly Unit[] = [
  match("addrtype", {
    summary: "what the routing table calls an address",
    options: {
      "--src-type": {
        takes: addressTypes,
        negatable: true,
        tests: ["source-type"],
        summary: "the source's type",
      },
      "--dst-type": {
        takes: addressTypes,
        negatable: true,
        tests: ["destination-type"],
        summary: "the destination's type",
      },
      "--limit-iface-in": {
        chains: incoming,
        excludes: ["--limit-iface-out"],
        summary: "only on the incoming link",
      },
      "--limit-iface-out": { chains: outgoing, summary: "only on the outgoing link" },
    },
    needsOneOf: ["--src-type", "--dst-type"],
  }),
  match("bpf", {
    summary: "a BPF program's verdict",
    options: {
      "--bytecode": { takes: bytecode, summary: "a classic BPF program" },
      "--object-pinned": { takes: file, since: "1.6.1", summary: "a pinned eBPF program" },
    },
    exclusive: [["--bytecode", "--object-pinned"]],
    needsOneOf: ["--bytecode", "--object-pinned"],
  }),
  match("cluster", {
    summary: "this node's share of a cluster's traffic",
    options: {
      "--cluster-total-nodes": {
        takes: nodes,
        required: true,
        summary: "how many nodes there are",
      },
      "--cluster-local-node": { takes: nodes, negatable: true, summary: "this node's number" },
      "--cluster-local-nodemask": {
        takes: nodes,
        negatable: true,
        summary: "this node's numbers, as bits",
      },
      "--cluster-hash-seed": {
        takes: u32,
        required: true,
        summary: "the seed that all nodes share",
      },
    },
    exclusive: [["--cluster-local-node", "--cluster-local-nodemask"]],
    needsOneOf: ["--cluster-local-node", "--cluster-local-nodemask"],
  }),
  match("comment", {
    summary: "a note on the rule",
    everyday: true,
    options: {
      "--comment": {
        takes: comment,
        required: true,
        savedAsGiven: true,
        tests: [],
        summary: "the note",
      },
    },
  }),
  match("dscp", {
    summary: "the DiffServ field",
    options: {
      "--dscp": { takes: dscp, negatable: true, summary: "by number" },
      "--dscp-class": { takes: dscpClass, negatable: true, summary: "by class" },
    },
    exclusive: [["--dscp", "--dscp-class"]],
    needsOneOf: ["--dscp", "--dscp-class"],
  }),
  hopLimit("ttl", "ipv4", "time to live"),
  hopLimit("hl", "ipv6", "hop limit"),
  match("iprange", {
    summary: "a range of addresses",
    everyday: true,
    options: {
      "--src-range": {
        takes: addressRange,
        negatable: true,
        tests: ["source-address"],
        summary: "the source's range",
      },
      "--dst-range": {
        takes: addressRange,
        negatable: true,
        tests: ["destination-address"],
        summary: "the destination's range",
      },
    },
    needsOneOf: ["--src-range", "--dst-range"],
  }),
  match("length", {
    summary: "the packet's length",
    options: {
      "--length": {
        takes: u16Range,
        negatable: true,
        required: true,
        tests: ["length"],
        summary: "the length or range",
      },
    },
  }),
  match("mac", {
    summary: "the sender's MAC address",
    everyday: true,
    chains: incoming,
    options: {
      "--mac-source": {
        takes: mac,
        negatable: true,
        required: true,
        savedAsGiven: true,
        summary: "the address",
      },
    },
  }),
  match("mark", {
    summary: "the packet's mark",
    nftExpressionSince: "1.8.8",
    everyday: true,
    options: {
      "--mark": {
        takes: mark,
        negatable: true,
        required: true,
        savedAsGiven: true,
        summary: "the mark and mask",
      },
    },
  }),
  match("pkttype", {
    summary: "whom the frame is addressed to",
    options: {
      "--pkt-type": {
        takes: packetType,
        negatable: true,
        required: true,
        summary: "the frame's type",
      },
    },
  }),
  match("set", {
    summary: "membership of an ipset",
    everyday: true,
    options: {
      "--match-set": {
        aliases: ["--set"],
        ...setArguments,
        negatable: true,
        required: true,
        summary: "the set, and the fields to look up",
      },
      "--return-nomatch": { tolerates: ["repeat"], summary: "match the set's nomatch entries" },
      "--update-counters": {
        negatable: true,
        tolerates: ["repeat"],
        summary: "with !, leave the counters alone",
      },
      "--update-subcounters": {
        negatable: true,
        tolerates: ["repeat"],
        summary: "with !, leave member sets' counters",
      },
      "--packets-eq": { takes: u64, negatable: true, summary: "the entry has this many packets" },
      "--packets-lt": { takes: u64, summary: "it has fewer packets" },
      "--packets-gt": { takes: u64, summary: "it has more packets" },
      "--bytes-eq": { takes: u64, negatable: true, summary: "the entry has this many bytes" },
      "--bytes-lt": { takes: u64, summary: "it has fewer bytes" },
      "--bytes-gt": { takes: u64, summary: "it has more bytes" },
    },
    exclusive: [
      ["--packets-eq", "--packets-lt", "--packets-gt"],
      ["--bytes-eq", "--bytes-lt", "--bytes-gt"],
    ],
  }),
  match("string", {
    summary: "a text in the packet",
    options: {
      "--algo": {
        takes: oneOf(
          "algorithm",
          {
            bm: "Boyer-Moore, usually quicker",
            kmp: "Knuth-Morris-Pratt, finds split texts too",
          },
          { check: ["length", 0] },
        ),
        required: true,
        summary: "the search algorithm",
      },
      "--string": { takes: pattern, negatable: true, summary: "the text" },
      "--hex-string": { takes: hexPattern, negatable: true, summary: "the text, with hex bytes" },
      "--from": { takes: u16, summary: "search from this offset" },
      "--to": { takes: u16, summary: "search up to this offset" },
      "--icase": { summary: "ignore letter case" },
    },
    exclusive: [["--string", "--hex-string"]],
    needsOneOf: ["--string", "--hex-string"],
  }),
  match("tos", {
    summary: "the type-of-service byte",
    kernelNames: ["dscp"],
    options: {
      "--tos": { takes: tos, negatable: true, required: true, summary: "the value and mask" },
    },
  }),
  match("u32", {
    summary: "any four bytes of the packet",
    options: {
      "--u32": { takes: u32Tests, negatable: true, required: true, summary: "the tests" },
    },
  }),
];
