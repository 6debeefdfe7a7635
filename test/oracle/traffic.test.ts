// On seeded firewalls, what a verdict foretells of a command is what real packets then meet.

import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { verdicts } from "../harness/direct.ts";
import { useNetwork, useWorld } from "../harness/fixtures.ts";
import { addresses } from "../harness/network.ts";
import { runs } from "../harness/sampling.ts";
import { firewallsOf, ports, typedMark } from "./firewalls.ts";
import { programOf, variants } from "./oracle.ts";
import { claimsOf } from "./traffic-claims.ts";

const firewalls = 8;
const commandsEach = 16;

describe.concurrent.each(variants)("$family on $backend", (variant) => {
  const { family, backend } = variant;
  const program = programOf(variant);
  const otherProgram = programOf({ family, backend: backend === "nft" ? "legacy" : "nft" });
  const world = useWorld("");
  const network = useNetwork(world);

  async function hasCounted() {
    const saved = (await world.run(`${program}-save -c`)).split("\n");
    return !saved.find((rule) => rule.includes(typedMark)).startsWith("[0:0]");
  }
  const { claims, isHarmless } = claimsOf(family, network, hasCounted);

  function restoreFile(rules: string[]) {
    const tables = { raw: "", mangle: "", nat: "", security: "", filter: ":outer -\n:inner -\n" };
    for (const hook of ["INPUT", "OUTPUT", "FORWARD"]) tables.filter += `:${hook} ACCEPT\n`;
    for (const rule of rules) {
      const [, table, rest] = /^-t (\S+) (.*)/.exec(rule);
      tables[table] += `${rest}\n`;
    }
    return Object.entries(tables)
      .map(([name, rules]) => `*${name}\n${rules}COMMIT\n`)
      .join("");
  }

  /** Replaces both back ends' firewalls, and logs in. Gives nothing if they let nobody in. */
  async function begin({ rules, otherRules }) {
    await network.hangUp();
    // The kernel tracks connections only while some rule asks for that.
    const own = ["-t mangle -A OUTPUT -m state --state NEW", ...rules];
    await world.run(`${program}-restore <<'END'\n${restoreFile(own)}END
      ${otherProgram}-restore <<'END'\n${restoreFile(otherRules)}END`);
    await network.forgetNeighbours(family);
    const session = await network.dial(family, "client", "server", 22);
    return (await network.carries(session)) ? session : undefined;
  }

  async function bearsOut(name: string, site, typed: string, row: string) {
    const session = await begin(site);
    const said = claims[name].row.exec(row).slice(1);
    return claims[name].probe({
      typed,
      said,
      session,
      run: () => world.run(`${program} ${typed}`),
    });
  }

  /** Yields each seeded command with its firewall and its verdict. */
  async function* foretold() {
    const { firewall, otherFirewall, command, gateway, gatewayCommands } = firewallsOf(family);
    const sampling = { ...runs(firewalls * 10, variants.indexOf(variant)), unbiased: true };
    const sites = fc.record({ rules: firewall, otherRules: otherFirewall });
    const commands = fc.array(command, { minLength: commandsEach, maxLength: commandsEach });
    const usual = [{ rules: gateway, otherRules: [] }, gatewayCommands] as const;
    let left = 1 + sampling.numRuns / 10;
    for (const [site, lines] of [usual, ...fc.sample(fc.tuple(sites, commands), sampling)]) {
      const session = await begin(site);
      if (!session || !(await isHarmless(session))) continue;
      const rows = await verdicts(
        world,
        lines.map((typed) => `${program} ${typed} `),
      );
      yield* lines.map((typed, at) => ({ site, typed, row: rows[at] }));
      if (--left === 0) return;
    }
  }

  beforeAll(async () => {
    for (const name of ["server", "client", "box"] as const) {
      for (const port of ports) await network[name].order("listen", port, "::", name);
    }
    // No row speaks of neighbour discovery on an inner link, so take that out of play.
    const keepNeighbours = `ip -6 neigh show | while read -r address _ link _ mac _; do
      [ $link = wan0 ] || [ -z "$mac" ] || ip neigh replace $address lladdr $mac dev $link nud permanent; done`;
    await Promise.all([world.run(keepNeighbours), network.box.order("run", keepNeighbours)]);
    await network.client.order("echo", 53, addresses[family].outsider);
  });

  test.sequential("the probes can tell a false claim", async () => {
    for (const [name, { refuted }] of Object.entries(claims))
      expect([name, await bearsOut(name, { rules: [], otherRules: [] }, ...refuted)]).toEqual([
        name,
        false,
      ]);
  });

  test.sequential("the kernel bears every claim out", { timeout: 900_000 }, async () => {
    const wrong = [];
    const untried = new Set(Object.keys(claims));
    for await (const { site, typed, row } of foretold()) {
      for (const name of Object.keys(claims)) {
        if (!claims[name].row.test(row)) continue;
        const isTrue = await bearsOut(name, site, typed, row);
        if (isTrue !== undefined) untried.delete(name);
        if (isTrue === false) wrong.push({ name, ...site, typed, row });
      }
    }
    expect(wrong).toEqual([]);
    expect([...untried]).toEqual(family === "ipv4" ? ["cutsNeighbours"] : []);
  });
});
