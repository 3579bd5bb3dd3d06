// Writes that wait for replicas: by the user's count, and by default through Sentinel.
import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";
import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it, onTestFinished } from "vitest";
import { HOST, startServer } from "../../scripts/redis-server.js";
import { IO_LIBRARIES, MASTER, OFFICIAL_LIBRARIES, SINGLE_SERVER } from "./support/clients.js";
import { deploy, portsOf, startSentinel, stopAll } from "./support/servers.js";
import { freshName, open, standalone, until, upTo } from "./support/setups.js";

const LIBRARIES = [...OFFICIAL_LIBRARIES, ...IO_LIBRARIES];
const AT_ONCE = { "repl-diskless-sync-delay": 0 };

async function startPair() {
  const servers = [await startServer(AT_ONCE), await startServer(AT_ONCE)];
  onTestFinished(async () => void (await stopAll(servers)));
  const [master, replica] = await Promise.all(servers.map(({ port }) => open("ioredis", [port])));
  await replica.replicaof(HOST, servers[0].port);
  await master.set("started", 1);
  await master.wait(1, 0);
  return { servers, master, replica };
}

async function startWatchedPair() {
  const pair = await startPair();
  // After some seconds Sentinel demotes the old master and cuts its connections. Here that moment never comes.
  await pair.master.acl("SETUSER", "default", "-slaveof", "-replicaof");
  const sentinel = await startSentinel(pair.servers[0]);
  pair.servers.push(sentinel);
  const clients = await Promise.all(
    LIBRARIES.map((library) =>
      open(`${library}+sentinel`, [pair.servers[0].port], { sentinel: sentinel.port, plain: true }),
    ),
  );
  const admin = await open("ioredis", [sentinel.port]);
  const failOver = () => until(() => admin.call("SENTINEL", "FAILOVER", MASTER).catch(() => false));
  return { ...pair, clients, failOver };
}

async function waitsDuring(server: Redis, work: () => Promise<unknown>) {
  const count = async () =>
    Number(/cmdstat_wait:calls=(\d+)/.exec(await server.info("commandstats"))?.[1] ?? 0);
  const before = await count();
  await work();
  return (await count()) - before;
}

it("loses no acknowledged write in a planned failover, with any Sentinel client as it comes", async () => {
  const { clients, replica, failOver } = await startWatchedPair();
  let isWriting = true;
  const writers = clients.map(async (client, i) => {
    const board = new RedisRanking(client, LIBRARIES[i]);
    const sums = [];
    for (; isWriting; await sleep(5)) sums.push(await board.increment("writes"));
    return sums;
  });
  await sleep(100);
  await failOver();
  await until(async () => (await replica.role())[0] === "master");
  await sleep(200);
  isWriting = false;
  for (const [i, sums] of (await Promise.all(writers)).entries()) {
    expect(sums, LIBRARIES[i]).toEqual(upTo(sums.length).map((n) => n + 1));
    expect(await replica.zscore(LIBRARIES[i], "writes"), LIBRARIES[i]).toBe(String(sums.length));
  }
});

it("goes on without a replica that is down, and waits for it again when it is back", async () => {
  const { clients, servers, master, replica, failOver } = await startWatchedPair();
  const sets = clients.map((client, i) => new RedisTreeSet(client, LIBRARIES[i]));
  const addToAll = (key: number) => Promise.all(sets.map((set) => set.add(key)));
  expect(await waitsDuring(master, () => addToAll(1))).toBeGreaterThan(0);

  await servers[1].kill();
  expect(await addToAll(2)).toEqual(sets.map(() => true));
  await sleep(600);
  expect(await waitsDuring(master, () => addToAll(3))).toBe(0);

  // The clients are idle while the replica returns and is promoted, so they never see it connected.
  await servers[1].start();
  await replica.replicaof(HOST, servers[0].port);
  await until(async () => (await replica.info("replication")).includes("master_link_status:up"));
  await failOver();
  await until(async () => (await replica.role())[0] === "master");
  await sleep(600);
  await addToAll(4);
  for (const name of LIBRARIES)
    expect(await new RedisTreeSet(replica, name).toArray(), name).toEqual([1, 2, 3, 4]);
});

it("does not wait for a master that never had a replica, nor without Sentinel", async () => {
  const [raw, { servers, master }] = [await open("ioredis", standalone()), await startPair()];
  const lone = await Promise.all(LIBRARIES.map((library) => open(`${library}+sentinel`, standalone())));
  const direct = await open("redis", [servers[0].port]);
  expect(
    await waitsDuring(raw, () =>
      Promise.all(lone.map((client) => new RedisTreeSet(client, freshName()).add(1))),
    ),
  ).toBe(0);
  expect(await waitsDuring(master, () => new RedisTreeSet(direct, "set").add(1))).toBe(0);
});

it.each(SINGLE_SERVER)("shares a WAIT among the writes in flight: %s", async (library) => {
  const { servers, master, replica } = await startPair();
  const client = await open(library, [servers[0].port]);
  const maps = upTo(10).map((i) => new RedisTreeMap(client, `map ${i}`, { replicas: 1 }));
  const waits = await waitsDuring(master, () =>
    Promise.all(upTo(200).map((i) => maps[i % 10].headMap(1000).set(i, i))),
  );
  expect([waits > 0, waits < 40]).toEqual([true, true]);
  expect(await Promise.all(upTo(10).map((i) => replica.zcard(`map ${i}`)))).toEqual(Array(10).fill(21));
  expect(await waitsDuring(master, () => maps[0].get(0))).toBe(0);
});

it("rejects when too few replicas answer the user's count, on one server or a cluster", async () => {
  const cluster = await deploy("cluster");
  onTestFinished(async () => void (await stopAll(cluster)));
  const { servers } = await startPair();
  const clients = await Promise.all([
    ...SINGLE_SERVER.map((library) => open(library, [servers[0].port])),
    ...LIBRARIES.map((library) => open(library, portsOf(cluster))),
  ]);
  await Promise.all(
    clients.map(async (client) => {
      const set = new RedisTreeSet(client, freshName(), { replicas: 2 });
      await expect(set.add(1)).rejects.toThrow(/may have taken effect, but too few replicas/);
      expect(await set.toArray()).toEqual([1]);
    }),
  );
});

it("waits on the node of a cluster that has the collection", async () => {
  const settings = { ...AT_ONCE, "cluster-enabled": "yes" };
  const servers = [...(await deploy("cluster", AT_ONCE)), await startServer(settings)];
  onTestFinished(async () => void (await stopAll(servers)));
  const [first, replica] = await Promise.all(
    [servers[0], servers[3]].map(({ port }) => open("ioredis", [port])),
  );
  await replica.cluster("MEET", HOST, servers[0].port, servers[0].settings["cluster-port"]);
  await until(async () => replica.cluster("REPLICATE", await first.cluster("MYID")).catch(() => false));
  await until(async () => (await replica.info("replication")).includes("master_link_status:up"));
  for (const library of LIBRARIES) {
    // This tag's slot is among the first node's.
    const set = new RedisTreeSet(await open(library, portsOf(servers.slice(0, 3))), `{b}${library}`, {
      replicas: 1,
    });
    expect([(await waitsDuring(first, () => set.add(1))) > 0, await set.size()], library).toEqual([true, 1]);
  }
});

it("says so if the user may not wait, and refuses a count that is none", async () => {
  const { servers, master } = await startPair();
  await master.acl("SETUSER", "default", "-wait");
  for (const library of LIBRARIES) {
    const set = new RedisTreeSet(await open(library, [servers[0].port]), library, { replicas: 1 });
    await expect(set.add(1), library).rejects.toThrow(/may have taken effect.*NOPERM/);
  }
  for (const Class of [RedisTreeSet, RedisTreeMap, RedisRanking]) {
    expect(() => new Class(master, "a", { replicas: -1 })).toThrow(RangeError);
    expect(() => new Class(master, "a", { replicas: "1" as never })).toThrow(TypeError);
  }
});
