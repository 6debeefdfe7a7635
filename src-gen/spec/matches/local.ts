// Matches on this machine's own sockets, links and routes.

import { incoming, outgoing } from "../core.ts";
import { match } from "../define.ts";
import { networkInterface, u32 } from "../kinds.ts";
import type { Kind, Unit } from "../types.ts";

const owner = (name: string, file: string): Kind => ({
  name,
  syntax: `a ${name}, an id, or a range such as 1000-1999`,
  example: "0",
  sources: [{ name: "owners", args: [name, file] }],
  check: ["owner"],
});

/** iptables reads names from /etc alone, so iproute2's defaults in /usr/share give numbers. */
const iproute2Name = (name: string, what: string, file: string): Kind => ({
  name,
  syntax: `a ${what}'s name, or a number and maybe a /mask`,
  example: "1",
  sources: [{ name: "names", args: [`/etc/iproute2/${file}`, `/usr/share/iproute2/${file}`] }],
  check: ["named_mark"],
});

const deviceGroup = iproute2Name("devgroup", "device group", "group");
const cgroupPath: Kind = {
  name: "cgroup",
  syntax: "a path below the cgroup2 root",
  example: "/",
  sources: [{ name: "cgroups" }],
};
const cpu: Kind = {
  ...u32,
  name: "cpu",
  syntax: "a CPU's number",
  example: "0",
  sources: [{ name: "cpus" }],
};
const outputOnlyIfBridged = {
  chains: ["PREROUTING", "INPUT", "FORWARD", "POSTROUTING"],
  anyChainWith: "--physdev-is-bridged",
} as const;

export const local: readonly Unit[] = [
  match("cgroup", {
    summary: "the socket's control group",
    since: "1.6.0",
    chains: ["INPUT", "OUTPUT", "POSTROUTING"],
    options: {
      "--path": { takes: cgroupPath, negatable: true, since: "1.6.1", summary: "a cgroup2 path" },
      "--cgroup": { takes: u32, negatable: true, summary: "a net_cls class id" },
    },
    exclusive: [["--path", "--cgroup"]],
    needsOneOf: ["--path", "--cgroup"],
  }),
  match("cpu", {
    summary: "the CPU that handles the packet",
    options: { "--cpu": { takes: cpu, negatable: true, required: true, summary: "its number" } },
  }),
  match("devgroup", {
    summary: "the link's device group",
    oneWay: true,
    options: {
      "--src-group": {
        takes: deviceGroup,
        chains: incoming,
        negatable: true,
        summary: "the incoming link's group",
      },
      "--dst-group": {
        takes: deviceGroup,
        chains: outgoing,
        negatable: true,
        summary: "the outgoing link's group",
      },
    },
    needsOneOf: ["--src-group", "--dst-group"],
  }),
  match("owner", {
    summary: "who sends the packet",
    everyday: true,
    chains: ["OUTPUT", "POSTROUTING"],
    options: {
      "--uid-owner": {
        takes: owner("user", "/etc/passwd"),
        negatable: true,
        summary: "the socket's user",
      },
      "--gid-owner": {
        takes: owner("group", "/etc/group"),
        negatable: true,
        summary: "the socket's group",
      },
      "--suppl-groups": {
        after: ["--gid-owner"],
        since: "1.8.4",
        summary: "supplementary groups count too",
      },
      "--socket-exists": { negatable: true, summary: "the packet has a socket" },
    },
    needsOneOf: ["--uid-owner", "--gid-owner", "--socket-exists"],
  }),
  match("physdev", {
    summary: "the bridge port",
    options: {
      "--physdev-in": {
        takes: networkInterface,
        negatable: true,
        summary: "the port it came in on",
      },
      "--physdev-out": {
        takes: networkInterface,
        ...outputOnlyIfBridged,
        negatable: true,
        summary: "the port it leaves on",
      },
      "--physdev-is-in": { negatable: true, summary: "it came in on a bridge" },
      "--physdev-is-out": {
        ...outputOnlyIfBridged,
        negatable: true,
        summary: "it leaves on a bridge",
      },
      "--physdev-is-bridged": { negatable: true, summary: "it is bridged, not routed" },
    },
    needsOneOf: [
      "--physdev-in",
      "--physdev-out",
      "--physdev-is-in",
      "--physdev-is-out",
      "--physdev-is-bridged",
    ],
  }),
  match("realm", {
    summary: "the route's realm",
    family: "ipv4",
    chains: ["INPUT", "FORWARD", "OUTPUT", "POSTROUTING"],
    options: {
      "--realm": {
        takes: iproute2Name("realm", "realm", "rt_realms"),
        negatable: true,
        required: true,
        summary: "the realm",
      },
    },
  }),
  match("rpfilter", {
    summary: "a reply would leave on the same link",
    tables: ["mangle", "raw"],
    chains: ["PREROUTING"],
    options: {
      "--loose": { summary: "any link will do" },
      "--validmark": { summary: "route by the packet's mark too" },
      "--accept-local": { summary: "allow this machine's own addresses" },
      "--invert": { summary: "match the packets that fail" },
    },
  }),
  match("socket", {
    summary: "a local socket would take the packet",
    remembers: true,
    chains: ["PREROUTING", "INPUT"],
    options: {
      "--transparent": { summary: "only transparent sockets" },
      "--nowildcard": { summary: "also sockets bound to any address" },
      "--restore-skmark": { since: "1.6.0", summary: "copy the socket's mark to the packet" },
    },
  }),
];
