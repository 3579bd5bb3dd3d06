import { setTimeout as sleep } from "node:timers/promises";
import { type RedisClient, RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it, onTestFinished } from "vitest";
import { HOST } from "../../scripts/redis-server.js";
import { LIBRARIES, TOPOLOGIES } from "./support/clients.js";
import { startRelay } from "./support/relay.js";
import { deploy, portsOf, stopAll } from "./support/servers.js";
import { freshName, keysLike, onAllNodes, onEachSetup, open, upTo } from "./support/setups.js";

/** Writes to a map and a ranking until stopped, and remembers what was acknowledged. */
function keepWriting(client: RedisClient, name: string) {
  const map = new RedisTreeMap<number, number>(client, `${name}:map`);
  const ranking = new RedisRanking(client, `${name}:ranking`);
  const acknowledged: [number, number][] = [];
  const errors: unknown[] = [];
  let stopped = false;
  const done = (async () => {
    for (let i = 0; !stopped; i++) {
      try {
        await map.set(i, -1 - i);
        await ranking.increment("writes");
        acknowledged.push([i, -1 - i]);
      } catch (error) {
        errors.push(error);
        await sleep(20);
      }
    }
  })();
  onTestFinished(() => void (stopped = true));
  return {
    errors,
    async advance() {
      const goal = acknowledged.length + 10;
      await expect.poll(() => acknowledged.length, { timeout: 60_000 }).toBeGreaterThan(goal);
    },
    async stopAndVerify() {
      stopped = true;
      await done;
      expect(await map.toArray()).toEqual(expect.arrayContaining(acknowledged));
      // A call that was rejected may have taken effect, but none has done so twice.
      const extra = ((await ranking.get("writes")) ?? 0) - acknowledged.length;
      expect(upTo(errors.length + 1)).toContain(extra);
    },
  };
}

it.each(TOPOLOGIES)("goes on after a kill and a restart, with every client: %s", async (topology) => {
  const servers = await deploy(topology, { appendonly: "yes", appendfsync: "always" });
  onTestFinished(async () => void (await stopAll(servers)));
  const clients = await Promise.all(LIBRARIES.map((library) => open(library, portsOf(servers))));
  const writers = clients.map((client) => keepWriting(client, freshName()));
  await Promise.all(writers.map((writer) => writer.advance()));
  await Promise.all(servers.map((server) => server.kill()));
  await Promise.all(servers.map((server) => server.start()));
  await Promise.all(writers.map((writer) => writer.advance()));
  await Promise.all(writers.map((writer) => writer.stopAndVerify()));
});

onEachSetup((setup) => {
  it("goes on after SCRIPT FLUSH", async () => {
    const writer = keepWriting(setup.client, freshName());
    await writer.advance();
    await onAllNodes(setup, "SCRIPT", "FLUSH");
    await writer.advance();
    await writer.stopAndVerify();
    expect(writer.errors).toEqual([]);
  });

  it.runIf(setup.topology === "cluster")("goes on while its slot moves, key by key", async () => {
    const name = `{${freshName()}}`;
    const writer = keepWriting(setup.client, name);
    await writer.advance();

    const slot = (await setup.nodes[0].call("CLUSTER", "KEYSLOT", name)) as number;
    const from = (await onAllNodes(setup, "CLUSTER", "COUNTKEYSINSLOT", slot)).findIndex((count) => count);
    const to = (from + 1) % setup.nodes.length;
    const ids = (await onAllNodes(setup, "CLUSTER", "MYID")) as string[];
    const [source, target] = [setup.nodes[from], setup.nodes[to]];
    await target.call("SCRIPT", "FLUSH");
    await target.call("CLUSTER", "SETSLOT", slot, "IMPORTING", ids[from]);
    await source.call("CLUSTER", "SETSLOT", slot, "MIGRATING", ids[to]);
    for (let key; ([key] = (await source.call("CLUSTER", "GETKEYSINSLOT", slot, 1)) as string[]), key;) {
      await source.call("MIGRATE", HOST, setup.ports[to], key, 0, 30_000);
      await sleep(40);
    }
    for (const node of new Set([target, source, ...setup.nodes]))
      await node.call("CLUSTER", "SETSLOT", slot, "NODE", ids[to]);

    await writer.advance();
    await writer.stopAndVerify();
    expect(writer.errors).toEqual([]);
    expect(await target.exists(`${name}:map`, `${name}:ranking`)).toBe(2);
  });

  async function fillServers() {
    await onAllNodes(setup, "CONFIG", "SET", "maxmemory", 1);
    onTestFinished(async () => void (await onAllNodes(setup, "CONFIG", "SET", "maxmemory", 0)));
  }

  it("refuses writes whole on a full server, and still reads and removes", async () => {
    const set = new RedisTreeSet<number>(setup.client, freshName());
    const map = new RedisTreeMap<number, string>(setup.client, freshName());
    const ranking = new RedisRanking(setup.client, freshName());
    const unborn = freshName();
    const entries = upTo(6).map((i) => [i, `v${i}`] as const);
    await set.addAll(upTo(6));
    await map.putAll(entries);
    await ranking.setAll(Object.entries({ a: 1, b: 2, c: 3 }));
    await fillServers();

    const writes = [
      ...[() => set.add(9), () => set.addAll(upTo(5000)), () => map.set(9, "x"), () => map.put(0, "x")],
      ...[() => map.putAll([[9, "x"]]), () => map.getOrInsert(9, "x"), () => map.compute(0, () => "x")],
      ...[() => ranking.set("z", 1), () => ranking.increment("a"), () => ranking.setAll([["z", 1]])],
      () => new RedisTreeMap(setup.client, unborn).set(1, 1),
    ];
    for (const write of writes) await expect(write()).rejects.toThrow(/OOM/);
    expect(await keysLike(setup, `${unborn}*`)).toEqual([]);
    expect([await set.toArray(), await map.toArray(), await ranking.get("a")]).toEqual([upTo(6), entries, 1]);
    expect([await set.floor(9), await map.rank(3), await ranking.size()]).toEqual([5, 3, 3]);

    expect([await set.pollFirst(), await set.delete(1), await set.delete(9)]).toEqual([0, true, false]);
    expect([await map.pollLastEntry(), await map.remove(0)]).toEqual([[5, "v5"], "v0"]);
    expect([await ranking.pollFirstEntry(), await ranking.delete("b")]).toEqual([["a", 1], true]);
    await map.compute(1, () => undefined);
    await map.tailMap(3).clear();
    await set.clear();
    expect([await set.pollFirst(), await map.toArray()]).toEqual([undefined, [[2, "v2"]]]);
  });

  it("gives a lost answer although the server has filled up since", async () => {
    const relay = await startRelay(setup.ports);
    const set = new RedisTreeSet(
      await open(setup.library, setup.ports, { detours: relay.detours }),
      freshName(),
    );
    Object.assign(relay, { toLose: 1, meanwhile: fillServers });
    expect(await set.add(1)).toBe(true);
    await expect(set.add(2)).rejects.toThrow(/OOM/);
  });
});
