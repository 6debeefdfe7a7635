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

const echo = createSocket("udp6").bind(echoPort);
echo.on("message", (message, from) => echo.send(message, from.port, from.address));
const pinger = createSocket("udp6");

const orders = {
  run(script) {
    execFileSync("sh", ["-ec", script]);
  },
  async listen(port, host) {
    const server = createServer((socket) => keep(socket.remotePort, socket));
    servers.set(port, server);
    await once(server.listen(port, host), "listening");
  },
  close(port) {
    servers.get(port).close();
  },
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
