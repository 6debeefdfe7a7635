// One end of real connections. network.ts starts it in a network namespace and sends it orders.

import { execFileSync } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setImmediate } from "node:timers/promises";

const echoPort = 7;
/** The connections, by the port of the end that has dialled. */
const sockets = new Map();

const servers = new Map();

const keep = (port, socket) => sockets.set(port, socket.on("error", () => {}).resume());

function startEcho(port, host = "::") {
  const echo = createSocket(host.includes(":") ? "udp6" : "udp4").bind(port, host);
  // A firewall on this machine makes the sending fail.
  echo.on("message", (message, from) => echo.send(message, from.port, from.address, () => {}));
}
startEcho(echoPort);
const pinger = createSocket("udp6");

/** What has come back to the last question. */
let answer = "";
const hear = (data) => {
  answer += data;
};
let udpAsker;

const orders = {
  run(script) {
    execFileSync("sh", ["-ec", script]);
  },
  async listen(port, host, name = "") {
    const server = createServer((socket) => {
      keep(socket.remotePort, socket);
      socket.on("data", (data) => data.includes("?") && socket.write(`${name}:${port}`));
    });
    servers.set(port, server);
    await once(server.listen(port, host), "listening");
  },
  close(port) {
    servers.get(port).close();
  },
  echo: startEcho,
  ask(options) {
    answer = "";
    const socket = connect({ ...options, noDelay: true });
    keep(`asks from ${options.localPort}`, socket);
    socket.on("data", hear).write("?");
  },
  askByUdp({ host, port }) {
    answer = "";
    udpAsker?.close();
    udpAsker = createSocket(host.includes(":") ? "udp6" : "udp4").on("message", hear);
    udpAsker.send("echo", port, host, () => {});
  },
  answer: () => answer,
  dial(options) {
    keep(options.localPort, connect({ ...options, noDelay: true }));
  },
  speak(ports) {
    for (const port of ports) sockets.get(port)?.write("x");
  },
  heard: (port) => sockets.get(port)?.bytesRead ?? 0,
  async ping(host, times) {
    for (let time = 0; time < times; time++) {
      pinger.send("x", echoPort, host);
      await once(pinger, "message");
    }
  },
  // A reset leaves no socket behind that would send again.
  hangUp() {
    for (const socket of sockets.values()) {
      if (socket.connecting || socket.destroyed) socket.destroy();
      else socket.resetAndDestroy();
    }
    sockets.clear();
    udpAsker?.close();
    udpAsker = undefined;
  },
};

process.on("message", async ([order, ...args]) => {
  // One turn of the event loop accepts what has come, and the next reads from it.
  await setImmediate();
  await setImmediate();
  const result = await orders[order](...args);
  await setImmediate();
  process.send({ result });
});
process.on("disconnect", () => process.exit());
process.send({});
