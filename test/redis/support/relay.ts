// Stands between a client and its servers, and loses replies.
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";
import { HOST } from "../../../scripts/redis-server.js";

export async function startRelay(ports: number[]) {
  const sockets = new Set<Socket>();
  const relay = {
    detours: [] as number[],
    /** The scripts' replies to lose, each with its connection. */
    toLose: 0,
    /** How many bytes of replies still arrive on a connection that is about to be lost. */
    spared: 0,
    /** Runs when a reply has been lost, before the client finds out. */
    meanwhile: async (): Promise<unknown> => undefined,
    /** While this holds, it hangs up on each new connection, as a load balancer with no server does. */
    isDown: false,
    /** Ends every connection. */
    hangUp: () => sockets.forEach((socket) => socket.destroy()),
    /** What the client sent, in the pieces that arrived. */
    sent: [] as Buffer[],
  };

  function join(client: Socket, port: number) {
    if (relay.isDown) return void client.destroy();
    const server = connect(port, HOST);
    let state: "open" | "doomed" | "cut" = "open";
    const cut = () => [client, server].forEach((socket) => socket.destroy());
    client.on("data", (chunk) => {
      relay.sent.push(chunk);
      if (state === "open" && relay.toLose > 0 && /\r\neval(sha)?\r\n/i.test(chunk.toString("latin1"))) {
        relay.toLose--;
        state = "doomed";
      }
      server.write(chunk);
    });
    server.on("data", (chunk) => {
      // Such a reply means that the script has not run, so the one to lose is still to come.
      if (state === "doomed" && /^-(MOVED|ASK|NOSCRIPT)/.test(chunk.toString("latin1", 0, 9))) {
        relay.toLose++;
        state = "open";
      }
      if (state === "open") client.write(chunk);
      if (state !== "doomed") return;
      client.write(chunk.subarray(0, relay.spared));
      relay.spared -= chunk.length;
      if (relay.spared >= 0) return;
      relay.spared = 0;
      state = "cut";
      void relay.meanwhile().finally(cut);
    });
    for (const socket of [client, server]) sockets.add(socket.setNoDelay().on("error", cut).on("close", cut));
  }

  for (const port of ports) {
    const listener = createServer((client) => join(client, port)).listen(0, HOST);
    await once(listener, "listening");
    relay.detours.push((listener.address() as AddressInfo).port);
    onTestFinished(() => {
      listener.close();
      relay.hangUp();
    });
  }
  return relay;
}
