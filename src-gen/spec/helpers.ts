// The kernel's connection tracking helpers. It loads them on demand, so no file lists them.

import { words } from "./define.ts";
import type { Keyword, Kind, Where } from "./types.ts";

const summaries = {
  ftp: "file transfer",
  tftp: "trivial file transfer",
  sip: "telephone calls",
  sane: "network scanners",
  amanda: "backups",
  RAS: "H.323 registration",
  "Q.931": "H.323 call set-up",
  "H.245": "H.323 call control",
  irc: "chat file transfers",
  pptp: "VPN tunnels",
  "netbios-ns": "Windows name broadcasts",
  snmp: "management broadcasts",
};

const helpers = (names: readonly (keyof typeof summaries)[], where: Where): Keyword[] =>
  names.flatMap((name) => words({ [name]: summaries[name] }, where));

export const helper: Kind = {
  name: "helper",
  syntax: "a connection tracking helper such as ftp",
  keywords: words(summaries),
  sources: [{ name: "conntrack_objects", args: ["helper"] }],
  check: ["length", 0],
};

const tcp = { protocols: ["tcp"], protocolFirst: true } as const;
const udp = { protocols: ["udp"], protocolFirst: true } as const;

/** A helper to attach, which must suit the rule's protocol. */
export const attachedHelper: Kind = {
  ...helper,
  name: "ct-helper",
  savedBare: true,
  keywords: [
    ...helpers(["ftp", "sane", "Q.931"], tcp),
    ...helpers(["irc", "pptp"], { ...tcp, family: "ipv4" }),
    ...helpers(["tftp", "amanda", "RAS"], udp),
    ...helpers(["netbios-ns", "snmp"], { ...udp, family: "ipv4" }),
    ...helpers(["sip"], { protocols: ["tcp", "udp"], protocolFirst: true }),
  ],
};
