// Targets that rewrite addresses and ports.

import { target } from "../define.ts";
import { network } from "../kinds.ts";
import type { Kind, Unit } from "../types.ts";

const toPorts = {
  protocols: ["tcp", "udp", "sctp", "dccp", "icmp"],
  protocolFirst: true,
  tolerates: ["negated-protocol"],
} as const;

/** @param own  Where this machine's own addresses stand in a listing. */
const natAddress = (name: string, own: "first" | "last"): Kind => ({
  name,
  pool: "nat",
  syntax: "an address or range, and maybe a port such as 192.0.2.1:80",
  example: { ipv4: "192.0.2.1", ipv6: "2001:db8::1" },
  sources: [{ name: "addresses", args: ["local", `own-${own}`] }],
  check: ["nat_address"],
  portNeeds: toPorts,
});

const natPorts: Kind = {
  name: "nat-ports",
  pool: "port",
  syntax: "a port, or a range such as 1024-2047",
  example: "1024-2047",
  sources: [{ name: "nat_ports" }],
  check: ["nat_ports"],
};

const redirectPorts: Kind = {
  ...natPorts,
  name: "redirect-ports",
  sources: [{ name: "services", args: ["letters"] }],
};

const random = { summary: "pick the port by a random hash" } as const;
const randomFully = { summary: "pick the port fully at random" } as const;
const persistent = { summary: "give a client the same address each time" } as const;

const prefixes = {
  "--src-pfx": { takes: network, required: true, summary: "the prefix to replace" },
  "--dst-pfx": { takes: network, required: true, summary: "the prefix to put in" },
} as const;

export const nat: readonly Unit[] = [
  target("DNAT", {
    summary: "change the destination address",
    verdict: "forwards",
    kernelNames: ["nat"],
    everyday: true,
    tables: ["nat"],
    chains: ["PREROUTING", "OUTPUT"],
    options: {
      "--to-destination": {
        takes: natAddress("nat-destination", "last"),
        required: true,
        savedAsGiven: true,
        summary: "the new address and port",
      },
      "--random": random,
      "--persistent": persistent,
    },
  }),
  target("SNAT", {
    summary: "change the source address",
    verdict: "masquerades",
    kernelNames: ["nat"],
    everyday: true,
    tables: ["nat"],
    chains: ["INPUT", "POSTROUTING"],
    options: {
      "--to-source": {
        takes: natAddress("nat-source", "first"),
        required: true,
        savedAsGiven: true,
        summary: "the new address and port",
      },
      "--random": random,
      "--random-fully": { ...randomFully, since: "1.6.0" },
      "--persistent": persistent,
    },
  }),
  target("MASQUERADE", {
    summary: "send from the outgoing link's address",
    verdict: "masquerades",
    everyday: true,
    tables: ["nat"],
    chains: ["POSTROUTING"],
    options: {
      "--to-ports": { ...toPorts, takes: natPorts, summary: "the source ports to use" },
      "--random": random,
      "--random-fully": { ...randomFully, since: "1.6.2" },
    },
  }),
  target("REDIRECT", {
    summary: "deliver to this machine",
    verdict: "redirects",
    everyday: true,
    tables: ["nat"],
    chains: ["PREROUTING", "OUTPUT"],
    options: {
      "--to-ports": { ...toPorts, takes: redirectPorts, summary: "the local port or range" },
      "--random": random,
    },
  }),
  target("NETMAP", {
    summary: "map a whole network onto another",
    verdict: "maps",
    tables: ["nat"],
    options: { "--to": { takes: network, required: true, summary: "the other network" } },
  }),
  target("DNPT", {
    summary: "translate the destination prefix",
    verdict: "varies",
    kernelNames: ["NPT"],
    family: "ipv6",
    tables: ["mangle"],
    chains: ["PREROUTING", "OUTPUT"],
    options: prefixes,
  }),
  target("SNPT", {
    summary: "translate the source prefix",
    verdict: "varies",
    kernelNames: ["NPT"],
    family: "ipv6",
    tables: ["mangle"],
    chains: ["INPUT", "POSTROUTING"],
    options: prefixes,
  }),
];
