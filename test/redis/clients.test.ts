// What a client's own version and settings must not spoil.
import { setTimeout as sleep } from "node:timers/promises";
import { createMultiDbClientPool } from "redis";
import { createClient as createClient4 } from "redis-4";
import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { describe, expect, it, onTestFinished } from "vitest";
import { HOST, startServer } from "../../scripts/redis-server.js";
import { IO_LIBRARIES, OFFICIAL_LIBRARIES } from "./support/clients.js";
import { startRelay } from "./support/relay.js";
import { freshName, open, standalone, upTo } from "./support/setups.js";

const CLASSES = [RedisTreeSet, RedisTreeMap, RedisRanking];

function expectNoClient(client: unknown, complaint: RegExp) {
  for (const Class of CLASSES) {
    expect(() => Reflect.construct(Class, [client, "name"])).toThrow(TypeError);
    expect(() => Reflect.construct(Class, [client, "name"])).toThrow(complaint);
  }
}

async function startDurableServer() {
  const server = await startServer({ appendonly: "yes", appendfsync: "always" });
  onTestFinished(() => server.stop());
  return server;
}

it("names the least version to a client of redis 4", () => {
  expectNoClient(createClient4(), /redis 5 or later/);
});

describe("a pool of several databases with a key prefix", () => {
  async function openPool() {
    const options = { url: `redis://${HOST}:${standalone()[0]}`, keyPrefix: "p:" };
    const { client } = createMultiDbClientPool({ databases: [{ options }] });
    onTestFinished(() => client.destroy());
    return client.connect();
  }

  it("shares a map with a plain client", async () => {
    const [pool, plain, name] = [
      await openPool(),
      await open("redis", standalone(), { keyPrefix: "p:" }),
      freshName(),
    ];
    await new RedisTreeMap(pool, name).set(1, "one");
    expect(await new RedisTreeMap(plain, name).get(1)).toBe("one");
  });

  it("opens a map that 0.2 misnamed, after the changelog's step", async () => {
    const [pool, raw, name] = [await openPool(), await open("ioredis", standalone()), freshName()];
    const map = new RedisTreeMap(pool, name);
    const key = "\x06a";
    await raw.zadd(`p:${name}`, 0, "\0sortwood 1 map", 0, key);
    await raw.hset(`p:${name}:sortwood:values{${name}}`, key, "1");
    await expect(map.get("a")).rejects.toThrow(/keys do not match its values/);
    await raw.rename(`p:${name}:sortwood:values{${name}}`, `p:${name}:sortwood:values{p:${name}}`);
    expect(await map.toArray()).toEqual([["a", 1]]);
  });
});

describe.each(IO_LIBRARIES)("%s", (library) => {
  it("loses no poll with auto-pipelining, when a connection drops among the replies", async () => {
    const relay = await startRelay(standalone());
    const client = await open(`${library}+pipelining`, standalone(), { detours: relay.detours });
    const set = new RedisTreeSet<number>(client, freshName());
    await set.addAll(upTo(20));
    // A reply takes 24 bytes, so two arrive.
    Object.assign(relay, { toLose: 1, spared: 60 });
    const polled = await Promise.all(upTo(10).map(() => set.pollFirst()));
    expect([relay.toLose, relay.spared, polled, await set.size()]).toEqual([0, 0, upTo(10), 10]);
  });

  it("refuses a transaction or a pipeline as a client", async () => {
    const client = await open(library, standalone());
    for (const batch of [client.multi(), client.pipeline()])
      expectNoClient(batch, /multi\(\) or pipeline\(\)/);
  });

  it("runs no poll that timed out in an outage, with or without an offline queue", async () => {
    const server = await startDurableServer();
    const queues = await Promise.all(
      [false, true].map(async (enableOfflineQueue) => {
        const client = await open(library, [server.port], { enableOfflineQueue });
        const set = new RedisTreeSet<number>(client, freshName());
        await set.addAll(upTo(10));
        return { client, set };
      }),
    );
    const allAre = (ready: boolean) => queues.every(({ client }) => (client.status === "ready") === ready);

    await server.kill();
    await expect.poll(() => allAre(false), { timeout: 30_000 }).toBe(true);
    for (const { client, set } of queues) {
      // The timeout is set only now, so that a busy machine cannot make another call miss it.
      client.options.commandTimeout = 10;
      for (let poll = 0; poll < 5; poll++)
        await expect(set.pollFirst()).rejects.toThrow(/timed out|writeable/);
      client.options.commandTimeout = undefined;
    }
    await server.start();
    await expect.poll(() => allAre(true), { timeout: 30_000 }).toBe(true);
    expect(await Promise.all(queues.map(({ set }) => set.size()))).toEqual([10, 10]);
  });
});

describe.each(OFFICIAL_LIBRARIES)("%s", (library) => {
  it("refuses a transaction as a client", async () => {
    expectNoClient((await open(library, standalone())).multi(), /multi\(\)/);
  });

  it.each(["", "+sentinel"])("leaves the client's own replies as they were %s", async (way) => {
    const client = await open(library + way, standalone());
    const name = freshName();
    await client.set(name, "text");
    const map = new RedisTreeMap(client, freshName());
    await map.set("é", 1);
    expect([await client.get(name), await map.toArray()]).toEqual(["text", [["é", 1]]]);
  });

  it("heeds an abort signal, and leaves the client's other collections alone", async () => {
    const client = await open(library, standalone());
    const name = freshName();
    const controller = new AbortController();
    const abortable = client.withAbortSignal(controller.signal);
    // The second has the signal from an earlier step.
    const sets = [abortable, abortable.asap()].map((own) => new RedisTreeSet(own, name));
    await sets[0].add(1);
    controller.abort();
    for (const set of sets) await expect(set.pollFirst()).rejects.toThrow(/abort/i);
    expect(await new RedisTreeSet(client, name).toArray()).toEqual([1]);
  });

  it("heeds a timeout, and never sends the call that timed out", async () => {
    const server = await startDurableServer();
    const client = await open(library, [server.port]);
    const impatient = await open(library, [server.port], { commandOptions: { timeout: 200 } });
    const set = new RedisTreeSet(client, "set");
    await set.add(1);

    await server.kill();
    await expect.poll(() => client.isReady || impatient.isReady, { timeout: 30_000 }).toBe(false);
    const polls = [client.withCommandOptions({ timeout: 10 }), impatient].map((own) =>
      new RedisTreeSet(own, "set").pollFirst().catch((error) => error.constructor.name),
    );
    // This wait ends after both timeouts, and before the one that redis 6 has by default.
    const outcome = await Promise.race([Promise.all(polls), sleep(4000, "still waiting", { ref: false })]);
    expect(outcome).toEqual(["TimeoutError", "TimeoutError"]);
    await server.start();
    await expect.poll(() => client.isReady && impatient.isReady, { timeout: 30_000 }).toBe(true);
    expect(await set.toArray()).toEqual([1]);
  });
});
