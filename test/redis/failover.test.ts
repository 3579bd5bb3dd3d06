// Calls while the data moves to another server.
import { setTimeout as sleep } from "node:timers/promises";
import { RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, inject, it, onTestFinished, vi } from "vitest";
import { HOST, startServer } from "../../scripts/redis-server.js";
import { IO_LIBRARIES, MASTER, OFFICIAL_LIBRARIES } from "./support/clients.js";
import { deploy, portsOf, startSentinel, stopAll } from "./support/servers.js";
import { freshName, open, upTo } from "./support/setups.js";

const PATIENTLY = { timeout: 60_000 };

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

it("repeats calls while a slot stays half moved, for up to 15 seconds", async () => {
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

  // The clock runs 30 times as fast, so that the 15 seconds take half of one.
  const [now, start] = [Date.now, Date.now()];
  const clock = vi.spyOn(Date, "now").mockImplementation(() => start + 30 * (now() - start));
  onTestFinished(() => clock.mockRestore());
  const errors = await pollAll(maps);
  const waited = Date.now() - start;
  clock.mockRestore();

  const polled = pollAll(maps);
  await sleep(OUTAGE_MILLISECONDS);
  await move(await nodes[owner].cluster("GETKEYSINSLOT", slot, 1000));
  for (const node of new Set([nodes[heir], nodes[owner], ...nodes]))
    await node.cluster("SETSLOT", slot, "NODE", ids[heir]);
  expect(await polled).toEqual(upTo(30));
  expect(errors).toEqual(Array(30).fill(expect.stringContaining("Too many Cluster redirections")));
  expect(waited).toBeGreaterThanOrEqual(15_000);
});

it("repeats calls while a cluster's master is dead", async () => {
  const servers = await deploy("cluster", { appendonly: "yes", appendfsync: "always" });
  onTestFinished(async () => void (await stopAll(servers)));
  const name = freshName();
  const maps = await openMaps(portsOf(servers), name);
  const { owner } = await findOwner(await openNodes(portsOf(servers)), name);
  await servers[owner].kill();
  const polled = pollAll(maps);
  await sleep(OUTAGE_MILLISECONDS);
  await servers[owner].start();
  expect(await polled).toEqual(upTo(30));
});

it("follows a planned Sentinel failover, which the io clients do only with failoverDetector", async () => {
  const master = await startServer({ "repl-diskless-sync-delay": 0 });
  const replica = await startServer();
  const servers = [master, replica];
  onTestFinished(async () => void (await stopAll(servers)));
  const [old, heir] = await openNodes(portsOf(servers));
  await heir.replicaof(HOST, master.port);
  await expect.poll(() => heir.info("replication"), PATIENTLY).toContain("master_link_status:up");
  // After some seconds Sentinel demotes the old master and cuts its connections. Here that moment never comes.
  await old.acl("SETUSER", "default", "-slaveof", "-replicaof");
  servers.push(await startSentinel(master));
  const sentinel = servers[2].port;

  const openSet = async (library: string, options = {}) =>
    new RedisTreeSet(await open(`${library}+sentinel`, [master.port], { sentinel, ...options }), freshName());
  const followers = await Promise.all([
    ...IO_LIBRARIES.map((library) => openSet(library, { failoverDetector: true })),
    ...OFFICIAL_LIBRARIES.map((library) => openSet(library)),
  ]);
  const stragglers = await Promise.all(IO_LIBRARIES.map((library) => openSet(library)));

  const admin = await open("ioredis", [sentinel]);
  await expect.poll(() => admin.call("SENTINEL", "FAILOVER", MASTER), PATIENTLY).toBe("OK");
  await expect.poll(() => heir.info("replication"), PATIENTLY).toContain("role:master");
  async function writesReachingHeir(sets: RedisTreeSet<unknown>[]) {
    await heir.flushall();
    await Promise.all(sets.map((set) => set.add(1)));
    return (await heir.keys("*")).filter((key: string) => !key.includes(":receipt:")).length;
  }
  await expect.poll(() => writesReachingHeir(followers), PATIENTLY).toBe(followers.length);
  expect(await writesReachingHeir(stragglers)).toBe(0);
});
