// What each row about traffic claims, as a probe with real packets.

import type { Family } from "../../src-gen/spec/types.ts";
import { addresses, type Connection, type Holder, type Network } from "../harness/network.ts";
import { ports } from "./firewalls.ts";

export interface Trial {
  /** The command, and the groups that the claim's pattern has matched in its verdict. */
  typed: string;
  said: string[];
  session: Connection;
  /** Carries the command out. A probe must call it once. */
  run(): Promise<unknown>;
}

interface Claim {
  row: RegExp;
  /** Whether the kernel bears it out, or nothing if these machines cannot tell. */
  probe(trial: Trial): Promise<boolean | undefined>;
  /** A command and a row for which it is false, so that no probe can agree to everything. */
  refuted: [typed: string, row: string];
}

/** @param hasCounted  Whether the typed rule has met a packet. */
export function claimsOf(family: Family, network: Network, hasCounted: () => Promise<boolean>) {
  const { stranger, outsider, box } = addresses[family];
  const ask = (from: Holder, to: Holder, port: number) => network.ask(family, from, to, port);
  const holderOf = (address = outsider) =>
    (["client", "stranger", "outsider"] as const).find(
      (name) => addresses[family][name] === address,
    );
  const canLogIn = async () => network.carries(await network.dial(family, "client", "server", 22));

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

  const isHarmless = async (session: Connection) =>
    family === "ipv6" ? findNeighbours(session) : (await network.carries(session)) && canLogIn();

  /** A probe that looks only after the command. */
  const after = (look: (trial: Trial) => Promise<boolean | undefined>) => async (trial: Trial) => {
    await trial.run();
    return look(trial);
  };
  const fails = (from: Holder, to: Holder, ...tried: number[]) =>
    after(async () => {
      for (const port of tried) if (await ask(from, to, port)) return false;
      return true;
    });

  /** For "opens tcp 80, 443 to ADDRESS": each port that a program serves changes so. */
  const changes =
    (worksAfter: boolean) =>
    async ({ said: [list, whom], run }: Trial) => {
      const named = list
        .split(", ")
        .map(Number)
        .filter((port) => ports.includes(port));
      const from = / (on|at) /.test(whom)
        ? undefined
        : holderOf(
            whom
              ?.replace(" to others", ` to ${outsider}`)
              .slice(4)
              .replace(/(\/32|\/128)?( .*)?$/, ""),
          );
      if (!from || named.length === 0) return;
      const answers = [];
      for (const port of named)
        answers.push(Boolean(await ask(from, "server", port)) !== worksAfter);
      await run();
      for (const port of named)
        answers.push(Boolean(await ask(from, "server", port)) === worksAfter);
      return answers.every(Boolean);
    };

  /** The plain rules whose own connection is clear. */
  async function typedRuleFails({ typed }: Trial) {
    const port = /(INPUT|PREROUTING) .*typed (-i wan0 )?-p tcp --dport (\d+) -j/.exec(typed)?.[3];
    if (port) return !(await ask("outsider", "server", Number(port)));
    if (/MASQUERADE|typed -i lan0 -j/.test(typed)) return !(await ask("box", "outsider", 443));
    if (typed.includes(`typed -d ${box} -p tcp --dport 80 -j`))
      return !(await ask("outsider", "box", 80));
  }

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
    return hasCounted();
  }

  const logs = "-I INPUT -m comment --comment typed -j LOG";
  const refusesNew = "-I INPUT -p tcp --syn -j DROP";
  const inquiry = `-C INPUT -s ${stranger} -p tcp --dport 80`;
  const inquired = ({ typed }: Trial) => {
    const [, source, port] = /-s (\S+) -p tcp --dport (\d+)/.exec(typed);
    return ask(holderOf(source), "server", Number(port));
  };

  const claims: Record<string, Claim> = {
    cutsSession: {
      row: /^warning: lock-out: this drops (your|the replies)/,
      probe: after(async ({ session }) => !(await network.carries(session))),
      refuted: [refusesNew, "warning: lock-out: this drops your"],
    },
    cutsLogin: {
      row: /^warning: lock-out: .* next (SSH )?login/,
      probe: after(async () => !(await canLogIn())),
      refuted: [logs, "warning: lock-out: it would refuse your next login"],
    },
    cutsNeighbours: {
      row: /^warning: .*this drops neighbour discovery/,
      probe: after(async ({ session }) => !(await findNeighbours(session))),
      refuted: [logs, "warning: this drops neighbour discovery"],
    },
    isHarmless: {
      row: /^(Enter|warning):(?!.*lock-out)/,
      probe: after(({ session }) => isHarmless(session)),
      refuted: [refusesNew, "Enter:"],
    },
    isUnreached: {
      row: /^warning: never reached/,
      probe: after(async () => !(await reachesTypedRule())),
      refuted: [logs, "warning: never reached"],
    },
    cutsOwn: {
      row: /^warning: .* own connections/,
      probe: fails("server", "outsider", 443),
      refuted: [logs, "warning: its own connections"],
    },
    cutsDns: {
      row: /^warning: .*DNS/,
      probe: fails("server", "outsider", 53),
      refuted: [logs, "warning: DNS"],
    },
    cutsLoopback: {
      row: /^warning: this drops loopback/,
      probe: fails("loopback", "loopback", 8080),
      refuted: [logs, "warning: this drops loopback"],
    },
    cutsInner: {
      row: /^warning: this cuts off the hosts behind lan0/,
      probe: fails("box", "outsider", 80, 443),
      refuted: [logs, "warning: this cuts off the hosts behind lan0"],
    },
    takesWeb: {
      row: /^warning: this also takes port (\d+)/,
      probe: after(
        async ({ said }) => !(await ask("box", "outsider", Number(said[0]))).startsWith("client"),
      ),
      refuted: [logs, "warning: this also takes port 80"],
    },
    redirects: {
      row: /^warning: this sends port (\d+) to/,
      probe: (trial) => changes(false)({ ...trial, said: [trial.said[0]] }),
      refuted: [logs, "warning: this sends port 80 to"],
    },
    opens: {
      row: /opens tcp ([\d:]+(?:, [\d:]+)*)(?:[^/]*?( (?:to|on|at) .*))?/,
      probe: changes(true),
      refuted: [logs, "opens tcp 80"],
    },
    closes: {
      row: /closes tcp ([\d:]+(?:, [\d:]+)*)(?:[^/]*?( (?:to|on|at) .*))?/,
      probe: changes(false),
      refuted: [logs, "closes tcp 80"],
    },
    staysOpen: {
      row: /tcp (\d+)[^/]* stays open/,
      probe: after(async ({ said, typed }) =>
        typed.includes(`typed -s ${outsider} -j`)
          ? Boolean(await ask("outsider", "server", Number(said[0])))
          : undefined,
      ),
      refuted: [`-I INPUT -m comment --comment typed -s ${outsider} -j DROP`, "tcp 80 stays open"],
    },
    isStillStopped: {
      row: /still stops these|replies are still dropped/,
      probe: after(typedRuleFails),
      refuted: [
        "-I INPUT -m comment --comment typed -p tcp --dport 80 -j ACCEPT",
        "still stops these",
      ],
    },
    isAccepted: {
      row: /^now: (?!it depends).* accepts these$/,
      probe: async (trial) => Boolean(await inquired(trial)),
      refuted: [inquiry.replace("80", "81"), "now: it accepts these"],
    },
    isRefused: {
      row: /^now: (?!it depends).* (drops|rejects) (these|the replies)$/,
      probe: async (trial) => !(await inquired(trial)),
      refuted: [inquiry, "now: it drops these"],
    },
  };
  return { claims, isHarmless };
}
