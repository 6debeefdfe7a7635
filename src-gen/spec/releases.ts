// What the programs can do from which release on, by the names that the engine asks for.

export const continueSince = "1.8.11" as const;

export const abilities: Readonly<Record<string, { since: string; summary: string }>> = {
  "harmless-listing": { since: "1.8.7", summary: "on the nft back end, -S creates no table" },
  "unprivileged-help": {
    since: "1.8.8",
    summary: "the nft back end shows an extension's help without privileges",
  },
  "delete-builtin": { since: "1.8.8", summary: "on the nft back end, -X takes a built-in chain" },
  "nft-expressions": {
    since: "1.8.8",
    summary: "the nft back end needs no extension for tcp, udp and NFLOG",
  },
  "short-prefixes": {
    since: "1.8.7",
    summary: "the nft back end compares only a prefix's bytes, and so fails on ! -s 0/0",
  },
  // 1.8.9 refuses that, and 1.8.11 takes it.
  "replace-lists": { since: "1.8.10", summary: "-R takes a list of addresses" },
  "continue-target": { since: continueSince, summary: "-j CONTINUE stands for no target" },
  "quick-nft-chains": { since: "1.0.1", summary: "nft lists chains without reading rules or sets" },
  "quiet-sudo": { since: "1.9.16.1", summary: "sudo -nl neither logs nor mails a refusal" },
  "quiet-sudo-rs": { since: "0.2.9", summary: "sudo-rs -n does not try to log in" },
  "sudo-no-update": { since: "1.9.12", summary: "sudo -N does not prolong the cached password" },
  "nat-port-names": { since: "1.8.9", summary: "DNAT, SNAT and MASQUERADE take a service's name" },
};

/** A later one may have options that the spec lacks. */
export const newestRelease: string = "1.8.13";
