// Calls while the data moves to another server.
import { setTimeout as sleep } from "node:timers/promises";
import { RedisTreeMap } from "sortwood/redis";
import { expect, inject, it, onTestFinished, vi } from "vitest";
import { HOST } from "../../scripts/redis-server.js";
import { IO_LIBRARIES } from "./support/clients.js";
import { deploy, portsOf, stopAll } from "./support/servers.js";
import { freshName, open, steadyClock, upTo } from "./support/setups.js";

/** With these a cluster client gives up within a tenth of a second, so that a short outage outlasts it. */
const HASTY = { retryDelayOnTryAgain: 5, retryDelayOnFailover: 5, retryDelayOnClusterDown: 5 };
const OUTAGE_MILLISECONDS = 500;

const openNodes = (ports: number[]) => Promise.all(ports.map((port) => open("ioredis", [port])));

async function openMaps(ports: number[], name: string) {
  const clients = await Promise.all(IO_LIBRARIES.map((library) => open(library, ports, HASTY)));
  const maps = clients.map((client) => new RedisTreeMap<number, number>(client, name));
  await maps[0].putAll(upTo(30).map((i) => [i, i]));
  return maps;
}

/** Polls ten times with each map, and gives the keys in order, or the errors. */
async function pollAll(maps: RedisTreeMap<number, number>[]) {
  const polls = maps.flatMap((map) => upTo(10).map(() => map.pollFirstEntry()));
  const keys = await Promise.all(polls.map((poll) => poll.then((entry) => entry?.[0], String)));
  return keys.sort((a, b) => Number(a) - Number(b));
}

async function findOwner(nodes: Awaited<ReturnType<typeof openNodes>>, name: string) {
  const slot = await nodes[0].cluster("KEYSLOT", name);
  const found = await Promise.all(nodes.map((node) => node.keys(name)));
  return { slot, owner: found.findIndex((keys) => keys.length > 0) };
}

it("repeats calls while a slot stays half moved, for up to 45 seconds", async () => {
  const ports = inject("ports").cluster;
  const name = freshName();
  const [nodes, maps] = [await openNodes(ports), await openMaps(ports, name)];
  const { slot, owner } = await findOwner(nodes, name);
  const heir = (owner + 1) % nodes.length;
  const ids = await Promise.all(nodes.map((node) => node.cluster("MYID")));
  const move = (keys: string[]) =>
    nodes[owner].call("MIGRATE", HOST, ports[heir], "", 0, 30_000, "KEYS", ...keys);
  await nodes[heir].cluster("SETSLOT", slot, "IMPORTING", ids[owner]);
  await nodes[owner].cluster("SETSLOT", slot, "MIGRATING", ids[heir]);
  await move([name]);

  // The clock runs 30 times as fast, so that the 45 seconds take one and a half.
  const [now, start] = [performance.now.bind(performance), performance.now()];
  const clock = vi.spyOn(performance, "now").mockImplementation(() => start + 30 * (now() - start));
  onTestFinished(() => clock.mockRestore());
  const errors = await pollAll(maps);
  const waited = performance.now() - start;
  clock.mockRestore();

  const polled = pollAll(maps);
  await sleep(OUTAGE_MILLISECONDS);
  await move(await nodes[owner].cluster("GETKEYSINSLOT", slot, 1000));
  for (const node of new Set([nodes[heir], nodes[owner], ...nodes]))
    await node.cluster("SETSLOT", slot, "NODE", ids[heir]);
  expect(await polled).toEqual(upTo(30));
  expect(errors).toEqual(Array(30).fill(expect.stringContaining("Too many Cluster redirections")));
  expect(waited).toBeGreaterThanOrEqual(45_000);
});

it("repeats calls while a cluster's master is dead for as long as a failover takes", async () => {
  const servers = await deploy("cluster", { appendonly: "yes", appendfsync: "always" });
  onTestFinished(async () => void (await stopAll(servers)));
  const name = freshName();
  const maps = await openMaps(portsOf(servers), name);
  const { owner } = await findOwner(await openNodes(portsOf(servers)), name);
  await servers[owner].kill();
  const polled = pollAll(maps);
  await sleep(OUTAGE_MILLISECONDS);
  steadyClock().ahead = 25_000;
  await sleep(OUTAGE_MILLISECONDS);
  await servers[owner].start();
  expect(await polled).toEqual(upTo(30));
});
