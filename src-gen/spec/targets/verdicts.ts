// Targets that decide a packet's fate.

import { tablesButNat } from "../core.ts";
import { integer, oneOf, target, words } from "../define.ts";
import { host, mac, mark, networkInterface, port, u16, u32 } from "../kinds.ts";
import type { Kind, Unit } from "../types.ts";

const tcpOnly = { protocols: ["tcp"], protocolFirst: true } as const;

const rejectType: Kind = {
  name: "reject-type",
  syntax: "an ICMP error's name, or tcp-reset",
  anyCase: true,
  loose: "abbreviated",
  keywords: [
    ...words(
      `icmp-net-unreachable|net-unreach icmp-host-unreachable|host-unreach
      icmp-proto-unreachable|proto-unreach icmp-port-unreachable|port-unreach
      icmp-net-prohibited|net-prohib icmp-host-prohibited|host-prohib
      icmp-admin-prohibited|admin-prohib`,
      { family: "ipv4" },
    ),
    ...words(
      `icmp6-no-route|no-route icmp6-adm-prohibited|adm-prohibited
      icmp6-addr-unreachable|addr-unreach icmp6-port-unreachable|port-unreach`,
      { family: "ipv6" },
    ),
    ...words("icmp6-policy-fail|policy-fail icmp6-reject-route|reject-route", {
      family: "ipv6",
      since: "1.6.0",
    }),
    ...words("tcp-reset|tcp-rst", { ...tcpOnly, family: "ipv4" }),
    ...words("tcp-reset", { ...tcpOnly, family: "ipv6" }),
  ],
};

const queue: Kind = {
  ...u16,
  name: "queue",
  syntax: "a queue number up to 65535",
  sources: [
    { name: "listeners", args: ["/proc/net/netfilter/nfnetlink_queue"] },
    { name: "used_values", args: ["--queue-num"] },
  ],
};

const queues: Kind = {
  name: "queues",
  syntax: "a range of queues such as 0:3",
  example: "0:3",
  check: ["range", 65535],
};
const newCluster = { needs: ["--new"], requiredWith: "--new" } as const;

export const verdicts: readonly Unit[] = [
  target("ACCEPT", { summary: "let the packet through", builtin: true }),
  target("DROP", { summary: "discard the packet silently", builtin: true, tables: tablesButNat }),
  target("RETURN", { summary: "go back to the calling chain", builtin: true }),
  target("QUEUE", { summary: "hand the packet to queue 0", builtin: true, backend: "legacy" }),
  target("REJECT", {
    summary: "discard the packet and send an error",
    tables: ["filter"],
    options: { "--reject-with": { takes: rejectType, summary: "the error to send" } },
  }),
  target("NFQUEUE", {
    summary: "hand the packet to a program",
    options: {
      "--queue-num": { takes: queue, excludes: ["--queue-balance"], summary: "the queue" },
      "--queue-balance": { takes: queues, summary: "spread flows over these queues" },
      "--queue-bypass": { summary: "accept when nobody listens" },
      "--queue-cpu-fanout": { needs: ["--queue-balance"], summary: "pick the queue by CPU" },
    },
  }),
  target("SYNPROXY", {
    summary: "answer TCP handshakes for a server",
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
    family: "ipv4",
    unlisted: true,
    options: {
      "--new": { summary: "start a cluster" },
      "--hashmode": {
        ...newCluster,
        takes: oneOf("cluster-hash", "sourceip sourceip-sourceport sourceip-sourceport-destport"),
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
