// Matches on message types: ICMP, ICMPv6 and the mobility header.

import { match, numbered, withEveryday, words } from "../define.ts";
import type { Kind, Unit } from "../types.ts";

const named = { anyCase: true, loose: "unambiguous", check: ["type_code"] } as const;
const syntax = "a name such as echo-request, or a type and maybe a /code";

const icmpType: Kind = {
  name: "icmp-type",
  syntax,
  ...named,
  keywords: withEveryday(
    [
      "echo-request",
      "echo-reply",
      "destination-unreachable",
      "fragmentation-needed",
      "time-exceeded",
      "parameter-problem",
    ],
    [
      ...words({ any: "every type" }),
      ...numbered({
        "echo-reply|pong": [0, "the answer to a ping"],
        "destination-unreachable": [3, "any failure to deliver"],
        "network-unreachable": ["3/0", "no route to the network"],
        "host-unreachable": ["3/1", "the host does not answer"],
        "protocol-unreachable": ["3/2", "the host lacks the protocol"],
        "port-unreachable": ["3/3", "nothing listens there"],
        "fragmentation-needed": ["3/4", "too big for the path"],
        "source-route-failed": ["3/5", "the given route did not work"],
        "network-unknown": ["3/6", "no such network"],
        "host-unknown": ["3/7", "no such host"],
        "network-prohibited": ["3/9", "the network is filtered"],
        "host-prohibited": ["3/10", "the host is filtered"],
        "TOS-network-unreachable": ["3/11", "no route for this service type"],
        "TOS-host-unreachable": ["3/12", "no host for this service type"],
        "communication-prohibited": ["3/13", "a filter refused it"],
        "host-precedence-violation": ["3/14", "its precedence is not allowed"],
        "precedence-cutoff": ["3/15", "its precedence is too low"],
        "source-quench": [4, "slow down, obsolete"],
        redirect: [5, "use another router"],
        "network-redirect": ["5/0", "another router for the network"],
        "host-redirect": ["5/1", "another router for the host"],
        "TOS-network-redirect": ["5/2", "another router, by network and service type"],
        "TOS-host-redirect": ["5/3", "another router, by host and service type"],
        "echo-request|ping": [8, "a ping"],
        "router-advertisement": [9, "a router announces itself"],
        "router-solicitation": [10, "a host looks for routers"],
        "time-exceeded|ttl-exceeded": [11, "any expiry"],
        "ttl-zero-during-transit": ["11/0", "too many hops"],
        "ttl-zero-during-reassembly": ["11/1", "fragments came too late"],
        "parameter-problem": [12, "any faulty header"],
        "ip-header-bad": ["12/0", "a field is wrong"],
        "required-option-missing": ["12/1", "an option is lacking"],
        "timestamp-request": [13, "asks for the time"],
        "timestamp-reply": [14, "gives the time"],
        "address-mask-request": [17, "asks for the netmask"],
        "address-mask-reply": [18, "gives the netmask"],
      }),
      ...numbered(
        {
          "info-request": [15, "asks for the network's number, obsolete"],
          "info-reply": [16, "gives the network's number, obsolete"],
        },
        { since: "1.8.12" },
      ),
    ],
  ),
};

const icmp6Type: Kind = {
  name: "icmpv6-type",
  syntax,
  ...named,
  keywords: withEveryday(
    [
      "echo-request",
      "echo-reply",
      "destination-unreachable",
      "packet-too-big",
      "time-exceeded",
      "parameter-problem",
      "router-solicitation",
      "router-advertisement",
      "neighbour-solicitation",
      "neighbour-advertisement",
    ],
    [
      ...numbered({
        "destination-unreachable": [1, "any failure to deliver"],
        "no-route": ["1/0", "no way to the network"],
        "communication-prohibited": ["1/1", "a filter refused it"],
        "address-unreachable": ["1/3", "the host does not answer"],
        "port-unreachable": ["1/4", "nothing listens there"],
        "packet-too-big": [2, "too big for the path"],
        "time-exceeded|ttl-exceeded": [3, "any expiry"],
        "ttl-zero-during-transit": ["3/0", "too many hops"],
        "ttl-zero-during-reassembly": ["3/1", "fragments came too late"],
        "parameter-problem": [4, "any faulty header"],
        "bad-header": ["4/0", "a field is wrong"],
        "unknown-header-type": ["4/1", "a header is not understood"],
        "unknown-option": ["4/2", "an option is not understood"],
        "echo-request|ping": [128, "a ping"],
        "echo-reply|pong": [129, "the answer to a ping"],
        "router-solicitation": [133, "a host looks for routers"],
        "router-advertisement": [134, "a router announces itself"],
        "neighbour-solicitation|neighbor-solicitation": [135, "asks for a MAC address"],
        "neighbour-advertisement|neighbor-advertisement": [136, "gives a MAC address"],
        redirect: [137, "use another router"],
      }),
      ...numbered(
        {
          "beyond-scope": ["1/2", "the source cannot reach that far"],
          "failed-policy": ["1/5", "the source address is not allowed"],
          "reject-route": ["1/6", "the route refuses packets"],
        },
        { since: "1.6.0" },
      ),
      ...numbered(
        {
          "mld-listener-query": [130, "asks who wants multicast"],
          "mld-listener-report": [131, "joins a multicast group"],
          "mld-listener-done|mld-listener-reduction": [132, "leaves a multicast group"],
        },
        { since: "1.8.10" },
      ),
    ],
  ),
};

const mobilityType: Kind = {
  name: "mh-type",
  syntax: "a name such as binding-update, a number, or a range",
  anyCase: true,
  loose: "abbreviated",
  range: ":",
  rising: true,
  skipsEmpty: true,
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
    inEveryKernel: true,
    everyday: true,
    family: "ipv4",
    protocols: ["icmp"],
    options: {
      "--icmp-type": {
        takes: icmpType,
        negatable: true,
        required: true,
        tests: ["icmp"],
        summary: "the message's type",
      },
    },
  }),
  match("icmp6", {
    summary: "ICMPv6 message type",
    inEveryKernel: true,
    everyday: true,
    aliases: ["icmpv6", "ipv6-icmp"],
    family: "ipv6",
    protocols: ["icmpv6"],
    options: {
      "--icmpv6-type": {
        takes: icmp6Type,
        negatable: true,
        required: true,
        tests: ["icmp"],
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
