// The whole spec.

import { connection } from "./matches/connection.ts";
import { icmp } from "./matches/icmp.ts";
import { ipv6 } from "./matches/ipv6.ts";
import { local } from "./matches/local.ts";
import { packet } from "./matches/packet.ts";
import { rates } from "./matches/rates.ts";
import { transport } from "./matches/transport.ts";
import { headers } from "./targets/headers.ts";
import { marks } from "./targets/marks.ts";
import { nat } from "./targets/nat.ts";
import { reports } from "./targets/reports.ts";
import { verdicts } from "./targets/verdicts.ts";
import type { Unit } from "./types.ts";

export {
  chainSummaries,
  core,
  defaultTable,
  everydayPorts,
  protocols,
  serviceProtocols,
  tableSummaries,
  tables,
  usualProtocols,
} from "./core.ts";
export { doubts } from "./doubts.ts";
export {
  effects,
  faults,
  harms,
  lockOuts,
  remarks,
  risks,
  ruleWarnings,
  trafficWarnings,
  warnings,
} from "./findings.ts";
export { ruleCommands, toolCommands, tools } from "./programs.ts";
export { abilities, newestRelease } from "./releases.ts";

const byName = (a: Unit, b: Unit): number => Number(a.name > b.name) - Number(a.name < b.name);

export const matches: readonly Unit[] = [
  ...connection,
  ...icmp,
  ...ipv6,
  ...local,
  ...packet,
  ...rates,
  ...transport,
].sort(byName);
export const targets: readonly Unit[] = [
  ...headers,
  ...marks,
  ...nat,
  ...reports,
  ...verdicts,
].sort(byName);
export const extensions: readonly Unit[] = [...matches, ...targets];

/** Files in the xtables folder that are no extension of that name, and why. */
export const leftOutExtensions: Readonly<Record<string, string>> = {
  NAT: "the shared code of DNAT, SNAT, MASQUERADE and REDIRECT",
  standard: "the code behind ACCEPT, DROP, RETURN and jumps to chains",
};
export { reasons } from "./reasons.ts";
