// Targets that decide a packet's fate.

import { tablesButNat } from "../core.ts";
import { integer, oneOf, target, words } from "../define.ts";
import { host, mac, mark, networkInterface, port, u16, u32 } from "../kinds.ts";
import { continueSince } from "../releases.ts";
import type { Kind, Unit } from "../types.ts";

const tcpOnly = { protocols: ["tcp"], protocolFirst: true } as const;

const reset = "a TCP reset, as from a closed port";

const rejectType: Kind = {
  name: "reject-type",
  syntax: "an ICMP error's name, or tcp-reset",
  anyCase: true,
  loose: "abbreviated",
  skipsEmpty: true,
  keywords: [
    ...words(
      {
        "icmp-net-unreachable|net-unreach": "no route to the network",
        "icmp-host-unreachable|host-unreach": "the host is down",
        "icmp-proto-unreachable|proto-unreach": "the host lacks the protocol",
        "icmp-port-unreachable|port-unreach": "the port is closed (the default)",
        "icmp-net-prohibited|net-prohib": "the network is off limits",
        "icmp-host-prohibited|host-prohib": "the host is off limits",
        "icmp-admin-prohibited|admin-prohib": "a filter refused it",
      },
      { family: "ipv4" },
    ),
    ...words(
      {
        "icmp6-no-route|no-route": "no route to the network",
        "icmp6-adm-prohibited|adm-prohibited": "a filter refused it",
        "icmp6-addr-unreachable|addr-unreach": "the host is down",
        "icmp6-port-unreachable|port-unreach": "the port is closed (the default)",
      },
      { family: "ipv6" },
    ),
    ...words(
      {
        "icmp6-policy-fail|policy-fail": "the source address is not allowed",
        "icmp6-reject-route|reject-route": "the route refuses packets",
      },
      {
        family: "ipv6",
        since: "1.6.0",
      },
    ),
    ...words({ "tcp-reset|tcp-rst": reset }, { ...tcpOnly, family: "ipv4" }),
    ...words({ "tcp-reset": reset }, { ...tcpOnly, family: "ipv6" }),
  ],
};

const queue: Kind = {
  ...u16,
  name: "queue",
  pool: "queue",
  syntax: "a queue number up to 65535",
  sources: [{ name: "listeners", args: ["/proc/net/netfilter/nfnetlink_queue"] }],
};

const queues: Kind = {
  name: "queues",
  syntax: "a range of queues such as 0:3",
  example: "0:3",
  check: ["queues"],
};
const newCluster = { needs: ["--new"], requiredWith: "--new" } as const;

export const verdicts: readonly Unit[] = [
  target("ACCEPT", {
    summary: "let the packet through",
    verdict: "accepts",
    everyday: true,
    builtin: true,
  }),
  target("DROP", {
    summary: "discard the packet silently",
    verdict: "drops",
    everyday: true,
    builtin: true,
    tables: tablesButNat,
  }),
  target("RETURN", {
    summary: "go back to the calling chain",
    verdict: "returns",
    everyday: true,
    builtin: true,
  }),
  target("CONTINUE", {
    summary: "go on to the next rule, as without -j",
    builtin: true,
    unlisted: true,
    since: continueSince,
  }),
  target("QUEUE", {
    summary: "hand the packet to queue 0",
    verdict: "queues",
    builtin: true,
    backend: "legacy",
  }),
  target("REJECT", {
    summary: "discard the packet and send an error",
    verdict: "rejects",
    everyday: true,
    tables: ["filter"],
    options: {
      "--reject-with": {
        takes: rejectType,
        savedDefaults: ["icmp-port-unreachable", "icmp6-port-unreachable"],
        summary: "the error to send",
      },
    },
  }),
  target("NFQUEUE", {
    summary: "hand the packet to a program",
    verdict: "queues",
    options: {
      "--queue-num": { takes: queue, excludes: ["--queue-balance"], summary: "the queue" },
      "--queue-balance": { takes: queues, summary: "spread flows over these queues" },
      "--queue-bypass": { summary: "accept when nobody listens" },
      "--queue-cpu-fanout": { needs: ["--queue-balance"], summary: "pick the queue by CPU" },
    },
  }),
  target("SYNPROXY", {
    summary: "answer TCP handshakes for a server",
    verdict: "varies",
    chains: ["INPUT", "FORWARD"],
    protocols: ["tcp"],
    options: {
      "--mss": { takes: u32, summary: "the server's segment size" },
      "--wscale": { takes: u32, summary: "the server's window scale" },
      "--sack-perm": { summary: "offer selective acknowledgements" },
      "--timestamp": { summary: "offer timestamps" },
      "--ecn": { summary: "offer congestion notification" },
    },
  }),
  target("TEE", {
    summary: "send a copy to another host",
    options: {
      "--gateway": { takes: host, required: true, summary: "the host, on a local link" },
      "--oif": {
        takes: { ...networkInterface, name: "link", syntax: "an interface", check: undefined },
        summary: "the link to send it on",
      },
    },
  }),
  target("TPROXY", {
    summary: "deliver to a local proxy, unchanged",
    verdict: "varies",
    tables: ["mangle"],
    chains: ["PREROUTING"],
    protocols: ["tcp", "udp"],
    options: {
      "--on-port": { takes: port, required: true, summary: "the proxy's port; 0 keeps it" },
      "--on-ip": { takes: host, summary: "the proxy's address" },
      "--tproxy-mark": { takes: mark, summary: "the mark to set" },
    },
  }),
  target("CLUSTERIP", {
    summary: "share an address among nodes (before Linux 6.3)",
    verdict: "varies",
    family: "ipv4",
    unlisted: true,
    options: {
      "--new": { summary: "start a cluster" },
      "--hashmode": {
        ...newCluster,
        takes: oneOf("cluster-hash", {
          sourceip: "the source address",
          "sourceip-sourceport": "that and the source port",
          "sourceip-sourceport-destport": "those and the destination port",
        }),
        summary: "what picks the node",
      },
      "--clustermac": {
        ...newCluster,
        takes: {
          ...mac,
          name: "multicast-mac",
          syntax: "a multicast MAC address",
          example: "01:00:5e:00:00:01",
          sources: [],
          pool: undefined,
        },
        summary: "the shared MAC address",
      },
      "--total-nodes": {
        ...newCluster,
        takes: integer(0, 16),
        summary: "how many nodes there are",
      },
      "--local-node": { ...newCluster, takes: integer(0, 16), summary: "this node's number" },
      "--hash-init": { needs: ["--new"], takes: u32, summary: "the seed that all nodes share" },
    },
  }),
];
