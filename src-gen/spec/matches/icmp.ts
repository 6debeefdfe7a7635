// Matches on message types: ICMP, ICMPv6 and the mobility header.

import { match, numbered, words } from "../define.ts";
import type { Kind, Unit } from "../types.ts";

const named = { anyCase: true, loose: "abbreviated", check: ["type_code"] } as const;
const syntax = "a name such as echo-request, or a type and maybe a /code";

const icmpType: Kind = {
  name: "icmp-type",
  syntax,
  ...named,
  keywords: [
    ...words("any"),
    ...numbered({
      "echo-reply|pong": 0,
      "destination-unreachable": 3,
      "network-unreachable": "3/0",
      "host-unreachable": "3/1",
      "protocol-unreachable": "3/2",
      "port-unreachable": "3/3",
      "fragmentation-needed": "3/4",
      "source-route-failed": "3/5",
      "network-unknown": "3/6",
      "host-unknown": "3/7",
      "network-prohibited": "3/9",
      "host-prohibited": "3/10",
      "TOS-network-unreachable": "3/11",
      "TOS-host-unreachable": "3/12",
      "communication-prohibited": "3/13",
      "host-precedence-violation": "3/14",
      "precedence-cutoff": "3/15",
      "source-quench": 4,
      redirect: 5,
      "network-redirect": "5/0",
      "host-redirect": "5/1",
      "TOS-network-redirect": "5/2",
      "TOS-host-redirect": "5/3",
      "echo-request|ping": 8,
      "router-advertisement": 9,
      "router-solicitation": 10,
      "time-exceeded|ttl-exceeded": 11,
      "ttl-zero-during-transit": "11/0",
      "ttl-zero-during-reassembly": "11/1",
      "parameter-problem": 12,
      "ip-header-bad": "12/0",
      "required-option-missing": "12/1",
      "timestamp-request": 13,
      "timestamp-reply": 14,
      "address-mask-request": 17,
      "address-mask-reply": 18,
    }),
  ],
};

const icmp6Type: Kind = {
  name: "icmpv6-type",
  syntax,
  ...named,
  keywords: [
    ...numbered({
      "destination-unreachable": 1,
      "no-route": "1/0",
      "communication-prohibited": "1/1",
      "address-unreachable": "1/3",
      "port-unreachable": "1/4",
      "packet-too-big": 2,
      "time-exceeded|ttl-exceeded": 3,
      "ttl-zero-during-transit": "3/0",
      "ttl-zero-during-reassembly": "3/1",
      "parameter-problem": 4,
      "bad-header": "4/0",
      "unknown-header-type": "4/1",
      "unknown-option": "4/2",
      "echo-request|ping": 128,
      "echo-reply|pong": 129,
      "router-solicitation": 133,
      "router-advertisement": 134,
      "neighbour-solicitation|neighbor-solicitation": 135,
      "neighbour-advertisement|neighbor-advertisement": 136,
      redirect: 137,
    }),
    ...numbered(
      { "beyond-scope": "1/2", "failed-policy": "1/5", "reject-route": "1/6" },
      { since: "1.6.0" },
    ),
    ...numbered(
      {
        "mld-listener-query": 130,
        "mld-listener-report": 131,
        "mld-listener-done|mld-listener-reduction": 132,
      },
      { since: "1.8.10" },
    ),
  ],
};

const mobilityType: Kind = {
  name: "mh-type",
  syntax: "a name such as binding-update, a number, or a range",
  anyCase: true,
  loose: "abbreviated",
  range: ":",
  check: ["integer", 0, 255],
  keywords: numbered({
    "binding-refresh-request|brr": 0,
    "home-test-init|hoti": 1,
    "careof-test-init|coti": 2,
    "home-test|hot": 3,
    "careof-test|cot": 4,
    "binding-update|bu": 5,
    "binding-acknowledgement|ba": 6,
    "binding-error|be": 7,
  }),
};

export const icmp: readonly Unit[] = [
  match("icmp", {
    summary: "ICMP message type",
    family: "ipv4",
    protocols: ["icmp"],
    options: {
      "--icmp-type": {
        takes: icmpType,
        negatable: true,
        required: true,
        summary: "the message's type",
      },
    },
  }),
  match("icmp6", {
    summary: "ICMPv6 message type",
    aliases: ["icmpv6", "ipv6-icmp"],
    family: "ipv6",
    protocols: ["icmpv6"],
    options: {
      "--icmpv6-type": {
        takes: icmp6Type,
        negatable: true,
        required: true,
        summary: "the message's type",
      },
    },
  }),
  match("mh", {
    summary: "Mobile IPv6 message type",
    family: "ipv6",
    protocols: ["mh"],
    options: {
      "--mh-type": { takes: mobilityType, negatable: true, summary: "the type or range" },
    },
  }),
];
