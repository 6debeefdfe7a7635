// The kernel's connection tracking helpers. It loads them on demand, so no file lists them.

import { words } from "./define.ts";
import type { Kind } from "./types.ts";

export const helper: Kind = {
  name: "helper",
  syntax: "a connection tracking helper such as ftp",
  keywords: words("ftp tftp sip sane amanda RAS Q.931 H.245 irc pptp netbios-ns snmp"),
  sources: [{ name: "conntrack_objects", args: ["helper"] }],
  check: ["length", 0],
};

const tcp = { protocols: ["tcp"], protocolFirst: true } as const;
const udp = { protocols: ["udp"], protocolFirst: true } as const;

/** A helper to attach, which must suit the rule's protocol. */
export const attachedHelper: Kind = {
  ...helper,
  name: "ct-helper",
  keywords: [
    ...words("ftp sane Q.931", tcp),
    ...words("irc pptp", { ...tcp, family: "ipv4" }),
    ...words("tftp amanda RAS", udp),
    ...words("netbios-ns snmp", { ...udp, family: "ipv4" }),
    ...words("sip", { protocols: ["tcp", "udp"], protocolFirst: true }),
  ],
};
