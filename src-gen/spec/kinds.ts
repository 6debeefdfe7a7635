// Kinds of argument that several extensions share.

import { integer, numbered, words } from "./define.ts";
import type { Kind } from "./types.ts";

const maxU32 = 0xffffffff;

export const u8: Kind = { ...integer(0, 255), name: "u8" };
export const u16: Kind = { ...integer(0, 65535), name: "u16" };
export const u32: Kind = { ...integer(0, maxU32), name: "u32" };
export const positiveU32: Kind = { ...integer(1, maxU32), name: "positive" };
export const u64: Kind = { name: "u64", syntax: "a number", example: "2", check: ["integer"] };
export const seconds: Kind = { ...u32, name: "seconds", syntax: "a number of seconds" };
export const milliseconds: Kind = { ...u32, name: "ms", syntax: "a number of milliseconds" };
export const bits: Kind = { ...u32, name: "bits", syntax: "32 bits, such as 0xff" };

export const u16Range: Kind = {
  name: "u16-range",
  syntax: "a number up to 65535, or a range such as 64:128",
  example: "64:128",
  rising: "1.8.11",
  check: ["range", 65535],
};

export const u32Range: Kind = {
  name: "u32-range",
  syntax: "a number, or a range such as 1:9",
  example: "1:9",
  rising: "1.8.11",
  check: ["range", maxU32],
};

export const mark: Kind = {
  name: "mark",
  pool: "mark",
  syntax: "a 32-bit value and maybe a mask, such as 0x1/0xff",
  example: "0x1/0xff",
  check: ["masked", maxU32],
};

export const text: Kind = { name: "text", syntax: "a text", example: "note" };

export const file: Kind = {
  name: "file",
  syntax: "a file",
  example: "/dev/null",
  sources: [{ name: "files" }],
};

export const networkInterface: Kind = {
  name: "interface",
  pool: "interface",
  savedBare: true,
  syntax: "a link's name of up to 15 bytes; a last + is a wildcard",
  example: "lo",
  sources: [{ name: "interfaces" }],
  check: ["length", 0, 15],
};

export const protocol: Kind = {
  name: "protocol",
  syntax: "a protocol's name, or a number up to 255",
  example: "tcp",
  sources: [{ name: "protocols" }],
  check: ["protocol"],
};

export const port: Kind = {
  name: "port",
  pool: "port",
  syntax: "a service, or a port up to 65535",
  example: "80",
  sources: [{ name: "services" }],
  check: ["port", "lax"],
};

export const portRange: Kind = {
  ...port,
  name: "ports",
  syntax: "a service, a port up to 65535, or a range such as 80:90",
  range: ":",
  rising: "1.8.11",
  check: ["ports", "lax"],
};

/** For the matches that refuse a number over 65535, and in every release a reversed range. */
export const risingPortRange: Kind = {
  ...portRange,
  name: "rising-ports",
  rising: true,
  check: ["ports"],
};

export const host: Kind = {
  name: "host",
  pool: "address",
  syntax: "an address or a host name",
  example: { ipv4: "192.0.2.1", ipv6: "2001:db8::1" },
  sources: [{ name: "addresses", args: ["hosts", "local"] }],
  check: ["host"],
};

export const network: Kind = {
  name: "network",
  pool: "address",
  syntax: "an address or a host name, and maybe a /prefix",
  example: { ipv4: "192.0.2.0/24", ipv6: "2001:db8::/64" },
  sources: [{ name: "addresses", args: ["hosts", "local", "prefixes"] }],
  check: ["network", "loose"],
};

export const prefixLength: Kind = {
  name: "prefix",
  syntax: "a prefix length or a netmask",
  example: "24",
  check: ["prefix", "loose"],
};

export const mac: Kind = {
  name: "mac",
  pool: "mac",
  syntax: "a MAC address such as 02:00:00:00:00:01",
  example: "02:00:00:00:00:01",
  sources: [{ name: "macs" }],
  check: ["mac"],
};

export const setName: Kind = {
  name: "set",
  savedBare: true,
  syntax: "the name of an ipset",
  example: { ipv4: "set4", ipv6: "set6" },
  sources: [{ name: "sets" }],
  closed: true,
  check: ["length", 1, 31],
};

export const setFlags: Kind = {
  name: "set-flags",
  syntax: "src or dst for each field of the set, such as src,dst",
  keywords: words({ src: "the packet's source", dst: "the packet's destination" }),
  sources: [{ name: "set_fields" }],
  closed: true,
  list: "usual",
  most: 6,
  repeats: true,
  loose: "extended",
};

/** What the options share that take a set. */
export const setArguments = {
  takes: [setName, setFlags],
  argumentSummaries: ["the set", "which end of the packet each of its fields is from"],
} as const;

export const dscp: Kind = integer(0, 63);

export const dscpClass: Kind = {
  name: "dscp-class",
  syntax: "a DiffServ class: BE, EF, CS0 to CS7 or AF11 to AF43",
  keywords: [
    ...words({ BE: "best effort", EF: "expedited, as for voice" }),
    ...[0, 1, 2, 3, 4, 5, 6, 7].flatMap((level) =>
      words({ [`CS${level}`]: `IP precedence ${level}` }),
    ),
    ...[1, 2, 3, 4].flatMap((queue) =>
      ["last", "second", "first"].flatMap((turn, drop) =>
        words({ [`AF${queue}${drop + 1}`]: `assured class ${queue}, dropped ${turn}` }),
      ),
    ),
  ],
  anyCase: true,
  loose: "extended",
};

export const tos: Kind = {
  name: "tos",
  syntax: "a byte and maybe a /mask, or a name such as Minimize-Delay",
  keywords: numbered({
    "Minimize-Delay": ["16/63", "for interactive traffic"],
    "Maximize-Throughput": ["8/63", "for bulk transfers"],
    "Maximize-Reliability": ["4/63", "for what must not be lost"],
    "Minimize-Cost": ["2/63", "for what can wait"],
    "Normal-Service": ["0/63", "no preference"],
  }),
  anyCase: true,
  check: ["masked", 255],
};

export const estimator: Kind = {
  name: "estimator",
  pool: "estimator",
  savedBare: true,
  syntax: "the name of a rate estimator",
  example: "uplink",
};
