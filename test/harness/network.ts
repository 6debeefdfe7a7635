// Two more machines around a world, each in a network namespace, and real TCP between the three.
//
//   client ---- wan0 [ server: the world ] lan0 ---- box

import { type ChildProcess, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { projectPath } from "../../src-gen/project.ts";
import type { Family } from "../../src-gen/spec/types.ts";
import { rootPath } from "./machine.ts";
import type { World } from "./world.ts";

/** The client's machine also has the addresses of a stranger, and of an outsider far away. */
export const addresses = {
  ipv4: {
    server: "203.0.113.1",
    client: "203.0.113.9",
    stranger: "203.0.113.77",
    outsider: "198.51.100.200",
    loopback: "127.0.0.1",
    wan: "203.0.113.0/24",
    gateway: "192.0.2.1",
    box: "192.0.2.9",
    lan: "192.0.2.0/24",
  },
  ipv6: {
    server: "2001:db8:1111:2222::1",
    client: "2001:db8:1111:2222:3333:4444:5555:6666",
    stranger: "2001:db8:1111:2222::77",
    outsider: "2001:db8:ffff::200",
    loopback: "::1",
    wan: "2001:db8:1111:2222::/64",
    gateway: "2001:db8:2::1",
    box: "2001:db8:2::9",
    lan: "2001:db8:2::/64",
  },
};

export type Holder = "server" | "client" | "stranger" | "outsider" | "loopback" | "gateway" | "box";

const linkUp = (link: string, holders: Holder[], router?: Holder) => `
  echo 0 >/proc/sys/net/ipv6/conf/${link}/accept_dad
  echo 0 >/proc/sys/net/ipv4/tcp_synack_retries
  ip link set lo up; ip link set ${link} up
  ${holders.map((name) => `ip address add ${addresses.ipv4[name]}/24 dev ${link}`).join("\n")}
  ${holders.map((name) => `ip address add ${addresses.ipv6[name]}/64 dev ${link} nodad`).join("\n")}
  ${router ? `ip route add default via ${addresses.ipv4[router]}` : ""}
  ${router ? `ip route add default via ${addresses.ipv6[router]}` : ""}`;

// The kernel queues packets for each processor. On one, none can overtake another.
const processor = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1];

class Peer {
  private constructor(private readonly child: ChildProcess) {}

  /** @param under  Words to run it under. */
  static async start(world: World, ...under: string[]) {
    const node = ["taskset", "-c", processor, process.execPath];
    const child = spawn(
      ...world.enterNetwork(...under, ...node, projectPath("test/harness/peer.mjs")),
      { stdio: ["ignore", "inherit", "inherit", "ipc"], env: { PATH: rootPath } },
    );
    const peer = new Peer(child);
    await peer.answer();
    return peer;
  }

  get pid() {
    return this.child.pid;
  }

  private answer() {
    return new Promise<number>((resolve, reject) => {
      const fail = () => reject(new Error("a peer has exited"));
      this.child.once("exit", fail).once("message", ({ result }: { result: number }) => {
        this.child.off("exit", fail);
        resolve(result);
      });
    });
  }

  /** Has peer.mjs carry out one of its orders. */
  order(name: string, ...args: unknown[]) {
    this.child.send([name, ...args]);
    return this.answer();
  }

  /** How many TCP segments have come to its namespace. */
  segments() {
    const rows = readFileSync(`/proc/${this.pid}/net/snmp`, "utf8").match(/^Tcp: .*/gm);
    const [names, counts] = rows.map((row) => row.split(" "));
    return Number(counts[names.indexOf("InSegs")]);
  }

  stop() {
    if (this.child.connected) this.child.disconnect();
  }
}

export interface Connection {
  family: Family;
  /** The end that has dialled, and its port. */
  from: Peer;
  port: number;
  /** What sshd would put into SSH_CONNECTION. */
  variable: string;
}

export class Network {
  private lastPort = 20000;

  private constructor(
    private readonly world: World,
    readonly server: Peer,
    readonly client: Peer,
    readonly box: Peer,
  ) {}

  static async start(world: World) {
    const [server, client, box] = await Promise.all([
      Peer.start(world),
      Peer.start(world, "unshare", "--net"),
      Peer.start(world, "unshare", "--net"),
    ]);
    await world.run(`
      ip link add wan0 type veth peer name eth0 netns ${client.pid}
      ip link add lan0 type veth peer name eth0 netns ${box.pid}
      ${linkUp("wan0", ["server"], "client")}
      ${linkUp("lan0", ["gateway"])}
      echo 1 >/proc/sys/net/ipv4/ip_forward
      echo 1 >/proc/sys/net/ipv6/conf/all/forwarding`);
    await client.order("run", linkUp("eth0", ["client", "stranger"], "server"));
    for (const { outsider } of Object.values(addresses))
      await client.order("run", `ip address add ${outsider} dev lo`);
    await box.order("run", linkUp("eth0", ["box"], "gateway"));
    const network = new Network(world, server, client, box);
    for (const family of ["ipv4", "ipv6"] as const) await network.settle(family);
    return network;
  }

  private get peers() {
    return [this.server, this.client, this.box];
  }

  /**
   * Waits until each packet of a family has arrived or has been dropped, and its answers too.
   * Later packets of the other family tell that, so that one must have no firewall.
   */
  async settle(family: Family) {
    const { ipv4, ipv6 } = addresses;
    await this.client.order("ping", family === "ipv4" ? ipv6.box : `::ffff:${ipv4.box}`, 4);
  }

  private holderOf(source: string) {
    return { server: this.server, loopback: this.server, box: this.box }[source] ?? this.client;
  }

  /** Who answers a new connection, such as "box:80", or else "". Port 53 is UDP's. */
  async ask(family: Family, source: Holder, destination: Holder, port: number) {
    const [localAddress, host] = [addresses[family][source], addresses[family][destination]];
    const options = { host, port, localAddress, localPort: ++this.lastPort };
    await this.holderOf(source).order(port === 53 ? "askByUdp" : "ask", options);
    // The handshake, the question and the answer each wait for a turn of a peer.
    for (const _ of ["handshake", "question", "answer"]) {
      await this.settle(family);
      await Promise.all(this.peers.map((peer) => peer.order("answer")));
    }
    return String(await this.holderOf(source).order("answer"));
  }

  /** Tries to connect from one address to another. */
  async dial(family: Family, source: Holder, destination: Holder, port: number) {
    const from = this.holderOf(source);
    const [localAddress, host] = [addresses[family][source], addresses[family][destination]];
    const localPort = ++this.lastPort;
    await from.order("dial", { host, port, localAddress, localPort });
    await this.settle(family);
    const variable = `${localAddress} ${localPort} ${host} ${port}`;
    return { family, from, port: localPort, variable } satisfies Connection;
  }

  /** Whether a byte gets through each way. The server speaks first, as a prompt does. */
  async carries({ family, from, port }: Connection) {
    const ends = [this.server, from];
    let hasCarried = true;
    for (const [speaker, listener] of [ends, ends.toReversed()]) {
      const before = await listener.order("heard", port);
      await speaker.order("speak", [port]);
      await this.settle(family);
      hasCarried &&= (await listener.order("heard", port)) > before;
    }
    return hasCarried;
  }

  /** A working connection to the server, which must listen on that port. */
  async logIn(family: Family, port = 22, source: Holder = "client") {
    const session = await this.dial(family, source, "server", port);
    if (!(await this.carries(session))) throw new Error(`no login for ${session.variable}`);
    return session;
  }

  /** Has the client and the server find each other anew, as they do every minute or so. */
  async forgetNeighbours(family: Family) {
    const flush = `ip -${family.at(-1)} neigh flush all`;
    await Promise.all([this.world.run(flush), this.client.order("run", flush)]);
  }

  async hangUp() {
    await Promise.all(this.peers.map((peer) => peer.order("hangUp")));
  }

  async stop() {
    for (const peer of this.peers) peer.stop();
  }
}
