// Puts claims about command lines to the real iptables.

import {
  type Backend,
  backends,
  type Family,
  families,
  type Unit,
  type Version,
  type Where,
} from "../../src-gen/spec/types.ts";
import { lacks, withoutLacking } from "../harness/machine.ts";
import { isThorough } from "../harness/sampling.ts";
import { quote, type World } from "../harness/world.ts";
import { disagreements, type Outcome, type Task } from "./agreement.ts";

export interface Claim {
  argv: string[];
  accepted: boolean;
  /** Only the kernel can refuse it, so a parse alone proves nothing. */
  kernel?: boolean;
}

export interface Place {
  family: Family;
  backend: Backend;
  release: number;
  table: string;
  chain: string;
  protocol?: string;
}

const triesEveryPair = isThorough || lacks("the legacy back end");

/** Each family on each back end. In CI, one pair for each back end has to do. */
export const variants = backends
  .flatMap((backend) => families.map((family) => ({ backend, family })))
  .filter(({ backend, family }) => triesEveryPair || (backend === "nft") === (family === "ipv4"));

export const programOf = ({ family, backend }: Pick<Place, "family" | "backend">) =>
  `${family === "ipv4" ? "iptables" : "ip6tables"}-${backend}`;

/** Whether iptables 1.8.`release` is that version or a later one. */
const isAtLeast = (release: number, version: Version) =>
  `1.8.${release}`.localeCompare(version, "en", { numeric: true }) >= 0;

export const isInstalled = (where: Where, place: Pick<Place, "family" | "backend" | "release">) =>
  (where.family ?? place.family) === place.family &&
  (where.backend ?? place.backend) === place.backend &&
  (!where.since || isAtLeast(place.release, where.since));

export function allows(where: Where, place: Place) {
  const among = (list: readonly string[] | undefined, value = "") => list?.includes(value) ?? true;
  return (
    isInstalled(where, place) &&
    among(where.tables, place.table) &&
    among(where.chains, place.chain) &&
    among(where.protocols, place.protocol)
  );
}

// Without privileges iptables parses everything, and then fails with another status than 2.
export const unprivileged = "setpriv --inh-caps=-all --bounding-set=-all";

/** The back end for what needs only the parsers, which both share. */
export const parserBackend: Backend = lacks("the legacy back end") ? "nft" : "legacy";

/** What the spec's examples refer to. */
const objects = (program: string) => `
  ipset create set4 hash:net timeout 0 counters skbinfo
  ipset create set6 hash:net family inet6 timeout 0 counters skbinfo
  nfacct add web
  nfct add timeout quick ${program.includes("6") ? "inet6" : "inet"} tcp established 10
  ${program} -t security -N ESTIMATORS
  ${program} -t security -A ESTIMATORS -j RATEEST --rateest-name uplink --rateest-interval 250ms --rateest-ewmalog 500ms`;

/** A line of shell that runs a command, and prints its outcome for `outcomesIn`. */
const reporting = (line: string) => `${line} 2>&1 >/dev/null; printf '\\0%s\\0' $?`;

function outcomesIn(output: string, count: number): Outcome[] {
  const results = [...output.matchAll(/([^\0]*)\0(\d+)\0/g)];
  if (results.length !== count) throw new Error(`${results.length} answers to ${count} lines`);
  return results.map(([, said, status]) => ({
    status: Number(status),
    said: said.trimEnd().replaceAll("\n", " "),
  }));
}

/**
 * Runs each line in one new network namespace, and gives its status and its errors.
 * @param prepare  Runs there first, with all privileges.
 * @param under  Words to run the lines under.
 */
export async function runAll(
  world: World,
  program: string,
  lines: string[],
  { prepare = objects(program), under = "" } = {},
) {
  const script = lines.map(reporting).join("\n");
  const output = await world.run(`export XTABLES_LOCKFILE=$0.lock
    cat >$0.lines <<'END OF LINES'\n${script}\nEND OF LINES
    exec unshare -n bash -ec ${quote(`(${withoutLacking(prepare)}\n:); exec ${under} bash $0`)} $0.lines`);
  return outcomesIn(output, lines.length);
}

/**
 * Runs each line on the world's firewall as it is now.
 * @param save  Prints what to restore after a line that has worked. It is kept in /tmp/saved.
 */
export async function tryEach(world: World, program: string, lines: string[], save: string) {
  const output = await world.run(`{ ${save}; } >/tmp/saved; set +e
    try() { "$@" || return; ${program}-restore /tmp/saved || exit; }
    ${lines.map((line) => reporting(`try ${line}`)).join("\n")}`);
  return outcomesIn(output, lines.length);
}

export const commandLine = (program: string, argv: string[]) =>
  [program, ...argv.map(quote)].join(" ");

/** The claims that iptables contradicts, as text. */
export async function contradictions(
  task: Task,
  world: World,
  program: string,
  claims: Claim[],
  parseOnly: boolean,
) {
  // Before 1.8.8, the nft back end cannot load an extension without privileges.
  const parser =
    parseOnly && (await world.release()) < 8 ? program.replace("nft", parserBackend) : program;
  const asked = claims.filter((claim) => !(parseOnly && claim.kernel));
  const lines = asked.map(({ argv }) => {
    // The legacy back end resends the table with each rule, and loses CT's names on the way.
    const flush = !parseOnly && argv.includes("CT") ? `${program} -t raw -F; ` : "";
    return flush + commandLine(parser, argv);
  });
  const results = await runAll(world, program, lines, { under: parseOnly ? unprivileged : "" });
  const trials = asked.map(({ argv, accepted }, index) => {
    const { status, said } = results[index];
    const line = `${program} ${argv.join(" ")}`;
    return { line, objects: !accepted, status: parseOnly && status !== 2 ? 0 : status, said };
  });
  return disagreements(task, trials).map(
    ({ line, objects, said }) => `${line}: ${objects ? "accepted" : `refused: ${said}`}`,
  );
}

/** In CI, an extension that the spec says is the same everywhere is tried with IPv4 alone. */
export const isTried = (unit: Unit, family: Family) =>
  isThorough || family === "ipv4" || /"(family|backend|ipv6)"/.test(JSON.stringify(unit));
