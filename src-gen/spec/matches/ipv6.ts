// Matches on IPv6 extension headers.

import { incoming } from "../core.ts";
import { match, words } from "../define.ts";
import { host, network, u8, u16, u32, u32Range } from "../kinds.ts";
import type { Kind, Option, Unit } from "../types.ts";

const headerLength = { takes: u32, negatable: true, summary: "the header's length" } as const;

const headerOptions = {
  takes: {
    name: "header-options",
    syntax: "a list of type or type:length, such as 5:2,194",
    example: "5:2",
    check: ["length", 1],
  },
  summary: "the options that it holds",
} as const;

const headers: Kind = {
  name: "ipv6-headers",
  syntax: "a list of headers such as hop,route",
  keywords: words({
    "hop-by-hop|hop": "options for each router",
    "ipv6-opts|dst": "options for the receiver",
    "ipv6-route|route": "routing header",
    "ipv6-frag|frag": "fragment header",
    "ah|auth": "IPsec authentication",
    esp: "IPsec encryption",
    "ipv6-nonxt|none": "nothing follows",
    "protocol|prot": "any transport header",
  }),
  check: ["protocol"],
  list: "usual",
  skipsEmpty: "some",
};

const hops: Kind = {
  ...host,
  name: "hops",
  syntax: "a list of up to 16 addresses",
  sources: [{ name: "addresses", args: ["local"] }],
  list: "rare",
};

const byte = (summary: string): Option<never> => ({ takes: u8, negatable: true, summary });
const segment = (summary: string): Option<never> => ({
  takes: network,
  negatable: true,
  since: "1.8.0",
  summary,
});

export const ipv6: readonly Unit[] = [
  match("dst", {
    summary: "destination options header",
    kernelNames: ["hbh", "opts"],
    family: "ipv6",
    options: { "--dst-len": headerLength, "--dst-opts": headerOptions },
  }),
  match("hbh", {
    summary: "hop-by-hop options header",
    kernelNames: ["opts"],
    family: "ipv6",
    options: { "--hbh-len": headerLength, "--hbh-opts": headerOptions },
  }),
  match("eui64", {
    summary: "the source address is built from the MAC",
    family: "ipv6",
    chains: incoming,
  }),
  match("frag", {
    summary: "fragment header",
    family: "ipv6",
    options: {
      "--fragid": { takes: u32Range, negatable: true, summary: "the fragment's id or range" },
      "--fraglen": headerLength,
      "--fragres": { summary: "the reserved fields are zero" },
      "--fragfirst": { summary: "it is the first fragment" },
      "--fragmore": { excludes: ["--fraglast"], summary: "more fragments follow" },
      "--fraglast": { summary: "it is the last fragment" },
    },
  }),
  match("ipv6header", {
    summary: "which extension headers are present",
    family: "ipv6",
    options: {
      "--header": { takes: headers, negatable: true, required: true, summary: "the headers" },
      "--soft": { summary: "other headers may be there too" },
    },
  }),
  match("rt", {
    summary: "routing header",
    family: "ipv6",
    options: {
      "--rt-type": { takes: u32, negatable: true, summary: "the routing type" },
      "--rt-segsleft": { takes: u32Range, negatable: true, summary: "the segments left" },
      "--rt-len": headerLength,
      "--rt-0-res": { after: ["--rt-type=0"], summary: "type 0's reserved field is zero" },
      "--rt-0-addrs": { takes: hops, after: ["--rt-type=0"], summary: "type 0's addresses" },
      "--rt-0-not-strict": { after: ["--rt-0-addrs"], summary: "other addresses may be there too" },
    },
  }),
  match("srh", {
    summary: "segment routing header",
    since: "1.6.2",
    family: "ipv6",
    options: {
      "--srh-next-hdr": byte("the next header"),
      "--srh-hdr-len-eq": byte("the length equals this"),
      "--srh-hdr-len-gt": byte("the length is above this"),
      "--srh-hdr-len-lt": byte("the length is below this"),
      "--srh-segs-left-eq": byte("this many segments are left"),
      "--srh-segs-left-gt": byte("more segments are left"),
      "--srh-segs-left-lt": byte("fewer segments are left"),
      "--srh-last-entry-eq": byte("the last entry equals this"),
      "--srh-last-entry-gt": byte("the last entry is above this"),
      "--srh-last-entry-lt": byte("the last entry is below this"),
      "--srh-tag": { takes: u16, negatable: true, summary: "the tag" },
      "--srh-psid": segment("the previous segment"),
      "--srh-nsid": segment("the next segment"),
      "--srh-lsid": segment("the last segment"),
    },
  }),
];
