// On seeded firewalls, what a listing foretells of a command is what real packets then meet.

import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { listings } from "../harness/direct.ts";
import { useNetwork, useWorld } from "../harness/fixtures.ts";
import { addresses, type Connection } from "../harness/network.ts";
import { runs } from "../harness/sampling.ts";
import { firewallsOf, ports, typedMark } from "./firewalls.ts";
import { programOf, variants } from "./oracle.ts";

const firewalls = 12;
const commandsEach = 14;
/** How often each claim must be put to the kernel. */
const leastTrials = 3;

/** The rows that each claim is made by. */
const claims = {
  cutsSession: /^warning: lock-out: this drops (your|the replies)/,
  cutsLogin: /^warning: lock-out: .* next SSH login/,
  cutsNeighbours: /^warning: lock-out: .* neighbour discovery/,
  isHarmless: /^Enter: (?!.*not checked)/,
  isUnreached: /^warning: never reached/,
  isNotForwarded: /^warning: FORWARD drops/,
};
type Claim = keyof typeof claims;
const claimNames = Object.keys(claims) as Claim[];

describe.concurrent.each(variants)("$family on $backend", (variant) => {
  const { family } = variant;
  const program = programOf(variant);
  const world = useWorld("");
  const network = useNetwork(world);

  /** Replaces the firewall, and ends every connection. */
  async function load(rules: string[]) {
    await network.hangUp();
    const tables = { raw: "", mangle: "", nat: "", filter: ":outer -\n:inner -\n" };
    for (const hook of ["INPUT", "OUTPUT", "FORWARD"]) tables.filter += `:${hook} ACCEPT\n`;
    // The kernel tracks connections only while some rule asks for that.
    for (const rule of ["-t mangle -A OUTPUT -m state --state NEW", ...rules]) {
      const [, table, rest] = /^-t (\S+) (.*)/.exec(rule);
      tables[table] += `${rest}\n`;
    }
    const text = Object.entries(tables).map(([name, rules]) => `*${name}\n${rules}COMMIT\n`);
    await world.run(`${program}-restore <<'END'\n${text.join("")}END`);
  }

  const dialSsh = () => network.dial(family, "client", "server", 22);
  const canLogIn = async () => network.carries(await dialSsh());

  /** Whether each end finds the other, when it has to ask first. */
  async function findNeighbours(session: Connection) {
    await network.forgetNeighbours(family);
    if (!(await network.carries(session))) return false;
    // A delayed ACK would make the server ask first again.
    await network.hangUp();
    await network.settle(family);
    await network.forgetNeighbours(family);
    return canLogIn();
  }

  /** Whether the typed rule counts a packet, of connections in every direction. */
  async function reachesTypedRule() {
    const connections = [await network.dial(family, "server", "client", 80)];
    for (const port of ports) {
      connections.push(
        await network.dial(family, "client", "server", port),
        await network.dial(family, "stranger", "server", port),
        await network.dial(family, "client", "box", port),
        await network.dial(family, "box", "client", port),
      );
    }
    for (const connection of connections) await network.carries(connection);
    const saved = (await world.run(`${program}-save -c`)).split("\n");
    return !saved.find((rule) => rule.includes(typedMark)).startsWith("[0:0]");
  }

  /** Whether a packet that the typed NAT rule is for gets to the other side. */
  async function forwards(command: string) {
    const port = Number(/--dport (\d+)/.exec(command)?.[1]);
    const receiver = port ? network.box : network.client;
    await network.hangUp();
    await network.settle(family);
    const before = receiver.segments();
    if (port) await network.dial(family, "client", "server", port);
    else await network.dial(family, "box", "client", 80);
    return receiver.segments() > before;
  }

  /** Whether the kernel bears each claim out, once the command has run. */
  const probes: Record<Claim, (session: Connection, command: string) => Promise<boolean>> = {
    cutsSession: async (session) => !(await network.carries(session)),
    cutsLogin: async () => !(await canLogIn()),
    cutsNeighbours: async (session) => !(await findNeighbours(session)),
    isHarmless: async (session) =>
      family === "ipv6" ? findNeighbours(session) : (await network.carries(session)) && canLogIn(),
    isUnreached: async () => !(await reachesTypedRule()),
    isNotForwarded: async (_, command) => !(await forwards(command)),
  };

  /** Loads the rules and logs in. Gives nothing if they let nobody in. */
  async function begin(rules: string[]) {
    await load(rules);
    await network.forgetNeighbours(family);
    const session = await dialSsh();
    return (await network.carries(session)) ? session : undefined;
  }

  /** Whether the rules let a login in, also between machines that have to find each other. */
  async function isUsable(rules: string[]) {
    const session = await begin(rules);
    return session && probes.isHarmless(session, "");
  }

  async function bearsOut(claim: Claim, rules: string[], typed: string) {
    const session = await begin(rules);
    await world.run(`${program} ${typed}`);
    return probes[claim](session, typed);
  }

  /** Yields each seeded command with its firewall, and the last row of its listing. */
  async function* foretold() {
    const { firewall, command } = firewallsOf(family);
    const sampling = { ...runs(firewalls * 10, variants.indexOf(variant)), unbiased: true };
    const commands = fc.array(command, { minLength: commandsEach, maxLength: commandsEach });
    let left = sampling.numRuns / 10;
    for (const [rules, lines] of fc.sample(fc.tuple(firewall, commands), sampling)) {
      if (!(await isUsable(rules))) continue;
      const rows = await listings(
        world,
        lines.map((typed) => `${program} ${typed} `),
      );
      yield* lines.map((typed, at) => ({ rules, typed, row: rows[at].at(-1) }));
      if (--left === 0) return;
    }
  }

  beforeAll(async () => {
    for (const peer of [network.server, network.client, network.box]) {
      for (const port of ports) await peer.order("listen", port, "::");
    }
  });

  // Each claim has a case in which it is false, so no probe can agree to everything.
  test.sequential("the probes can tell a false claim", async () => {
    const { box } = addresses[family];
    const logs = `-I INPUT ${typedMark} -j LOG`;
    const falseClaims: Record<Claim, string> = {
      cutsSession: "-I INPUT -p tcp --syn -j DROP",
      cutsLogin: logs,
      cutsNeighbours: logs,
      isHarmless: "-I INPUT -p tcp --syn -j DROP",
      isUnreached: logs,
      isNotForwarded: `-t nat -I PREROUTING -p tcp --dport 80 -j DNAT --to ${box}`,
    };
    for (const claim of claimNames)
      expect([claim, await bearsOut(claim, [], falseClaims[claim])]).toEqual([claim, false]);
  });

  test.sequential("the kernel bears every claim out", { timeout: 900_000 }, async () => {
    const tried: Claim[] = [];
    const wrong = [];
    for await (const { rules, typed, row } of foretold()) {
      const claim = claimNames.find((name) => claims[name].test(row));
      if (!claim) continue;
      tried.push(claim);
      if (!(await bearsOut(claim, rules, typed))) wrong.push({ rules, typed, row });
    }
    expect(wrong).toEqual([]);
    const rare = claimNames.filter(
      (claim) => tried.filter((other) => other === claim).length < leastTrials,
    );
    expect(rare).toEqual(family === "ipv4" ? ["cutsNeighbours"] : []);
  });
});
