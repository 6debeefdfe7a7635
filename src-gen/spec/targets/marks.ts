// Targets that attach something to a packet or its connection.

import { outgoing } from "../core.ts";
import { integer, oneOf, target, words } from "../define.ts";
import { attachedHelper } from "../helpers.ts";
import {
  bits,
  mark,
  positiveU32,
  prefixLength,
  seconds,
  setArguments,
  u16,
  u32,
} from "../kinds.ts";
import type { Kind, Unit } from "../types.ts";

const markChanges = {
  "--set-mark": {
    takes: mark,
    savedAs: ["--set-xmark"],
    summary: "clear the mask's bits, then OR the value",
  },
  "--set-xmark": { takes: mark, summary: "clear the mask's bits, then XOR the value" },
  "--and-mark": { takes: bits, summary: "keep only these bits" },
  "--or-mark": { takes: bits, summary: "set these bits" },
  "--xor-mark": { takes: bits, summary: "flip these bits" },
} as const;
const changes = ["--set-mark", "--set-xmark", "--and-mark", "--or-mark", "--xor-mark"] as const;
const changesAndCopies = [...changes, "--save-mark", "--restore-mark"] as const;

const tuple: Kind = {
  name: "hmark-tuple",
  syntax: "a list of src, dst, sport, dport, spi, proto, ct",
  keywords: [
    ...words({
      src: "source address",
      dst: "destination address",
      proto: "protocol",
      ct: "take them from connection tracking",
    }),
    ...words(
      {
        sport: "source port",
        dport: "destination port",
      },
      { notWith: ["spi"] },
    ),
    ...words({ spi: "IPsec index" }, { notWith: ["sport", "dport"] }),
  ],
  list: "usual",
  anyCase: true,
  loose: "abbreviated",
};

const events: Kind = {
  name: "ct-events",
  syntax: "a list of events such as new,destroy",
  keywords: words({
    "new": "a connection starts",
    related: "an expected one starts",
    destroy: "it ends",
    reply: "the first answer comes",
    assured: "it becomes assured",
    protoinfo: "its protocol state changes",
    helper: "it gets a helper",
    mark: "its mark changes",
    natseqinfo: "NAT shifts its sequence numbers",
    secmark: "its security context changes",
  }),
  list: "usual",
};

const zone: Kind = {
  name: "zone",
  syntax: "a number up to 65535, or mark",
  example: "2",
  keywords: words({ mark: "the packet's mark" }, { since: "1.6.0" }),
  anyCase: true,
  check: u16.check,
};

const timeoutPolicy: Kind = {
  name: "timeout-policy",
  savedBare: true,
  syntax: "the name of an nfct timeout policy",
  example: "quick",
  sources: [{ name: "conntrack_objects", args: ["timeout"] }],
  closed: true,
};

const trafficClass: Kind = {
  name: "class",
  syntax: "a tc class in hex, such as 1:10",
  example: "1:10",
  sources: [{ name: "classes" }],
  check: ["class"],
};

const mapped = { needs: ["--map-set"], since: "1.6.0" } as const;

export const marks: readonly Unit[] = [
  target("MARK", {
    summary: "change the packet's mark",
    kernelNames: ["mark"],
    options: markChanges,
    exclusive: [changes],
    needsOneOf: changes,
  }),
  target("CONNMARK", {
    summary: "change the connection's mark",
    kernelNames: ["connmark"],
    options: {
      ...markChanges,
      "--save-mark": { summary: "copy the packet's mark to the connection" },
      "--restore-mark": { summary: "copy the connection's mark to the packet" },
      "--nfmask": { takes: bits, summary: "the packet's bits to use" },
      "--ctmask": { takes: bits, summary: "the connection's bits to use" },
      "--mask": {
        takes: bits,
        excludes: ["--nfmask", "--ctmask"],
        summary: "the bits to use on both",
      },
      "--left-shift-mark": {
        takes: integer(0, 32),
        since: "1.8.0",
        summary: "shift the result left",
      },
      "--right-shift-mark": {
        takes: integer(0, 32),
        since: "1.8.0",
        summary: "shift the result right",
      },
    },
    exclusive: [changesAndCopies],
    needsOneOf: changesAndCopies,
  }),
  target("HMARK", {
    summary: "mark the packet with a hash of its flow",
    options: {
      "--hmark-tuple": { takes: tuple, tolerates: ["exclusion"], summary: "the fields to hash" },
      "--hmark-mod": { takes: positiveU32, required: true, summary: "how many marks to use" },
      "--hmark-rnd": { takes: u32, required: true, summary: "the hash's seed" },
      "--hmark-offset": { takes: u32, summary: "the first mark" },
      "--hmark-src-prefix": {
        takes: prefixLength,
        excludes: ["--hmark-tuple=src"],
        summary: "hash this much of the source",
      },
      "--hmark-dst-prefix": {
        takes: prefixLength,
        excludes: ["--hmark-tuple=dst"],
        summary: "hash this much of the destination",
      },
      "--hmark-sport-mask": {
        takes: u16,
        excludes: ["--hmark-tuple=spi", "--hmark-tuple=sport"],
        summary: "hash these source port bits",
      },
      "--hmark-dport-mask": {
        takes: u16,
        excludes: ["--hmark-tuple=spi", "--hmark-tuple=dport"],
        summary: "hash these destination port bits",
      },
      "--hmark-spi-mask": {
        takes: u32,
        excludes: [
          "--hmark-sport-mask",
          "--hmark-dport-mask",
          "--hmark-tuple=sport",
          "--hmark-tuple=dport",
          "--hmark-tuple=spi",
        ],
        summary: "hash these SPI bits",
      },
      "--hmark-proto-mask": {
        takes: u16,
        excludes: ["--hmark-tuple=proto"],
        summary: "hash these protocol bits",
      },
      "--hmark-sport": { takes: u16, summary: "set these source port bits first" },
      "--hmark-dport": { takes: u16, summary: "set these destination port bits first" },
      "--hmark-spi": {
        takes: u32,
        excludes: ["--hmark-sport", "--hmark-dport"],
        summary: "set these SPI bits first",
      },
    },
    needsOneOf: [
      "--hmark-tuple",
      "--hmark-src-prefix",
      "--hmark-dst-prefix",
      "--hmark-sport-mask",
      "--hmark-dport-mask",
      "--hmark-spi-mask",
      "--hmark-proto-mask",
    ],
  }),
  target("SECMARK", {
    summary: "give the packet a security context",
    tables: ["mangle", "security"],
    options: {
      "--selctx": {
        takes: {
          name: "context",
          syntax: "an SELinux context",
          example: "system_u:object_r:ssh_server_packet_t:s0",
        },
        required: true,
        summary: "the context",
      },
    },
  }),
  target("CONNSECMARK", {
    summary: "copy the security context",
    tables: ["mangle", "security"],
    options: {
      "--save": { summary: "from the packet to the connection" },
      "--restore": { summary: "from the connection to the packet" },
    },
    exclusive: [["--save", "--restore"]],
    needsOneOf: ["--save", "--restore"],
  }),
  target("CLASSIFY", {
    summary: "put the packet in a traffic class",
    chains: outgoing,
    options: { "--set-class": { takes: trafficClass, required: true, summary: "the class" } },
  }),
  target("CT", {
    summary: "say how to track the connection",
    everyday: true,
    tables: ["raw"],
    options: {
      "--notrack": { summary: "do not track it" },
      "--helper": { takes: attachedHelper, protocols: ["tcp", "udp"], summary: "attach a helper" },
      "--timeout": { takes: timeoutPolicy, summary: "use a timeout policy" },
      "--ctevents": { takes: events, summary: "report only these events" },
      "--expevents": {
        takes: oneOf("expect-events", "new"),
        summary: "report only these expectation events",
      },
      "--zone": { takes: zone, summary: "track it in this zone" },
      "--zone-orig": {
        takes: zone,
        since: "1.6.0",
        summary: "the zone for the original direction",
      },
      "--zone-reply": { takes: zone, since: "1.6.0", summary: "the zone for replies" },
    },
  }),
  target("NOTRACK", {
    summary: "do not track the connection",
    verdict: "untracks",
    kernelNames: ["CT"],
    everyday: true,
    tables: ["raw"],
  }),
  target("SET", {
    summary: "add to or remove from an ipset",
    verdict: "remembers",
    kernelNames: ["set"],
    options: {
      "--add-set": {
        ...setArguments,
        tolerates: ["repeat", "negation"],
        summary: "add the packet's fields to a set",
      },
      "--del-set": {
        ...setArguments,
        tolerates: ["repeat", "negation"],
        summary: "remove them from a set",
      },
      "--map-set": {
        ...setArguments,
        tables: ["mangle"],
        since: "1.6.0",
        tolerates: ["repeat", "negation"],
        summary: "copy the entry's data to the packet",
      },
      "--exist": {
        needs: ["--add-set"],
        tolerates: ["repeat", "negation"],
        summary: "renew an entry that is there",
      },
      "--timeout": {
        takes: seconds,
        needs: ["--add-set"],
        tolerates: ["repeat", "negation"],
        summary: "the new entry's lifetime",
      },
      "--map-mark": {
        ...mapped,
        tables: ["mangle"],
        tolerates: ["repeat", "negation"],
        summary: "copy the mark",
      },
      "--map-prio": {
        ...mapped,
        tables: ["mangle"],
        chains: outgoing,
        tolerates: ["repeat", "negation"],
        summary: "copy the traffic class",
      },
      "--map-queue": {
        ...mapped,
        tables: ["mangle"],
        chains: outgoing,
        tolerates: ["repeat", "negation"],
        summary: "copy the hardware queue",
      },
    },
    needsOneOf: ["--add-set", "--del-set", "--map-set"],
  }),
];
