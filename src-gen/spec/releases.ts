// What the programs can do from which release on, by the names that the engine asks for.

import type { Version } from "./types.ts";

export const abilities: Readonly<Record<string, { since: Version; summary: string }>> = {
  "harmless-listing": { since: "1.8.7", summary: "on the nft back end, -S creates no table" },
  "unprivileged-help": {
    since: "1.8.8",
    summary: "the nft back end shows an extension's help without privileges",
  },
  "quick-nft-chains": { since: "1.0.1", summary: "nft lists chains without reading rules or sets" },
  "nat-port-names": { since: "1.8.9", summary: "DNAT, SNAT and MASQUERADE take a service's name" },
};
