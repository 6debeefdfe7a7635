// Matches on what connection tracking, IPVS and IPsec know of a packet.

import { incoming, outgoing } from "../core.ts";
import { match, oneOf, words } from "../define.ts";
import { helper } from "../helpers.ts";
import { mark, network, port, portRange, prefixLength, protocol, u32, u32Range } from "../kinds.ts";
import type { Kind, Option, Unit } from "../types.ts";

const flagList = { list: "usual", anyCase: true, loose: "abbreviated" } as const;
const stateWords = {
  NEW: "starts a connection",
  ESTABLISHED: "belongs to a connection that has had a reply",
  RELATED: "stems from another connection, as ICMP errors do",
  INVALID: "fits no connection",
  UNTRACKED: "was exempted from tracking",
};
const stateSyntax = "a list of states such as ESTABLISHED,RELATED";

const states: Kind = {
  name: "states",
  syntax: stateSyntax,
  keywords: words(stateWords),
  ...flagList,
};
const statesWithNat: Kind = {
  ...states,
  name: "ct-states",
  keywords: words({
    ...stateWords,
    SNAT: "its source was rewritten",
    DNAT: "its destination was rewritten",
  }),
};

const statuses: Kind = {
  name: "ct-statuses",
  syntax: "a list of NONE, EXPECTED, SEEN_REPLY, ASSURED, CONFIRMED",
  keywords: words({
    EXPECTED: "a helper foresaw it",
    SEEN_REPLY: "packets went both ways",
    ASSURED: "kept even when the table is full",
    CONFIRMED: "its first packet got through",
    NONE: "no bit at all",
  }),
  ...flagList,
};

const direction = oneOf(
  "direction",
  {
    ORIGINAL: "as the first packet went",
    REPLY: "the way back",
  },
  { anyCase: true },
);
const address = (summary: string): Option<never> => ({ takes: network, negatable: true, summary });
const ports = (summary: string): Option<never> => ({ takes: portRange, negatable: true, summary });

const labelFile = "/etc/xtables/connlabel.conf";
const label: Kind = {
  name: "label",
  syntax: "a name from connlabel.conf, or a bit number",
  example: "1",
  sources: [{ name: "names", args: [labelFile] }],
  check: ["label", labelFile],
};

const policyDirection: Kind = {
  name: "policy-dir",
  syntax: "in or out",
  keywords: [
    ...words({ in: "it arrived through IPsec" }, { chains: incoming }),
    ...words({ out: "it will leave through IPsec" }, { chains: outgoing }),
  ],
};

const ipsecProtocol: Kind = {
  ...oneOf("ipsec-protocol", {
    esp: "encrypted",
    ah: "only authenticated",
    ipcomp: "compressed",
  }),
  check: ["protocol"],
};

const element = { negatable: true, excludes: ["--pol=none"], tolerates: ["exclusion"] } as const;
const tunnelEnd = { ...element, takes: network, needs: ["--mode=tunnel"] } as const;

export const connection: readonly Unit[] = [
  match("conntrack", {
    summary: "the connection's state and addresses",
    everyday: true,
    options: {
      "--ctstate": {
        takes: statesWithNat,
        negatable: true,
        savedAsGiven: true,
        tests: ["state"],
        summary: "the connection's state",
      },
      "--ctproto": { takes: protocol, negatable: true, summary: "its protocol" },
      "--ctorigsrc": {
        ...address("the first packet's source"),
        tests: ["original-source-address"],
      },
      "--ctorigdst": {
        ...address("the first packet's destination"),
        tests: ["original-destination-address"],
      },
      "--ctreplsrc": address("the reply's source"),
      "--ctrepldst": address("the reply's destination"),
      "--ctorigsrcport": {
        ...ports("the first packet's source port"),
        tests: ["original-source-port"],
      },
      "--ctorigdstport": {
        ...ports("the first packet's destination port"),
        tests: ["original-destination-port"],
      },
      "--ctreplsrcport": ports("the reply's source port"),
      "--ctrepldstport": ports("the reply's destination port"),
      "--ctstatus": { takes: statuses, negatable: true, summary: "its status bits" },
      "--ctexpire": { takes: u32Range, negatable: true, summary: "seconds until it expires" },
      "--ctdir": { takes: direction, summary: "which way the packet flows" },
    },
    needsOneOf: [
      "--ctstate",
      "--ctproto",
      "--ctorigsrc",
      "--ctorigdst",
      "--ctreplsrc",
      "--ctrepldst",
      "--ctorigsrcport",
      "--ctorigdstport",
      "--ctreplsrcport",
      "--ctrepldstport",
      "--ctstatus",
      "--ctexpire",
      "--ctdir",
    ],
  }),
  match("state", {
    summary: "the connection's state",
    kernelNames: ["conntrack"],
    everyday: true,
    options: {
      "--state": {
        takes: states,
        negatable: true,
        required: true,
        savedAsGiven: true,
        tests: ["state"],
        summary: "the states",
      },
    },
  }),
  match("connbytes", {
    summary: "how much a connection has carried",
    options: {
      "--connbytes": {
        takes: {
          name: "u64-range",
          syntax: "a lower bound, or a range such as 100:500",
          example: "100:500",
          rising: true,
          check: ["range"],
        },
        negatable: true,
        required: true,
        summary: "the amount",
      },
      "--connbytes-dir": {
        takes: oneOf("bytes-dir", {
          original: "as the first packet went",
          reply: "the way back",
          both: "the sum",
        }),
        required: true,
        summary: "which way to count",
      },
      "--connbytes-mode": {
        takes: oneOf("bytes-mode", {
          packets: "their number",
          bytes: "their total size",
          avgpkt: "their average size",
        }),
        required: true,
        summary: "what to count",
      },
    },
  }),
  match("connlabel", {
    summary: "a label on the connection",
    remembers: true,
    options: {
      "--label": { takes: label, negatable: true, required: true, summary: "the label" },
      "--set": { summary: "put the label on" },
    },
  }),
  match("connlimit", {
    summary: "the number of parallel connections",
    options: {
      "--connlimit-upto": { takes: u32, negatable: true, summary: "at most this many" },
      "--connlimit-above": { takes: u32, negatable: true, summary: "more than this many" },
      "--connlimit-mask": { takes: prefixLength, summary: "count hosts together by prefix" },
      "--connlimit-saddr": { summary: "count by source" },
      "--connlimit-daddr": { summary: "count by destination" },
    },
    exclusive: [
      ["--connlimit-upto", "--connlimit-above"],
      ["--connlimit-saddr", "--connlimit-daddr"],
    ],
    needsOneOf: ["--connlimit-upto", "--connlimit-above"],
  }),
  match("connmark", {
    summary: "the connection's mark",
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
  match("helper", {
    summary: "related to a helper's connection",
    options: {
      "--helper": { takes: helper, negatable: true, required: true, summary: "the helper" },
    },
  }),
  match("ipvs", {
    summary: "an IPVS load balancer's connection",
    options: {
      "--ipvs": { negatable: true, aloneWhenNegated: true, summary: "IPVS handles the connection" },
      "--vproto": { takes: protocol, negatable: true, summary: "the virtual service's protocol" },
      "--vaddr": address("its address"),
      "--vport": { takes: port, negatable: true, summary: "its port" },
      "--vdir": { takes: direction, summary: "which way the packet flows" },
      "--vmethod": {
        takes: oneOf(
          "ipvs-method",
          {
            GATE: "by direct routing",
            IPIP: "through a tunnel",
            MASQ: "by NAT",
          },
          { anyCase: true },
        ),
        negatable: true,
        summary: "how IPVS forwards it",
      },
      "--vportctl": { takes: port, negatable: true, summary: "the control connection's port" },
    },
    needsOneOf: ["--ipvs", "--vproto", "--vaddr", "--vport", "--vdir", "--vmethod", "--vportctl"],
  }),
  match("policy", {
    summary: "the IPsec policy that handles the packet",
    oneWay: true,
    options: {
      "--dir": {
        takes: policyDirection,
        required: true,
        summary: "decrypted (in) or to encrypt (out)",
      },
      "--pol": {
        takes: oneOf("policy-use", {
          ipsec: "a policy covers the packet",
          none: "no policy does",
        }),
        tolerates: ["exclusion"],
        summary: "whether IPsec applies",
      },
      "--strict": {
        excludes: ["--pol=none"],
        tolerates: ["exclusion"],
        summary: "the whole policy must agree",
      },
      "--reqid": { ...element, takes: u32, summary: "the element's request id" },
      "--spi": { ...element, takes: u32, summary: "its security parameter index" },
      "--proto": { ...element, takes: ipsecProtocol, summary: "its protocol" },
      "--mode": {
        ...element,
        takes: oneOf("ipsec-mode", {
          tunnel: "wraps the whole packet",
          transport: "protects only the payload",
        }),
        summary: "its mode",
      },
      "--tunnel-src": { ...tunnelEnd, summary: "the tunnel's source" },
      "--tunnel-dst": { ...tunnelEnd, summary: "the tunnel's destination" },
      "--next": {
        repeatable: true,
        needs: ["--strict"],
        resets: ["--reqid", "--spi", "--proto", "--mode", "--tunnel-src", "--tunnel-dst"],
        summary: "start the next element",
      },
    },
  }),
];
